// Bipartite matching with capacities: every token goes into one of the bins that it has an option for,
// and every bin must end up with exactly its demand. Nothing in this folder knows about plans.
#pragma once

#include "core/base/groups.h"

#include <cstdint>

namespace rectiplan::matching {

using TokenIndex = Index<struct TokenTag>;
using BinIndex = Index<struct BinTag>;
using OptionIndex = Index<struct OptionTag>;

/// The option that each token takes. It is a solution if it meets every demand.
using Assignment = IndexedVector<TokenIndex, OptionIndex>;
/// Nonzero for the options that may be taken.
using Allowed = IndexedVector<OptionIndex, std::uint8_t>;
using Cost = std::int64_t;
using Costs = IndexedVector<OptionIndex, Cost>;

/// Every token must have an option, and the demands must add up to the number of tokens. A demand may be
/// negative; then there is no solution.
class Problem {
public:
    void reserve(std::size_t tokens, std::size_t options) {
        firstOption_.reserve(tokens + 1);
        options_.reserve(options);
    }
    BinIndex addBin(int demand) { return demand_.add(demand); }
    void addDemand(BinIndex bin, int amount) { demand_[bin] += amount; }
    TokenIndex addToken() { return firstOption_.add(OptionIndex(options_.size())).previous(); }
    /// Gives the newest token an option. Its options must lead to different bins.
    [[gnu::always_inline]] OptionIndex addOption(BinIndex bin) {
        const OptionIndex option = options_.add({tokens().back(), bin});
        firstOption_[firstOption_.indices().back()] = option.next();
        return option;
    }

    IndexRange<TokenIndex> tokens() const { return IndexRange<TokenIndex>(firstOption_.size() - 1); }
    IndexRange<BinIndex> bins() const { return demand_.indices(); }
    IndexRange<OptionIndex> options() const { return options_.indices(); }
    IndexRange<OptionIndex> optionsOf(TokenIndex t) const {
        return {firstOption_[t], firstOption_[t.next()]};
    }
    TokenIndex token(OptionIndex o) const { return options_[o].token; }
    BinIndex bin(OptionIndex o) const { return options_[o].bin; }
    int demand(BinIndex b) const { return demand_[b]; }

    // Each of these is linear in the size of the problem.
    Groups<BinIndex, OptionIndex> optionsByBin() const;
    /// How many more tokens each bin holds than it demands.
    IndexedVector<BinIndex, int> surplus(const Assignment& assignment) const;
    Allowed allowAll() const { return Allowed(options_.size(), 1); }
    /// Each token at its cheapest option, whatever the demands.
    template <class CostOf>
    Assignment greedyBy(const CostOf& costOf) const {
        Assignment assignment(tokens().size());
        for (const TokenIndex t : tokens()) {
            OptionIndex best = firstOption_[t];
            auto least = costOf(best);
            for (const OptionIndex o : IndexRange(best.next(), firstOption_[t.next()])) {
                const auto cost = costOf(o);
                best = OptionIndex(best.value() +
                                   static_cast<std::size_t>(cost < least) * (o.value() - best.value()));
                least = std::min(cost, least);
            }
            assignment[t] = best;
        }
        return assignment;
    }
    Assignment greedy(const Costs& costs) const {
        return greedyBy([&](OptionIndex o) { return costs[o]; });
    }
    Assignment firstOptions() const {
        return greedyBy([](OptionIndex) { return 0; });
    }

private:
    struct Option {
        TokenIndex token;
        BinIndex bin;
    };
    IndexedVector<BinIndex, int> demand_;
    IndexedVector<TokenIndex, OptionIndex> firstOption_{1, OptionIndex(0)};
    IndexedVector<OptionIndex, Option> options_;
};

} // namespace rectiplan::matching
