// The two papers of Rahman, Nakano and Nishizeki: legged cycles and the choice of corners, of 2002, and then
// the partitioning paths, of 1998.
#include "core/teach/lesson.h"

#include "core/base/words.h"
#include "core/drawing/linear/corner_places.h"
#include "core/drawing/linear/linear_method.h"
#include "core/drawing/linear/partition.h"
#include "core/space/space.h"
#include "core/teach/overlays.h"

namespace rectiplan {
namespace {

constexpr const char* cornersTheorem = "Rahman, Nakano and Nishizeki 2002, Theorem 2: choosing the corners";
constexpr const char* partitionTheorem =
    "Rahman, Nakano and Nishizeki 1998, Theorem 2.5: drawing with four given corners";

/// The needs that the shorter ones within them do not imply, shortest first.
std::vector<CornerNeed> essentialNeeds(std::vector<CornerNeed> needs, std::size_t rimSize) {
    std::ranges::stable_sort(needs, {},
                             [](const CornerNeed& need) { return std::pair(need.length, -need.corners); });
    std::vector<CornerNeed> essential;
    for (const CornerNeed& need : needs) {
        int implied = 0;
        std::size_t firstEnd = rimSize;
        std::size_t lastStart = 0;
        for (const CornerNeed& other : essential) {
            if (const std::size_t start = (other.first + rimSize - need.first) % rimSize;
                start + other.length <= need.length) {
                firstEnd = std::min(firstEnd, start + other.length);
                lastStart = std::max(lastStart, start);
                implied = std::max({implied, other.corners, firstEnd <= lastStart ? 2 : 0});
            }
        }
        if (implied < need.corners) {
            essential.push_back(need);
        }
    }
    return essential;
}

void addCycle(Figure& figure, const PlacedGraph& placed, const LeggedCycle& cycle, bool fails) {
    for (Figure::Area& area : figure.areas) { // A tint over full colours would be muddy.
        area.role = area.role == Figure::AreaRole::Face ? Figure::AreaRole::PaleFace : area.role;
    }
    Figure::Area inside{fails ? Figure::AreaRole::Fault : Figure::AreaRole::Focus, {}};
    for (std::size_t i = 0; i < cycle.vertices.size(); ++i) {
        inside.corners.push_back(placed.at(cycle.vertices[i]));
        figure.lines.push_back(
            {fails ? Figure::LineRole::Fault : Figure::LineRole::Focus,
             {inside.corners.back(), placed.at(cycle.vertices[(i + 1) % cycle.vertices.size()])}});
    }
    figure.areas.push_back(std::move(inside));
    for (const WallSide leg : cycle.legs) {
        figure.lines.push_back({Figure::LineRole::Leg, {placed.at(leg.from), placed.at(leg.to)}});
    }
}

void addVertices(Figure& figure, const PlacedGraph& placed, std::span<const VertexIndex> vertices,
                 Figure::NodeRole role, Figure::Accent accent = Figure::Accent::None) {
    for (const VertexIndex v : vertices) {
        figure.nodes.push_back({role, placed.at(v), accent});
    }
}

void explainCycles(Figure& figure) {
    figure.explain(Figure::NodeRole::Added, "Can be a corner");
    figure.explain(Figure::NodeRole::Corner, "A corner");
    figure.explain(Figure::LineRole::Leg, "A leg: it leaves the cycle outward");
    figure.explain(Figure::LineRole::Focus, "What this step is about");
    figure.explain(Figure::LineRole::Matched, "Drawn in an earlier step");
    figure.explain(Figure::LineRole::Guide, "Not drawn yet");
}

class LinearLesson {
public:
    explicit LinearLesson(const Solution& solution)
        : solution_(solution), space_(solution.space()), embedding_(space_->embedding()),
          rim_(embedding_.rim()), rules_(space_->rules()),
          placed_(std::make_shared<const PlacedGraph>(PlacedGraph::asSketched(space_->walls()))) {}

