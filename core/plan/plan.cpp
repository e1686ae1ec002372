#include "core/plan/plan.h"

#include <charconv>

namespace rectiplan {

std::string Rgb::text() const {
    std::string digits(7, '0');
    std::to_chars(digits.data(), digits.data() + digits.size(), value | 0x1000000U, 16);
    digits.front() = '#';
    return digits;
}

std::optional<Rgb> Rgb::fromText(std::string_view text) {
    Rgb colour;
    const bool read = text.size() == 7 && text.front() == '#' &&
                      std::from_chars(text.begin() + 1, text.end(), colour.value, 16).ptr == text.end();
    return read ? std::optional(colour) : std::nullopt;
}

std::optional<Corner> FaceSpec::markAt(VertexIndex vertex) const {
    const auto found = std::ranges::find(marks, vertex, &FaceMark::vertex);
    return found == marks.end() ? std::nullopt : std::optional(found->corner);
}

void FaceSpec::setMark(VertexIndex vertex, std::optional<Corner> corner) {
    if (markAt(vertex) == corner) {
        return;
    }
    std::erase_if(marks, [&](const FaceMark& mark) { return mark.vertex == vertex; });
    if (corner) {
        marks.push_back({vertex, *corner});
    }
}

Box Plan::bounds() const {
    Box box;
    for (const Vertex& vertex : vertices) {
        box.add(vertex.position);
    }
    return box;
}

IndexedVector<VertexIndex, Point> Plan::positions() const {
    IndexedVector<VertexIndex, Point> result(vertices.size());
    std::ranges::transform(vertices, result.begin(), &Vertex::position);
    return result;
}

VertexIndex Plan::findVertex(std::string_view name) const {
    for (const VertexIndex v : vertices.indices()) {
        if (id(v) == name) {
            return v;
        }
    }
    return {};
}

EdgeIndex Plan::findEdge(VertexIndex a, VertexIndex b) const {
    for (const EdgeIndex e : edges.indices()) {
        if (edges[e].touches(a) && edges[e].otherEnd(a) == b) {
            return e;
        }
    }
    return {};
}

IndexedVector<VertexIndex, int> Plan::degrees() const {
    IndexedVector<VertexIndex, int> degree(vertices.size());
    for (const Edge& edge : edges) {
        ++degree[edge.from];
        ++degree[edge.to];
    }
    return degree;
}

double Plan::typicalWallLength() const {
    std::vector<double> lengths;
    // A thousand samples settle a median well enough.
    for (std::size_t i = 0; i < edges.size(); i += 1 + edges.size() / 1000) {
        const Box box = boxOf(EdgeIndex(i));
        if (const double size = std::hypot(box.width(), box.height()); size > 0) {
            lengths.push_back(size);
        }
    }
    if (lengths.empty()) {
        return 100;
    }
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    return *middle;
}

bool Plan::hasChosenAlternative() const {
    return !std::holds_alternative<std::monostate>(choice) ||
           std::ranges::any_of(edges, [](const Edge& edge) { return edge.chosen.has_value(); });
}

bool Plan::hasGraphOf(const Plan& other) const {
    return vertices.size() == other.vertices.size() &&
           std::ranges::equal(edges, other.edges,
                              [](const Edge& a, const Edge& b) { return a.from == b.from && a.to == b.to; });
}

bool Plan::hasPositionsOf(const Plan& other) const {
    return std::ranges::equal(vertices, other.vertices, {}, &Vertex::position, &Vertex::position);
}

bool Plan::isPlaced() const {
    return std::ranges::all_of(vertices, &Vertex::placed);
}

bool Plan::hasSizes() const {
    return settings.sizes != PlanSizes() ||
           std::ranges::any_of(faces, [](const FaceSpec& spec) { return spec.room.sizes != RoomSizes(); }) ||
           std::ranges::any_of(rooms, [](const RoomInfo& room) { return room.sizes != RoomSizes(); });
}

void Plan::forgetChosenAlternative() {
    choice = {};
    for (Edge& edge : edges) {
        edge.chosen.reset();
    }
}

} // namespace rectiplan
