#include "core/io/cad/dxf.h"

#include "core/base/lists.h"
#include "core/base/numbers.h"
#include "core/building/building.h"
#include "core/building/side_by_side.h"
#include "core/io/cad/dxf_file.h"

namespace rectiplan {
namespace {

constexpr std::size_t longestNote = 200;

int unitCode(const Floorplan& floorplan) {
    constexpr std::array<int, allUnits.size()> codes{6, 5, 4, 2, 13};
    return floorplan.measure == Measure::Real ? codes[static_cast<std::size_t>(floorplan.plan().unit())] : 0;
}

/// In the first of the boxes that lets it be largest.
void addLabel(DxfFile& file, const std::vector<Box>& boxes, const std::vector<std::string>& lines,
              double largest) {
    double width = 1;
    for (const std::string& line : lines) {
        width = std::max(width, widthOfText(line));
    }
    const auto count = static_cast<double>(lines.size());
    const auto fitting = [&](double along, double across) {
        return std::min({largest, 0.9 * along / width, 0.5 * across / count});
    };
    const auto flat = [&](const Box& box) { return fitting(box.width(), box.height()); };
    const auto turned = [&](const Box& box) { return fitting(box.height(), box.width()); };
    constexpr double turningWorth = 1.4;
    const Box box = std::ranges::max(
        boxes, {}, [&](const Box& any) { return std::max(turningWorth * flat(any), turned(any)); });
    const bool upright = turned(box) > turningWorth * flat(box);
    const double height = upright ? turned(box) : flat(box);
    double offset = (count - 1) / 2;
    for (const std::string& line : lines) {
        file.text("LABELS", box.centre() + (upright ? Point{-1, 0} : Point{0, 1}) * (1.6 * height * offset--),
                  height, upright ? 90 : 0, line);
    }
}

/// What the drawing does not show, for our own reader.
std::vector<std::string> notesOn(const RoomInfo& room, const Construction& construction) {
    std::vector<std::string> notes{room.colour ? room.colour->text() : "", room.open ? "open" : "",
                                   construction.isBuilding == false ? "no building" : ""};
    for (const WishField& field : wishFields) {
        if (const std::string text = field.textOf(room.wishes); !text.empty() && text.size() < longestNote) {
            notes.push_back(std::string(field.key) + '=' + text);
        }
    }
    for (const ConstructionField& field : constructionFields) {
        if (const auto& size = construction.*field.member) {
            notes.push_back(std::string(field.key) + '=' + numberText(*size));
        }
    }
    std::erase(notes, "");
    return notes;
}

void addRooms(DxfFile& file, const Floorplan& floorplan, const Building* building, double textHeight) {
    const SizeText sizes(floorplan);
    for (const FaceIndex f : floorplan.graph->roomsInOrder()) {
        const std::vector<Point> corners = floorplan.cornersOf(f);
        file.polyline("ROOMS", corners,
                      notesOn(floorplan.graph->roomOf(f), floorplan.plan().settings.construction));
        std::vector<std::string> lines{floorplan.graph->titleOf(f), floorplan.measure == Measure::Real
                                                                        ? sizes.area(floorplan.shownAreaOf(f))
                                                                        : ""};
        std::erase(lines, "");
        const std::vector<Box> spaces = building != nullptr ? building->freeSpacesIn(f) : std::vector<Box>();
        addLabel(file, spaces.empty() ? std::vector{labelBoxOf(corners)} : spaces, lines, textHeight);
    }
}

void addStairs(DxfFile& file, const Building& building) {
    for (const Stair& stair : building.stairs()) {
        const StairSymbol symbol = symbolOf(stair, building.shell().metre());
        for (const std::vector<Line>* lines :
             {&symbol.treads, &symbol.cut, &symbol.arrow, &symbol.overhead}) {
            for (const auto& [from, to] : *lines) {
                file.line(lines == &symbol.overhead ? "STAIRS_ABOVE" : "STAIRS", from, to);
            }
        }
    }
}

void addWallsAndOpenings(DxfFile& file, const Building& building) {
    for (const SolidWall& wall : building.walls()) {
        std::vector<Interval> doorways;
        for (const std::size_t i : wall.openings) {
            if (building.openings()[i].kind != OpeningKind::Window) {
                doorways.push_back(building.openings()[i].span);
            }
        }
        for (const Interval part : gapsBetween(wall.centreLine, std::move(doorways))) {
            file.line("WALLS", wall.pointAt(part.low), wall.pointAt(part.high));
        }
    }
    for (const Polygon& outline : outlinesOf(building.walls(), building.openings())) {
        file.polyline("WALL_OUTLINES", outline);
    }
    for (const Box& column : building.shell().columns()) {
        file.polyline("COLUMNS", cornersOfBox(column));
    }
    addStairs(file, building);
    for (const Opening& opening : building.openings()) {
        for (const auto& [from, to] : opening.strokes()) {
            file.line(opening.kind == OpeningKind::Window ? "WINDOWS" : "DOORS", from, to);
        }
        for (const auto& [hinge, closed, open] : opening.leaves()) {
            file.quarterArc("DOORS", hinge, cross(closed - hinge, open - hinge) > 0 ? closed : open);
        }
    }
}

void addChain(DxfFile& file, const Floorplan& floorplan, Point origin, const std::vector<double>& stops,
              Axis axis, double offset) {
    const SizeText sizes(floorplan);
    const WallAxis base{axis, along(otherAxis(axis), origin)};
    const bool isPlain = sizes.factor() == 1 && floorplan.plan().unit() != Unit::Foot;
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const std::string text = sizes.dimension(stops[i - 1] - stops.front(), stops[i] - stops.front());
        file.dimension("DIMENSIONS", {axis, base.pointAt(stops[i - 1]), base.pointAt(stops[i]),
                                      WallAxis{axis, base.line - offset}.pointAt(stops[i]), text,
                                      isPlain && text == sizes.dimension(0, stops[i] - stops[i - 1])});
    }
}

Box boundsWithWalls(const Floorplan& floorplan, const Building* building) {
    return floorplan.bounds().grown(building != nullptr ? building->shell().thickness().outer / 2 : 0);
}

std::vector<DxfFile::Layer> layersFor(const std::vector<std::shared_ptr<const Building>>& buildings) {
    const auto any = [&](const auto& test) {
        return std::ranges::any_of(buildings,
                                   [&](const auto& building) { return building && test(*building); });
    };
    const bool isBuilt = any([](const Building& /*building*/) { return true; });
    std::vector<DxfFile::Layer> layers{
        {"0", 7}, {"ROOMS", 8}, {"WALLS", isBuilt ? 8 : 7}, {"LABELS", 7}, {"DIMENSIONS", 4}};
    if (isBuilt) {
        layers.insert(layers.end(), {{"WALL_OUTLINES", 7}, {"DOORS", 3}, {"WINDOWS", 150}});
    }
    if (any([](const Building& building) { return !building.shell().columns().empty(); })) {
        layers.push_back({"COLUMNS", 7});
    }
    if (any([](const Building& building) { return !building.stairs().empty(); })) {
        layers.insert(layers.end(), {{"STAIRS", 30}, {"STAIRS_ABOVE", 9}});
    }
    if (buildings.size() > 1) {
        layers.push_back({"TITLES", 7});
    }
    return layers;
}

void addFloorplan(DxfFile& file, const Floorplan& floorplan, const Building* building, double height) {
    addRooms(file, floorplan, building, height);
    if (building != nullptr) {
        addWallsAndOpenings(file, *building);
    }
    const Embedding& embedding = floorplan.embedding();
    for (const EdgeIndex e : building != nullptr ? IndexRange<EdgeIndex>(0) : embedding.edges()) {
        file.line("WALLS", floorplan.positions[embedding.tail(embedding.forward(e))],
                  floorplan.positions[embedding.head(embedding.forward(e))]);
    }
    const Point origin = boundsWithWalls(floorplan, building).low;
    for (const Axis axis : bothAxes) {
        const std::vector<double> stops = dimensionStops(floorplan, axis);
        addChain(file, floorplan, origin, stops, axis, 3.5 * height);
        if (stops.size() > 2) {
            addChain(file, floorplan, origin, {stops.front(), stops.back()}, axis, 7 * height);
        }
    }
}

} // namespace

