// What the search varies: an outline, and a tree of straight cuts through it whose leaves are pieces of
// rooms.
//
// A room of several pieces can be an L or a T, so every floorplan is such a tree. The tree holds areas and no
// positions, so a change in one place moves the rest along, and the areas and the outline always hold.
#pragma once

#include "core/brief/brief.h"

namespace rectiplan {

using SliceIndex = Index<struct SliceTag>;

struct SliceNode {
    SliceIndex parent{};
    std::array<SliceIndex, 2> parts{}; ///< Of a cut: the one with the lower coordinates first.
    RoomIndex room{};                  ///< Valid for a piece.
    double area = 0;                   ///< Of a piece.
    Axis axis = Axis::X;               ///< Along which the cut's position is measured.
    bool snapsToCorners = true;
    bool snapsToCuts = false;

    bool isPiece() const { return room.valid(); }
};

/// Each operation is O(n) at most. Those that remove a node renumber others.
struct Slicing {
    Polygon outline;
    IndexedVector<SliceIndex, SliceNode> nodes{}; ///< Locked rooms have none.
    SliceIndex root{};

    /// Whether `inner` is `outer` or lies below it.
    bool holds(SliceIndex outer, SliceIndex inner) const;
    std::size_t pieceCount(RoomIndex room) const {
        return static_cast<std::size_t>(std::ranges::count(nodes, room, &SliceNode::room));
    }

    SliceIndex addPiece(RoomIndex room, double area) { return nodes.add({.room = room, .area = area}); }
    /// Makes two trees that hang nowhere into one.
    SliceIndex join(SliceIndex low, SliceIndex high, Axis axis);
    /// Puts a tree that hangs nowhere on that side of `host`.
    void insert(SliceIndex guest, SliceIndex host, Heading side);
    /// The same for a part of this tree. Returns false, and does nothing, if it cannot go there.
    bool regraft(SliceIndex guest, SliceIndex host, Heading side);
    /// Returns false, and does nothing, if one holds the other.
    bool exchange(SliceIndex a, SliceIndex b);
    /// For a piece that is not the root.
    void remove(SliceIndex piece);

    void mirror(SliceIndex top, Axis axis);
    void transpose(SliceIndex top);

private:
    /// Hangs `heir` where `old` hangs.
    void replace(SliceIndex old, SliceIndex heir);
    void hang(SliceIndex cut, SliceIndex guest, SliceIndex host, Heading side);
    /// Lets the sibling take the place of the parent, which is returned.
    SliceIndex detach(SliceIndex node);
    void drop(SliceIndex unused);
};

} // namespace rectiplan
