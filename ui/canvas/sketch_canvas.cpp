#include "ui/canvas/sketch_canvas.h"

#include "ui/canvas/highlights.h"
#include "ui/canvas/underlay.h"
#include "ui/paint/backdrop.h"
#include "ui/tools/snap.h"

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
    connect(&document, &Document::replaced, this, [this] {
        underlay_ = underlayOfSketch(this->workspace());
        fit();
    });
    connect(&document, &Document::changed, this, &SketchCanvas::followEdit);
    connect(&document, &Document::interrupted, this, [this] {
        tool_->abandon();
        toolActed();
    });
    connect(&document, &Document::concluding, this, [this] {
        tool_->conclude();
        toolActed();
    });
    connect(&workspace.teacher, &Teacher::changed, this, &SketchCanvas::refreshPicture);
    connect(&workspace.teacher, &Teacher::switched, this, &Canvas::fit);
    connect(&workspace.solver, &LiveSolver::glimpseChanged, this, &SketchCanvas::refreshPicture);
    connect(&workspace.solver, &LiveSolver::solved, this, [this] {
        stressed_.reset();
        underlay_ = underlayOfSketch(this->workspace());
        refreshPicture();
    });
}

void SketchCanvas::setTool(Tool* tool) {
    if (tool_ != nullptr) {
        tool_->leave();
    }
    tool_ = tool;
    toolActed();
}

void SketchCanvas::toolActed() {
    setCursor(showsOtherPlaces() ? Qt::OpenHandCursor : tool_->cursor());
    emit hintChanged(hint());
    update();
}

QString SketchCanvas::hint() const {
    return showsOtherPlaces()
               ? tr("Drag to pan, and scroll to zoom. The tools rest while the vertices are in other places.")
               : tool_->hint();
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

QPointF SketchCanvas::labelPosition(const Element& element) const {
    const Sketch& sketch = workspace().document.sketch();
    return sketch.isRoom(element)
               ? view().toScreen(sketch.labelPlace(element))
               : view().toScreen(sketch.base().position(indexIn<VertexIndex>(element))) - QPointF(0, 26);
}

View SketchCanvas::fittingView(const QRectF& frame) const {
    if (replacesPicture(figure_.get())) {
        const double underNotice = workspace().teacher.illustration().note.empty() ? 0 : 24;
        return View::fitting(figure_->bounds, frame.adjusted(0, underNotice, 0, 0));
    }
    const Sketch& sketch = *workspace().document.shown();
    Box bounds = sketch.boundsWithSpace(sketch.base().vertices.size() > 1 ? 0.2 : 0);
    if (const auto& backdrop = sketch.base().settings.backdrop) {
        bounds.add(backdrop->place);
        return View::fitting(bounds, frame);
    }
    for (const auto& [from, to] : underlay_) {
        bounds.add(Box::around(from, to));
    }
    if (!underlay_.empty()) {
        return View::fitting(bounds.grown(bounds.diagonal() / 20), frame);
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
    const auto figure = glimpsed ? nullptr : workspace().teacher.illustration().ofSketch;
    if (sketch != painted_ || part != paintedPart_ || figure != figure_) {
        const std::optional<Backdrop>& backdrop = sketch->base().settings.backdrop;
        const bool sameBackdrop = backdrop == backdrop_;
        if (!sameBackdrop) {
            backdrop_ = backdrop;
            backdropImage_ = backdrop ? imageOf(*backdrop) : QImage();
        }
        const bool isPlain = !part && !paintedPart_ && !figure && !figure_ &&
                             !showsNames(paintStyle(), view(), sketch->typicalLength());
        setPicture(
            [sketch, part, figure, image = backdropImage_](const Stage& stage) {
                paintAnnotated(
                    stage, [&](const Stage& on) { sketch->paint(on, part ? &part->embedding : nullptr); },
                    sketch->names(stage), figure.get());
                if (!image.isNull() && !replacesPicture(figure.get())) {
                    stage.surface.trace(stage.view.toScreen(sketch->base().settings.backdrop->place), image,
                                        stage.theme().dark);
                }
            },
            figure ? std::max(sketch->weight(), figure->lines.size() / 4) : sketch->weight(),
            sameBackdrop && painted_ && isPlain ? sketch->differenceFrom(*painted_) : std::nullopt);
        painted_ = sketch;
        paintedPart_ = part;
        followFigure(figure);
    }
    update();
}

/// A new figure is brought into view, unless the user has zoomed into the last one or is in a gesture.
void SketchCanvas::followFigure(std::shared_ptr<const Figure> figure) {
    const auto isWhole = [&] {
        return QRectF(rect()).contains(
            view().toScreen(replacesPicture(figure_.get()) ? figure_->bounds : painted_->bounds()));
    };
    const bool wasWhole = isWhole();
    const bool changed = replacesPicture(figure.get()) != replacesPicture(figure_.get()) ||
                         (replacesPicture(figure.get()) && figure->bounds != figure_->bounds);
    const bool wasElsewhere = showsOtherPlaces();
    figure_ = std::move(figure);
    if (changed && !workspace().document.gestureActive() &&
        (fitting() || wasElsewhere || (wasWhole && !isWhole()))) {
        fit();
    }
    if (wasElsewhere != showsOtherPlaces()) {
        // Not now: if a plan of another kind has just come, the tool is still that for the last one.
        QMetaObject::invokeMethod(this, &SketchCanvas::toolActed, Qt::QueuedConnection);
    }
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
    if (!replacesPicture(figure_.get())) {
        paintUnderlay(stage, underlay_);
    }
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
    if (!replacesPicture(figure_.get())) {
        paintOverSketch(painter, stage);
    } else if (figure_->leavesMarksOn) {
        workspace().document.shown()->paintMarks(stage, nullptr);
    }
    if (!showsOtherPlaces()) {
        paintSelection(stage);
        tool_->paint(stage);
    }
    if (backdrop_ && backdropImage_.isNull()) {
        paintNotice(stage, tr("The plan's picture is damaged, and cannot be shown"), stage.theme().border,
                    stage.theme().ink);
    } else if (const std::string& note = workspace().teacher.illustration().note; !note.empty()) {
        paintNotice(stage, (figure_ ? QString() : tr("No overlay. ")) + QString::fromStdString(note),
                    stage.theme().border, stage.theme().ink);
    }
}

void SketchCanvas::paintOverSketch(QPainter& painter, const Stage& stage) const {
    const LiveSolver& solver = workspace().solver;
    const Sketch& sketch = *workspace().document.shown();
    if (sketch.base().vertices.empty() && !backdrop_ && underlay_.empty() && !tool_->pen()) {
        paintInvitation(painter, stage, sketch.wording().invitation, sketch.wording().firstSteps);
    }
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
}

} // namespace rectiplan::ui
