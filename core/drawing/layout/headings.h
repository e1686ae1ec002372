// From angles to directions: which way each wall runs, and which way up the drawing lies.
#pragma once

#include "core/drawing/angles/resemblance.h"

#include <functional>

namespace rectiplan {

using Headings = IndexedVector<DartIndex, Heading>;

/// A wall's direction in an earlier drawing; zero if it was not in it.
using EarlierDirection = std::function<Point(DartIndex)>;

/// A vector whose angle is the mean turn from each wall's heading to its `wanted(dart)` direction: the turn
/// that would best align the drawing. A large plan is sampled at up to four thousand walls.
template <class Wanted>
Point meanTurn(const Embedding& embedding, const Headings& headings, const Wanted& wanted) {
    Point sum;
    const std::size_t count = embedding.edges().size();
    for (std::size_t i = 0; i < count; i += 1 + count / 4000) {
        const EdgeIndex e(i);
        const Point actual = unitVector(headings[embedding.forward(e)]);
        const Point wish = wanted(embedding.forward(e));
        sum = sum + Point{dot(actual, wish), cross(actual, wish)};
    }
    return sum;
}

/// The directions that a regular labeling implies, turned to lie closest to the sketch and never mirrored. If
/// the way up of an `earlier` drawing is nearly as close, the result lies that way up. O(n).
Headings headingsOf(const Embedding& embedding, const Labeling& labeling, const Resemblance& resemblance,
                    const EarlierDirection& earlier = {});

} // namespace rectiplan
