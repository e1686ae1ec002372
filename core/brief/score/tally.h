// The items of the one score. A cost of 1 is about what a person would notice at a glance.
//
// Whatever is missed costs a step, and then more by how far it is missed, so that a search can feel its way.
#pragma once

#include "core/brief/brief.h"

namespace rectiplan {

enum class Term : std::uint8_t {
    // Hard rules.
    Whole,
    Door,
    Order,
    Limit,
    Plot,
    // Wishes.
    Area,
    MinSide,
    Daylight,
    Entrance,
    Side,
    Near,
    Apart,
    Bend,
    // Flaws, which no brief needs to forbid.
    Narrow,
    Jog,
    Slender,
    Winding,
};

inline bool isRule(Term term) {
    return term <= Term::Plot;
}
inline bool isWish(Term term) {
    return !isRule(term) && term <= Term::Bend;
}

/// A rule that is broken, a wish that is missed, or a flaw.
struct Fault {
    Term term = Term::Whole;
    RoomIndex room{};
    RoomIndex other{};
    double found = 0; ///< What was measured, where the term has a figure.
    SizeKind limit{};
};

struct Grade {
    double broken = 0; ///< The weight of the hard rules that do not hold.
    int bentRooms = 0; ///< Of those that bend only to meet rules.
    int faults = 0;
    double cost = 0;   ///< Of wishes, flaws and matters of taste.
    double breach = 0; ///< How far the hard rules are from holding.
    // Summed over the rooms, and then capped: how far they are from their bubbles, and from where they were.
    double astray = 0;
    double moved = 0;

    bool isValid() const { return broken == 0; }
    /// Lower is better.
    auto rank() const { return std::tuple(broken, bentRooms, cost + breach); }

    Grade& operator+=(const Grade& other) {
        broken += other.broken;
        bentRooms += other.bentRooms;
        faults += other.faults;
        cost += other.cost;
        breach += other.breach;
        astray += other.astray;
        moved += other.moved;
        return *this;
    }
};

/// What a room in pieces adds to `Grade::broken`. Below this, the layout is at least a floorplan.
constexpr double piecesWeight = 1e6;

/// Against 1 for the lightest adjacency, which is harder to give up.
constexpr double limitWeight = 0.25;

struct Tally {
    Grade grade{};
    std::vector<Fault>* faults = nullptr; ///< If they are to be listed.

    void addTaste(double cost) { grade.cost += cost; }
    void add(const Fault& fault, double cost, double weight = 1) {
        ++grade.faults;
        (isRule(fault.term) ? grade.breach : grade.cost) += cost;
        grade.broken += isRule(fault.term) ? weight : 0;
        if (faults != nullptr) {
            faults->push_back(fault);
        }
    }
};

/// In metres: what rounding may take from a length.
constexpr double lengthTolerance = 1e-7;

/// From 0 towards 1, and half way at `half`.
inline double saturated(double excess, double half) {
    return excess / (excess + half);
}

} // namespace rectiplan
