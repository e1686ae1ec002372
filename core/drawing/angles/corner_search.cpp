#include "core/drawing/angles/corner_search.h"

#include "core/base/control.h"

namespace rectiplan {

CornerSearch::CornerSearch(const matching::Problem& base, matching::BinIndex outer,
                           std::vector<RimSite> sites, std::vector<Corner> pattern,
                           const matching::Assignment& start)
    : base_(&base), sites_(std::move(sites)), splitter_(sites_, std::move(pattern)),
      matcher_(problem_, buildProblem(outer, start)), allowed_(problem_.allowAll()),
      open_(splitter_.roots(true)) {}

matching::OptionIndex CornerSearch::addOption(matching::BinIndex bin, matching::OptionIndex original) {
    checkpoint();
    original_.add(original);
    return problem_.addOption(bin);
}

void CornerSearch::addConcaveCorner(std::size_t rank, matching::BinIndex outer,
                                    std::span<const matching::BinIndex> siteBins) {
    problem_.addToken();
    // No solution uses the emptied outer bin; it gives the token a place to start from.
    addOption(outer, {});
    for (std::size_t s = 0; s < sites_.size(); ++s) {
        if (siteBins[s].valid()) {
            placements_.push_back({addOption(siteBins[s], {}), rank, static_cast<int>(s)});
        }
    }
}

/// Copies the base problem, with other bins in place of the outer one, and returns a start for the matcher.
/// Each convex corner is a bin that wants the token of one site. Each site that can be concave is a bin too,
/// filled by its own token if it is straight, or else by a concave corner's token.
matching::Assignment CornerSearch::buildProblem(matching::BinIndex outer, const matching::Assignment& start) {
    const std::size_t convexCount = splitter_.cornerCount() / 2 + 2;
    for (const matching::BinIndex bin : base_->bins()) {
        problem_.addBin(bin == outer ? 0 : base_->demand(bin));
    }
    std::vector<matching::BinIndex> convexBins(convexCount);
    std::ranges::generate(convexBins, [&] { return problem_.addBin(1); });
    std::vector<matching::BinIndex> siteBins(sites_.size());
    IndexedVector<matching::OptionIndex, std::size_t> siteOf(base_->options().size());
    for (std::size_t s = 0; s < sites_.size(); ++s) {
        siteBins[s] = sites_[s].corner == Corner::Concave ? problem_.addBin(1) : matching::BinIndex();
        if (sites_[s].outward.valid()) {
            siteOf[sites_[s].outward] = s;
        }
    }
    const auto offerConvexCorners = [&](std::size_t s) {
        for (std::size_t rank = 0; rank < convexCount; ++rank) {
            placements_.push_back(
                {addOption(convexBins[rank], sites_[s].outward), rank, static_cast<int>(s)});
        }
    };

    for (const matching::TokenIndex t : base_->tokens()) {
        problem_.addToken();
        for (const matching::OptionIndex o : base_->optionsOf(t)) {
            if (base_->bin(o) != outer) {
                addOption(base_->bin(o), o);
            } else if (siteBins[siteOf[o]].valid()) {
                addOption(siteBins[siteOf[o]], o);
            } else {
                offerConvexCorners(siteOf[o]);
            }
        }
    }
    for (std::size_t s = 0; s < sites_.size(); ++s) {
        if (!siteBins[s].valid() && !sites_[s].outward.valid()) {
            problem_.addToken();
            offerConvexCorners(s);
        }
    }
    for (std::size_t rank = convexCount; rank < splitter_.cornerCount(); ++rank) {
        addConcaveCorner(rank, outer, siteBins);
    }

    return problem_.greedyBy([&](matching::OptionIndex option) {
        const matching::OptionIndex o = original_[option];
        return o.valid() && start[base_->token(o)] == o ? 0 : 1;
    });
}

std::vector<std::size_t> CornerSearch::cornersByRank(const CornerWindows& node) const {
    std::vector<std::size_t> corners(splitter_.cornerCount());
    std::iota(corners.begin(), corners.end(), 0);
    std::ranges::stable_partition(corners,
                                  [&](std::size_t i) { return splitter_.corner(node, i) == Corner::Convex; });
    return corners;
}

void CornerSearch::allowOnly(const CornerWindows& node) {
    const auto corners = cornersByRank(node);
    for (const auto& [option, rank, site] : placements_) {
        const auto [first, last] = node.windows[corners[rank]];
        allowed_[option] = first <= site && site <= last ? 1 : 0;
    }
}

/// The site of each corner, in the pattern's order. Corners of one kind can trade sites freely, so they may
/// be `sorted` unless their sites have prices.
std::vector<int> CornerSearch::placesIn(const CornerWindows& node, const matching::Assignment& assignment,
                                        bool sorted) const {
    std::vector<int> byRank(splitter_.cornerCount());
    for (const auto& [option, rank, site] : placements_) {
        if (assignment[problem_.token(option)] == option) {
            byRank[rank] = site;
        }
    }
    if (sorted) {
        const auto firstConcave = byRank.begin() + std::ssize(byRank) / 2 + 2;
        std::sort(byRank.begin(), firstConcave);
        std::sort(firstConcave, byRank.end());
    }
    const auto corners = cornersByRank(node);
    std::vector<int> places(byRank.size());
    for (std::size_t rank = 0; rank < byRank.size(); ++rank) {
        places[corners[rank]] = byRank[rank];
    }
    return places;
}

matching::Assignment CornerSearch::inBase(const matching::Assignment& assignment) const {
    return matching::Assignment(
        transformed(base_->tokens(), [&](matching::TokenIndex t) { return original_[assignment[t]]; }));
}

std::optional<matching::Assignment> CornerSearch::next() {
    while (!open_.empty()) {
        countStep();
        const CornerWindows node = std::move(open_.back());
        open_.pop_back();
        allowOnly(node);
        if (!matcher_.balance(allowed_)) {
            continue;
        }
        const std::vector<int> places = placesIn(node, matcher_.assignment(), true);
        const auto halves = splitter_.splitAtDisorder(node, places);
        std::ranges::copy(halves ? *halves : splitter_.without(node, places), std::back_inserter(open_));
        if (!halves) {
            return inBase(matcher_.assignment());
        }
    }
    return std::nullopt;
}

std::optional<CornerSearch::PricedNode> CornerSearch::price(const CornerWindows& node,
                                                            const CornerPrices& prices) {
    countStep();
    allowOnly(node);
    if (prices.transfers.empty() && !matcher_.balance(allowed_)) {
        return std::nullopt;
    }
    matching::Costs costs(
        transformed(original_, [&](matching::OptionIndex o) { return o.valid() ? prices.options[o] : 0; }));
    if (prices.placement) {
        const auto corners = cornersByRank(node);
        for (const auto& [option, rank, site] : placements_) {
            costs[option] +=
                prices.placement(splitter_.patternIndex(node, corners[rank]), static_cast<std::size_t>(site));
        }
    }
    auto relaxed = matching::cheapest(problem_, allowed_, costs, prices.transfers);
    return relaxed ? std::optional<PricedNode>({node, std::move(*relaxed)}) : std::nullopt;
}

std::optional<matching::PricedAssignment> CornerSearch::cheapest(const CornerPrices& prices) {
    std::optional<matching::PricedAssignment> best;
    std::vector<PricedNode> stack;
    std::size_t priced = 0;
    const auto push = [&](const std::vector<CornerWindows>& nodes) {
        const auto known = std::ssize(stack);
        for (const CornerWindows& node : nodes) {
            ++priced;
            if (auto result = price(node, prices)) {
                stack.push_back(std::move(*result));
            }
        }
        std::stable_sort(stack.begin() + known, stack.end(), [](const PricedNode& a, const PricedNode& b) {
            return a.relaxed.cost > b.relaxed.cost;
        });
    };
    push(splitter_.roots(!prices.placement));
    while (!stack.empty()) {
        PricedNode top = std::move(stack.back());
        stack.pop_back();
        if (best && best->cost - top.relaxed.cost < (priced > prices.patience ? prices.stillWorth : 1)) {
            continue;
        }
        const std::vector<int> places = placesIn(top.node, top.relaxed.assignment, !prices.placement);
        if (const auto halves = splitter_.splitAtDisorder(top.node, places)) {
            push(*halves);
        } else {
            top.relaxed.assignment = inBase(top.relaxed.assignment);
            best = std::move(top.relaxed);
        }
    }
    return best;
}

matching::Allowed CornerSearch::keepingOutline(const matching::Assignment& solution) const {
    matching::Allowed allowed = base_->allowAll();
    for (const RimSite& site : sites_) {
        if (!site.outward.valid()) {
            continue;
        }
        const matching::TokenIndex t = base_->token(site.outward);
        for (const matching::OptionIndex o : base_->optionsOf(t)) {
            allowed[o] = (o == site.outward) == (solution[t] == site.outward) ? 1 : 0;
        }
    }
    return allowed;
}

} // namespace rectiplan
