#include "ui/document/live_solver.h"

namespace rectiplan::ui {
namespace {

/// With more edges than this, sizing takes long enough to show the unsized drawing first.
constexpr std::size_t mostEdgesSizedAtOnce = 300;

struct Solved {
    Solution solution;
    std::shared_ptr<const Scene> scene;
};

Solved solveForShow(const std::shared_ptr<const Plan>& plan, const SolveOptions& options) {
    Solution solution = solve(plan, options);
    auto scene = solution.floorplan() ? std::make_shared<const Scene>(solution.floorplan()) : nullptr;
    return {std::move(solution), std::move(scene)};
}

} // namespace

LiveSolver::LiveSolver(Document& document, const Preferences& preferences)
    : document_(document), preferences_(preferences) {
    const auto restart = [this] {
        const Plan& plan = document_.shown()->plan();
        solveShown(plan.base().edges.size() <= mostEdgesSizedAtOnce || !plan.hasSizes());
    };
    connect(&document, &Document::changed, this, restart);
    connect(&document, &Document::replaced, this, [this] {
        scene_.reset();
        solution_ = {};
        solvedPlan_.reset();
        error_.clear();
        emit solved();
    });
    connect(&preferences, &Preferences::changed, this, [this, restart] {
        if (options().lengths != lengthsSolved_) {
            restart();
        }
    });
    connect(&work_, &Background::failed, this, &LiveSolver::giveUp);
    connect(&work_, &Background::cancelled, this,
            [this] { giveUp(tr("Solving was stopped. The next edit starts it again.")); });
}

SolveOptions LiveSolver::options() const {
    return {.lengths = preferences_[Preference::CompactLengths] ? Lengths::Compact : Lengths::Sketch,
            .scope = Scope::LargestClosedPart,
            .earlier = scene_ ? scene_->shared() : nullptr};
}

void LiveSolver::solveShown(bool withSizes) {
    endGlimpse();
    SolveOptions chosen = options();
    chosen.sizes = withSizes;
    lengthsSolved_ = chosen.lengths;
    const std::shared_ptr<const Plan> plan = document_.shown()->sharedPlan();
    work_.run(
        withSizes && plan->hasSizes() ? tr("Sizing the rooms") : tr("Solving"),
        [plan, chosen](const Control& control) { return solveForShow(plan, controlled(chosen, control)); },
        [this, plan, withSizes](Solved result) {
            solvedPlan_ = plan;
            solution_ = std::move(result.solution);
            error_.clear();
            if (result.scene || plan->base().vertices.empty()) {
                scene_ = result.scene;
            }
            if (result.scene && !withSizes) {
                solveShown(true);
            }
            emit solved();
        });
}

void LiveSolver::giveUp(const QString& why) {
    solvedPlan_ = document_.shown()->sharedPlan();
    solution_ = {};
    error_ = why;
    emit solved();
}

void LiveSolver::showGlimpse(Glimpse glimpse) {
    glimpseWork_.abandon();
    glimpse_ = std::move(glimpse);
    emit glimpseChanged();
}

void LiveSolver::glimpseAt(Plan plan, const QString& caption, const std::shared_ptr<const Sketch>& sketch) {
    glimpseWork_.run(
        {},
        [tried = std::make_shared<const Plan>(std::move(plan)), chosen = options()](const Control& control) {
            return solveForShow(tried, controlled(chosen, control)).scene;
        },
        [this, caption, sketch](std::shared_ptr<const Scene> scene) {
            showGlimpse({caption, sketch, std::move(scene)});
        });
}

void LiveSolver::endGlimpse() {
    glimpseWork_.abandon();
    if (std::exchange(glimpse_, std::nullopt)) {
        emit glimpseChanged();
    }
}

} // namespace rectiplan::ui
