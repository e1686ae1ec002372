// What the search varies: an outline, and a tree of straight cuts through it whose leaves are pieces of
// rooms.
//
// A room of several pieces can be an L or a T, so every floorplan is such a tree. The tree holds areas and no
// positions, so a change in one place moves the rest along, and the areas and the outline always hold.
//
// Slicing trees are the textbook model of chip floorplanning (Otten, 1982; Wong and Liu, 1986). Here a room
// may have several leaves.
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
    /// Joins two subtrees that have no parent under a new cut, and returns that cut.
    SliceIndex join(SliceIndex low, SliceIndex high, Axis axis);
    /// Puts `guest`, a subtree without a parent, on that side of `host`.
    void insert(SliceIndex guest, SliceIndex host, Heading side);
    /// Moves the subtree `guest` to that side of `host`. Returns false, and does nothing, if it cannot go
    /// there.
    bool regraft(SliceIndex guest, SliceIndex host, Heading side);
    /// Swaps two subtrees. Returns false, and does nothing, if one holds the other.
    bool exchange(SliceIndex a, SliceIndex b);
    /// For a piece that is not the root.
    void remove(SliceIndex piece);

    void mirror(SliceIndex top, Axis axis);
    void transpose(SliceIndex top);

private:
    /// Puts `heir` in the place of `old` under the parent of `old`.
    void replace(SliceIndex old, SliceIndex heir);
    void hang(SliceIndex cut, SliceIndex guest, SliceIndex host, Heading side);
    /// Takes the node out of the tree, and lets its sibling take the parent's place. Returns that parent, now
    /// unused.
    SliceIndex detach(SliceIndex node);
    void drop(SliceIndex unused);
};

} // namespace rectiplan
