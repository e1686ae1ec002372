#include "ui/export/paper_sheet.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "ui/paint/dimensions.h"

#include <QFontMetricsF>
#include <numeric>

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr double paperMargin = 12 * pixelsInMillimetre;
constexpr double headHeight = 56;
constexpr double footHeight = 50;
constexpr double gutter = 26;
constexpr QMarginsF roundPlan(50, 14, 14, 60);
constexpr int titleSize = 22;
constexpr int sheetLabelSize = 12;
constexpr int legibleSize = 8;
/// Under an upright plan, the schedule takes at most this share of the page.
constexpr double mostForSchedule = 0.35;

std::size_t columnsIn(const QRectF& space) {
    return static_cast<std::size_t>(std::max((space.width() + gutter) / (scheduleWidth + gutter), 1.0));
}
std::size_t rowsInColumn(const QRectF& space) {
    return static_cast<std::size_t>(std::max(space.height() / scheduleRowHeight - 1 + 1e-6, 1.0));
}
std::size_t rowsIn(const QRectF& space) {
    return columnsIn(space) * rowsInColumn(space);
}

std::string ratioText(double scale) {
    return scale >= 1 ? "1:" + numberText(tidied(scale, 6)) : numberText(tidied(1 / scale, 6)) + ":1";
}

void paintNorthArrow(const Stage& stage, QPointF centre) {
    const QColor ink = stage.theme().ink;
    stage.surface.beginGroup("north", {});
    stage.surface.circle(centre, 13, Qt::transparent, {ink, 0.8});
    stage.surface.polygon(QPolygonF({centre + QPointF(0, -13), centre + QPointF(6, 9), centre + QPointF(0, 4),
                                     centre + QPointF(-6, 9)}),
                          ink, {ink, 0.4});
    stage.surface.text(centre - QPointF(23, 0), "N", {ink, 11, true});
    stage.surface.endGroup();
}

} // namespace

std::span<const Paper> usualPapers() {
    static const std::array<Paper, 3> papers{
        {{"A4", {210, 297}}, {"A3", {297, 420}}, {"Letter", {215.9, 279.4}}}};
    return papers;
}

PaperSheet::PaperSheet(std::shared_ptr<const Scene> scene, Paper paper, std::optional<double> scale,
                       QString title, const PaintStyle& style)
    : scene_(std::move(scene)), paper_(std::move(paper)), title_(std::move(title)), style_(style),
      numbers_(scene_->floorplan().embedding().faces().size()), rows_(scheduleOf(*scene_, numbers_)) {
    const QSizeF upright = paper_.millimetres * pixelsInMillimetre;
    layout_ = std::ranges::max({layoutOn(upright), layoutOn(upright.transposed())}, {}, &Layout::mostScale);
    if (layout_.drawing.isEmpty()) {
        throw InputError("The paper is too small for a sheet.");
    }
    if (scene_->hasDimensions()) {
        scale_ = scale.value_or(usualScaleFor(layout_));
        if (pixelsPerUnitAt(scale_) > layout_.mostScale) {
            throw InputError("At " + ratioText(scale_) + " the plan does not fit on " +
                             paper_.name.toStdString() + ". Choose " + ratioText(usualScaleFor(layout_)) +
                             ", or larger paper.");
        }
    }
    view_ = View::fitting(scene_->bounds(), layout_.drawing,
                          scene_->hasDimensions() ? pixelsPerUnitAt(scale_) : layout_.mostScale);
    numberRooms();
}

PaperSheet::Layout PaperSheet::layoutOn(QSizeF page) const {
    Layout layout{page,
                  QRectF({}, page).adjusted(paperMargin, paperMargin + headHeight, -paperMargin,
                                            -paperMargin - footHeight),
                  {},
                  {}};
    layout.drawing = layout.schedule = layout.body;
    // A diagram lists only the rooms that turn out too small for their names.
    const std::size_t rows = scene_->hasDimensions() ? rows_.size() : scene_->rooms().size();
    if (page.width() > page.height()) {
        layout.schedule.setLeft(layout.body.right() - scheduleWidth);
        layout.drawing.setRight(layout.schedule.left() - gutter / 2);
    } else {
        const std::size_t inColumn = (rows + columnsIn(layout.body) - 1) / columnsIn(layout.body);
        const double wanted =
            static_cast<double>(std::max<std::size_t>(inColumn, std::min<std::size_t>(rows, 12)) + 1) *
            scheduleRowHeight;
        layout.schedule.setTop(layout.body.bottom() -
                               std::min(wanted, mostForSchedule * layout.body.height()));
        layout.drawing.setBottom(layout.schedule.top() - gutter / 2);
    }
    layout.drawing = layout.drawing.marginsRemoved(roundPlan);
    layout.mostScale = View::fitting(scene_->bounds(), layout.drawing).scale;
    return layout;
}

double PaperSheet::pixelsPerUnitAt(double scale) const {
    return 1000 * metresIn(scene_->floorplan().plan().unit()) / scale * pixelsInMillimetre;
}

double PaperSheet::usualScaleFor(const Layout& layout) const {
    const double least = pixelsPerUnitAt(1) / layout.mostScale;
    if (constexpr std::array inFeet{12, 16, 24, 32, 48, 64, 96, 128, 192, 384};
        scene_->floorplan().plan().unit() == Unit::Foot && least > 1 && least <= inFeet.back()) {
        return *std::ranges::find_if(inFeet, [=](int scale) { return scale >= least; });
    }
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    const std::vector<double> steps = least > 1 ? std::vector{1.0, 1.25, 1.5, 2.0, 2.5, 5.0, 7.5, 10.0, 20.0}
                                                : std::vector{1.0, 2.0, 5.0, 10.0, 20.0};
    return power * *std::ranges::find_if(steps, [=](double step) { return step * power >= least; });
}

