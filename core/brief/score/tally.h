// Adds up the terms that a layout misses.
#pragma once

#include "core/base/ranking.h"
#include "core/brief/brief.h"
#include "core/brief/score/terms.h"

namespace rectiplan {

/// A rule that is broken, a wish that is missed, or a flaw.
struct Fault {
    Term term = Term::Whole;
    RoomIndex room{};
    RoomIndex other{};
    // These fill the blanks in the term's sentence.
    double found = 0;
    double wanted = 0;
    SizeKind limit{};

    TermKind kind() const { return factsOf(term).kind; }
};

struct Grade {
    double broken = 0;         ///< The weight of the hard rules that do not hold.
    std::size_t bentRooms = 0; ///< Counts only the rooms with `Bending::ToMeetRules`.
    int faults = 0;
    int missed = 0;    ///< The faults that are not mere flaws.
    double cost = 0;   ///< Of wishes, flaws and matters of taste.
    double breach = 0; ///< How far the hard rules are from holding.
    // The misses of Term::Astray and Term::Moved, which are summed over the rooms before they are priced.
    double astray = 0;
    double moved = 0;

    bool isValid() const { return broken == 0; }
    Rank rank() const { return {broken, bentRooms, cost + breach}; }
    /// What a search minimises that has no pressures: the cost, with a price for each broken rule.
    double energy() const;
    Grade& operator+=(const Grade& other) {
        broken += other.broken;
        bentRooms += other.bentRooms;
        faults += other.faults;
        missed += other.missed;
        cost += other.cost;
        breach += other.breach;
        astray += other.astray;
        moved += other.moved;
        return *this;
    }
};

// What a broken rule adds to `Grade::broken`, against 1 for the lightest adjacency.
/// For a room in pieces. It outweighs all else, since such a layout is no floorplan at all.
constexpr double piecesWeight = 1e6;
constexpr double orderWeight = 2;
/// A limit is easier to give up than an adjacency.
constexpr double limitWeight = 0.25;

constexpr double priceOfBrokenRule = 8;

inline double Grade::energy() const {
    constexpr double rulesForPieces = 8;
    return cost + breach + (isValid() ? 0 : priceOfBrokenRule) +
           priceOfBrokenRule * (broken < piecesWeight ? broken : rulesForPieces);
}

/// In metres: a length that falls short by less than this is only rounded.
constexpr double lengthTolerance = 1e-7;

struct Tally {
    Profile profile;
    std::vector<Fault>* faults = nullptr; ///< Collects the faults, unless it is null.
    Grade grade{};

    /// A miss of zero or less costs nothing.
    void addTaste(Term term, double miss, double weight = 1) {
        grade.cost += miss > 0 && profile.picks(term) ? weight * factsOf(term).price.of(miss) : 0;
    }
    /// For a wish or a flaw.
    void add(const Fault& fault, double miss = 0, double weight = 1) {
        if (profile.picks(fault.term)) {
            grade.cost += weight * factsOf(fault.term).price.of(miss);
            list(fault);
        }
    }
    /// For a hard rule. `severity` goes to `Grade::broken`, and the price of `miss` to `Grade::breach`.
    void addBreach(const Fault& fault, double miss, double severity, double weight = 1) {
        grade.breach += weight * factsOf(fault.term).price.of(miss);
        grade.broken += severity;
        list(fault);
    }

private:
    void list(const Fault& fault) {
        ++grade.faults;
        grade.missed += fault.kind() == TermKind::Flaw ? 0 : 1;
        if (faults != nullptr) {
            faults->push_back(fault);
        }
    }
};

} // namespace rectiplan
