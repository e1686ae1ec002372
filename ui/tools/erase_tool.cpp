#include "ui/tools/erase_tool.h"

#include "core/geometry/predicates.h"
#include "ui/document/edits.h"
#include "ui/tools/snap.h"

namespace rectiplan::ui {

void EraseTool::press(const Pointer& pointer) {
    trail_ = {pointer.at()};
    document().setGestureActive(true);
}

void EraseTool::move(const Pointer& pointer) {
    if (trail_.empty()) {
        Tool::move(pointer);
        return;
    }
    const Graph& plan = sketch().base();
    const auto sweep = [&](const auto& links) {
        for (const auto link : links.indices()) {
            const Point a = plan.position(links[link].from);
            const Point b = plan.position(links[link].to);
            if (crossProperly(trail_.back(), pointer.at(), a, b) || liesInside(pointer.at(), a, b)) {
                swept_.emplace_back(link);
            }
        }
    };
    sweep(plan.edges);
    sweep(sketch().pairWishes());
    trail_.push_back(pointer.at());
}

void EraseTool::release(const Pointer& pointer) {
    if (trail_.empty()) {
        return;
    }
    move(pointer);
    const bool clicked = Box::around(trail_).diagonal() < pointer.pixels(dragThreshold);
    const Selection doomed = clicked ? Selection{elementAt(sketch(), pointer.view, pointer.screen)} : swept_;
    const auto before = document().sharedPlan();
    erase(document(), doomed);
    if (before == document().sharedPlan() && !only<FaceIndex>(doomed).empty()) {
        emit remark(tr("This room shares all its walls. Erase one of them to merge it with a neighbour."));
    }
}

void EraseTool::abandon() {
    trail_.clear();
    swept_.clear();
}

void EraseTool::paint(const Stage& stage) const {
    paintTrail(stage, trail_);
    std::vector<QLineF> walls;
    for (const EdgeIndex e : only<EdgeIndex>(swept_)) {
        const Graph& plan = sketch().base();
        walls.emplace_back(stage.view.toScreen(plan.position(plan.edges[e].from)),
                           stage.view.toScreen(plan.position(plan.edges[e].to)));
    }
    stage.surface.lines(walls, {stage.theme().danger, 4, Qt::RoundCap});
}

} // namespace rectiplan::ui
