// What every reader of a graph format fills in, and what makes a well-formed plan of it.
#pragma once

#include "core/io/text/text.h"
#include "core/model/lookup.h"
#include "core/model/plan.h"

#include <functional>
#include <set>

namespace rectiplan {

class GraphBuilder {
public:
    GraphBuilder() = default;
    GraphBuilder(const GraphBuilder&) = delete;
    GraphBuilder& operator=(const GraphBuilder&) = delete;
    ~GraphBuilder() = default;

    /// Adds the node if it is new. Throws InputError beyond the limit.
    VertexIndex node(std::string_view id);

    VertexIndex find(std::string_view id) const { return ids_.find(id); }
    /// For a file that lists each node once. Throws InputError for an id that is empty or known.
    VertexIndex newNode(std::string_view id);
    /// A frame round other nodes. It is no node, and its edges are dropped with a note.
    void addGroup(std::string_view id) { groups_.emplace(id); }
    /// Between two nodes or groups that are known; else it throws InputError, without a place.
    void addEdgeBetween(std::string_view source, std::string_view target, double weight = 1);
    /// Loops and repeats are left out at the end.
    void addEdge(VertexIndex from, VertexIndex to);

    /// For a graph of rooms. A weight of 1 is not kept. Repeats of `near` and `apart` are left out.
    void addTie(VertexIndex from, VertexIndex to, Tie tie, double weight = 1);

    /// Takes an attribute by its usual names: label or name, x, y, pos, mark, and the sizes of plan files.
    /// Others are passed over. Throws InputError, without a place, for a value that makes no sense.
    void setAttribute(VertexIndex v, std::string_view key, std::string_view value);
    /// The lines of text in a bubble: its name, and perhaps its size with a unit.
    void setCaption(VertexIndex v, std::string_view text);
    using Attributes = std::vector<std::pair<std::string, std::string>>;
    /// Those that Rectiplan writes for the graph as a whole. The unit holds for all of them.
    void setGraphAttributes(const Attributes& attributes);
    void setPosition(VertexIndex v, Point position);
    RoomInfo& room(VertexIndex v) { return plan_.rooms[v]; }
    PlanSettings& settings() { return plan_.settings; }
    const RoomsPlan& plan() const { return plan_; }
    /// The shape of each room, if the file draws them. The plan then starts out arranged so.
    void setTiles(std::vector<Polygon> tiles) { tiles_ = std::move(tiles); }
    void loosenOrder() { plan_.looseOrder = true; }

    void noteDirected() { directed_ = true; }
    /// Puts a member among the room's unknown keys. `json` is its value.
    void keep(VertexIndex v, std::string_view key, std::string_view json);
    /// What the file is unless the user says otherwise.
    void suggest(PlanKind kind) { suggested_ = kind; }

    /// Without a kind from the user or the file, a graph is taken as rooms if it has sizes or a degree over
    /// 4, and else as walls.
    Plan finish(std::optional<PlanKind> kind, Notes& notes) &&;

private:
    void setGraphAttribute(std::string_view key, std::string_view value);
    void dropLoopsAndRepeats(Notes& notes);
    WallsPlan asWalls() &&;

    RoomsPlan plan_;
    VertexLookup ids_{plan_};

    std::set<std::pair<RoomPair, Tie>> wished_;
    std::set<std::string, std::less<>> groups_;
    long long edgesOfGroups_ = 0;
    IndexedVector<VertexIndex, std::uint8_t> knownAxes_;
    std::vector<Polygon> tiles_;
    std::optional<PlanKind> suggested_;
    bool directed_ = false;
};

/// A coordinate within the limits. Throws InputError, without a place, for anything else.
double readCoordinate(std::string_view text);

/// Runs `read`, and puts `place()` before the message of an InputError that it throws.
void atPlace(const std::function<std::string()>& place, const std::function<void()>& read);

} // namespace rectiplan
