#include "core/solve/walls/carry_over.h"

#include "core/model/lookup.h"

namespace rectiplan {
namespace {

/// For each vertex of `plan`, the one with its id in `old`, if any. Edits keep the order of vertices, so the
/// two lists are walked side by side, and a look-up table is built only if that fails.
IndexedVector<VertexIndex, VertexIndex> matchVertices(const WallsPlan& old, const WallsPlan& plan) {
    constexpr std::size_t mostSkipped = 8;
    IndexedVector<VertexIndex, VertexIndex> same(plan.vertices.size());
    std::optional<VertexLookup> byId;
    VertexIndex next(0);
    for (const VertexIndex v : plan.vertices.indices()) {
        VertexIndex candidate = next;
        while (old.vertices.contains(candidate) && old.id(candidate) != plan.id(v) &&
               candidate.value() < next.value() + mostSkipped) {
            candidate = candidate.next();
        }
        if (old.vertices.contains(candidate) && old.id(candidate) != plan.id(v)) {
            byId = byId ? std::move(byId) : VertexLookup::ofAll(old);
            candidate = byId->find(plan.id(v));
        }
        if (old.vertices.contains(candidate)) {
            same[v] = candidate;
            next = candidate.next();
        }
    }
    return same;
}

} // namespace

CarryOver::CarryOver(const Floorplan* earlier, const WallsPlan& plan) : earlier_(earlier) {
    if (earlier_ != nullptr) {
        sameWalls_ = plan.hasGraphOf(earlier_->plan()) && plan.hasPositionsOf(earlier_->plan());
        earlierVertex_ = sameWalls_ ? earlierVertex_ : matchVertices(earlier_->plan(), plan);
    }
}

std::shared_ptr<const Embedding> CarryOver::embedding() const {
    return sameWalls_ ? earlier_->graph->sharedEmbedding : nullptr;
}

Labeling CarryOver::labeling(const Embedding& embedding) const {
    if (earlier_ == nullptr || &embedding == &earlier_->embedding()) {
        return earlier_ == nullptr ? Labeling() : earlier_->labeling;
    }
    const Embedding& old = earlier_->embedding();
    IndexedVector<RingIndex, RingIndex> oldRing(embedding.rings().size());
    for (const VertexIndex v : embedding.vertices()) {
        oldRing[embedding.ring(v)] = earlierVertex(v).valid() ? old.ring(earlierVertex(v)) : RingIndex();
    }
    Labeling labels(embedding.darts().size());
    for (const DartIndex d : embedding.darts()) {
        const RingIndex from = oldRing[embedding.ring(d)];
        const RingIndex to = oldRing[embedding.headRing(d)];
        if (!from.valid()) {
            continue;
        }
        int label = 0;
        for (const DartIndex was : old.around(from)) {
            label += earlier_->labeling[was] * static_cast<int>(old.headRing(was) == to);
        }
        labels[d] = static_cast<Label>(label);
    }
    return labels;
}

Point CarryOver::earlierDirection(WallSide wall) const {
    if (earlier_ == nullptr || !earlierVertex(wall.from).valid()) {
        return {};
    }
    const DartIndex old = earlier_->embedding().find({earlierVertex(wall.from), earlierVertex(wall.to)});
    return old.valid() ? unitVector(earlier_->headings[old]) : Point{};
}

} // namespace rectiplan
