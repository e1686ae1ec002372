#include "core/drawing/angles/corner_windows.h"

namespace rectiplan {
namespace {

std::size_t kindOf(Corner corner) {
    return corner == Corner::Convex ? 0 : 1;
}

} // namespace

std::vector<RimSite> rimSites(const Embedding& embedding, const AngleNetwork& network) {
    IndexedVector<DartIndex, matching::OptionIndex> optionOf(embedding.darts().size());
    for (const matching::OptionIndex o : network.widening.indices()) {
        if (network.widening[o].angle.valid()) {
            optionOf[network.widening[o].angle] = o;
        }
    }
    std::vector<RimSite> sites;
    for (const DartIndex d : embedding.rim()) {
        if (network.least[d] != 2 || optionOf[d].valid()) {
            sites.push_back({network.least[d] == 1 ? Corner::Concave : Corner::Convex, optionOf[d], d});
        }
    }
    return sites;
}

WindowSplitter::WindowSplitter(std::span<const RimSite> sites, std::vector<Corner> pattern)
    : pattern_(std::move(pattern)), siteCount_(static_cast<int>(sites.size())),
      needsNext_(transformed(sites, &RimSite::needsNext)) {
    for (const Corner corner : {Corner::Convex, Corner::Concave}) {
        auto& next = nextSite_[kindOf(corner)];
        auto& previous = previousSite_[kindOf(corner)];
        int latest = -1;
        for (std::size_t s = 0; s < sites.size(); ++s) {
            if (sites[s].corner == corner) {
                latest = static_cast<int>(s);
                next.resize(s + 1, latest);
            }
            previous.push_back(latest);
        }
        next.resize(sites.size(), siteCount_);
    }
}

void WindowSplitter::addNarrowed(CornerWindows node, std::size_t i, CornerWindows::Window window,
                                 std::vector<CornerWindows>& nodes) const {
    node.windows[i] = window;
    int bound = -1;
    for (std::size_t k = 0; k < cornerCount(); ++k) {
        bound = std::max(bound + 1, node.windows[k].first);
        if (bound >= siteCount_) {
            return;
        }
        bound = nextSite_[kindOf(corner(node, k))][static_cast<std::size_t>(bound)];
        node.windows[k].first = bound;
    }
    bound = siteCount_;
    for (std::size_t k = cornerCount(); k-- > 0;) {
        bound = std::min(bound - 1, node.windows[k].last);
        if (bound < node.windows[k].first) {
            return;
        }
        bound = previousSite_[kindOf(corner(node, k))][static_cast<std::size_t>(bound)];
        node.windows[k].last = bound;
    }
    nodes.push_back(std::move(node));
}

std::vector<CornerWindows> WindowSplitter::roots(bool distinctOnly) const {
    const CornerWindows::Window everywhere{0, siteCount_ - 1};
    std::vector<CornerWindows> nodes;
    std::vector<Corner> reading = pattern_;
    for (std::size_t rotation = 0; rotation < cornerCount(); ++rotation) {
        if (distinctOnly && rotation > 0 && reading == pattern_) {
            break;
        }
        addNarrowed({rotation, std::vector(cornerCount(), everywhere)}, 0, everywhere, nodes);
        std::ranges::rotate(reading, reading.begin() + 1);
    }
    return nodes;
}

std::optional<std::vector<CornerWindows>> WindowSplitter::splitAtDisorder(const CornerWindows& node,
                                                                          std::span<const int> places) const {
    std::size_t worst = 0;
    for (std::size_t i = 1; i + 1 < places.size(); ++i) {
        if (places[i] - places[i + 1] > places[worst] - places[worst + 1]) {
            worst = i;
        }
    }
    if (places[worst] < places[worst + 1]) {
        return std::nullopt;
    }
    // With a cut between the two places, neither half allows both of them. Concave corners are cut first,
    // since once they are fixed only corners of one kind can be out of order.
    const std::size_t i = corner(node, worst + 1) == Corner::Concave ? worst + 1 : worst;
    const auto [first, last] = node.windows[i];
    const int cut = std::clamp((first + last) / 2, places[worst + 1], places[worst] - 1);
    std::vector<CornerWindows> nodes;
    addNarrowed(node, i, {std::max(first, cut + 1), last}, nodes);
    addNarrowed(node, i, {first, std::min(cut, last)}, nodes);
    return nodes;
}

std::vector<CornerWindows> WindowSplitter::without(CornerWindows node, std::span<const int> places) const {
    std::vector<CornerWindows> nodes;
    for (std::size_t i = 0; i < cornerCount(); ++i) {
        addNarrowed(node, i, {node.windows[i].first, places[i] - 1}, nodes);
        addNarrowed(node, i, {places[i] + 1, node.windows[i].last}, nodes);
        node.windows[i] = {places[i], places[i]};
        if (const int next = places[i] + 1; needsNext_[static_cast<std::size_t>(places[i])] &&
                                            i + 1 < cornerCount() && places[i + 1] != next) {
            addNarrowed(node, i + 1, {node.windows[i + 1].first, next}, nodes);
            break;
        }
    }
    // The search takes the last node first: outlines that differ early give more variety.
    std::ranges::reverse(nodes);
    return nodes;
}

} // namespace rectiplan
