// The corridors of a floor, before it has rooms: a few straight ways, and how the rest is to be cut into
// bands.
#pragma once

#include "core/brief/sources/rows/ground.h"
#include "core/geometry/contact.h"

#include <memory>

namespace rectiplan {

/// A straight stretch of corridor. Ways may overlap.
struct Way {
    Axis axis = Axis::X;
    Interval length;
    Interval across;
    RoomIndex hall{}; ///< The room of the brief that it is part of, if the brief names its corridors.

    Box box() const { return boxAlong(axis, length, across); }
};

/// A line that no band crosses. It runs from `through` both ways, as far as the next corridor or wall.
struct Fence {
    Axis axis = Axis::X;
    Point through;
};

struct Skeleton {
    std::shared_ptr<const Ground> ground;
    std::vector<Way> ways{};
    std::vector<Fence> fences{};
    double depth = 0;          ///< How deep a row is meant to be.
    double partingStep = 0;    ///< A band ends where its back wall steps by more than this.
    Axis cornerAxis = Axis::X; ///< Rows along this axis take the corners between two rows.
};

/// Whether the two share a passage of the ways' least width.
inline bool areJoined(const Box& a, const Box& b, double width) {
    return shortfallOf(overlapOf(a, b), width) <= 1e-9 * width;
}

} // namespace rectiplan
