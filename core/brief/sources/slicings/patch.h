// A few neighbouring rooms of a layout, as a brief of their own. The rest of the plan stands still, so a
// search of a patch takes the same time in a building of any size.
#pragma once

#include "core/base/dice.h"
#include "core/brief/layout.h"
#include "core/geometry/box_index.h"

namespace rectiplan {

struct Patch {
    /// Its footprint is the patch. Its first rooms fill that, and the others are those that they have links
    /// to, fixed where they are.
    Brief brief;
    std::vector<RoomIndex> rooms; ///< For each room of `brief`, its index in the whole.
    std::size_t freeCount = 0;
};

/// Hands out patches that can be changed at the same time, since no two share a room or a link.
class PatchCutter {
public:
    /// Both must outlive this. O(n log n).
    PatchCutter(const Brief& brief, const Layout& layout);

    /// A compact patch of at most `size` rooms round `seed`. Nothing if that is taken or hemmed in. About
    /// O(size cubed).
    std::optional<Patch> cutRound(RoomIndex seed, std::size_t size, Dice& dice);

private:
    /// The rooms in the order in which they keep the patch most compact, up to where it is best.
    std::vector<RoomIndex> grownFrom(RoomIndex seed, std::size_t size, Dice& dice) const;
    Patch patchOf(std::vector<RoomIndex> rooms, Polygon outline) const;

    const Brief& brief_;
    const Layout& layout_;
    Brief blank_; ///< Without rooms and links.
    BoxIndex places_;
    Cells floor_;
    PerRoom<bool> isTaken_;
    PerRoom<std::vector<const RoomLink*>> wiresOf_;
    PerRoom<std::vector<const RoomLink*>> apartOf_;
};

} // namespace rectiplan