    Lesson tell() && {
        if (!introduce()) {
            return std::move(lesson_);
        }
        const Resemblance resemblance = space_->resemblance(Choice::Ignore);
        const auto outcome = labelInLinearTime(embedding_, rules_, resemblance);
        if (!findInnerCycle(embedding_)) {
            showNeeds();
        }
        if (const auto* reason = std::get_if<Reason>(&outcome)) {
            refute(*reason);
            return std::move(lesson_);
        }
        // The corners of the drawing on show, if they will do.
        const bool followsShown = solution_.floorplan() && solution_.floorplan()->concaveCorners() == 0 &&
                                  obeys(embedding_, solution_.floorplan()->labeling, rules_, AnyOutline{});
        const std::vector<DartIndex> corners =
            chooseCorners(followsShown ? solution_.floorplan()->labeling : std::get<Labeling>(outcome));
        const auto log = std::make_shared<std::vector<Partition>>();
        const Labeling labeling = labelByPartitioning(embedding_, corners, log.get());
        std::erase_if(*log, [](const Partition& stage) { return stage.edges.empty(); });
        const auto drawing = std::make_shared<const Floorplan>(space_->draw(labeling, resemblance));
        partition(log);
        add(partitionTheorem,
            std::string("Every edge is now horizontal or vertical, which gives ") +
                (labeling == solution_.labeling() ? "the" : "another") +
                " rectangular drawing, here on the grid.",
            [drawing](Figure& figure, const PlacedGraph& placed) {
                figure = labelledDrawing(*drawing, placed.bounds(), placed.bounds());
            });
        return std::move(lesson_);
    }

private:
    using Painter = std::function<void(Figure&, const PlacedGraph&)>;

    const Graph& graph() const { return *space_->walls()->plan; }

    void add(const char* theorem, std::string sentence, const Painter& paint,
             Figure::LineRole edges = Figure::LineRole::Edge) {
        lesson_.steps.push_back({theorem, std::move(sentence), [placed = placed_, paint, edges] {
                                     Figure figure = placed->figure(edges);
                                     paint(figure, *placed);
                                     explainCycles(figure);
                                     return figure;
                                 }});
    }

    std::vector<VertexIndex> verticesAt(std::span<const std::size_t> places) const {
        return transformed(places, [&](std::size_t at) { return embedding_.tail(rim_[at]); });
    }

    /// Returns whether the graph is one that the papers treat.
    bool introduce() {
        const bool setsMarksAside = exclusionFromLinear(embedding_, rules_, AnyOutline{}).has_value();
        if (setsMarksAside) {
            rules_ = unmarkedRules(WallsPlan(), embedding_);
            tighten(embedding_, rules_);
        }
        if (const auto exclusion = exclusionFromLinear(embedding_, rules_, AnyOutline{})) {
            add(cornersTheorem,
                "This method needs degree 3 at every vertex, or 2 on the outer face, and " +
                    graph().id(exclusion->vertex) + " has degree " +
                    std::to_string(embedding_.degree(exclusion->vertex)) + ".",
                [v = exclusion->vertex](Figure& figure, const PlacedGraph& placed) {
                    addVertices(figure, placed, {&v, 1}, Figure::NodeRole::Vertex, Figure::Accent::Fault);
                });
            return false;
        }
        for (std::size_t at = 0; at < rim_.size(); ++at) {
            if (rules_.range[rim_[at]].most == 3) {
                places_.push_back(at);
            }
        }
        add(cornersTheorem,
            std::string(setsMarksAside ? "With the marks set aside, the" : "The") +
                " outer face is to be a rectangle, whose four corners must be found among the white vertices "
                "of degree 2.",
            [vertices = verticesAt(places_)](Figure& figure, const PlacedGraph& placed) {
                addVertices(figure, placed, vertices, Figure::NodeRole::Added);
            });
        return true;
    }

    void showNeeds() {
        needs_ = cornerNeedsOf(embedding_);
        for (const CornerNeed& need : essentialNeeds(needs_, rim_.size())) {
            const auto within =
                filtered(places_, [&](std::size_t at) { return need.covers(at, rim_.size()); });
            add(cornersTheorem,
                "This cycle has " + counted(4 - need.corners, "leg") + ", so it needs " +
                    counted(need.corners, "corner") + ", and it has " +
                    counted(std::ssize(within), "white vertex") + ".",
                [cycle = cycleOf(embedding_, need),
                 vertices = verticesAt(within)](Figure& figure, const PlacedGraph& placed) {
                    addCycle(figure, placed, cycle, false);
                    addVertices(figure, placed, vertices, Figure::NodeRole::Added);
                });
        }
    }

