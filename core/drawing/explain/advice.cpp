#include "core/drawing/explain/advice.h"

#include "core/base/words.h"

#include <set>

namespace rectiplan {
namespace {

struct Surroundings {
    bool hasOuterWall = false;
    bool hasInnerWall = false;
    /// Vertices whose marks take corners from the faces, or force corners on them.
    std::set<VertexIndex> marks;
    /// The angles at which other rooms are drawn bent, though the rules forbid it.
    std::vector<DartIndex> bent;
};

Surroundings surroundingsOf(const Reason& reason, const WallsPlan& plan, const Embedding& embedding,
                            const AngleRules& rules, const Labeling& marked) {
    std::set<FaceIndex> faces;
    for (const auto& cycle : reason.faces) {
        faces.insert(embedding.faceLeftOf({cycle[0], cycle[1]}));
    }
    Surroundings around;
    for (const FaceIndex f : faces) {
        for (const DartIndex d : embedding.boundary(f)) {
            (embedding.isRoom(embedding.faceAcross(d)) ? around.hasInnerWall : around.hasOuterWall) = true;
            const bool inTheWay = reason.kind == ReasonKind::TooFewCorners ? rules.range[d].least > 1
                                                                           : rules.range[d].most == 1;
            for (const DartIndex angle : embedding.around(embedding.ring(d))) {
                const bool isBent = isDrawnBent(plan, embedding, angle);
                if (marked[angle] == 0 && rules.range[angle].most < 3 && isBent &&
                    !faces.contains(embedding.face(angle))) {
                    around.bent.push_back(angle);
                } else if (marked[angle] != 0 && inTheWay &&
                           !(isBent && plan.settings.bends == Bends::AsDrawn)) {
                    around.marks.insert(embedding.tail(d));
                }
            }
        }
    }
    return around;
}

} // namespace

std::string idsOf(const Graph& graph, const std::vector<VertexIndex>& vertices) {
    return listed(transformed(vertices, [&](VertexIndex v) { return graph.id(v); }));
}

void addAdvice(Reason& reason, const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules,
               const Labeling& marked) {
    const bool tooFew = reason.kind == ReasonKind::TooFewCorners;
    const Surroundings around = surroundingsOf(reason, plan, embedding, rules, marked);
    if (tooFew && !around.bent.empty()) {
        std::set<FaceIndex> neighbours;
        for (const DartIndex d : around.bent) {
            reason.vertices.push_back(embedding.tail(d));
            if (neighbours.insert(embedding.face(d)).second) {
                reason.bentNeighbours.push_back(embedding.verticesOf(embedding.face(d)));
            }
        }
        const std::size_t count = reason.faces.size();
        reason.message = (neighbours.size() == 1 ? "A room is drawn bent at " : "Rooms are drawn bent at ") +
                         idsOf(plan, reason.vertices) +
                         ", but rooms have to be rectangles here. That leaves " +
                         (count == 1 ? "a neighbour" : std::to_string(count) + " neighbours") + " with " +
                         std::to_string(reason.corners) + " of " + std::to_string(4 * count) + " corners.";
        reason.advice = "Let it bend there, or divide it with a wall from that corner.";
        return;
    }
    reason.vertices.assign(around.marks.begin(), around.marks.end());
    std::vector<std::string> ways;
    if (!around.marks.empty()) {
        ways.push_back("clear the mark at " + idsOf(plan, reason.vertices));
    }
    if (tooFew && around.hasOuterWall) {
        ways.emplace_back("add a vertex to its outer wall");
    }
    if (!tooFew) {
        ways.emplace_back("give it a concave corner");
    }
    if (around.hasInnerWall) {
        ways.emplace_back(tooFew ? "bend a neighbour round a new corner of it" : "erase one of its walls");
    }
    if (around.hasInnerWall && tooFew && !around.hasOuterWall) {
        ways.emplace_back("erase one of its walls");
    }
    for (std::size_t i = 0; i < ways.size(); ++i) {
        const char* const joint = i + 1 == ways.size() ? ", or " : ", ";
        reason.advice += (i == 0 ? "" : joint) + ways[i];
    }
    if (reason.faces.size() > 1) {
        reason.advice.insert(0, "at one of them, ");
    }
    reason.advice.front() = static_cast<char>(reason.advice.front() - 'a' + 'A');
    reason.advice += '.';
}

} // namespace rectiplan
