#include "core/plan/lookup.h"

namespace rectiplan {

VertexLookup VertexLookup::ofAll(const Plan& plan) {
    VertexLookup lookup(plan);
    for (const VertexIndex v : plan.vertices.indices()) {
        lookup.add(v);
    }
    return lookup;
}

std::size_t VertexLookup::slotOf(std::string_view id, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = hash & mask;
    while (slots_[at].vertex.valid() && (slots_[at].hash != hash || plan_->id(slots_[at].vertex) != id)) {
        at = (at + 1) & mask;
    }
    return at;
}

bool VertexLookup::add(VertexIndex vertex) {
    if (2 * count_ >= slots_.size()) {
        for (const Slot slot : std::exchange(slots_, std::vector<Slot>(4 * slots_.size()))) {
            if (slot.vertex.valid()) {
                slots_[slotOf(plan_->id(slot.vertex), slot.hash)] = slot;
            }
        }
    }
    const std::uint32_t hash = hashOf(plan_->id(vertex));
    Slot& slot = slots_[slotOf(plan_->id(vertex), hash)];
    if (slot.vertex.valid()) {
        return false;
    }
    slot = {hash, vertex};
    ++count_;
    return true;
}

EdgeLookup::EdgeLookup(std::size_t vertexCount, const Edges& edges)
    : neighbours_(vertexCount, [&](const auto& add) {
          for (const EdgeIndex e : edges.indices()) {
              add(edges[e].from, Neighbour{edges[e].to, e});
              add(edges[e].to, Neighbour{edges[e].from, e});
          }
      }) {}

EdgeIndex EdgeLookup::find(VertexIndex a, VertexIndex b) const {
    if (neighbours_[a].size() > neighbours_[b].size()) {
        std::swap(a, b);
    }
    const auto found = std::ranges::find(neighbours_[a], b, &Neighbour::vertex);
    return found == neighbours_[a].end() ? EdgeIndex() : found->edge;
}

} // namespace rectiplan