    void refute(const Reason& reason) {
        std::string why = "The outer face cannot have exactly four corners";
        if (!reason.faces.empty()) {
            const auto legs = std::ssize(reason.cycles.front().legs);
            why = "This cycle has " + counted(legs, "leg") + " and cannot get " + counted(4 - legs, "corner");
        } else if (!reason.cycles.empty()) {
            why = "These cycles and the marks need more than four corners between them";
        }
        add(cornersTheorem, why + ", so there is no drawing whose outer face is a rectangle.",
            [cycles = reason.cycles, vertices = verticesAt(places_)](Figure& figure,
                                                                     const PlacedGraph& placed) {
                for (const LeggedCycle& cycle : cycles) {
                    addCycle(figure, placed, cycle, true);
                }
                addVertices(figure, placed, vertices, Figure::NodeRole::Added);
            });
    }

    std::vector<DartIndex> chooseCorners(const Labeling& labeling) {
        auto corners = filtered(places_, [&](std::size_t at) { return labeling[rim_[at]] == 3; });
        std::ranges::stable_partition(corners,
                                      [&](std::size_t at) { return rules_.range[rim_[at]].fixed(); });
        std::vector<DartIndex> angles;
        for (const std::size_t at : corners) {
            const auto chosen = std::span(corners).first(angles.size() + 1);
            std::vector<std::size_t> possible = possibleCorners(rim_.size(), places_, needs_);
            std::erase_if(possible, [&](std::size_t other) { return std::ranges::count(chosen, other) > 0; });
            const std::string why = rules_.range[rim_[at]].fixed()
                                        ? "it is marked convex"
                                        : "one of " + counted(std::ssize(possible) + 1, "vertex") +
                                              " that would leave every cycle its corners";
            add(cornersTheorem,
                "Corner " + std::to_string(chosen.size()) + " is " + graph().id(embedding_.tail(rim_[at])) +
                    ": " +
                    (possible.empty() && !rules_.range[rim_[at]].fixed() ? "no other vertex will do" : why) +
                    ".",
                [taken = verticesAt(chosen), others = verticesAt(possible)](Figure& figure,
                                                                            const PlacedGraph& placed) {
                    addVertices(figure, placed, others, Figure::NodeRole::Added);
                    addVertices(figure, placed, taken, Figure::NodeRole::Corner);
                    addVertices(figure, placed, {&taken.back(), 1}, Figure::NodeRole::Corner,
                                Figure::Accent::Focus);
                });
            needs_.push_back({at, 1, 1});
            angles.push_back(rim_[at]);
        }
        return angles;
    }

    static std::string describe(const Partition& stage) {
        if (stage.kind == Partition::Kind::OuterCycle) {
            return "The four corners divide the outer cycle into a north, an east, a south and a west path.";
        }
        if (stage.kind == Partition::Kind::BoundaryPaths) {
            return "This face touches two opposite sides of its rectangle, so its boundary gives a "
                   "partitioning path, which is drawn straight from one to the other (Lemma 2.6).";
        }
        return "No face touches two opposite sides, so the rectangle is cut along " +
               (stage.fourLeggedCycles == 0
                    ? std::string("a partition-pair whose two paths coincide")
                    : "a partition-pair, which encloses " + counted(stage.fourLeggedCycles, "cycle") +
                          " with four legs") +
               " (Lemma 2.8).";
    }

    void partition(const std::shared_ptr<const std::vector<Partition>>& log) {
        for (std::size_t i = 0; i < log->size(); ++i) {
            add(
                partitionTheorem, describe((*log)[i]),
                [log, i](Figure& figure, const PlacedGraph& placed) {
                    for (std::size_t done = 0; done <= i; ++done) {
                        for (const DartIndex d : (*log)[done].edges) {
                            figure.lines.push_back(
                                {done < i ? Figure::LineRole::Matched : Figure::LineRole::Focus,
                                 {placed.at(d), placed.at(placed.embedding().head(d))}});
                        }
                    }
                    if ((*log)[i].kind == Partition::Kind::BoundaryPaths) {
                        figure.areas.push_back({Figure::AreaRole::Focus, placed.polygonOf((*log)[i].face)});
                    }
                },
                Figure::LineRole::Guide);
        }
    }

    const Solution& solution_;
    std::shared_ptr<const DrawingSpace> space_;
    const Embedding& embedding_;
    std::span<const DartIndex> rim_;
    AngleRules rules_;
    std::shared_ptr<const PlacedGraph> placed_;
    std::vector<std::size_t> places_; ///< On the rim, those that can be corners.
    std::vector<CornerNeed> needs_;
    Lesson lesson_;
};

} // namespace

Lesson linearLesson(const Solution& solution) {
    return LinearLesson(solution).tell();
}

} // namespace rectiplan
