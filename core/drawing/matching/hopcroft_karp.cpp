#include "core/drawing/matching/hopcroft_karp.h"

#include "core/base/control.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/iterator/transform_iterator.hpp>

namespace rectiplan::matching {
namespace {

/// Its arcs run from left to right.
using Bipartite = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, std::uint32_t, std::uint32_t>;

std::uint32_t numberOf(NodeIndex node) {
    return static_cast<std::uint32_t>(node.value());
}

Bipartite bipartiteOf(std::span<const BipartiteEdge> edges, std::size_t nodeCount) {
    const auto arc = [](BipartiteEdge edge) { return std::pair(numberOf(edge.left), numberOf(edge.right)); };
    return {boost::edges_are_unsorted_multi_pass, boost::make_transform_iterator(edges.data(), +arc),
            boost::make_transform_iterator(edges.data() + edges.size(), +arc),
            static_cast<std::uint32_t>(nodeCount)};
}

class HopcroftKarp {
public:
    HopcroftKarp(std::span<const BipartiteEdge> edges, Mates start)
        : graph_(bipartiteOf(edges, start.size())), mates_(std::move(start)), layer_(mates_.size(), noLayer) {
        for (const NodeIndex n : mates_.indices()) {
            if (!mates_[n].valid() && boost::out_degree(numberOf(n), graph_) > 0) {
                unmatched_.push_back(n);
            }
        }
    }

    Mates run(const PathObserver& observer) && {
        for (int phase = 1; sortIntoLayers(); ++phase) {
            for (const NodeIndex root : unmatched_) {
                checkpoint();
                if (findPath(root)) {
                    augment(mates_, path_);
                    if (observer) {
                        observer(path_, phase);
                    }
                }
            }
            std::erase_if(unmatched_, [&](NodeIndex n) { return mates_[n].valid(); });
        }
        return std::move(mates_);
    }

private:
    static constexpr std::uint32_t noLayer = std::numeric_limits<std::uint32_t>::max();

    auto neighboursOf(NodeIndex left) const { return boost::adjacent_vertices(numberOf(left), graph_); }

    /// Returns whether there is an augmenting path. The search goes on beyond the shortest, so that a phase
    /// also flips longer paths; that keeps the bound and saves most of the phases.
    bool sortIntoLayers() {
        for (const NodeIndex n : reached_) {
            layer_[n] = noLayer;
        }
        reached_ = unmatched_;
        for (const NodeIndex n : reached_) {
            layer_[n] = 0;
        }
        bool anyPath = false;
        for (std::size_t next = 0; next < reached_.size(); ++next) {
            checkpoint();
            const NodeIndex left = reached_[next];
            for (auto [right, end] = neighboursOf(left); right != end; ++right) {
                if (const NodeIndex mate = mates_[NodeIndex(*right)]; !mate.valid()) {
                    anyPath = true;
                } else if (layer_[mate] == noLayer) {
                    layer_[mate] = layer_[left] + 1;
                    reached_.push_back(mate);
                }
            }
        }
        return anyPath;
    }

    /// Depth first. A node leaves its layer when it is entered, so a phase enters each only once.
    bool findPath(NodeIndex root) {
        stack_.assign(1, {root, neighboursOf(root).first});
        layer_[root] = noLayer;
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
            if (layer_[mate] == stack_.size()) {
                layer_[mate] = noLayer;
                stack_.push_back({mate, neighboursOf(mate).first});
            }
        }
        return false;
    }

    struct Visit {
        NodeIndex left;
        Bipartite::adjacency_iterator next;
    };

    Bipartite graph_;
    Mates mates_;
    IndexedVector<NodeIndex, std::uint32_t> layer_; ///< Of the left nodes.
    std::vector<NodeIndex> unmatched_;              ///< On the left.
    std::vector<NodeIndex> reached_;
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
