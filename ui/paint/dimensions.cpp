#include "ui/paint/dimensions.h"

namespace rectiplan::ui {
namespace {

constexpr int textSize = 10;

void paintChain(const Stage& stage, Point origin, const std::vector<double>& stops, Axis axis, double offset,
                const std::function<std::string(double, double)>& textOf) {
    const auto at = [&](double stop, double away) {
        return axis == Axis::X ? stage.view.toScreen(Point{stop, origin.y}) + QPointF(0, away)
                               : stage.view.toScreen(Point{origin.x, stop}) - QPointF(away, 0);
    };
    std::vector<QLineF> lines{{at(stops.front(), offset), at(stops.back(), offset)}};
    for (std::size_t i = 0; i < stops.size(); ++i) {
        lines.emplace_back(at(stops[i], offset - 4), at(stops[i], offset + 4));
        if (const double span = i > 0 ? stops[i] - stops[i - 1] : 0; span * stage.view.scale > textSize) {
            const QString text =
                QString::fromStdString(textOf(stops[i - 1] - stops.front(), stops[i] - stops.front()));
            if (textWidth(text, textSize, false) + 4 < span * stage.view.scale) {
                stage.surface.text(at(stops[i] - span / 2, offset + (axis == Axis::X ? -7 : 7)), text,
                                   {stage.theme().faint, textSize, false, axis == Axis::Y});
            }
        }
    }
    stage.surface.lines(lines, {stage.theme().faint, 1, Qt::FlatCap});
}

} // namespace

void paintScaleBar(const Stage& stage, QPointF start, double longest, const SizeText& sizes) {
    const double length = sizes.roundLength(std::min(130 / stage.view.scale, longest));
    const double pixels = length * stage.view.scale;
    const QRectF bar(start, QSizeF(pixels, 4));
    stage.surface.rectangle(QRectF(start, QSizeF(pixels / 2, 4)), stage.theme().ink);
    stage.surface.lines(std::array{QLineF(bar.topLeft(), bar.topRight()),
                                   QLineF(bar.bottomLeft(), bar.bottomRight()),
                                   QLineF(bar.topRight(), bar.bottomRight())},
                        {stage.theme().ink, 1});
    const QString text = QString::fromStdString(sizes.length(length));
    stage.surface.text(start + QPointF(pixels + 7 + textWidth(text, textSize, false) / 2, 2), text,
                       {stage.theme().ink, textSize});
}

void paintDimensions(const Stage& stage, const Floorplan& floorplan, Point origin) {
    stage.surface.beginGroup("dimensions", {});
    const SizeText sizes(floorplan);
    for (const Axis axis : bothAxes) {
        const std::vector<double> stops = dimensionStops(floorplan, axis);
        const double nearest = axis == Axis::X ? 28 : 17;
        const double room =
            (stops.back() - stops.front()) * stage.view.scale / static_cast<double>(stops.size());
        const bool detailed = stops.size() > 2 && room > 12;
        if (detailed) {
            paintChain(stage, origin, stops, axis, nearest,
                       [&](double from, double to) { return sizes.dimension(from, to); });
        }
        paintChain(stage, origin, {stops.front(), stops.back()}, axis, nearest + (detailed ? 21 : 0),
                   [&](double from, double to) { return sizes.withUnit(sizes.dimension(from, to)); });
    }

    stage.surface.endGroup();
}

} // namespace rectiplan::ui
