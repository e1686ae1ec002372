#include "core/drawing/explain/footprint.h"

namespace rectiplan {

std::optional<Reason> footprintClash(const PlanBase& plan) {
    const Outline& asked = plan.settings.site.outline;
    if (!plan.settings.site.footprint || !concaveCornersOf(asked)) {
        return std::nullopt;
    }
    const Outline fixed = plan.settings.site.turns();
    if (std::holds_alternative<Shape>(asked) ? asked == fixed
                                             : concaveCornersOf(asked) == concaveCornersOf(fixed)) {
        return std::nullopt;
    }
    return Reason{ReasonKind::OutlineCorners, "The plan asks for one outline, and its footprint has another.",
                  "Leave the outline free, or remove the footprint."};
}

Reason unfilledReason(bool triedAll) {
    return {.kind = ReasonKind::Footprint,
            .message = triedAll
                           ? "These walls cannot fill the footprint: they would put its sides in line, or in "
                             "another order."
                           : "No way was found to fill the footprint with these walls, though there may be "
                             "one: in the drawings tried, they put its sides in line, or in another order.",
            .advice = "Let rooms bend round its corners, or move its sides.",
            .proved = triedAll};
}

} // namespace rectiplan
