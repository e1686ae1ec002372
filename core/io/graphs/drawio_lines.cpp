#include "core/io/graphs/drawio_lines.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/graphs/link_labels.h"

namespace rectiplan {
namespace {

class LineReader {
public:
    LineReader(const DiagramPage& page, const DrawnRooms& drawn, GraphBuilder& graph)
        : cells_(page.cells), drawn_(drawn), graph_(graph) {
        for (const CellIndex c : cells_.indices()) {
            const DiagramCell& cell = cells_[c];
            if (cell.parent.valid() && cells_[cell.parent].kind == CellKind::Line) {
                labelsOn_[cell.parent] += ' ' + cell.text;
            }
            for (const DiagramCell::End& end : cell.ends) {
                if (isJunction(end)) {
                    linesAt_[end.cell].push_back(c);
                }
            }
        }
    }

    void read(Notes& notes) {
        for (const CellIndex c : cells_.indices()) {
            const bool isWall = !cells_[c].path.empty() && !drawn_.tiles.empty();
            if (cells_[c].kind == CellKind::Line && !isWall && !taken_.contains(c)) {
                readNet(netFrom(c));
            }
        }
        const std::size_t byLines = tied_.size();
        for (const auto& [a, b] : drawn_.touching) {
            if (tied_.insert(std::minmax(a, b)).second) {
                graph_.addEdge(VertexIndex(a), VertexIndex(b));
            }
        }
        const auto tell = [&](const char* start, std::size_t count, const char* noun, const char* end) {
            if (count > 0) {
                notes.push_back(start + counted(static_cast<long long>(count), noun) + end);
            }
        };
        tell("Took ", tied_.size() - byLines, "pair", " of rooms that touch as adjacent.");
        tell("Linked the rooms round ", branching_, "branching line",
             " with each other, or along the arrows.");
        tell("Passed over ", loose_, "line", " that did not end on two rooms.");
        labels_.report(notes);
    }

private:
    bool isJunction(const DiagramCell::End& end) const {
        return end.cell.valid() && cells_[end.cell].kind == CellKind::Junction;
    }

    /// The lines that hang together with this one at waypoints.
    std::vector<CellIndex> netFrom(CellIndex first) {
        std::vector<CellIndex> net{first};
        taken_.insert(first);
        for (std::size_t i = 0; i < net.size(); ++i) {
            checkpoint();
            for (const DiagramCell::End& end : cells_[net[i]].ends) {
                if (const auto meeting = linesAt_.extract(end.cell)) {
                    std::ranges::copy_if(meeting.mapped(), std::back_inserter(net),
                                         [&](CellIndex c) { return taken_.insert(c).second; });
                }
            }
        }
        return net;
    }

    std::optional<std::size_t> roomAt(const DiagramCell::End& end, bool otherIsGlued) const {
        if (const auto glued = drawn_.roomOf.find(end.cell); glued != drawn_.roomOf.end()) {
            return glued->second;
        }
        // Among boxes that touch, a line with two loose ends is a wall or a dimension.
        if (!end.point || !drawn_.tiles.empty() ||
            (!otherIsGlued && drawn_.touching.size() + 1 >= drawn_.rooms.size())) {
            return std::nullopt;
        }
        std::optional<std::size_t> nearest;
        for (std::size_t i = 0; i < drawn_.rooms.size(); ++i) {
            if (cells_[drawn_.rooms[i].cell].bounds.grown(looseEndReach).contains(*end.point) &&
                (!nearest || distance(*end.point, drawn_.rooms[i].centre) <
                                 distance(*end.point, drawn_.rooms[*nearest].centre))) {
                nearest = i;
            }
        }
        return nearest;
    }

    void readNet(const std::vector<CellIndex>& net) {
        std::array<std::set<std::size_t>, 2> ends;
        std::set<std::size_t> all;
        std::string label;
        Rating byLook{Tie::Adjacent};
        bool hasArrows = false;
        for (const CellIndex c : net) {
            const DiagramCell& line = cells_[c];
            for (const std::size_t side : {0U, 1U}) {
                if (const auto room = roomAt(line.ends[side], line.ends[1 - side].cell.valid())) {
                    ends[side].insert(*room);
                    all.insert(*room);
                }
            }
            label = trimmed(label).empty() ? line.text + labelsOn_[c] : label;
            byLook.tie = line.styleOf("dashed") == "1" ? Tie::Near : byLook.tie;
            hasArrows = hasArrows || line.styleOf("endArrow") != "none";
        }
        if (all.size() < 2) {
            loose_ += net.size();
            return;
        }
        branching_ += all.size() > 2 ? 1U : 0U;
        const bool directed = hasArrows && !ends[0].empty() && !ends[1].empty();
        tieAll(directed ? ends[0] : all, directed ? ends[1] : all, labels_.rate(label, byLook));
    }

    void tieAll(const std::set<std::size_t>& these, const std::set<std::size_t>& those,
                const Rating& rating) {
        if (tied_.size() + these.size() * those.size() > limits::edges) {
            throw InputError("The graph has more than the limit of " + counted(limits::edges, "edge") + ".");
        }
        for (const std::size_t a : these) {
            for (const std::size_t b : those) {
                if (&these == &those ? a >= b : a == b) {
                    continue;
                }
                tied_.insert(std::minmax(a, b));
                if (rating.tie) {
                    graph_.addTie(VertexIndex(a), VertexIndex(b), *rating.tie, rating.weight);
                }
            }
        }
    }

    const IndexedVector<CellIndex, DiagramCell>& cells_;
    const DrawnRooms& drawn_;
    GraphBuilder& graph_;
    std::map<CellIndex, std::string> labelsOn_;
    std::map<CellIndex, std::vector<CellIndex>> linesAt_; ///< By junction.
    std::set<CellIndex> taken_;
    std::set<std::pair<std::size_t, std::size_t>> tied_;
    LinkLabels labels_;
    std::size_t loose_ = 0;
    std::size_t branching_ = 0;
};

} // namespace

void tieDrawnRooms(const DiagramPage& page, const DrawnRooms& drawn, GraphBuilder& graph, Notes& notes) {
    LineReader(page, drawn, graph).read(notes);
}

} // namespace rectiplan
