// One run of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) over slicings, with geometric
// cooling.
#pragma once

#include "core/brief/sources/slicings/mutator.h"

namespace rectiplan {

struct Cooling {
    std::size_t steps = 0;
    // The temperatures at the first step and the last, in the score's units.
    double hot = 1;
    double cold = 0.05;
    Moves moves = Moves::Usual;
    double pressure = 1; ///< The least factor on the price of a rule.
};

struct GradedSlicing {
    Slicing slicing;
    Grade grade;
};

/// The best slicing met, which may be `start`; nothing if none could be laid out. Throws Cancelled.
/// O(steps times rooms).
std::optional<GradedSlicing> anneal(const Brief& brief, Slicing start, const Cooling& cooling, Dice& dice);

} // namespace rectiplan
