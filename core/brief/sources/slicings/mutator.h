// The small changes that the search tries on a slicing. The set of moves and their odds are our own.
#pragma once

#include "core/base/dice.h"
#include "core/brief/score/scorer.h"
#include "core/brief/sources/slicings/cutter.h"

namespace rectiplan {

enum class Moves : std::uint8_t {
    Usual,
    AnyRoomBends, ///< Rooms with `Bending::ToMeetRules` may get a second piece too.
    LengthsOnly,  ///< Every room keeps its place in the tree.
};

class Mutator {
public:
    /// All must outlive this. `scorer` says which rooms are worst off.
    Mutator(const Brief& brief, const Scorer& scorer, Dice& dice, Moves moves)
        : brief_(brief), scorer_(scorer), dice_(dice), moves_(moves), cutter_(brief) {}

    /// Makes one random move. Returns false if it does not apply; the slicing must then be discarded. O(n).
    bool mutate(Slicing& slicing);

private:
    using Move = bool (Mutator::*)();

    SliceNode& node(SliceIndex index) { return tree_->nodes[index]; }
    SliceIndex anyNode() { return SliceIndex(dice_.below(tree_->nodes.size())); }
    SliceIndex anyPiece();
    /// A random piece, more likely of a room that scores badly.
    SliceIndex troubledPiece();
    /// A random piece of the room; invalid for a locked room, which has none.
    SliceIndex pieceOf(RoomIndex room);
    SliceIndex pieceOfNeighbour(RoomIndex room);
    /// Climbs from the node towards the root, taking each further step with that chance.
    SliceIndex above(SliceIndex index, double chanceOfStep);
    /// Likewise down the tree, into a random part at each step.
    SliceIndex below(SliceIndex index, double chanceOfStep);
    SliceIndex cutNearTrouble();
    Heading anySide() { return static_cast<Heading>(dice_.below(4)); }
    double totalArea() const;
    bool refit();

    bool swapRooms();
    bool swapParts();
    bool moveToNeighbour();
    bool moveNearby();
    bool turnCut();
    bool flipPart();
    bool swapCrossing();
    bool addPiece();
    bool removePiece();
    bool toggleSnap();
    bool shiftArea();
    bool resizeRoom();
    bool rebalance();
    bool varyOutline();

    const Brief& brief_;
    const Scorer& scorer_;
    Dice& dice_;
    Moves moves_;
    Cutter cutter_;
    Slicing* tree_ = nullptr;
    PerRoom<double> found_;
};

} // namespace rectiplan
