// One run of simulated annealing over slicings.
#pragma once

#include "core/brief/sources/slicings/mutator.h"

namespace rectiplan {

struct Cooling {
    std::size_t steps = 0;
    // In the score's units, at the first step and the last.
    double hot = 1;
    double cold = 0.05;
    Moves moves = Moves::Usual;
};

struct GradedSlicing {
    Slicing slicing;
    Grade grade;
};

/// The best slicing met, which may be `start`; nothing if none could be laid out. Throws Cancelled.
/// O(steps times rooms).
std::optional<GradedSlicing> anneal(const Brief& brief, Slicing start, const Cooling& cooling, Dice& dice);

} // namespace rectiplan
