#include "core/drawing/matching/hopcroft_karp.h"

#include "core/base/control.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/iterator/transform_iterator.hpp>

namespace rectiplan::matching {
namespace {

using Arcs = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                boost::no_property, std::uint32_t, std::uint32_t>;

std::uint32_t numberOf(NodeIndex node) {
    return static_cast<std::uint32_t>(node.value());
}

template <auto From, auto To>
Arcs arcsOf(std::span<const BipartiteEdge> edges, std::size_t nodeCount) {
    const auto arc = [](BipartiteEdge edge) { return std::pair(numberOf(edge.*From), numberOf(edge.*To)); };
    return {boost::edges_are_unsorted_multi_pass, boost::make_transform_iterator(edges.data(), +arc),
            boost::make_transform_iterator(edges.data() + edges.size(), +arc),
            static_cast<std::uint32_t>(nodeCount)};
}

class HopcroftKarp {
public:
    HopcroftKarp(std::span<const BipartiteEdge> edges, Mates start)
        : rightward_(arcsOf<&BipartiteEdge::left, &BipartiteEdge::right>(edges, start.size())),
          leftward_(arcsOf<&BipartiteEdge::right, &BipartiteEdge::left>(edges, start.size())),
          mates_(std::move(start)), layer_(mates_.size()), roots_(unmatchedIn(rightward_)),
          goals_(unmatchedIn(leftward_)) {}

    Mates run(const PathObserver& observer) && {
        for (int phase = 1; sortIntoLayers(); ++phase) {
            for (const NodeIndex root : roots_) {
                checkpoint();
                if (layer_[root] != noLayer && findPath(root)) {
                    augment(mates_, path_);
                    if (observer) {
                        observer(path_, phase);
                    }
                }
            }
            for (std::vector<NodeIndex>* ends : {&roots_, &goals_}) {
                std::erase_if(*ends, [&](NodeIndex n) { return mates_[n].valid(); });
            }
        }
        return std::move(mates_);
    }

private:
    static constexpr std::uint32_t noLayer = std::numeric_limits<std::uint32_t>::max();

    std::vector<NodeIndex> unmatchedIn(const Arcs& arcs) const {
        std::vector<NodeIndex> nodes;
        std::ranges::copy_if(mates_.indices(), std::back_inserter(nodes), [&](NodeIndex n) {
            return !mates_[n].valid() && boost::out_degree(numberOf(n), arcs) > 0;
        });
        return nodes;
    }

    /// Returns whether there is an augmenting path. The layers count from the goals, so a search from a root
    /// meets no dead end but the paths of others. They go on beyond the nearest root, so that a phase also
    /// flips longer paths; that keeps the bound and saves most of the phases.
    bool sortIntoLayers() {
        std::ranges::fill(layer_, noLayer);
        std::size_t rootsReached = 0;
        front_ = goals_;
        for (std::uint32_t layer = 0; !front_.empty() && rootsReached < roots_.size(); ++layer) {
            checkpoint();
            for (const NodeIndex right : front_) {
                for (auto [left, end] = boost::adjacent_vertices(numberOf(right), leftward_); left != end;
                     ++left) {
                    if (layer_[NodeIndex(*left)] != noLayer) {
                        continue;
                    }
                    layer_[NodeIndex(*left)] = layer;
                    if (const NodeIndex mate = mates_[NodeIndex(*left)]; mate.valid()) {
                        nextFront_.push_back(mate);
                    } else {
                        ++rootsReached;
                    }
                }
            }
            front_.swap(nextFront_);
            nextFront_.clear();
        }
        return rootsReached > 0;
    }

    /// Depth first. A node leaves its layer when it is entered, so a phase enters each only once.
    bool findPath(NodeIndex root) {
        const auto neighboursOf = [&](NodeIndex n) {
            return boost::adjacent_vertices(numberOf(n), rightward_);
        };
        stack_.assign(1, {root, neighboursOf(root).first});
        const std::size_t rootLayer = std::exchange(layer_[root], noLayer);
        while (!stack_.empty()) {
            Visit& top = stack_.back();
            if (top.next == neighboursOf(top.left).second) {
                stack_.pop_back();
                continue;
            }
            const NodeIndex mate = mates_[NodeIndex(*top.next++)];
            if (!mate.valid()) {
                path_.clear();
                for (const Visit& visit : stack_) {
                    path_.insert(path_.end(), {visit.left, NodeIndex(*std::prev(visit.next))});
                }
                return true;
            }
            if (layer_[mate] + stack_.size() == rootLayer) {
                layer_[mate] = noLayer;
                stack_.push_back({mate, neighboursOf(mate).first});
            }
        }
        return false;
    }

    struct Visit {
        NodeIndex left;
        Arcs::adjacency_iterator next;
    };

    Arcs rightward_;
    Arcs leftward_;
    Mates mates_;
    IndexedVector<NodeIndex, std::uint32_t> layer_; ///< Of the left nodes.
    std::vector<NodeIndex> roots_;                  ///< The unmatched nodes on the left,
    std::vector<NodeIndex> goals_;                  ///< and those on the right.
    std::vector<NodeIndex> front_;
    std::vector<NodeIndex> nextFront_;
    std::vector<Visit> stack_;
    std::vector<NodeIndex> path_;
};

} // namespace

Mates maximumMatching(std::span<const BipartiteEdge> edges, Mates start, const PathObserver& observer) {
    return HopcroftKarp(edges, std::move(start)).run(observer);
}

void augment(Mates& mates, std::span<const NodeIndex> path) {
    for (std::size_t i = 1; i < path.size(); i += 2) {
        mates[path[i - 1]] = path[i];
        mates[path[i]] = path[i - 1];
    }
}

} // namespace rectiplan::matching
