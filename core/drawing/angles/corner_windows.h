// The part of the outline in which each corner of a pattern may still fall: one node of the corner search.
#pragma once

#include "core/drawing/angles/network.h"

#include <array>

namespace rectiplan {

/// A place on the outline (the "rim") that can be, or must be, a corner.
struct RimSite {
    Corner corner = Corner::Convex;
    /// The option that gives the site's token to the outer face; invalid if the site must be a corner.
    matching::OptionIndex outward{};
    DartIndex angle{};
    /// An outline with a corner here, and none on the next site, is not worth listing.
    bool needsNext = false;
};

/// The sites of the outline, clockwise. The network must be that of one case. O(n).
std::vector<RimSite> rimSites(const Embedding& embedding, const AngleNetwork& network);

/// Read from the outline's first site, a cyclic pattern of corners is one of its rotations. The corners of
/// that rotation fall on strictly increasing sites, each within its window.
struct CornerWindows {
    struct Window {
        int first = 0;
        int last = 0;
    };
    std::size_t rotation = 0;
    std::vector<Window> windows;
};

/// Creates and divides CornerWindows. Each operation is linear in the pattern for each node it returns.
class WindowSplitter {
public:
    WindowSplitter(std::span<const RimSite> sites, std::vector<Corner> pattern);

    std::size_t cornerCount() const { return pattern_.size(); }
    /// Which corner of the pattern comes `i`-th along the outline.
    std::size_t patternIndex(const CornerWindows& node, std::size_t i) const {
        return (node.rotation + i) % pattern_.size();
    }
    Corner corner(const CornerWindows& node, std::size_t i) const { return pattern_[patternIndex(node, i)]; }

    /// One node for each rotation of the pattern. With `distinctOnly`, rotations that repeat an earlier one
    /// are left out.
    std::vector<CornerWindows> roots(bool distinctOnly) const;
    /// Splits `node` into nodes that exclude `places` and together keep every placement that is in order.
    /// Returns nothing if `places` is in order already.
    std::optional<std::vector<CornerWindows>> splitAtDisorder(const CornerWindows& node,
                                                              std::span<const int> places) const;
    /// Disjoint nodes that together hold every placement of `node` except `places`. Some placements that
    /// `needsNext` rules out are left out too.
    std::vector<CornerWindows> without(CornerWindows node, std::span<const int> places) const;

private:
    /// Sets window `i`, and shrinks all windows to what the order of the corners allows. Adds the node unless
    /// a window becomes empty.
    void addNarrowed(CornerWindows node, std::size_t i, CornerWindows::Window window,
                     std::vector<CornerWindows>& nodes) const;

    std::vector<Corner> pattern_;
    int siteCount_;
    std::vector<bool> needsNext_;
    /// For each kind of corner and each site: the nearest site of that kind at or after it, and at or before
    /// it.
    std::array<std::vector<int>, 2> nextSite_;
    std::array<std::vector<int>, 2> previousSite_;
};

} // namespace rectiplan
