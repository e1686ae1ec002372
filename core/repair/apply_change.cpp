#include "core/repair/apply_change.h"

#include "core/base/control.h"
#include "core/base/words.h"
#include "core/edit/details.h"
#include "core/edit/walls.h"

#include <map>

namespace rectiplan {
namespace {

/// Whether the straight wall between the ends of `path` can be rerouted along it, without passing over a
/// vertex or crossing a wall.
bool detourFits(const PlanEditor& editor, std::span<const Point> path) {
    checkpoint();
    const Box box = Box::around(path);
    const bool enclosesVertex = std::ranges::any_of(editor.plan().vertices, [&](const Vertex& vertex) {
        const Point p = vertex.position;
        return box.contains(p) && p != path.front() && p != path.back() &&
               (polygonContains(path, p) || std::ranges::count(path, p) > 0);
    });
    return !enclosesVertex && std::ranges::adjacent_find(path, [&](Point a, Point b) {
                                  return isBlocked(editor, a, b);
                              }) == path.end();
}

/// The points of a wall from `a` to `b` that bulges left (+1) or right (-1) at each of `sides`.
std::vector<Point> detour(Point a, Point b, std::span<const int> sides, double depth) {
    const auto pieces = static_cast<double>(sides.size() + 1);
    std::vector<Point> path{a};
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const double share = static_cast<double>(i + 1) / pieces;
        path.push_back(lerp(a, b, share) + leftNormal(b - a) * (sides[i] * depth * 4 * share * (1 - share)));
    }
    path.push_back(b);
    return path;
}

class ChangeWriter {
public:
    ChangeWriter(const WallsPlan& plan, const PlaneGraph& graph)
        : graph_(graph), embedding_(graph.embedding), editor_(plan) {}

    AppliedChange write(const AngleChange& change) && {
        std::map<EdgeIndex, std::vector<DartIndex>> bendsOf;
        for (const DartIndex bend : change.bends) {
            bendsOf[embedding_.edge(bend)].push_back(bend);
        }
        for (const auto& [e, bends] : bendsOf) {
            bendWall(e, bends);
        }
        result_.revision.plan = std::move(editor_).finish();

        const Embedding after(result_.revision.plan);
        RoomDetails details(result_.revision.plan, after);
        const auto angleAfter = [&](DartIndex d) {
            const auto rerouted = firstStop_.find(d);
            return after.find(
                {embedding_.tail(d), rerouted == firstStop_.end() ? embedding_.head(d) : rerouted->second});
        };
        for (const WallSide angle : reflexAngles_) {
            details.setMark(after.find(angle), Corner::Concave);
        }
        const Labeling marked = markedLabels(*graph_.plan, embedding_);
        for (const DartIndex d : embedding_.darts()) {
            if (noteLabel(d, marked[d], change.labeling[d])) {
                details.setMark(angleAfter(d), cornerOf(change.labeling[d], seenFrom(embedding_, d)));
            }
        }
        for (const FaceIndex f : embedding_.faces()) {
            if (const auto count = noteCount(f, change)) {
                details[after.face(angleAfter(embedding_.boundary(f).front()))].concave = count;
            }
        }
        // A wall that now takes a detour may make its ends look bent, or no longer so.
        const Labeling implied = markedLabels(result_.revision.plan, after);
        for (const DartIndex d : embedding_.darts()) {
            if (const Label now = implied[angleAfter(d)];
                now != change.labeling[d] && (now != 0 || marked[d] != 0)) {
                details.setMark(angleAfter(d), cornerOf(change.labeling[d], seenFrom(embedding_, d)));
            }
        }
        return std::move(result_);
    }

private:
    void note(int& tally, std::string sentence) {
        ++tally;
        result_.revision.changes.push_back(std::move(sentence));
    }

    std::string roomName(FaceIndex f) const {
        return roomTitle(*graph_.plan, graph_.titleOf(f), embedding_.anySideOf(f));
    }

    void bendWall(EdgeIndex e, const std::vector<DartIndex>& bends) {
        const DartIndex forward = embedding_.forward(e);
        const DartIndex along =
            embedding_.isRoom(embedding_.face(forward)) ? embedding_.twin(forward) : forward;
        const auto [from, to] = embedding_.side(along);
        const EdgeIndex wall = editor_.findEdge(from, to);
        const std::vector<int> sides = transformed(bends, [&](DartIndex d) { return d == along ? 1 : -1; });

        editor_.removeEdge(wall);
        // A new corner of the outline only bulges a little, or it would count as a notch that the user drew.
        double depth = seenFrom(embedding_, along) == Seen::FromOutside ? 0.09 : 0.25;
        const auto pathAt = [&] {
            return detour(editor_.position(from), editor_.position(to), sides, depth);
        };
        while (depth > 0 && !detourFits(editor_, pathAt())) {
            depth = depth > 1e-9 ? depth / 2 : 0;
        }
        const std::vector<Point> path = pathAt();
        std::vector<VertexIndex> stops{from};
        std::transform(path.begin() + 1, path.end() - 1, std::back_inserter(stops),
                       [&](Point p) { return editor_.addVertex(p); });
        stops.push_back(to);
        firstStop_[along] = stops[1];
        firstStop_[embedding_.twin(along)] = stops[bends.size()];
        for (std::size_t i = 0; i < bends.size(); ++i) {
            noteBend(bends[i], {stops[i + 1], stops[bends[i] == along ? i + 2 : i]});
        }
        if (editor_.plan().edges[wall].from != from) {
            std::ranges::reverse(stops);
        }
        editor_.forgetChosenHeading(wall);
        editor_.routeEdge(wall, std::span(stops).subspan(1, bends.size()));
    }