void PaperSheet::numberRooms() {
    IndexedVector<FaceIndex, bool> isCramped(numbers_.size());
    for (const Scene::Room& room : style_.labels ? scene_->rooms() : std::span<const Scene::Room>()) {
        const QString name = QString::fromStdString(scene_->floorplan().graph->titleOf(room.face));
        // Nothing else tells which row of the schedule a room without a name has.
        isCramped[room.face] = name.isEmpty()
                                   ? scene_->hasDimensions()
                                   : !nameFits(scene_->labelSpaceOf(view_, room), name, legibleSize);
    }
    int count = 0;
    for (const FaceIndex room : scene_->floorplan().graph->roomsInOrder()) {
        numbers_[room] = isCramped[room] ? QString::number(++count) : QString();
    }
    rows_ = scheduleOf(*scene_, numbers_);
}

int PaperSheet::pageCount() const {
    const std::size_t rest = rows_.size() - std::min(rows_.size(), rowsIn(layout_.schedule));
    return 1 + static_cast<int>((rest + rowsIn(layout_.body) - 1) / rowsIn(layout_.body));
}

QString PaperSheet::scaleText() const {
    if (!scene_->hasDimensions()) {
        return QObject::tr("Not to scale");
    }
    QString ratio = QString::fromStdString(ratioText(scale_));
    if (const double thirtySeconds = 384 / scale_; scene_->floorplan().plan().unit() == Unit::Foot &&
                                                   thirtySeconds == std::round(thirtySeconds) &&
                                                   thirtySeconds < 32) {
        const int common = std::gcd(static_cast<int>(thirtySeconds), 32);
        ratio = QString("%1/%2\" = 1'-0\" (%3)")
                    .arg(static_cast<int>(thirtySeconds) / common)
                    .arg(32 / common)
                    .arg(ratio);
    }
    return QObject::tr("%1 on %2").arg(ratio, paper_.name);
}

void PaperSheet::paintFrame(const Stage& stage, int page) const {
    const Theme& theme = stage.theme();
    const QRectF& body = layout_.body;
    stage.surface.beginGroup("title", {});
    stage.surface.text({body.left(), paperMargin + titleSize / 2.0},
                       QFontMetricsF(labelFont(titleSize, true, title_))
                           .elidedText(title_.simplified(), Qt::ElideRight, body.width()),
                       {theme.ink, titleSize, true, false, Qt::AlignLeft});
    const double headRule = body.top() - 20;
    const double footRule = body.bottom() + 14;
    stage.surface.lines(std::array{QLineF(body.left(), headRule, body.right(), headRule),
                                   QLineF(body.left(), footRule, body.right(), footRule)},
                        {theme.ink, 0.8, Qt::FlatCap});
    const double foot = footRule + 22;
    const QString pageText = QObject::tr("Page %1 of %2").arg(page + 1).arg(pageCount());
    stage.surface.text({body.center().x(), foot},
                       page > 0 ? pageText
                                : scaleText() + (pageCount() > 1 ? "  \u00B7  " + pageText : QString()),
                       {theme.ink, 10});
    if (page == 0 && scene_->building() != nullptr && style_.dimensions) {
        stage.surface.text({body.center().x(), foot + 13},
                           QObject::tr("Dimension lines run to the middle of the walls."),
                           {theme.faint, legibleSize});
    }
    stage.surface.endGroup();
    if (page == 0 && scene_->hasDimensions()) {
        stage.surface.beginGroup("scale-bar", {});
        paintScaleBar(stage, {body.left(), foot - 2}, scene_->bounds().diagonal(),
                      SizeText(scene_->floorplan()));
        stage.surface.endGroup();
    }
    if (page == 0) {
        paintNorthArrow(stage, {body.right() - 14, foot});
    }
}

void PaperSheet::paintPlan(const Stage& stage) const {
    Stage bare = stage;
    bare.style.labels = bare.style.scaleBar = false;
    scene_->paint(bare);
    const SizeText sizes(scene_->floorplan());
    stage.surface.beginGroup("labels", {});
    for (const Scene::Room& room : style_.labels ? scene_->rooms() : std::span<const Scene::Room>()) {
        RoomLabel label = scene_->labelOf(stage, room);
        if (scene_->hasDimensions()) {
            label.detail =
                QString::fromStdString(sizes.listedArea(scene_->floorplan().shownAreaOf(room.face)));
        }
        label.name = numbers_[room.face].isEmpty() ? label.name : numbers_[room.face];
        paintLabel(stage.surface, scene_->labelSpaceOf(view_, room), label, sheetLabelSize);
    }
    stage.surface.endGroup();
}

void PaperSheet::paint(Surface& surface, int page) const {
    const Stage stage{surface, view_, {{}, size()}, style_};
    paintFrame(stage, page);
    if (page == 0) {
        paintPlan(stage);
    }
    const QRectF& space = page == 0 ? layout_.schedule : layout_.body;
    const std::size_t skipped =
        page == 0 ? 0 : rowsIn(layout_.schedule) + static_cast<std::size_t>(page - 1) * rowsIn(layout_.body);
    std::span<const ScheduleRow> rest = std::span(rows_).subspan(skipped);
    for (std::size_t column = 0; column < columnsIn(space) && !rest.empty(); ++column) {
        const std::size_t count = std::min(rest.size(), rowsInColumn(space));
        paintSchedule(stage,
                      space.topLeft() + QPointF(static_cast<double>(column) * (scheduleWidth + gutter), 0),
                      rest.first(count), scene_->floorplan());
        rest = rest.subspan(count);
    }
}

} // namespace rectiplan::ui
