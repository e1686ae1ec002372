#include "core/repair/corner_fixes.h"

#include "core/base/words.h"
#include "core/repair/apply_change.h"

namespace rectiplan {
namespace {

std::string titleOf(const ChangeTally& tally) {
    std::vector<std::string> parts;
    if (tally.bentCorners > 0) {
        parts.push_back("bend rooms at " + counted(tally.bentCorners, "corner"));
    }
    if (tally.outlineVertices > 0) {
        parts.push_back("add " + counted(tally.outlineVertices, "outline corner"));
    }
    if (tally.marks > 0) {
        parts.push_back("change " + counted(tally.marks, "mark"));
    }
    if (tally.counts > 0) {
        parts.push_back("change " + counted(tally.counts, "corner count"));
    }
    std::string title = listed(parts);
    if (!title.empty()) {
        title.front() = static_cast<char>(title.front() - 'a' + 'A');
    }
    return title;
}

} // namespace

FixList cornerFixes(const WallsPlan& plan, const PlaneGraph& graph, const FixChecker& checker) {
    FixList fixes;
    const auto offerDrawn = [&](const std::string& title, Revision revision) {
        const bool isNew =
            std::ranges::none_of(fixes, [&](const auto& known) { return known->title == title; });
        if (const auto fix = isNew && !title.empty() ? checker.verified(title, std::move(revision.plan),
                                                                        std::move(revision.changes))
                                                     : nullptr;
            fix && fix->solution.floorplan()) {
            fixes.push_back(fix);
        }
    };
    const auto offerChange = [&](const ChangeRequest& request) {
        if (auto applied = applyLeastChange(plan, graph, request, checker.control())) {
            offerDrawn(titleOf(applied->tally), std::move(applied->revision));
        }
    };
    // The stronger means spare the marks, or they would only repeat the first fix.
    const Outline& outline = plan.settings.outline;
    offerChange({Means::Marks, outline});
    offerChange({Means::OutlineVertices, outline, true, true});
    offerChange({Means::BentRooms, outline, false, true});
    if (concaveCornersOf(outline)) {
        Revision free{plan, {"Left the outline free."}};
        free.plan.settings.outline = AnyOutline{};
        offerDrawn("Leave the outline free", std::move(free));
    }
    return fixes;
}

} // namespace rectiplan
