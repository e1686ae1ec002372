#include "core/model/lookup.h"

#include <bit>

namespace rectiplan {
namespace {

constexpr std::size_t lookAhead = 16;

} // namespace

VertexLookup VertexLookup::ofAll(const Graph& plan) {
    VertexLookup lookup(plan);
    lookup.addAll();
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
    return insert(vertex, hashOf(plan_->id(vertex)));
}

VertexIndex VertexLookup::addAll() {
    slots_.resize(std::max(slots_.size(), std::bit_ceil(2 * plan_->vertices.size())));
    std::vector<std::uint32_t> hashes(plan_->vertices.size() + lookAhead);
    std::ranges::transform(plan_->vertices, hashes.begin(), hashOf, &Vertex::id);
    VertexIndex firstRepeat;
    for (const VertexIndex v : plan_->vertices.indices()) {
        prefetch(&firstSlot(hashes[v.value() + lookAhead]));
        firstRepeat = insert(v, hashes[v.value()]) ? firstRepeat : std::min(firstRepeat, v);
    }
    return firstRepeat;
}

std::vector<VertexIndex> VertexLookup::findEach(std::span<const std::string_view> ids) const {
    std::vector<std::uint32_t> hashes(ids.size() + 2 * lookAhead);
    std::ranges::transform(ids, hashes.begin(), hashOf);
    std::vector<VertexIndex> found(ids.size());
    for (std::size_t i = 0; i < ids.size(); ++i) {
        prefetch(&firstSlot(hashes[i + 2 * lookAhead]));
        if (const VertexIndex likely = firstSlot(hashes[i + lookAhead]).vertex; likely.valid()) {
            prefetchId(*plan_, likely);
        }
        found[i] = slots_[slotOf(ids[i], hashes[i])].vertex;
    }
    return found;
}

bool VertexLookup::insert(VertexIndex vertex, std::uint32_t hash) {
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

bool EdgeLookup::hasRepeats() const {
    IndexedVector<VertexIndex, VertexIndex> lastSeenFrom(neighbours_.size());
    return std::ranges::any_of(lastSeenFrom.indices(), [&](VertexIndex v) {
        return std::ranges::any_of(
            around(v), [&](Neighbour next) { return std::exchange(lastSeenFrom[next.vertex], v) == v; });
    });
}

EdgeIndex EdgeLookup::find(VertexIndex a, VertexIndex b) const {
    if (neighbours_[a].size() > neighbours_[b].size()) {
        std::swap(a, b);
    }
    const auto found = std::ranges::find(neighbours_[a], b, &Neighbour::vertex);
    return found == neighbours_[a].end() ? EdgeIndex() : found->edge;
}

} // namespace rectiplan
