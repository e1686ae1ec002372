#include "ui/export/room_schedule.h"

#include "core/drawing/layout/clear_space.h"

#include <QFontMetricsF>

namespace rectiplan::ui {
namespace {

constexpr int rowTextSize = 10;
constexpr double areaColumnWidth = 54;
constexpr double numberColumnWidth = 20;

} // namespace

std::vector<ScheduleRow> scheduleOf(const Scene& scene, const IndexedVector<FaceIndex, QString>& numbers) {
    const Floorplan& floorplan = scene.floorplan();
    const SizeText sizes(floorplan);
    const auto areaText = [&](double area) { return QString::fromStdString(sizes.listedArea(area)); };
    std::vector<ScheduleRow> rows;
    for (const FaceIndex room : floorplan.graph->roomsInOrder()) {
        const QString title = QString::fromStdString(floorplan.graph->titleOf(room)).simplified();
        if (scene.hasDimensions()) {
            const Box box = Box::around(floorplan.shownCornersOf(room));
            rows.push_back({numbers[room], title.isEmpty() ? QObject::tr("Room") : title,
                            (floorplan.cornersOf(room).size() > 4 ? QObject::tr("max. ") : QString()) +
                                QString::fromStdString(sizes.dimension(0, box.width()) + " \u00D7 " +
                                                       sizes.withUnit(sizes.dimension(0, box.height()))),
                            areaText(floorplan.shownAreaOf(room))});
        } else if (!numbers[room].isEmpty()) {
            rows.push_back({numbers[room], title});
        }
    }
    if (scene.hasDimensions() && !floorplan.hasNetAreas()) {
        rows.push_back(
            {{}, QObject::tr("Total, to centre lines"), {}, areaText(floorplan.floorArea()), true});
    }
    if (scene.building() != nullptr || floorplan.hasNetAreas()) {
        const auto [net, gross] =
            floorAreasOf(floorplan, scene.building() != nullptr ? scene.building()->shell().thickness()
                                                                : floorplan.thickness());
        rows.push_back({{}, QObject::tr("Net, between the walls"), {}, areaText(net), true});
        rows.push_back({{}, QObject::tr("Gross, with the walls"), {}, areaText(gross), true});
    }
    return rows;
}

void paintSchedule(const Stage& stage, QPointF topLeft, std::span<const ScheduleRow> rows,
                   const Floorplan& floorplan) {
    const Theme& theme = stage.theme();
    const double indent =
        std::ranges::all_of(rows, &QString::isEmpty, &ScheduleRow::number) ? 0 : numberColumnWidth;
    const auto paintRow = [&](const ScheduleRow& row, const QColor& ink, const QColor& rule) {
        const auto write = [&](double x, const QString& text, Qt::AlignmentFlag anchor, const QColor& colour,
                               bool bold) {
            if (!text.isEmpty()) {
                stage.surface.text(topLeft + QPointF(x, scheduleRowHeight / 2), text,
                                   {colour, rowTextSize, bold, false, anchor});
            }
        };
        const double space =
            scheduleWidth - areaColumnWidth - textWidth(row.size, rowTextSize, false) - indent - 6;
        write(0, row.number, Qt::AlignLeft, ink, true);
        write(indent,
              QFontMetricsF(labelFont(rowTextSize, row.isTotal || row.isHeading, row.name))
                  .elidedText(row.name, Qt::ElideRight, space),
              Qt::AlignLeft, ink, row.isTotal || row.isHeading);
        write(scheduleWidth - areaColumnWidth, row.size, Qt::AlignRight, theme.faint, false);
        write(scheduleWidth, row.area, Qt::AlignRight, ink, row.isTotal);
        topLeft.ry() += scheduleRowHeight;
        const QLineF line(topLeft, topLeft + QPointF(scheduleWidth, 0));
        stage.surface.lines({&line, 1}, {rule, 0.6, Qt::FlatCap});
    };
    stage.surface.beginGroup("schedule", {});
    const bool sized = floorplan.measure == Measure::Real;
    paintRow({{},
              QObject::tr("Room"),
              sized ? QObject::tr("Size") : QString(),
              sized ? (floorplan.hasNetAreas() ? QObject::tr("Net area") : QObject::tr("Area")) : QString()},
             theme.faint, theme.ink);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        paintRow(rows[i], theme.ink,
                 rows[i].isHeading || (!rows[i].isTotal && i + 1 < rows.size() && rows[i + 1].isTotal)
                     ? theme.ink
                     : theme.border);
    }
    stage.surface.endGroup();
}

} // namespace rectiplan::ui
