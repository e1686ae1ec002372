// Finds solutions whose outline has a given cyclic order of convex and concave corners, the "pattern". It is
// an exact branch-and-bound search of our own.
//
// A matching can count corners but not order them. So a node of the search gives each corner a window: a
// range of the outline's sites, which are the places that can be corners. One matching decides whether all
// corners fit within their windows in any order. If not, the node is ruled out; if they fit but are out of
// order, a window is cut in two. The matching is kept from node to node, so a node costs a few augmentations,
// O(n). A pattern with c concave corners has at most O(sites^c) nodes, and in practice some dozens.
#pragma once

#include "core/drawing/angles/corner_windows.h"
#include "core/drawing/matching/cheapest.h"
#include "core/drawing/matching/matcher.h"

#include <functional>

namespace rectiplan {

struct CornerPrices {
    matching::Costs options;
    std::vector<matching::Transfer> transfers{};
    /// If set, the cost of putting a corner of the pattern on a site, both given by their index.
    std::function<matching::Cost(std::size_t corner, std::size_t site)> placement{};
    /// After this many nodes, the search follows only those that may save at least `stillWorth`.
    std::size_t patience = 0;
    matching::Cost stillWorth = std::numeric_limits<matching::Cost>::max();
};

class CornerSearch {
public:
    /// `outer` is the outer face's only bin in `base`, which must outlive the search. `pattern` is clockwise
    /// and has four more convex than concave corners.
    CornerSearch(const matching::Problem& base, matching::BinIndex outer, std::vector<RimSite> sites,
                 std::vector<Corner> pattern, const matching::Assignment& start);
    /// Searches the network of one case, which must outlive the search.
    CornerSearch(const Embedding& embedding, const AngleNetwork& network, std::vector<Corner> pattern,
                 const matching::Assignment& start)
        : CornerSearch(network.problem, AngleNetwork::binOf(embedding.outer()), rimSites(embedding, network),
                       std::move(pattern), start) {}
    CornerSearch(const CornerSearch&) = delete;
    CornerSearch& operator=(const CornerSearch&) = delete;
    ~CornerSearch() = default;

    /// A solution of `base` with an outline that no earlier call gave; nothing once there is none left.
    std::optional<matching::Assignment> next();

    /// The solution of least cost, as far as `prices` asks the search to go; nothing if there is none.
    std::optional<matching::PricedAssignment> cheapest(const CornerPrices& prices);

    /// Allows only those options of `base` that leave the outline as it is in `solution`.
    matching::Allowed keepingOutline(const matching::Assignment& solution) const;

private:
    /// An option that puts a corner on `site`. Corners are ranked with the convex ones first.
    struct Placement {
        matching::OptionIndex option;
        std::size_t rank = 0;
        int site = 0;
    };
    struct PricedNode {
        CornerWindows node;
        matching::PricedAssignment relaxed;
    };

    void addConcaveCorner(std::size_t rank, matching::BinIndex outer,
                          std::span<const matching::BinIndex> siteBins);
    matching::Assignment buildProblem(matching::BinIndex outer, const matching::Assignment& start);
    matching::OptionIndex addOption(matching::BinIndex bin, matching::OptionIndex original);
    /// For each rank, the index of that corner along the outline.
    std::vector<std::size_t> cornersByRank(const CornerWindows& node) const;
    void allowOnly(const CornerWindows& node);
    std::vector<int> placesIn(const CornerWindows& node, const matching::Assignment& assignment,
                              bool sorted) const;
    matching::Assignment inBase(const matching::Assignment& assignment) const;
    std::optional<PricedNode> price(const CornerWindows& node, const CornerPrices& prices);

    const matching::Problem* base_;
    std::vector<RimSite> sites_;
    WindowSplitter splitter_;
    matching::Problem problem_;
    IndexedVector<matching::OptionIndex, matching::OptionIndex> original_;
    std::vector<Placement> placements_;
    matching::Matcher matcher_;
    matching::Allowed allowed_;
    std::vector<CornerWindows> open_;
};

} // namespace rectiplan
