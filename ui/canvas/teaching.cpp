#include "ui/canvas/teaching.h"

#include "core/solve/space.h"
#include "ui/sketch/marks.h"

namespace rectiplan::ui {

using namespace matching;
using Role = DecisionGraph::Role;

namespace {

/// With the solution at hand, a vertex that could go three ways is shown as it was decided.
AngleRules rulesToShow(const Solution& solution) {
    const Embedding& embedding = solution.space()->embedding();
    AngleRules rules = withOutlineCount(embedding, solution.space()->rules(), solution.space()->outline());
    for (const DartIndex d : solution.labeling().indices()) {
        if (rules.range[d].most - rules.range[d].least == 2) {
            rules.range[d] = {solution.labeling()[d], solution.labeling()[d]};
        }
    }
    return rules;
}

} // namespace

Lesson::Lesson(const Solution& solution)
    : graph_(solution.walls()), labeling_(solution.labeling()), rules_(rulesToShow(solution)),
      network_(graph_->embedding, rules_), decision_(buildDecisionGraph(network_)),
      mates_(maximumMatching(
          decision_, labeling_.empty() ? network_.problem.firstOptions() : network_.assignmentOf(labeling_),
          Control())),
      typical_(graph_->plan->typicalWallLength()) {}

Point Lesson::vertexAt(DartIndex angle) const {
    return graph_->plan->position(graph_->embedding.tail(angle));
}

Point Lesson::within(DartIndex angle, double depth) const {
    const Embedding& embedding = graph_->embedding;
    const auto along = [&](DartIndex d) { return vertexAt(embedding.twin(d)) - vertexAt(d); };
    return vertexAt(angle) +
           bisector(along(angle), along(embedding.counterclockwise(angle))) * (depth * typical_);
}

Point Lesson::centreOf(BinIndex bin) const {
    const auto owner = std::ranges::find(network_.reflexBin, bin);
    const bool reflex = bin.value() >= network_.reflexBin.size();
    const FaceIndex face(reflex ? static_cast<std::size_t>(owner - network_.reflexBin.begin()) : bin.value());
    const Box box = Box::around(polygonOf(*graph_->plan, graph_->embedding, face));
    if (!graph_->embedding.isRoom(face)) {
        return {box.centre().x, reflex ? box.low.y - 0.9 * typical_ : box.high.y + 0.9 * typical_};
    }
    return box.centre() + Point{0, reflex ? -0.2 * box.height() : 0};
}

void Lesson::paintAngleLabels(const Stage& stage) const {
    for (const DartIndex d : graph_->embedding.darts()) {
        const LabelRange range = rules_.range[d];
        QString text = range.fixed() ? QString::number(range.least) : QString(range.least == 1 ? "x" : "y");
        if (!range.fixed() && !labeling_.empty()) {
            text += "=" + QString::number(labeling_[d]);
        }
        const QPointF at = stage.view.toScreen(
            within(d, std::min(0.3, (range.fixed() ? 21 : 25) / (typical_ * stage.view.scale))));
        if (typical_ * stage.view.scale > 36 && stage.visible.contains(at)) {
            stage.surface.text(at, text,
                               {range.fixed() ? stage.theme().ink : stage.theme().accent, 11, true});
        }
    }
}

IndexedVector<NodeIndex, Point> Lesson::placeNodes() const {
    IndexedVector<BinIndex, int> corners(network_.problem.bins().size());
    for (const DecisionGraph::Node& node : decision_.nodes) {
        if (node.role == Role::Corner) {
            ++corners[node.bin];
        }
    }
    IndexedVector<BinIndex, int> placed(corners.size());
    IndexedVector<NodeIndex, Point> places;
    for (const auto& [role, angle, bin] : decision_.nodes) {
        if (role == Role::Corner) {
            places.add(centreOf(bin) +
                       Point{0.13 * typical_ * (placed[bin]++ - (corners[bin] - 1) / 2.0), 0});
        } else {
            const bool linked = bin.valid() && bin.value() >= network_.reflexBin.size();
            const double portDepth = linked ? 0.38 : 0.24;
            places.add(role == Role::Vertex ? vertexAt(angle)
                                            : within(angle, role == Role::Link ? 0.19 : portDepth));
        }
    }
    return places;
}

void Lesson::paintDecisionGraph(const Stage& stage) const {
    const Theme& theme = stage.theme();
    const auto places = placeNodes();
    std::array<std::vector<QLineF>, 2> lines;
    for (const auto& [a, b] : decision_.edges) {
        lines[mates_[a] == b ? 1 : 0].emplace_back(stage.view.toScreen(places[a]),
                                                   stage.view.toScreen(places[b]));
    }
    stage.surface.lines(lines[0], {withAlpha(theme.accent, 0.35F), 0.9, Qt::RoundCap});
    stage.surface.lines(lines[1], {theme.accent, 3, Qt::RoundCap});
    for (const NodeIndex n : places.indices()) {
        const Role role = decision_.nodes[n].role;
        const QColor colour = mates_[n].valid() ? theme.accent : theme.danger;
        const double radius = role == Role::Vertex ? 4.5 : 3;
        stage.surface.circle(stage.view.toScreen(places[n]), mates_[n].valid() ? radius : 6,
                             role == Role::Port ? theme.paper : colour, {colour, 1.4});
    }
}

void Lesson::paintFlowNetwork(const Stage& stage) const {
    const Theme& theme = stage.theme();
    const Problem& problem = network_.problem;
    IndexedVector<BinIndex, QPointF> centres;
    for (const BinIndex bin : problem.bins()) {
        centres.add(stage.view.toScreen(centreOf(bin)));
    }
    std::array<std::vector<QLineF>, 2> lines;
    for (const OptionIndex o : problem.options()) {
        const DartIndex angle = network_.widening[o].angle;
        // Arcs into the outer face are cut short; drawn in full they would run across the plan.
        const bool outward = seenFrom(graph_->embedding, angle) == Seen::FromOutside;
        const QLineF arc(stage.view.toScreen(vertexAt(angle)),
                         outward ? stage.view.toScreen(within(angle, 0.35)) : centres[problem.bin(o)]);
        const bool flows = mates_[NodeIndex(problem.token(o).value())] == decision_.entry[o];
        lines[flows ? 1 : 0].push_back(arc);
        for (const double turn : {150.0, -150.0}) {
            if (flows) {
                lines[1].push_back(
                    QLineF::fromPolar(8, arc.angle() + turn).translated(arc.pointAt(outward ? 1 : 0.6)));
            }
        }
    }
    stage.surface.lines(lines[0], {withAlpha(theme.concave, 0.6F), 1, Qt::FlatCap, true});
    stage.surface.lines(lines[1], {theme.concave, 2.4, Qt::RoundCap});
    for (const TokenIndex t : problem.tokens()) {
        const QPointF at =
            stage.view.toScreen(vertexAt(network_.widening[problem.optionsOf(t).front()].angle));
        stage.surface.circle(at, 7.5, theme.paper, {theme.concave, 1.5});
        stage.surface.text(at, "1", {theme.ink, 10, true});
    }
    for (const BinIndex bin : problem.bins()) {
        stage.surface.polygon(QRectF(centres[bin] - QPointF(10, 10), QSizeF(20, 20)), theme.paper,
                              {theme.concave, 1.5});
        stage.surface.text(centres[bin], QString::number(problem.demand(bin)), {theme.ink, 11, true});
    }
}

} // namespace rectiplan::ui
