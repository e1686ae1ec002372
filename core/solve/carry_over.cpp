#include "core/solve/carry_over.h"

#include "core/plan/lookup.h"
#include "core/plane/crossings.h"

namespace rectiplan {
namespace {

/// Beyond this many new or moved walls, one sweep is quicker than a pass for each.
constexpr std::size_t mostChanges = 24;

/// Edits keep the order of vertices, so the two lists are walked side by side for as long as that works.
IndexedVector<VertexIndex, VertexIndex> matchVertices(const Plan& old, const Plan& plan) {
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

CarryOver::CarryOver(const Floorplan* earlier, const Plan& plan)
    : earlier_(earlier != nullptr && !earlier->origin ? earlier : nullptr), plan_(&plan) {
    if (earlier_ != nullptr) {
        sameWalls_ = plan.hasGraphOf(earlier_->plan()) && plan.hasPositionsOf(earlier_->plan());
        earlierVertex_ = sameWalls_ ? earlierVertex_ : matchVertices(earlier_->plan(), plan);
    }
}

std::shared_ptr<const Embedding> CarryOver::embedding() const {
    return sameWalls_ ? earlier_->graph->sharedEmbedding : nullptr;
}

DartIndex CarryOver::earlierDart(const Embedding& embedding, DartIndex dart) const {
    if (earlier_ == nullptr || &embedding == &earlier_->embedding()) {
        return earlier_ == nullptr ? DartIndex() : dart;
    }
    const auto [from, to] = embedding.side(dart);
    const WallSide side =
        sameWalls_ ? WallSide{from, to} : WallSide{earlierVertex_[from], earlierVertex_[to]};
    return side.from.valid() ? earlier_->embedding().find(side) : DartIndex();
}

bool CarryOver::provesPlane(const Embedding& embedding) const {
    if (earlier_ == nullptr || sameWalls_) {
        return sameWalls_;
    }
    IndexedVector<VertexIndex, std::uint8_t> moved(plan_->vertices.size());
    std::vector<VertexIndex> vertices;
    for (const VertexIndex v : embedding.vertices()) {
        if (!earlierVertex_[v].valid() ||
            earlier_->plan().position(earlierVertex_[v]) != plan_->position(v)) {
            moved[v] = 1;
            vertices.push_back(v);
        }
    }
    std::vector<EdgeIndex> edges;
    for (const DartIndex d : embedding.darts()) {
        if (embedding.tail(d) < embedding.head(d) &&
            (moved[embedding.tail(d)] != 0 || moved[embedding.head(d)] != 0 ||
             !earlierDart(embedding, d).valid())) {
            edges.push_back(embedding.edge(d));
        }
    }
    return vertices.size() + edges.size() <= mostChanges && !anyCrossingAt(*plan_, vertices, edges);
}

Labeling CarryOver::labeling(const Embedding& embedding) const {
    if (earlier_ == nullptr || &embedding == &earlier_->embedding()) {
        return earlier_ == nullptr ? Labeling() : earlier_->labeling;
    }
    Labeling labels(embedding.darts().size());
    for (const DartIndex d : embedding.darts()) {
        if (const DartIndex old = earlierDart(embedding, d); old.valid()) {
            labels[d] = earlier_->labeling[old];
        }
    }
    return labels;
}

Point CarryOver::earlierDirection(const Embedding& embedding, DartIndex dart) const {
    const DartIndex old = earlierDart(embedding, dart);
    return old.valid() ? unitVector(earlier_->headings[old]) : Point{};
}

} // namespace rectiplan
