// The lists of vertices and of edges in a plan file. Each function throws InputError with the line at fault.
#pragma once

#include "core/io/text/json.h"
#include "core/model/lookup.h"

#include <functional>
#include <span>

namespace rectiplan {

class GraphReader {
public:
    /// Saying twice that two rooms touch does no harm; two walls in one place are a mistake.
    enum class Repeats : std::uint8_t { Drop, Refuse };
    /// Whether a pair may have a third item.
    enum class Weights : std::uint8_t { Refused, Allowed };

    /// Fills `graph`, which must outlive this. `noun` is what messages call a vertex.
    GraphReader(Graph& graph, std::string noun) : graph_(graph), noun_(std::move(noun)), ids_(graph) {}

    /// `readDetails` takes all the members but the id.
    void readVertices(std::span<const JsonValue> lists,
                      const std::function<void(JsonMembers&, Vertex&)>& readDetails);
    EdgeLookup readEdges(JsonValue list, Repeats repeats, Weights weights = Weights::Refused);

    VertexIndex find(std::string_view id) const { return ids_.find(id); }
    VertexIndex vertexNamed(JsonValue id) const;
    WallSide readPair(JsonValue pair, std::string_view what, Weights weights = Weights::Refused) const;

private:
    EdgeLookup dropRepeats(JsonValue list, const EdgeLookup& edges, Repeats repeats);

    Graph& graph_;
    std::string noun_;
    VertexLookup ids_;
};

/// Whether or not they are known.
std::array<JsonValue, 2> idsOfPair(JsonValue pair, std::string_view what, GraphReader::Weights weights);

} // namespace rectiplan