std::string writeDxf(const Floorplan& floorplan) {
    return writeDxfOfStoreys({{std::shared_ptr<void>(), &floorplan}});
}

std::string writeDxfOfStoreys(const Floorplans& storeys) {
    const Floorplan& lowest = *storeys.front();
    const auto buildings = transformed(storeys, [](const auto& storey) { return Building::of(storey); });
    const double height = tidied(lowest.typicalSide() / 16, 2);
    Box frame;
    for (std::size_t i = 0; i < storeys.size(); ++i) {
        frame.add(boundsWithWalls(*storeys[i], buildings[i].get()));
    }
    const std::vector<Point> shifts = sideBySide(frame, storeys.size());
    Box extent;
    for (const Point shift : shifts) {
        extent.add({frame.low + shift, frame.high + shift});
    }
    DxfFile file({layersFor(buildings), unitCode(lowest), extent.grown(9 * height), height,
                  SizeText(lowest).decimals()});
    for (std::size_t i = 0; i < storeys.size(); ++i) {
        file.shiftBy(shifts[i]);
        addFloorplan(file, *storeys[i], buildings[i].get(), height);
        if (storeys.size() > 1) {
            file.text("TITLES", {frame.centre().x, frame.high.y + 3 * height}, 2 * height, 0,
                      storeys[i]->plan().settings.stacking->name);
        }
    }
    file.shiftBy({});
    return std::move(file).finish();
}

} // namespace rectiplan
