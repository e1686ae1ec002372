#include "ui/canvas/sketch_canvas.h"

#include "ui/canvas/highlights.h"
#include "ui/document/edits.h"
#include "ui/paint/backdrop.h"
#include "ui/tools/snap.h"

#include <QMouseEvent>
#include <QPainter>

namespace rectiplan::ui {
namespace {

/// Fitting never makes a typical wall longer than this many pixels, which leaves room to draw on.
constexpr double longestFittedWall = 170;

/// The vertices that the tooltip of a fix speaks of: those that are new, or have another mark or other walls.
std::vector<VertexIndex> changedVertices(const Sketch& before, const Sketch& after) {
    std::vector<VertexIndex> changed;
    const auto& old = before.base().vertices;
    for (const VertexIndex v : after.base().vertices.size() >= old.size() ? after.base().vertices.indices()
                                                                          : IndexRange<VertexIndex>(0)) {
        if (!old.contains(v) || old[v] != after.base().vertices[v] ||
            std::ranges::any_of(after.embedding().around(v), [&](DartIndex d) {
                return old.contains(after.embedding().head(d)) &&
                       !before.embedding().find(after.embedding().side(d)).valid();
            })) {
            changed.push_back(v);
        }
    }
    return changed;
}

} // namespace

SketchCanvas::SketchCanvas(Workspace& workspace) : Canvas(workspace, &Theme::sketchPaper) {
    setAccessibleName(tr("Sketch"));
    Document& document = workspace.document;
    connect(&document, &Document::replaced, this, &Canvas::fit);
    connect(&document, &Document::changed, this, &SketchCanvas::followEdit);
    connect(&document, &Document::interrupted, this, [this] {
        tool_->abandon();
        toolActed();
    });
    connect(&workspace.solver, &LiveSolver::glimpseChanged, this, &SketchCanvas::refreshPicture);
    connect(&workspace.solver, &LiveSolver::solved, this, [this] {
        lesson_.reset();
        stressed_.reset();
        refreshPicture();
    });
}

void SketchCanvas::setTool(Tool* tool) {
    workspace().document.interrupt();
    if (tool_ != nullptr) {
        tool_->leave();
    }
    tool_ = tool;
    toolActed();
}

void SketchCanvas::toolActed() {
    setCursor(tool_->cursor());
    emit hintChanged(tool_->hint());
    update();
}

void SketchCanvas::stress(std::optional<std::size_t> reason) {
    stressed_ = reason;
    update();
}

void SketchCanvas::zoomToReason(std::size_t reason) {
    const LiveSolver& solver = workspace().solver;
    if (reason < solver.solution().reasons.size()) {
        zoomTo(boundsOf(solver.solution().reasons[reason], solver.solvedPlan()->base())
                   .grown(workspace().document.sketch().typicalLength()));
    }
}

QPointF SketchCanvas::labelPosition(const Element& room) const {
    const Sketch& sketch = workspace().document.sketch();
    return view().toScreen(sketch.labelPlace(room));
}

View SketchCanvas::fittingView(const QRectF& frame) const {
    const Sketch& sketch = *workspace().document.shown();
    Box bounds = sketch.boundsWithSpace(sketch.base().vertices.size() > 1 ? 0.2 : 0);
    if (const auto& backdrop = sketch.base().settings.backdrop) {
        bounds.add(backdrop->place);
        return View::fitting(bounds, frame);
    }
    return View::fitting(bounds, frame, longestFittedWall / sketch.typicalLength());
}

/// A paste or an undo can put things out of sight; a gesture never moves the view.
void SketchCanvas::followEdit() {
    const Document& document = workspace().document;
    const Box& bounds = document.shown()->bounds();
    if (painted_ && !document.previewing() && !bounds.empty() && painted_->bounds() != bounds) {
        const QRectF visible = rect();
        const bool wasWhole = painted_->bounds().empty() ||
                              visible.contains(view().toScreen(painted_->bounds()).adjusted(0, 0, 1, 1));
        if (wasWhole && !visible.contains(view().toScreen(bounds).adjusted(0, 0, 1, 1))) {
            fit();
        }
    }
    refreshPicture();
}

void SketchCanvas::refreshPicture() {
    const LiveSolver& solver = workspace().solver;
    const auto& glimpse = solver.glimpse();
    const bool glimpsed = glimpse && glimpse->sketch;
    const std::shared_ptr<const Sketch> sketch = glimpsed ? glimpse->sketch : workspace().document.shown();
    // The part that the solver drew, if it left something out.
    std::shared_ptr<const PlaneGraph> part = solver.solution().walls();
    if (glimpsed || !part || part->plan.get() == &solver.solvedPlan()->base() ||
        !solver.solvedPlan()->base().hasGraphOf(sketch->base())) {
        part = nullptr;
    }
    if (sketch != painted_ || part != paintedPart_) {
        const std::optional<Backdrop>& backdrop = sketch->base().settings.backdrop;
        const bool sameBackdrop = backdrop == backdrop_;
        if (!sameBackdrop) {
            backdrop_ = backdrop;
            backdropImage_ = backdrop ? imageOf(*backdrop) : QImage();
        }
        const auto changed = sameBackdrop && painted_ && !part && !paintedPart_
                                 ? sketch->differenceFrom(*painted_)
                                 : std::nullopt;
        setPicture(
            [sketch, part, image = backdropImage_](const Stage& stage) {
                sketch->paint(stage, part ? &part->embedding : nullptr);
                if (!image.isNull()) {
                    stage.surface.trace(stage.view.toScreen(sketch->base().settings.backdrop->place), image,
                                        stage.theme().dark);
                }
            },
            sketch->weight(), changed);
        painted_ = sketch;
        paintedPart_ = part;
    }
    update();
}

VertexIndex SketchCanvas::picked() const {
    const std::vector<VertexIndex> selected = only<VertexIndex>(workspace().document.selection());
    return selected.empty() ? VertexIndex() : selected.front();
}

void SketchCanvas::pick(VertexIndex v) {
    Document& document = workspace().document;
    document.interrupt();
    setFocus();
    if (!v.valid()) {
        return;
    }
    // Keys act on the vertex under the pointer, which has not been meant since.
    document.setHover({});
    document.select({v});
    const QPointF at = view().toScreen(document.base().position(v));
    if (!QRectF(rect()).adjusted(20, 20, -20, -20).contains(at)) {
        panBy(rect().center() - at);
    }
    emit hintChanged(tr("Ctrl and an arrow picks the next vertex, an arrow alone moves this one, and 1, 2, 3 "
                        "or 0 marks it."));
}

void SketchCanvas::pickTowards(Heading heading) {
    const Graph& graph = workspace().document.base();
    pick(picked().valid() ? vertexTowards(graph, graph.position(picked()), unitVector(heading))
                          : vertexTowards(graph, view().toPlan(rect().center()), {}));
}

void SketchCanvas::pickNext(int step) {
    const auto count = std::ssize(workspace().document.base().vertices);
    const auto place = picked().valid() ? static_cast<std::ptrdiff_t>(picked().value()) + step + count : 0;
    pick(count > 0 ? VertexIndex(static_cast<std::size_t>(place % count)) : VertexIndex());
}

void SketchCanvas::paintGrid(const Stage& stage) const {
    const double step = gridStep(view());
    const Box seen = view().toPlan(stage.visible);
    const Point first{std::ceil(seen.low.x / step) * step, std::ceil(seen.low.y / step) * step};
    const QColor colour = withAlpha(stage.theme().faint, 0.5F);
    for (int column = 0; column * step <= seen.width(); ++column) {
        for (int row = 0; row * step <= seen.height(); ++row) {
            stage.surface.rectangle(
                {view().toScreen(first + Point{column * step, row * step}) - QPointF(1, 1), QSizeF(2, 2)},
                colour);
        }
    }
}

void SketchCanvas::paintLesson(QPainter& painter, const Stage& stage) {
    const Preferences& preferences = workspace().preferences;
    const Solution& solution = workspace().solver.solution();
    const bool graphs =
        preferences[Preference::DecisionGraphOverlay] || preferences[Preference::FlowNetworkOverlay];
    if (!graphs && !preferences[Preference::AngleLabels]) {
        return;
    }
    if (!solution.walls() || !solution.space() ||
        solution.walls()->plan->vertices.size() > Lesson::mostVertices) {
        paintChip(stage, {width() / 2.0, 22},
                  tr("Overlays need closed walls with at most %1 vertices").arg(Lesson::mostVertices),
                  stage.theme().border, stage.theme().ink);
        return;
    }
    const Lesson& lesson = lesson_ ? *lesson_ : lesson_.emplace(solution);
    if (graphs) {
        painter.fillRect(rect(), withAlpha(paper(), 0.62F));
    }
    if (preferences[Preference::DecisionGraphOverlay]) {
        lesson.paintDecisionGraph(stage);
    }
    if (preferences[Preference::FlowNetworkOverlay]) {
        lesson.paintFlowNetwork(stage);
    }
    if (preferences[Preference::AngleLabels]) {
        lesson.paintAngleLabels(stage);
    }
}

void SketchCanvas::paintSelection(const Stage& stage) const {
    const Document& document = workspace().document;
    // A preview keeps the committed vertices at their indices, so the highlights can follow a drag.
    const Graph& shown = document.shown()->base();
    const auto highlight = [&](const Element& element, Emphasis emphasis) {
        if (const auto pair = indexIn<PairIndex>(element); pair.valid()) {
            const PairWish& wish = document.sketch().pairWishes()[pair];
            stage.surface.lines(
                std::array{QLineF(view().toScreen(shown.position(wish.from)),
                                  view().toScreen(shown.position(wish.to)))},
                {withAlpha(stage.theme().accent, emphasis == Emphasis::Selected ? 0.4F : 0.2F), 7,
                 Qt::RoundCap});
        }
        const auto v = indexIn<VertexIndex>(element);
        const double ofPoint = std::min(document.sketch().typicalLength() * view().scale / 5,
                                        emphasis == Emphasis::Hovered ? 13.0 : 8.0);
        const double radius =
            v.valid() ? document.shown()->vertexReach(v, view()).value_or(ofPoint) : ofPoint;
        paintHighlight(
            stage, document.sketch().embedding(), [&](VertexIndex w) { return shown.position(w); }, element,
            emphasis, radius);
    };
    highlight(document.hover(), Emphasis::Hovered);
    for (const Element& element : document.lit()) {
        highlight(element, Emphasis::Selected);
    }
    for (const Element& element : document.selection()) {
        highlight(element, Emphasis::Selected);
    }
}

void SketchCanvas::paintFrame(QPainter& painter, const Stage& stage) {
    paintPicture(painter);
    if (workspace().preferences[Preference::Grid]) {
        paintGrid(stage);
    }
    const LiveSolver& solver = workspace().solver;
    if (const auto& glimpse = solver.glimpse(); glimpse && glimpse->sketch) {
        glimpse->sketch->paintMarks(stage, glimpse->scene ? &glimpse->scene->floorplan() : nullptr);
        if (glimpse->citesVertices) {
            paintIds(stage, *glimpse->sketch,
                     changedVertices(workspace().document.sketch(), *glimpse->sketch));
        }
        return;
    }
    const Sketch& sketch = *workspace().document.shown();
    if (backdrop_ && backdropImage_.isNull()) {
        paintChip(stage, {width() / 2.0, 22}, tr("The plan's picture is damaged, and cannot be shown"),
                  stage.theme().border, stage.theme().ink);
    }
    if (sketch.base().vertices.empty() && !backdrop_) {
        paintInvitation(painter, stage, sketch.wording().invitation, sketch.wording().firstSteps);
    }
    paintSelection(stage);
    // While the solver catches up with a drag or a mark, its last answer still fits.
    const bool fits =
        solver.upToDate() || (solver.solvedPlan() && solver.solvedPlan()->base().hasGraphOf(sketch.base()));
    const std::vector<Reason>& reasons = solver.solution().reasons;
    if (fits) {
        const Reason* stressed = stressed_ && *stressed_ < reasons.size() ? &reasons[*stressed_] : nullptr;
        paintProblems(stage, sketch, reasons, stressed);
        if (!workspace().document.gestureActive()) { // No card is read in the middle of a gesture.
            paintCitedIds(stage, sketch, stressed != nullptr ? std::span(stressed, 1) : std::span(reasons));
        }
    }
    sketch.paintMarks(stage, fits ? solver.solution().floorplan().get() : nullptr);
    if (!sketch.base().vertices.empty() && workspace().document.walls() != nullptr) {
        paintLesson(painter, stage);
    }
    tool_->paint(stage);
}

Pointer SketchCanvas::pointerOf(const QMouseEvent& event) const {
    return {event.position(), view(), event.modifiers()};
}

bool SketchCanvas::event(QEvent* event) {
    // A gesture gets Backspace and the characters of a length before they act as shortcuts.
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && event->type() == QEvent::ShortcutOverride && workspace().document.gestureActive() &&
        (key->key() == Qt::Key_Backspace || (tool_->typing() != nullptr && tool_->typing()->wants(*key)))) {
        event->accept();
        return true;
    }
    return Canvas::event(event);
}

