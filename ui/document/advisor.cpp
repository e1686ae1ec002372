#include "ui/document/advisor.h"

#include "core/solve/alternatives.h"

namespace rectiplan::ui {

Advisor::Advisor(Document& document, LiveSolver& solver) : document_(document), solver_(solver) {
    connect(&document, &Document::changed, this, [this] {
        shapeWork_.abandon();
        fixWork_.abandon();
        if (std::exchange(fixes_, std::nullopt)) {
            emit fixesChanged();
        }
    });
    connect(&solver, &LiveSolver::solved, this, &Advisor::advise);
    const auto offerNone = [this] {
        fixes_.emplace();
        emit fixesChanged();
    };
    connect(&fixWork_, &Background::failed, this, offerNone);
    connect(&fixWork_, &Background::cancelled, this, offerNone);
}

void Advisor::advise() {
    fixes_.reset();
    if (document_.previewing() || !solver_.settled()) {
        return;
    }
    const Solution& solution = solver_.solution();
    shapeWork_.run(
        {},
        [space = solution.space()] { return space ? std::optional(possibleShapes(*space)) : std::nullopt; },
        [this](std::optional<std::vector<Shape>> shapes) {
            shapes_ = std::move(shapes);
            emit shapesChanged();
        });
    if (!solution.reasons.empty() && !document_.base().vertices.empty()) {
        fixWork_.run(
            tr("Looking for fixes"),
            [plan = solver_.solvedPlan(), solution, options = solver_.options()] {
                return findFixes(*plan, solution, options);
            },
            [this](Fixes fixes) {
                fixes_ = std::move(fixes);
                emit fixesChanged();
            });
    }
}

} // namespace rectiplan::ui
