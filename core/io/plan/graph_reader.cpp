#include "core/io/plan/graph_reader.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"

namespace rectiplan {
namespace {

std::size_t checkedSize(JsonValue list, std::size_t limit, std::string_view noun) {
    const std::size_t size = list.size();
    if (size > limit) {
        list.fail("the plan has more than the limit of " + counted(static_cast<long long>(limit), noun) +
                  ".");
    }
    return size;
}

} // namespace

std::array<JsonValue, 2> idsOfPair(JsonValue pair, std::string_view what, GraphReader::Weights weights) {
    const std::size_t size = pair.type() == JsonType::Array ? pair.size() : 0;
    if (size != 2 && (size != 3 || weights == GraphReader::Weights::Refused)) {
        pair.fail(std::string(what) + R"( must be a list of two ids, such as ["a", "b"].)");
    }
    return {pair.begin(), pair.begin().end()};
}

void GraphReader::readVertices(std::span<const JsonValue> lists,
                               const std::function<void(JsonMembers&, Vertex&)>& readDetails) {
    const std::string what = "a " + noun_;
    for (const JsonValue list : lists) {
        graph_.vertices.reserve(graph_.vertices.size() + checkedSize(list, limits::vertices, "vertex"));
        for (const JsonValue entry : list) {
            JsonMembers members(entry, what);
            const VertexIndex v = graph_.vertices.add({std::string(members.require("id").asText(R"("id")"))});
            Vertex& vertex = graph_.vertices[v];
            try {
                readDetails(members, vertex);
            } catch (const InputError& error) {
                throw InputError(error.what() + (" Its id is " + inQuotes(vertex.id) + "."));
            }
        }
    }
    if (const VertexIndex repeat = ids_.addAll(); repeat.valid()) {
        std::size_t place = repeat.value();
        for (; place >= lists.front().size(); lists = lists.subspan(1)) {
            place -= lists.front().size();
        }
        lists.front().at(place).fail("the id " + inQuotes(graph_.id(repeat)) + " is used twice.");
    }
}

VertexIndex GraphReader::vertexNamed(JsonValue id) const {
    const VertexIndex v = ids_.find(id.asText("an id"));
    if (!v.valid()) {
        id.fail("no " + noun_ + " has the id " + inQuotes(id.text()) + ".");
    }
    return v;
}

WallSide GraphReader::readPair(JsonValue pair, std::string_view what, Weights weights) const {
    const auto [from, to] = idsOfPair(pair, what, weights);
    return {vertexNamed(from), vertexNamed(to)};
}

EdgeLookup GraphReader::readEdges(JsonValue list, Repeats repeats, Weights weights) {
    std::vector<std::string_view> ids;
    ids.reserve(2 * checkedSize(list, limits::edges, "edge"));
    for (const JsonValue entry : list) {
        for (const JsonValue id : idsOfPair(entry, "an edge", weights)) {
            ids.push_back(id.asText("an id"));
        }
    }
    const std::vector<VertexIndex> ends = ids_.findEach(ids);
    graph_.edges.reserve(ends.size() / 2);
    for (std::size_t i = 0; i < ends.size(); i += 2) {
        if (!ends[i].valid() || !ends[i + 1].valid() || ends[i] == ends[i + 1]) {
            const JsonValue entry = list.at(i / 2);
            const WallSide loop = readPair(entry, "an edge", weights); // Fails for an unknown id.
            entry.fail("an edge joins " + inQuotes(graph_.id(loop.from)) + " to itself.");
        }
        graph_.edges.add({ends[i], ends[i + 1]});
    }
    EdgeLookup edges(graph_);
    return edges.hasRepeats() ? dropRepeats(list, edges, repeats) : std::move(edges);
}

EdgeLookup GraphReader::dropRepeats(JsonValue list, const EdgeLookup& edges, Repeats repeats) {
    Edges distinct;
    JsonValue entry = list.begin();
    for (const EdgeIndex e : graph_.edges.indices()) {
        if (edges.find(graph_.edges[e].from, graph_.edges[e].to) == e) {
            distinct.add(graph_.edges[e]);
        } else if (repeats == Repeats::Refuse) {
            entry.fail("the edge " + graph_.wallName({graph_.edges[e].from, graph_.edges[e].to}) +
                       " is listed twice.");
        }
        ++entry;
    }
    graph_.edges = std::move(distinct);
    return EdgeLookup(graph_);
}

} // namespace rectiplan
