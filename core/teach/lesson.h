// The papers' constructions, step by step, on the user's own plan.
#pragma once

#include "core/space/solution.h"
#include "core/teach/figure.h"

#include <functional>

namespace rectiplan {

enum class Topic : std::uint8_t {
    Matching,   ///< Miura, Haga and Nishizeki: Theorems 1 to 3.
    LinearTime, ///< Rahman, Nakano and Nishizeki: the corners, of 2002, and the partitioning, of 1998.
    Duality,    ///< Figures 2 and 3 of the first: from an adjacency graph to a floorplan.
};

struct Lesson {
    struct Step {
        std::string theorem; ///< The result that is in force.
        std::string sentence;
        /// Made on demand, in time linear in the figure. It owns all that it uses.
        std::function<Figure()> figure;
    };

    std::vector<Step> steps{}; ///< All figures have the same bounds.
    std::string whyNone{};     ///< A sentence, if there are no steps.
};

/// Milliseconds for a graph that can be read; see `mostVerticesIllustrated`.
Lesson lessonOn(Topic topic, const Solution& solution);

// For a solution that has a Proof.
Lesson matchingLesson(const Solution& solution);
Lesson linearLesson(const Solution& solution);

/// Reads the construction off the finished floorplan, so it fits whichever way that was found.
Lesson dualLesson(const Floorplan& floorplan);

} // namespace rectiplan
