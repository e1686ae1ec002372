#include "core/teach/lesson.h"

#include "core/teach/overlays.h"

namespace rectiplan {

Lesson lessonOn(Topic topic, const Solution& solution) {
    if (topic == Topic::Duality) {
        const auto floorplan = solution.reasons.empty() ? solution.floorplan() : nullptr;
        const std::string why = floorplan ? whyTooLarge(floorplan->plan()) : "This needs a floorplan.";
        return why.empty() ? dualLesson(*floorplan) : Lesson{.whyNone = why};
    }
    if (const std::string why = whyNotIllustrated(solution); !why.empty()) {
        return {.whyNone = why};
    }
    return topic == Topic::Matching ? matchingLesson(solution) : linearLesson(solution);
}

} // namespace rectiplan
