#include "core/solve/alternatives.h"

#include "core/angles/labeling_stream.h"
#include "core/solve/stages.h"

namespace rectiplan {

Alternatives::Alternatives(std::shared_ptr<const PlaneGraph> graph, SolveOptions options)
    : graph_(std::move(graph)), options_(std::move(options)) {
    auto rules = graph_ ? rulesOf(*graph_) : std::nullopt;
    if (!rules) {
        return;
    }
    const Outline& outline = graph_->plan->settings.outline;
    const Resemblance sketch(*graph_->plan, graph_->embedding, Resemblance::Choice::Ignore);
    if (auto first = findLabeling(graph_->embedding, *rules, outline, sketch, options_.method, options_.control)) {
        stream_ = std::make_unique<LabelingStream>(graph_->embedding, std::move(*rules), outline, std::move(*first));
    }
}

Alternatives::~Alternatives() = default;

std::optional<Labeling> Alternatives::next() {
    return stream_ ? stream_->next(options_.control) : std::nullopt;
}

Floorplan Alternatives::draw(Labeling labeling) const {
    const Resemblance sketch(*graph_->plan, graph_->embedding, Resemblance::Choice::Ignore);
    return rectiplan::draw(graph_, std::move(labeling), sketch, options_);
}

DrawingCount countDrawings(const std::shared_ptr<const PlaneGraph>& graph, std::uint64_t limit, const Control& control) {
    std::uint64_t count = 0;
    try {
        for (Alternatives drawings(graph, {.control = control}); drawings.next(); ++count) {
            if (count == limit) {
                return {count, false};
            }
            control.step();
        }
    } catch (const Cancelled&) {
        return {count, false};
    }
    return {count, true};
}

std::vector<Shape> possibleShapes(const PlaneGraph& graph, const Control& control) {
    std::vector<Shape> shapes;
    if (const auto rules = rulesOf(graph)) {
        std::ranges::copy_if(allShapes, std::back_inserter(shapes),
                             [&](Shape shape) { return labelingExists(graph.embedding, *rules, shape, control); });
    }
    return shapes;
}

void choose(Plan& plan, const Floorplan& floorplan) {
    for (Edge& edge : plan.edges) {
        const DartIndex d = floorplan.embedding().find({edge.from, edge.to});
        edge.chosen = d.valid() ? std::optional(floorplan.headings[d]) : std::nullopt;
    }
}

} // namespace rectiplan
