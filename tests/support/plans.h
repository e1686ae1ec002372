// Plans for tests and benchmarks: written out by hand, or seeded and random.
#pragma once

#include "core/model/plan.h"

#include <random>

namespace rectiplan::testing {

/// Gives the same numbers with every standard library, which the std distributions do not.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}
    std::size_t below(std::size_t bound) { return engine_() % bound; }
    int between(int low, int high) {
        return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
    }
    double real(double low, double high) {
        return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11U), -53);
    }
    bool chance(double probability) { return real(0, 1) < probability; }
    template <class Range>
    auto pick(const Range& range) {
        return *std::next(range.begin(), static_cast<std::ptrdiff_t>(below(range.size())));
    }
    template <class T>
    void shuffle(std::vector<T>& items) {
        for (std::size_t i = items.size(); i > 1; --i) {
            std::swap(items[i - 1], items[below(i)]);
        }
    }

private:
    std::mt19937_64 engine_;
};

/// Invalid if there is none. Both are O(n).
VertexIndex findVertex(const Graph& graph, std::string_view id);
EdgeIndex findEdge(const Graph& graph, VertexIndex a, VertexIndex b);

/// Each throws if the plan is of the other kind.
inline WallsPlan wallsIn(Plan plan) {
    return std::get<WallsPlan>(std::move(plan.content));
}
inline RoomsPlan roomsIn(Plan plan) {
    return std::get<RoomsPlan>(std::move(plan.content));
}

/// From "a 0 0, b 1 0 convex, ..." and "a-b-c-a d-e".
WallsPlan planFrom(const std::string& vertices, const std::string& walls);

/// Rows of a picture, top first, in which # is built on.
using Mask = std::vector<std::string>;
/// rectangle, L, T, U, Z, staircase, comb, hook or spiral.
Mask maskNamed(std::string_view name);

/// Tiles of 1 to 3 cells a side, on the mask blown up by `scale`. Four can meet in a point.
std::vector<Box> gridTiling(const Mask& mask, int scale, Random& random);
/// A square cut into about `count` tiles, with pinwheels. Never do four meet in a point.
std::vector<Box> cubicTiling(std::size_t count, Random& random);

/// The walls of a tiling at their true positions, unmarked.
WallsPlan wallsOf(std::span<const Box> tiles);
/// Merges some rooms of a tiling with a neighbour, which bends them. The plan is left to bend as drawn.
WallsPlan withRoomsMerged(WallsPlan plan, int count, Random& random);
/// The outline of a mask, counterclockwise, with rows and columns of random sizes, and lying any way up.
Polygon polygonLike(const Mask& mask, Random& random);
/// Marks this share of the outer vertices as they are drawn.
void markAsDrawn(WallsPlan& plan, double share, Random& random);
void shake(WallsPlan& plan, double amount, Random& random);
/// Moves the inner vertices of a tiling until their angles say little, and turns it by 45 degrees.
void disguise(WallsPlan& plan, Random& random);
/// Renumbers vertices and edges at random.
WallsPlan shuffled(const WallsPlan& plan, Random& random);

/// A corridor with `count` towers on it, each of `floors` rooms with a spare vertex on one side, asked to be
/// a rectangle. Each tower needs two of its corners.
WallsPlan towers(std::size_t count, std::size_t floors);

/// Cuts a corner off a room at an inner vertex of degree 3, and returns the triangle that this leaves.
std::vector<VertexIndex> plantTriangle(WallsPlan& plan, VertexIndex v);

/// A biconnected plane graph of degree at most 4 with a few rooms, some marks, and often no drawing.
WallsPlan smallPlan(Random& random);
/// Gives some of the rooms a mark or a number of concave corners.
void bendSomeRooms(WallsPlan& plan, Random& random);
/// Anything well-formed on a small grid, so that walls cross, overlap, dangle and crowd.
WallsPlan messyPlan(Random& random);

} // namespace rectiplan::testing
