// Lists the solutions of a Problem, each once.
//
// The method is binary partition. Two solutions differ by cycles of tokens that trade bins. Given a cycle,
// the solutions split into those that keep its first token where it is and those that move it, and one member
// of each half is known. The delay between two solutions is O(options) on average and O(options^2) at worst.
#pragma once

#include "core/drawing/matching/problem.h"

namespace rectiplan::matching {

class Enumerator {
public:
    /// `first` must be a solution that uses only allowed options. `problem` must outlive the enumerator.
    Enumerator(const Problem& problem, Assignment first, Allowed allowed);

    /// The next solution, starting with `first`; null after the last. Valid until the next call.
    const Assignment* next();

private:
    struct Split {
        /// For each token of the cycle, the option that it does not hold now.
        std::vector<OptionIndex> cycle;
        bool tokenMoved = false;
    };
    /// A bin on the search path, and the move out of it that is being tried.
    struct Step {
        BinIndex bin;
        std::size_t held = 0;
        OptionIndex move{};
    };

    std::vector<OptionIndex> findCycle();
    bool advance(Step& step) const;
    void trade(std::vector<OptionIndex>& cycle);
    bool backtrack();

    const Problem* problem_;
    Groups<BinIndex, OptionIndex> optionsInto_;
    Assignment current_;
    Assignment shown_;
    Allowed allowed_;
    IndexedVector<TokenIndex, std::uint8_t> frozen_;
    std::vector<Split> splits_;
    std::vector<Step> path_;
    bool started_ = false;
    bool finished_ = false;
};

} // namespace rectiplan::matching
