#include "core/building/stairs.h"

namespace rectiplan {
namespace {

// In metres.
constexpr double heightOfCut = 1.2;
constexpr double arrowHead = 0.14;
constexpr double gapInCut = 0.07;

/// Adds the sides that neither list has yet.
void addSides(const Polygon& tread, std::vector<Line>& lines, const std::vector<Line>& others) {
    for (std::size_t i = 0; i < tread.size(); ++i) {
        const Line side{tread[i], tread[(i + 1) % tread.size()]};
        const auto isSame = [&](const Line& line) {
            return distance(line.from, side.to) + distance(line.to, side.from) <
                   1e-6 * distance(side.from, side.to);
        };
        if (std::ranges::none_of(lines, isSame) && std::ranges::none_of(others, isSame)) {
            lines.push_back(side);
        }
    }
}

/// Two slanted lines across the tread, or across the last plain one before it.
std::vector<Line> cutThrough(const Steps& steps, std::size_t& tread, double metre) {
    const auto isPlain = [&](std::size_t i) {
        return steps.treads[i].size() == 4 && thicknessOf(Box::around(steps.treads[i])) < 1.01 * steps.going;
    };
    while (tread > 1 && !isPlain(tread)) {
        --tread;
    }
    const Box box = Box::around(steps.treads[tread]);
    const Point gap = (box.width() > box.height() ? Point{0, 1} : Point{1, 0}) * (gapInCut * metre / 2);
    return {{box.low - gap, box.high - gap}, {box.low + gap, box.high + gap}};
}

} // namespace

FaceIndex faceKeyed(const PlaneGraph& graph, std::string_view key) {
    for (const FaceIndex face : graph.embedding.faces()) {
        if (graph.embedding.isRoom(face) && graph.keyOf(face) == key) {
            return face;
        }
    }
    return {};
}

bool leadsFromStairs(const PlaneGraph& graph, FaceIndex room) {
    const RoomType* type = graph.typeOf(room);
    return type != nullptr && (type->traffic == Traffic::Hall || type->traffic == Traffic::Family);
}

std::vector<Stair> stairsOf(const Floorplan& floorplan) {
    std::vector<Stair> stairs;
    const auto& stacking = floorplan.plan().settings.stacking;
    for (const StoreyStair& stair : stacking ? stacking->stairs : std::vector<StoreyStair>()) {
        if (const FaceIndex room = faceKeyed(*floorplan.graph, stair.room); stair.flight && room.valid()) {
            const auto stepsFor = [&](double rise) {
                return rise > 0 ? std::optional(stepsOf(*stair.flight, rise)) : std::nullopt;
            };
            stairs.push_back({room, *stair.flight, stair.landingsOf(*stair.flight), stepsFor(stair.riseUp),
                              stepsFor(stair.riseBelow)});
        }
    }
    return stairs;
}

StairSymbol symbolOf(const Stair& stair, double metre) {
    const Steps& steps = stair.steps();
    StairSymbol symbol{.treads = {}, .overhead = {}, .cut = {}, .arrow = {}, .start = steps.walk.front()};
    std::size_t last = steps.treads.size() - 1;
    if (stair.up) {
        last = std::min(last, static_cast<std::size_t>(heightOfCut * metre / steps.riser));
        symbol.cut = cutThrough(steps, last, metre);
    }
    for (std::size_t i = 0; i < steps.treads.size(); ++i) {
        // Beyond the cut one sees the flight from below, if there is one.
        const bool isSeen = i <= last || stair.below;
        addSides(steps.treads[i], isSeen ? symbol.treads : symbol.overhead,
                 isSeen ? symbol.overhead : symbol.treads);
    }
    for (std::size_t i = 1; i < steps.walk.size(); ++i) {
        symbol.arrow.push_back({steps.walk[i - 1], steps.walk[i]});
    }
    std::erase_if(symbol.arrow, [](const Line& line) { return line.from == line.to; });
    if (!symbol.arrow.empty()) {
        const auto [from, tip] = symbol.arrow.back();
        const Point back = unit(from - tip) * (arrowHead * metre);
        symbol.arrow.insert(symbol.arrow.end(), {{tip + back + leftNormal(back) * 0.5, tip},
                                                 {tip + back - leftNormal(back) * 0.5, tip}});
    }
    return symbol;
}

} // namespace rectiplan