    void noteBend(DartIndex bend, WallSide reflexAngle) {
        const std::string added = addedVertexWords(editor_.plan().id(reflexAngle.from)) +
                                  graph_.plan->wallName(embedding_.side(bend));
        if (embedding_.isRoom(embedding_.face(bend))) {
            reflexAngles_.push_back(reflexAngle);
            note(result_.tally.bentCorners,
                 added + " as a concave corner of " + roomName(embedding_.face(bend)) + ".");
        } else {
            note(result_.tally.outlineVertices, added + " as a corner of the outline.");
        }
    }

    /// Returns whether the angle needs a new mark.
    bool noteLabel(DartIndex angle, Label marked, Label label) {
        const Seen seen = seenFrom(embedding_, angle);
        const FaceIndex f = embedding_.face(angle);
        const std::string& id = graph_.plan->id(embedding_.tail(angle));
        if (seen == Seen::FromInside && label == 3 && marked != 3 && (marked != 0 || !countOf(f))) {
            note(result_.tally.bentCorners,
                 "Made vertex " + id + " a concave corner of " + roomName(f) + ".");
            return true;
        }
        if (marked != 0 && marked != label) {
            note(result_.tally.marks, "Changed the mark of vertex " + id +
                                          (seen == Seen::FromInside ? " in " + roomName(f) : "") + " from " +
                                          std::string(nameOf(cornerOf(marked, seen))) + " to " +
                                          std::string(nameOf(cornerOf(label, seen))) + ".");
            return true;
        }
        return false;
    }

    std::optional<int> countOf(FaceIndex f) const {
        return graph_.specOf(f) != nullptr ? graph_.specOf(f)->concave : std::nullopt;
    }

    /// Returns the room's new number of concave corners, if it has one and that changes.
    std::optional<int> noteCount(FaceIndex f, const AngleChange& change) {
        const auto asked = countOf(f);
        if (!asked) {
            return std::nullopt;
        }
        const auto count =
            std::ranges::count(embedding_.boundary(f), 3, [&](DartIndex d) { return change.labeling[d]; }) +
            std::ranges::count(change.bends, f, [&](DartIndex d) { return embedding_.face(d); });
        if (count == *asked) {
            return std::nullopt;
        }
        note(result_.tally.counts, "Gave " + roomName(f) + " " + counted(count, "concave corner") +
                                       " instead of " + std::to_string(*asked) + ".");
        return static_cast<int>(count);
    }

    const PlaneGraph& graph_;
    const Embedding& embedding_;
    PlanEditor editor_;
    /// For each dart whose wall was bent, the first new vertex along it.
    std::map<DartIndex, VertexIndex> firstStop_;
    std::vector<WallSide> reflexAngles_;
    AppliedChange result_;
};

} // namespace

std::string addedVertexWords(const std::string& id) {
    return "Added vertex " + id + " to the wall ";
}

std::string titleOf(const ChangeTally& tally) {
    std::vector<std::string> parts;
    const auto add = [&](const char* verb, int count, std::string_view noun) {
        if (count > 0) {
            parts.push_back(verb + counted(count, noun));
        }
    };
    add("bend rooms at ", tally.bentCorners, "corner");
    add("add ", tally.outlineVertices, "outline corner");
    add("change ", tally.marks, "mark");
    add("change ", tally.counts, "corner count");
    add("split ", tally.splitVertices, "vertex");
    std::string title = listed(parts);
    if (!title.empty()) {
        title.front() = static_cast<char>(title.front() - 'a' + 'A');
    }
    return title;
}

std::optional<AppliedChange> applyLeastChange(const WallsPlan& plan, const PlaneGraph& graph,
                                              const ChangeRequest& request) {
    const Embedding& embedding = graph.embedding;
    const auto change =
        leastChange(embedding, unmarkedRules(*graph.plan, embedding), *graph.plan,
                    markedLabels(*graph.plan, embedding), Resemblance(*graph.plan, embedding), request);
    return change ? std::optional(ChangeWriter(plan, graph).write(*change)) : std::nullopt;
}

} // namespace rectiplan
