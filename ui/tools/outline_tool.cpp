#include "ui/tools/outline_tool.h"

#include "core/edit/stroke.h"
#include "ui/document/footprint_edits.h"

namespace rectiplan::ui {
namespace {

/// In pixels.
constexpr double smallestSide = 24;

Point onAxis(Point from, Point to) {
    return isHorizontal(nearestHeading(to - from)) ? Point{to.x, from.y} : Point{from.x, to.y};
}

/// The clicked corners as a simple polygon, with one more if it takes that to close; empty if they make none.
Polygon closed(std::vector<Point> corners, double reach) {
    if (corners.size() < 3) {
        return {};
    }
    const Point first = corners.front();
    const Point last = corners.back();
    const Point before = corners[corners.size() - 2];
    const Point meeting =
        isHorizontal(nearestHeading(last - before)) ? Point{first.x, last.y} : Point{last.x, first.y};
    if (distance(meeting, last) < reach) {
        corners.back() = meeting;
    } else {
        corners.push_back(isHorizontal(nearestHeading(last - before)) ? Point{last.x, first.y}
                                                                      : Point{first.x, last.y});
    }
    if (corners.back() == first) {
        corners.pop_back();
    }
    Polygon polygon = withoutStraights(corners);
    if (signedArea(polygon) < 0) {
        std::ranges::reverse(polygon);
    }
    return isSimple(polygon) ? polygon : Polygon();
}

} // namespace

QString OutlineTool::hint() const {
    if (!corners_.empty()) {
        return tr("Click the next corner. Enter, or a click on the first, closes the outline; Backspace "
                  "steps back.");
    }
    return result_ == Result::Loop
               ? tr("Drag a rough loop in the shape that the building should have, or click its corners.")
               : tr("Click the corners of the footprint, or drag round it. Its sides can then be set in the "
                    "floorplan.");
}

void OutlineTool::press(const Pointer& pointer) {
    pixel_ = pointer.pixels(1);
    trail_ = {pointer.at()};
    document().setGestureActive(true);
}

void OutlineTool::move(const Pointer& pointer) {
    if (!trail_.empty()) {
        trail_.push_back(pointer.at());
    }
    cursor_ =
        snap(sketch(), pointer,
             {.grid = workspace().preferences[Preference::Grid], .anchors = corners_, .toEdges = false});
}

void OutlineTool::release(const Pointer& pointer) {
    if (trail_.empty()) {
        return;
    }
    move(pointer);
    const std::vector<Point> stroke = std::exchange(trail_, {});
    const Box box = Box::around(stroke);
    if (!corners_.empty() || box.diagonal() < 2 * dragThreshold * pixel_) {
        addCorner(cursor_->at);
    } else if (distance(stroke.front(), stroke.back()) > 0.95 * box.diagonal() &&
               std::min(box.width(), box.height()) > smallestSide * pixel_) {
        finish({box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}});
    } else {
        finish(rectilinearLoop(stroke, std::max(7 * pixel_, 0.02 * box.diagonal())));
    }
}

void OutlineTool::addCorner(Point at) {
    if (corners_.size() > 2 && distance(at, corners_.front()) < vertexSnapReach * pixel_) {
        key(Qt::Key_Return);
    } else if (corners_.empty() || distance(at, corners_.back()) > dragThreshold * pixel_) {
        corners_.push_back(corners_.empty() ? at : onAxis(corners_.back(), at));
    }
}

bool OutlineTool::key(int key) {
    if (corners_.empty() || (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Backspace)) {
        return false;
    }
    if (key == Qt::Key_Backspace) {
        corners_.pop_back();
    } else {
        finish(closed(corners_, vertexSnapReach * pixel_));
    }
    return true;
}

void OutlineTool::conclude() {
    if (const Polygon loop = closed(corners_, vertexSnapReach * pixel_); !loop.empty()) {
        finish(loop);
    }
}

void OutlineTool::abandon() {
    trail_.clear();
    corners_.clear();
}

void OutlineTool::finish(const Polygon& loop) {
    document().interrupt();
    if (loop.empty()) {
        emit remark(tr("That encloses nothing, or crosses itself. Go once round the shape that the building "
                       "should have."));
        return;
    }
    Plan asked = result_ == Result::Footprint ? withFootprint(sketch(), loop, sketch().base().settings.scale)
                                              : withLoop(sketch(), loop);
    if (result_ == Result::Footprint) {
        emit finished();
    }
    asked.visit([this](auto& either) { ask(std::move(either)); });
}

void OutlineTool::ask(RoomsPlan asked) {
    document().apply(title(), std::move(asked));
}

void OutlineTool::ask(WallsPlan asked) {
    asked.forgetChosenAlternative();
    for (Vertex& vertex : asked.vertices) {
        vertex.mark.reset();
    }
    workspace().search.run(
        tr("Fitting the outline"),
        [asked] {
            return bestWayIntoLoop(asked, asked.settings.bends == Bends::AsDrawn ? Means::BentRooms
                                                                                 : Means::OutlineVertices);
        },
        [this, asked, before = document().sharedPlan()](std::optional<Reshaping> way) {
            if (before == document().sharedPlan()) {
                answer(asked, std::move(way));
            }
        });
}

void OutlineTool::answer(const WallsPlan& asked, std::optional<Reshaping> way) {

    if (way && !way->change.revision.changes.empty()) {
        const QString change = QString::fromStdString(titleOf(way->change.tally));
        emit proposed(tr("%1, to give the plan this outline?").arg(change), title(),
                      std::make_shared<const Plan>(std::move(way->change.revision.plan)));
        return;
    }
    // Without a way, the problems say what is missing, and the outline holds as soon as that is mended.
    document().apply(title(), asked);
}

void OutlineTool::paint(const Stage& stage) const {
    paintTrail(stage, trail_);
    std::vector<Point> chain = corners_;
    if (!chain.empty() && cursor_) {
        chain.push_back(onAxis(chain.back(), cursor_->at));
        TypedLength().paint(stage,
                            stage.view.toScreen(lerp(chain.back(), corners_.back(), 0.5)) - QPointF(0, 18),
                            lengthText(distance(chain.back(), corners_.back())));
        paintSnap(stage, *cursor_);
    }
    paintTrail(stage, chain);
}

} // namespace rectiplan::ui
