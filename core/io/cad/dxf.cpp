#include "core/io/cad/dxf.h"

#include "core/io/cad/dxf_file.h"
#include "core/layout/annotations.h"

namespace rectiplan {
namespace {

constexpr std::array<DxfFile::Layer, 5> planLayers{
    {{"0", 7}, {"ROOMS", 8}, {"WALLS", 7}, {"LABELS", 7}, {"DIMENSIONS", 4}}};
/// A letter's usual width in heights of a capital.
constexpr double letterWidth = 0.85;

int unitCode(const Floorplan& floorplan) {
    constexpr std::array<int, allUnits.size()> codes{6, 5, 4, 2, 13};
    return floorplan.measure == Measure::Real ? codes[static_cast<std::size_t>(floorplan.plan().unit())] : 0;
}

void addLabel(DxfFile& file, const Box& box, const std::vector<std::string>& lines, double largest) {
    std::size_t letters = 1;
    for (const std::string& line : lines) {
        letters = std::max(letters, line.size());
    }
    const auto count = static_cast<double>(lines.size());
    const auto fitting = [&](double along, double across) {
        return std::min(
            {largest, 0.9 * along / (letterWidth * static_cast<double>(letters)), 0.5 * across / count});
    };
    const bool upright = fitting(box.height(), box.width()) > 1.4 * fitting(box.width(), box.height());
    const double height = upright ? fitting(box.height(), box.width()) : fitting(box.width(), box.height());
    double offset = (count - 1) / 2;
    for (const std::string& line : lines) {
        file.text("LABELS", box.centre() + (upright ? Point{-1, 0} : Point{0, 1}) * (1.6 * height * offset--),
                  height, upright ? 90 : 0, line);
    }
}

void addDimensions(DxfFile& file, const SizeText& sizes, Point origin, const std::vector<double>& stops,
                   Axis axis, double offset, double height) {
    const auto at = [&](double position, double away) {
        return axis == Axis::X ? Point{position, origin.y - away} : Point{origin.x - away, position};
    };
    file.line("DIMENSIONS", at(stops.front(), offset), at(stops.back(), offset));
    for (std::size_t i = 0; i < stops.size(); ++i) {
        file.line("DIMENSIONS", at(stops[i], offset - height), at(stops[i], offset + height / 2));
        if (i > 0) {
            const double span = stops[i] - stops[i - 1];
            const std::string text = sizes.number(span);
            file.text("DIMENSIONS", at(stops[i] - span / 2, offset + height),
                      std::min(height, span / (letterWidth * static_cast<double>(text.size() + 1))),
                      axis == Axis::X ? 0 : 90, text);
        }
    }
}

} // namespace

std::string writeDxf(const Floorplan& floorplan) {
    const Box bounds = floorplan.bounds();
    const bool real = floorplan.measure == Measure::Real;
    const SizeText sizes(floorplan);
    const double height =
        std::sqrt(bounds.width() * bounds.height() / static_cast<double>(floorplan.embedding().roomCount())) /
        14;
    DxfFile file(planLayers, unitCode(floorplan), bounds.grown(9 * height));
    for (const FaceIndex f : floorplan.graph->roomsInOrder()) {
        const std::vector<Point> corners = floorplan.cornersOf(f);
        const RoomInfo& room = floorplan.graph->roomOf(f);
        std::vector<std::string> notes{room.colour ? room.colour->text() : "", room.open ? "open" : ""};
        std::erase(notes, "");
        file.polyline("ROOMS", corners, notes);
        std::vector<std::string> lines{floorplan.graph->titleOf(f),
                                       real ? sizes.area(floorplan.areaOf(f)) : ""};
        std::erase(lines, "");
        addLabel(file, labelBoxOf(corners), lines, height);
    }
    for (const WallLine& wall : wallLinesOf(floorplan, true)) {
        file.line("WALLS", wall.line.from, wall.line.to);
    }
    for (const Axis axis : bothAxes) {
        const std::vector<double> stops = dimensionStops(floorplan, axis);
        addDimensions(file, sizes, bounds.low, stops, axis, 3 * height, height);
        if (stops.size() > 2) {
            addDimensions(file, sizes, bounds.low, {stops.front(), stops.back()}, axis, 6.5 * height, height);
        }
    }
    return std::move(file).finish();
}

} // namespace rectiplan