void SketchCanvas::mousePressEvent(QMouseEvent* event) {
    if (!panPress(*event) && event->button() == Qt::LeftButton) {
        holdView();
        if (const auto& glimpse = workspace().solver.glimpse();
            glimpse && glimpse->sketch) { // Tools work on the plan as it is.
            workspace().solver.endGlimpse();
        }
        tool_->press(pointerOf(*event));
        toolActed();
    }
}

void SketchCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!panMove(*event)) {
        tool_->move(pointerOf(*event));
        toolActed();
    }
}

void SketchCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (!panRelease() && event->button() == Qt::LeftButton) {
        tool_->release(pointerOf(*event));
    }
    toolActed();
}

void SketchCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (panPress(*event) || event->button() != Qt::LeftButton) {
        return;
    }
    if (!tool_->doubleClick(pointerOf(*event))) {
        const Sketch& sketch = workspace().document.sketch();
        if (const Element element = elementAt(sketch, view(), event->position()); sketch.isRoom(element)) {
            emit nameWanted(element, labelPosition(element));
        }
    }
    toolActed();
}

void SketchCanvas::contextMenuEvent(QContextMenuEvent* event) {
    Document& document = workspace().document;
    if (tool_->key(Qt::Key_Return) || document.interrupt()) {
        return;
    }
    if (const Element element = elementAt(document.sketch(), view(), event->pos());
        event->reason() == QContextMenuEvent::Mouse &&
        !std::ranges::binary_search(document.selection(), element)) {
        document.select({element});
    }
    emit menuWanted(event->globalPos());
}

void SketchCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (TypedLength* typed = tool_->typing(); typed != nullptr && typed->wants(*event)) {
        typed->type(*event);
        toolActed();
    } else if (tool_->key(key)) {
        toolActed();
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        const Point way =
            unitVector(std::array{Heading::West, Heading::North, Heading::East,
                                  Heading::South}[static_cast<std::size_t>(key - Qt::Key_Left)]);
        const double step = gridStep(view()) / (workspace().preferences[Preference::Grid] ||
                                                        event->modifiers().testFlag(Qt::ShiftModifier)
                                                    ? 1
                                                    : 10);
        if (workspace().document.selection().empty()) {
            panBy(QPointF(-way.x, way.y) * 40);
        } else {
            moveSelection(workspace().document, way * step);
        }
    } else {
        Canvas::keyPressEvent(event);
    }
}

void SketchCanvas::leaveEvent(QEvent* /*event*/) {
    tool_->leave();
    toolActed();
}

} // namespace rectiplan::ui
