#include "core/io/plan/outline_file.h"

#include "core/base/limits.h"
#include "core/io/plan/later_keys.h"
#include "core/io/plan/values.h"

#include <utility>

namespace rectiplan {
namespace {

/// Sides are numbered in the order of the corners, so only a shape without numbered sides may be turned
/// round.
enum class Clockwise : std::uint8_t { Refused, Reversed };

std::vector<Point> readCorners(JsonValue list, const std::string& what,
                               Clockwise clockwise = Clockwise::Refused) {
    std::vector<Point> points = readPoints(list, R"("corners")");
    if (points.size() > 1 && points.front() == points.back()) { // Many programs close a polygon so.
        points.pop_back();
    }
    if (points.size() < 4 || points.size() > limits::outlineCorners) {
        list.fail("a " + what + " needs 4 to " + counted(limits::outlineCorners, "corner") + ".");
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (const Point side = sideOf(points, i); (side.x == 0) == (side.y == 0)) {
            list.at(i).fail("side " + std::to_string(i) + " of the " + what +
                            (side == Point{} ? " has no length." : " is neither horizontal nor vertical."));
        }
    }
    if (signedArea(points) < 0 && clockwise == Clockwise::Reversed) {
        std::ranges::reverse(points);
    } else if (signedArea(points) < 0) {
        list.fail("the corners of the " + what + " run clockwise. List them the other way round.");
    }
    if (!isSimple(withoutStraights(points))) {
        list.fail("the " + what + " touches or crosses itself.");
    }
    return points;
}

std::vector<int> readSides(JsonValue list, std::string_view key, std::size_t count) {
    std::vector<int> sides;
    for (const JsonValue side : list.asArray(inQuotes(key))) {
        sides.push_back(side.asCount("a side"));
        if (std::cmp_greater_equal(sides.back(), count)) {
            side.fail(inQuotes(key) + " names side " + std::string(side.text()) +
                      ", but the footprint's sides are 0 to " + std::to_string(count - 1) + ".");
        }
    }
    return sides;
}

} // namespace

Polygon readPolygon(JsonValue list, const std::string& what) {
    return withoutStraights(readCorners(list, what, Clockwise::Reversed));
}

void readOutline(JsonValue value, PlanSettings& settings) {
    JsonMembers members(value, R"("outline")");
    if (const auto fewest = members.take("fewest"); fewest && fewest->asBoolean(R"("fewest")")) {
        settings.site.outline = FewestConcave{};
    }
    if (const auto concave = members.take("concave")) {
        settings.site.outline = sameWord(concave->text(), "fewest")
                                    ? Outline(FewestConcave{})
                                    : ConcaveCount{concave->asCount(R"("concave")")};
    }
    if (const auto name = members.take("shape")) {
        const auto shape = shapeNamed(name->text());
        if (!shape) {
            name->fail("a shape must be rectangle, L, T, U, Z or staircase, not " + inQuotes(name->text()) +
                       ".");
        }
        if (concaveCornersOf(settings.site.outline).value_or(concaveCornersOf(*shape)) !=
            concaveCornersOf(*shape)) {
            name->fail("the outline's shape has " + counted(concaveCornersOf(*shape), "concave corner") +
                       R"(, which contradicts its "concave". Keep one of the two.)");
        }
        settings.site.outline = *shape;
    }
    if (const auto list = members.take("loop")) {
        const Loop loop{withoutStraights(readCorners(*list, "loop"))};
        // Release 1.0 passes the loop on as an unknown key, even when the user chooses another outline there.
        settings.site.outline =
            settings.site.outline == outlineOf(loop.corners) ? loop : settings.site.outline;
    }
    settings.unknownInOutline = members.rest();
}

void writeOutline(JsonWriter& json, const PlanSettings& settings) {
    if (std::holds_alternative<AnyOutline>(settings.site.outline) && settings.unknownInOutline.empty()) {
        return;
    }
    json.key("outline").object();
    const auto* loop = std::get_if<Loop>(&settings.site.outline);
    const Outline named = loop != nullptr ? outlineOf(loop->corners) : settings.site.outline;
    if (const auto* shape = std::get_if<Shape>(&named)) {
        json.key("shape").text(nameOf(*shape));
    } else if (const auto* concave = std::get_if<ConcaveCount>(&named)) {
        json.key("concave").number(concave->count);
    } else if (std::holds_alternative<FewestConcave>(settings.site.outline)) {
        json.key("fewest").raw("true");
    }
    if (loop != nullptr) {
        writePoints(json.key("loop"), loop->corners);
    }
    json.raw(settings.unknownInOutline).close();
}

Footprint readFootprint(JsonValue value, Notes& notes) {
    JsonMembers members(value, R"("footprint")");
    Footprint footprint{readCorners(members.require("corners"), "footprint")};
    for (const auto& [key, sides] :
         {std::pair("blind", &footprint.blind), std::pair("entrance", &footprint.entrance)}) {
        if (const auto list = members.take(key)) {
            *sides = readSides(*list, key, footprint.corners.size());
        }
    }
    takeIfSound(members, "holes", notes, [&](JsonValue list) {
        Footprint holed = footprint;
        for (const JsonValue hole : list.asArray(R"("holes")")) {
            holed.holes.push_back(readPolygon(hole, "courtyard"));
            if (const std::string_view fault = holed.faultOfHole(holed.holes.size() - 1); !fault.empty()) {
                hole.fail("courtyard " + std::to_string(holed.holes.size()) + " " + std::string(fault));
            }
        }
        footprint = std::move(holed);
    });
    footprint.unknown = members.rest();
    return footprint;
}

void writeFootprint(JsonWriter& json, const Footprint& footprint) {
    writePoints(json.object().key("corners"), footprint.corners);
    for (const auto& [key, sides] :
         {std::pair("blind", &footprint.blind), std::pair("entrance", &footprint.entrance)}) {
        if (!sides->empty()) {
            json.key(key).array();
            for (const int side : *sides) {
                json.number(side);
            }
            json.close();
        }
    }
    UnknownKeys unknown = footprint.unknown;
    if (!footprint.holes.empty()) {
        dropKey(unknown, "holes");
        json.key("holes").array();
        for (const Polygon& hole : footprint.holes) {
            writePoints(json, hole);
        }
        json.close();
    }
    json.raw(unknown).close();
}

Footprint readFootprintFile(std::string_view text, Notes& notes) {
    const JsonDocument document(text);
    return readFootprint(JsonMembers(document.root(), "the file").take("footprint").value_or(document.root()),
                         notes);
}

} // namespace rectiplan
