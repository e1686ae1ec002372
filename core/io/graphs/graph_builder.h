// What every reader of a graph format fills in, and what makes a well-formed plan of it.
#pragma once

#include "core/io/text/text.h"
#include "core/plan/lookup.h"
#include "core/plan/plan.h"

#include <functional>
#include <set>
#include <unordered_map>

namespace rectiplan {

class GraphBuilder {
public:
    GraphBuilder() = default;
    GraphBuilder(const GraphBuilder&) = delete;
    GraphBuilder& operator=(const GraphBuilder&) = delete;
    ~GraphBuilder() = default;

    /// Adds the node if it is new. Throws InputError beyond the limit.
    VertexIndex node(std::string_view id);
    /// As `node`, for a name that a person typed: another spelling of a known one is the same node, with a
    /// note.
    VertexIndex typedNode(std::string_view name);
    /// Whether `typedNode` would find the name.
    bool knowsTyped(std::string_view name) const;
    VertexIndex find(std::string_view id) const { return ids_.find(id); }
    /// Loops and repeats are left out at the end.
    void addEdge(VertexIndex from, VertexIndex to);

    /// Takes an attribute by its usual names: label or name, x, y, pos, mark, and the sizes of plan files.
    /// Others are passed over. Throws InputError, without a place, for a value that makes no sense.
    void setAttribute(VertexIndex v, std::string_view key, std::string_view value);
    /// The attributes that Rectiplan writes for the graph as a whole.
    void setGraphAttribute(std::string_view key, std::string_view value);
    void setPosition(VertexIndex v, Point position);
    RoomInfo& room(VertexIndex v) { return plan_.rooms[v]; }
    PlanSettings& settings() { return plan_.settings; }
    bool hasSizes() const { return plan_.hasSizes(); }
    void noteDirected() { directed_ = true; }
    /// What the file is unless the user says otherwise.
    void suggest(PlanKind kind) { suggested_ = kind; }

    /// Without a kind from the user or the file, a graph is taken as rooms if it has sizes or a degree over
    /// 4, and else as walls.
    Plan finish(std::optional<PlanKind> kind, Notes& notes) &&;

private:
    void dropLoopsAndRepeats(Notes& notes);
    WallsPlan asWalls() &&;

    RoomsPlan plan_;
    VertexLookup ids_{plan_};
    std::unordered_map<std::string, VertexIndex> bySpelling_;
    std::set<std::string> respelled_;
    IndexedVector<VertexIndex, std::uint8_t> knownAxes_;
    std::optional<PlanKind> suggested_;
    bool directed_ = false;
};

/// A coordinate within the limits. Throws InputError, without a place, for anything else.
double readCoordinate(std::string_view text);

/// Runs `read`, and puts `place()` before the message of an InputError that it throws.
void atPlace(const std::function<std::string()>& place, const std::function<void()>& read);

} // namespace rectiplan
