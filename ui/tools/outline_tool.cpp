#include "ui/tools/outline_tool.h"

#include "core/edit/stroke.h"
#include "core/solve/outline_fit.h"
#include "core/solve/walls_solver.h"
#include "ui/tools/snap.h"

namespace rectiplan::ui {

void OutlineTool::press(const Pointer& pointer) {
    trail_ = {pointer.at()};
    document().setGestureActive(true);
}

void OutlineTool::move(const Pointer& pointer) {
    if (!trail_.empty()) {
        trail_.push_back(pointer.at());
    }
}

void OutlineTool::release(const Pointer& pointer) {
    if (trail_.empty()) {
        return;
    }
    const std::vector<Point> loop =
        rectilinearLoop(trail_, std::max(pointer.pixels(7), 0.025 * Box::around(trail_).diagonal()));
    document().interrupt();
    if (loop.empty()) {
        emit remark(tr(
            "That was no loop of horizontal and vertical lines. Go once around, and end where you began."));
        return;
    }
    const std::shared_ptr<const WallsPlan> plan = sketch().graph().plan;
    workspace().search.run(
        tr("Fitting the outline"),
        [plan, loop](const Control& control) {
            const auto graph = embed(plan, Scope::LargestClosedPart).walls();
            return std::pair(graph != nullptr,
                             graph ? withOutlineLike(*plan, *graph, loop, control) : std::nullopt);
        },
        [this, before = document().sharedPlan(),
         corners = loop.size()](std::pair<bool, std::optional<WallsPlan>> result) {
            if (before != document().sharedPlan()) {
                return;
            }
            if (result.second) {
                document().apply(tr("Sketch Outline"), std::move(*result.second));
            } else {
                emit remark(result.first ? tr("No marks give these rooms an outline with those %1 corners. "
                                              "Try another shape, or add vertices to the outline.")
                                               .arg(corners)
                                         : tr("The walls have to close a room, without crossing, before they "
                                              "can take an outline."));
            }
        });
}

void OutlineTool::paint(const Stage& stage) const {
    paintTrail(stage, trail_);
}

} // namespace rectiplan::ui
