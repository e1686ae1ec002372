#include "core/brief/sources/slicings/mutator.h"

#include "core/brief/sources/outlines.h"

namespace rectiplan {
namespace {

/// A room gets another piece for every so many of its touches.
constexpr std::size_t touchesPerPiece = 3;
constexpr std::size_t fewestPiecesAllowed = 3;
/// How often a new piece goes to a neighbour if the room that was drawn does not bend freely.
constexpr double chanceOfBendingNeighbour = 0.8;
/// A new piece takes between these shares of the piece that it is split from.
constexpr double leastNewPieceShare = 0.08;
constexpr double mostNewPieceShare = 0.5;
constexpr double chanceOfSnappingNewCut = 0.7;
/// One move shifts at most this share of the smaller of two pieces from one to the other.
constexpr double mostShiftedShare = 0.9;
/// The share by which one move may resize a piece: little if the room has a target area and no limits.
constexpr double mostResizeAtTarget = 0.1;
constexpr double mostResize = 0.5;

} // namespace

bool Mutator::mutate(Slicing& slicing) {
    // The odds of each move, in percent. The moves that change only lengths come first, and add up to
    // `oddsOfLengths`.
    static constexpr std::array<std::pair<Move, std::size_t>, 14> odds{{{&Mutator::shiftArea, 9},
                                                                        {&Mutator::resizeRoom, 4},
                                                                        {&Mutator::rebalance, 2},
                                                                        {&Mutator::varyOutline, 4},
                                                                        {&Mutator::toggleSnap, 4},
                                                                        {&Mutator::swapRooms, 12},
                                                                        {&Mutator::swapParts, 7},
                                                                        {&Mutator::moveToNeighbour, 17},
                                                                        {&Mutator::moveNearby, 14},
                                                                        {&Mutator::turnCut, 5},
                                                                        {&Mutator::flipPart, 9},
                                                                        {&Mutator::swapCrossing, 2},
                                                                        {&Mutator::addPiece, 7},
                                                                        {&Mutator::removePiece, 4}}};
    constexpr std::size_t oddsOfLengths = 23;
    tree_ = &slicing;
    std::size_t drawn = dice_.below(moves_ == Moves::LengthsOnly ? oddsOfLengths : 100);
    const auto* move = odds.begin();
    for (; drawn >= move->second; ++move) {
        drawn -= move->second;
    }
    return (this->*move->first)();
}

SliceIndex Mutator::anyPiece() {
    SliceIndex index = anyNode();
    while (!node(index).isPiece()) {
        index = anyNode();
    }
    return index;
}

SliceIndex Mutator::troubledPiece() {
    SliceIndex worst = anyPiece();
    for (std::size_t tries = dice_.below(2 + brief_.rooms.size() / 4); tries > 0; --tries) {
        const SliceIndex other = anyPiece();
        worst = scorer_.energyOf(node(other).room) > scorer_.energyOf(node(worst).room) ? other : worst;
    }
    return worst;
}

SliceIndex Mutator::pieceOf(RoomIndex room) {
    SliceIndex chosen;
    std::size_t seen = 0;
    for (const SliceIndex index : tree_->nodes.indices()) {
        chosen = node(index).room == room && dice_.below(++seen) == 0 ? index : chosen;
    }
    return chosen;
}

SliceIndex Mutator::pieceOfNeighbour(RoomIndex room) {
    const std::vector<TouchIndex>& touches = brief_.rooms[room].touches;
    if (brief_.designsWays && (touches.empty() || dice_.chance(0.5))) {
        const auto privacy = [&](SliceIndex piece) { return brief_.rooms[node(piece).room].traffic; };
        return brief_.rooms[room].isPassage()
                   ? troubledPiece()
                   : std::ranges::min({anyPiece(), anyPiece(), anyPiece()}, {}, privacy);
    }
    if (touches.empty()) {
        return anyPiece();
    }
    const RoomIndex one = brief_.touches[dice_.pick(touches)].other(room);
    const RoomIndex other = brief_.touches[dice_.pick(touches)].other(room);
    const SliceIndex piece = pieceOf(scorer_.energyOf(one) > scorer_.energyOf(other) ? one : other);
    return piece.valid() ? piece : anyPiece();
}

SliceIndex Mutator::above(SliceIndex index, double chanceOfStep) {
    while (index != tree_->root && dice_.chance(chanceOfStep)) {
        index = node(index).parent;
    }
    return index;
}

SliceIndex Mutator::below(SliceIndex index, double chanceOfStep) {
    while (!node(index).isPiece() && dice_.chance(chanceOfStep)) {
        index = dice_.pick(node(index).parts);
    }
    return index;
}

SliceIndex Mutator::cutNearTrouble() {
    const SliceIndex piece = troubledPiece();
    return piece == tree_->root ? piece : above(node(piece).parent, 0.55);
}

double Mutator::totalArea() const {
    double area = 0;
    for (const SliceNode& any : tree_->nodes) {
        area += any.isPiece() ? any.area : 0;
    }
    for (const RoomBrief& room : brief_.rooms) {
        area += areaOf(room.lockedCells());
    }
    return area;
}

/// Scales a free outline to the rooms' total area. Always returns true, so that a move can end with it.
bool Mutator::refit() {
    if (auto outline =
            brief_.site.footprint ? std::nullopt : withAreaOf(brief_, tree_->outline, totalArea(), dice_)) {
        tree_->outline = std::move(*outline);
    }
    return true;
}

bool Mutator::swapRooms() {
    const SliceIndex piece = troubledPiece();
    const auto unlikeness = [&](SliceIndex other) {
        return node(other).room == node(piece).room ? brief_.totalArea
                                                    : std::abs(node(other).area - node(piece).area);
    };
    return tree_->exchange(piece, std::ranges::min({anyPiece(), anyPiece()}, {}, unlikeness));
}

bool Mutator::swapParts() {
    const SliceIndex part = above(troubledPiece(), 0.5);
    return tree_->exchange(part, below(above(part, 0.7), 0.75));
}

bool Mutator::moveToNeighbour() {
    const SliceIndex piece = troubledPiece();
    const SliceIndex host = above(pieceOfNeighbour(node(piece).room), 0.55);
    const SliceIndex guest = above(piece, 0.15);
    // Sometimes the guest goes beside only a part of the host.
    const SliceIndex beside = below(host, 0.5);
    return tree_->regraft(guest, beside, anySide());
}

bool Mutator::moveNearby() {
    const SliceIndex guest = above(troubledPiece(), 0.3);
    const SliceIndex host = below(above(guest, 0.75), 0.6);
    return tree_->regraft(guest, host, anySide());
}

bool Mutator::turnCut() {
    SliceNode& cut = node(cutNearTrouble());
    const std::size_t how = dice_.below(3);
    cut.axis = how == 0 ? cut.axis : otherAxis(cut.axis);
    if (how < 2) {
        std::swap(cut.parts[0], cut.parts[1]);
    }
    return !cut.isPiece();
}

bool Mutator::flipPart() {
    const SliceIndex top = cutNearTrouble();
    const std::size_t how = 1 + dice_.below(7);
    for (const Axis axis : bothAxes) {
        if ((how >> static_cast<unsigned>(axis) & 1U) != 0) {
            tree_->mirror(top, axis);
        }
    }
    if (how >= 4) {
        tree_->transpose(top);
    }
    return !node(top).isPiece();
}

/// Two columns of two become two rows of two.
bool Mutator::swapCrossing() {
    SliceNode& cut = node(cutNearTrouble());
    if (cut.isPiece()) {
        return false;
    }
    SliceNode& low = node(cut.parts[0]);
    SliceNode& high = node(cut.parts[1]);
    if (low.isPiece() || high.isPiece() || low.axis == cut.axis || high.axis == cut.axis) {
        return false;
    }
    low.axis = high.axis = std::exchange(cut.axis, low.axis);
    return tree_->exchange(low.parts[1], high.parts[0]);
}

bool Mutator::addPiece() {
    const auto bendsFreely = [&](SliceIndex index) {
        return brief_.rooms[node(index).room].bending == Bending::Freely;
    };
    SliceIndex piece = troubledPiece();
    if (!bendsFreely(piece) && dice_.chance(chanceOfBendingNeighbour)) {
        piece = pieceOfNeighbour(node(piece).room);
    }
    const RoomIndex room = node(piece).room;
    const RoomBrief& wanted = brief_.rooms[room];
    const std::size_t most =
        bendsFreely(piece) ? std::max(fewestPiecesAllowed, 1 + wanted.touches.size() / touchesPerPiece) : 2;
    if ((wanted.bending == Bending::ToMeetRules && moves_ != Moves::AnyRoomBends) ||
        tree_->pieceCount(room) >= most) {
        return false;
    }
    const SliceIndex near = dice_.chance(0.5) ? above(pieceOfNeighbour(room), 0.4) : above(piece, 0.7);
    const SliceIndex host = below(near, 0.6);
    const double area = node(piece).area * dice_.between(leastNewPieceShare, mostNewPieceShare);
    node(piece).area -= area;
    const SliceIndex added = tree_->addPiece(room, area);
    tree_->insert(added, host, anySide());
    node(node(added).parent).snapsToCuts = dice_.chance(chanceOfSnappingNewCut);
    return true;
}

bool Mutator::removePiece() {
    const SliceIndex piece = anyPiece();
    const SliceIndex heir = pieceOf(node(piece).room);
    if (heir == piece) {
        return false;
    }
    node(heir).area += node(piece).area;
    tree_->remove(piece);
    return true;
}

bool Mutator::toggleSnap() {
    SliceNode& cut = node(cutNearTrouble());
    bool& snaps = tree_->outline.size() > 4 && dice_.chance(0.5) ? cut.snapsToCorners : cut.snapsToCuts;
    snaps = !snaps;
    return !cut.isPiece() && (dice_.chance(0.5) || rebalance());
}

bool Mutator::shiftArea() {
    const SliceIndex giver = troubledPiece();
    const SliceIndex taker = pieceOf(node(giver).room);
    const double amount = std::min(node(giver).area, node(taker).area) * dice_.nudge(mostShiftedShare);
    node(giver).area -= amount;
    node(taker).area += amount;
    return giver != taker;
}

bool Mutator::resizeRoom() {
    SliceNode& piece = node(troubledPiece());
    const RoomBrief& wanted = brief_.rooms[piece.room];
    piece.area *= 1 + dice_.nudge(wanted.areaIsTarget && !wanted.hasLimits ? mostResizeAtTarget : mostResize);
    return dice_.chance(0.5) || refit();
}

/// Gives each room its area again, shared among its pieces as the snapped cuts have shared it.
bool Mutator::rebalance() {
    if (cutter_.cut(*tree_) == nullptr) {
        return false;
    }
    found_.resize(0);
    found_.resize(brief_.rooms.size());
    for (const SliceIndex index : tree_->nodes.indices()) {
        if (node(index).isPiece()) {
            found_[node(index).room] += cutter_.areaAt(index);
        }
    }
    const RoomIndex only = dice_.chance(0.5) ? node(troubledPiece()).room : RoomIndex();
    for (const SliceIndex index : tree_->nodes.indices()) {
        if (SliceNode& piece = node(index); piece.isPiece() && (!only.valid() || piece.room == only)) {
            const RoomShape& kept = scorer_.keptShape(piece.room);
            piece.area = (brief_.rooms[piece.room].clearArea + (kept.area - kept.clear.area)) *
                         cutter_.areaAt(index) / found_[piece.room];
        }
    }
    return refit();
}

bool Mutator::varyOutline() {
    auto varied =
        brief_.site.footprint ? std::nullopt : variedOutline(brief_, tree_->outline, totalArea(), dice_);
    if (varied) {
        tree_->outline = std::move(*varied);
    }
    return varied.has_value();
}

} // namespace rectiplan
