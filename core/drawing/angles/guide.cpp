#include "core/drawing/angles/guide.h"

namespace rectiplan {
namespace {

Guide stretchedOver(const Polygon& polygon, const Box& sketch) {
    const Box own = Box::around(polygon);
    Guide guide{turnsOf(polygon), {}};
    for (std::size_t i = polygon.size(); i-- > 0;) {
        const Point from = polygon[i] - own.low;
        guide.places.push_back(sketch.low + Point{from.x / own.width() * sketch.width(),
                                                  from.y / own.height() * sketch.height()});
    }
    return guide;
}

/// A sketch without notches has to supply a notch's corners from the stretch of its outline that the notch
/// opens onto. So this spreads those corners evenly along the notch's mouth.
Guide withNotchesFlattened(Guide guide, const Box& sketch) {
    const std::vector<Point> places = guide.places;
    const std::size_t count = places.size();
    const auto isOutermost = [&](std::size_t i) {
        return !sketch.grown(-1e-6 * sketch.diagonal()).contains(places[i % count]);
    };
    for (std::size_t first = 0; first < count; ++first) {
        std::size_t last = first + 1;
        while (isOutermost(first) && !isOutermost(last) && last < first + count) {
            ++last;
        }
        for (std::size_t i = first + 1; i < last; ++i) {
            guide.places[i % count] =
                lerp(places[first], places[last % count],
                     static_cast<double>(i - first) / static_cast<double>(last - first));
        }
    }
    return guide;
}

} // namespace

std::vector<Guide> guidesFor(const Outline& outline, const Box& sketch) {
    std::vector<Guide> guides;
    if (const auto* loop = std::get_if<Loop>(&outline)) {
        for (const int turns : {0, 1, 3, 2}) {
            Polygon polygon = loop->corners;
            for (int turn = 0; turn < turns; ++turn) {
                std::ranges::transform(polygon, polygon.begin(), leftNormal);
            }
            Guide guide = stretchedOver(polygon, sketch);
            guide.quarterTurns = std::min(turns, 4 - turns);
            guides.push_back(guide);
            if (polygon.size() == 4) {
                break;
            }
            guides.push_back(withNotchesFlattened(guide, sketch));
        }
    } else if (const auto* shape = std::get_if<Shape>(&outline);
               shape != nullptr && *shape != Shape::Rectangle) {
        Polygon polygon = typicalPolygon(*shape);
        for (int turn = 0; turn < 4; ++turn) {
            guides.push_back(withNotchesFlattened(stretchedOver(polygon, sketch), sketch));
            std::ranges::transform(polygon, polygon.begin(), leftNormal);
            // Only the Z differs from its mirror image, and it is the same after half a turn.
            if (*shape == Shape::Z && turn == 1) {
                std::ranges::transform(polygon, polygon.begin(), [](Point p) { return Point{-p.x, p.y}; });
                std::ranges::reverse(polygon);
            }
        }
    }
    return guides;
}

} // namespace rectiplan
