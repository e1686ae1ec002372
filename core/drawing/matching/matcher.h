// Solves a Problem by Goldberg and Tarjan's push-relabel method over its bins, with global relabelling.
//
// Every token is always in some bin, so any assignment is a start, and the work grows with how far the
// start is from a solution. Memory is linear. The worst case is that of push-relabel with unit
// capacities, O(bins * options); on floorplans it is close to linear.
#pragma once

#include "core/drawing/matching/problem.h"

namespace rectiplan::matching {

class Matcher {
public:
    /// `problem` must outlive the matcher.
    Matcher(const Problem& problem, Assignment start);

    /// Moves tokens along allowed options until the demands are met or no move helps. Returns whether they
    /// are met. May be called again with other options, and then carries on from where it stopped.
    bool balance(const Allowed& allowed);

    const Assignment& assignment() const { return assignment_; }
    /// How many tokens found no room. After `balance`, no assignment has fewer.
    int misplaced() const;

private:
    using Height = std::uint32_t;
    /// An option into a bin. With its token beside it, the inner loops miss the cache half as often.
    struct Entrance {
        OptionIndex option;
        TokenIndex token;
    };
    /// The tokens in a bin are `count` entries of `held_`, from `first` on.
    struct Bin {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
        int surplus = 0;
    };

    void fillBins();
    void put(TokenIndex token);
    bool leaveForbiddenOptions(const Allowed& allowed);
    void measureHeights(const Allowed& allowed);
    void pushDownhill(const Allowed& allowed);
    void chase(BinIndex start, const Allowed& allowed);
    void discharge(BinIndex bin, const Allowed& allowed);

    const Problem* problem_;
    Groups<BinIndex, Entrance> entrances_;
    Assignment assignment_;
    IndexedVector<TokenIndex, BinIndex> holder_; ///< The bin of each token's option.
    IndexedVector<BinIndex, Bin> bins_;
    std::vector<TokenIndex> held_;
    IndexedVector<BinIndex, Height> height_;
    Height unreachable_;
    std::vector<BinIndex> waiting_; ///< Bins with a surplus, for the next round.
    std::vector<BinIndex> chased_;  ///< Bins with a surplus that the current `chase` has yet to discharge.
    std::size_t work_ = 0;
};

} // namespace rectiplan::matching
