#include "ui/tools/draw_tool.h"

#include "core/edit/stroke.h"
#include "core/edit/walls.h"

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr double smallestBox = 16;
constexpr double wobble = 9;
constexpr double clickReach = 1.5;
constexpr double boxReach = 5;
constexpr double strokeReach = 13;

} // namespace

QString DrawTool::hint() const {
    if (!chain_.empty()) {
        return tr("Click to add a wall. Enter finishes, Backspace steps back, Esc cancels.");
    }
    return tr("Drag out a room, click to start a wall, or draw freehand. Double-click a room to name it.");
}

Snap DrawTool::snapped(const Pointer& pointer) const {
    const bool boxed = drag_ == Drag::Box;
    const std::span<const Point> anchors = drag_ == Drag::Wall ? std::span(&start_.at, 1) : chain_;
    return snap(*document().shown(), pointer,
                {workspace().preferences[Preference::Grid], boxed ? std::span<const Point>() : anchors});
}

void DrawTool::press(const Pointer& pointer) {
    pixel_ = pointer.pixels(1);
    start_ = snapped(pointer);
    stroke_ = {pointer.at()};
    drag_ = Drag::Undecided;
    document().setGestureActive(true);
}

/// A drag that sets off on a slant is a box, and stays one however it wanders afterwards.
void DrawTool::classifyDrag(const Pointer& pointer) {
    const Point span = stroke_.back() - stroke_.front();
    if (!chain_.empty() || drag_ == Drag::Box || drag_ == Drag::Freehand ||
        (drag_ == Drag::Undecided && length(span) < 2 * dragThreshold * pixel_)) {
        return;
    }
    const bool straight = std::ranges::all_of(stroke_, [&](Point p) {
        return distanceToSegment(p, stroke_.front(), stroke_.back()) <
               std::max(wobble * pixel_, 0.06 * length(span));
    });
    const double across = std::min(std::abs(span.x), std::abs(span.y));
    if (pointer.shift() || !straight) {
        drag_ = Drag::Freehand;
    } else {
        drag_ = across > std::max(1.5 * smallestBox * pixel_, 0.15 * length(span)) ? Drag::Box : Drag::Wall;
    }
}

void DrawTool::move(const Pointer& pointer) {
    if (drag_ != Drag::None) {
        stroke_.push_back(pointer.at());
        classifyDrag(pointer);
    }
    cursor_ = snapped(pointer);
}

std::vector<Point> DrawTool::boxCorners() const {
    const Point a = start_.at;
    const Point b = cursor_ ? cursor_->at : a;
    return {a, {b.x, a.y}, b, {a.x, b.y}, a};
}

Plan DrawTool::withWalls(std::span<const Point> points, double reach) const {
    PlanEditor editor(walls());
    drawWalls(editor, points, reach * pixel_);
    return std::move(editor).finish();
}

void DrawTool::release(const Pointer& pointer) {
    if (drag_ == Drag::None) {
        return;
    }
    move(pointer);
    const Snap end = snapped(pointer);
    const Box box = Box::around(start_.at, end.at);
    const Drag drag = std::exchange(drag_, Drag::None);
    if (drag == Drag::Undecided) {
        extendChain(chain_.empty() ? start_ : end);
    } else if (drag == Drag::Box && std::min(box.width(), box.height()) >= smallestBox * pixel_) {
        commit(tr("Add Room"), withWalls(boxCorners(), boxReach));
    } else if (drag == Drag::Wall && box.diagonal() >= smallestBox * pixel_) {
        commit(tr("Draw Wall"), withWalls(std::array{start_.at, end.at}, clickReach));
    } else if (drag == Drag::Freehand) {
        commit(tr("Draw Walls"), withWalls(straightened(stroke_, wobble * pixel_), strokeReach));
    } else {
        document().interrupt();
    }
}

void DrawTool::extendChain(const Snap& point) {
    const bool repeats = !chain_.empty() && distance(chain_.back(), point.at) < vertexSnapReach * pixel_;
    const bool closes = chain_.size() > 2 && distance(chain_.front(), point.at) < vertexSnapReach * pixel_;
    if (!repeats) {
        chain_.push_back(closes ? chain_.front() : point.at);
    }
    // Landing on what is there already ends the chain, since that closes a room.
    if (repeats || closes || (chain_.size() > 1 && point.onPlan())) {
        finishChain();
    } else {
        showChain();
    }
}

void DrawTool::showChain() {
    if (chain_.size() > 1) {
        document().preview(withWalls(chain_, clickReach));
    } else {
        document().endPreview();
    }
}

void DrawTool::finishChain() {
    if (chain_.size() > 1) {
        commit(tr("Draw Walls"), withWalls(chain_, clickReach));
    } else {
        document().interrupt();
    }
}

bool DrawTool::doubleClick(const Pointer& /*pointer*/) {
    const bool drew = chain_.size() != 1;
    finishChain();
    return drew;
}

bool DrawTool::key(int key) {
    if (chain_.empty()) {
        return false;
    }
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        finishChain();
    } else if (key == Qt::Key_Backspace && chain_.size() > 1) {
        chain_.pop_back();
        showChain();
    } else if (key == Qt::Key_Backspace) {
        document().interrupt();
    } else {
        return false;
    }
    return true;
}

void DrawTool::abandon() {
    chain_.clear();
    stroke_.clear();
    drag_ = Drag::None;
}

void DrawTool::paint(const Stage& stage) const {
    const Stroke pen{stage.theme().accent, 2, Qt::RoundCap};
    if (drag_ == Drag::Freehand) {
        paintTrail(stage, stroke_);
        return;
    }
    if (drag_ == Drag::Box) {
        stage.surface.polygon(stage.view.toScreen(boxCorners()), withAlpha(pen.colour, 0.1F), pen);
    } else if (drag_ == Drag::Wall || !chain_.empty()) {
        const QPointF from = stage.view.toScreen(chain_.empty() ? start_.at : chain_.back());
        stage.surface.lines(std::array{QLineF(from, cursor_ ? stage.view.toScreen(cursor_->at) : from)}, pen);
        stage.surface.circle(from, 4, pen.colour, {});
    }
    if (cursor_) {
        paintSnap(stage, *cursor_);
    }
}

} // namespace rectiplan::ui
