#include "core/base/control.h"
#include "core/sizing/interior_point.h"
#include "core/sizing/steps.h"

namespace rectiplan {
namespace {

/// Areas that can be met take 12 to 25 steps, and others about twice as many.
constexpr int mostNewtonSteps = 100;
/// With this gap, a length is within a ten-thousandth of a typical side of its best.
constexpr double finalGap = 1e-8;
/// A gain or a gap of less than this share of the cost is not worth more than a few further steps.
constexpr double smallShare = 1e-3;
constexpr int patience = 6;
constexpr int patienceAtFinalGap = 3;
/// In a step, as shares of a room's extent.
constexpr double mostShrink = 0.5;
constexpr double mostGrowth = 2;

/// The share of `change` that keeps every room close enough to its present size for the linearisation to
/// hold.
double trustedShare(const Sizing& sizing, std::span<const double> change) {
    double share = 1;
    for (const FaceIndex f : sizing.start().embedding().faces()) {
        for (const Axis axis : bothAxes) {
            const lp::Sum& extent = sizing.model().extent(f, axis);
            const double growth = lp::valueOf(extent, change) / lp::valueOf(extent, sizing.values());
            share = std::min(share, (growth > 0 ? mostGrowth : mostShrink) / std::abs(growth));
        }
    }
    return share;
}

/// The cheapest values so far that break no hard row, and whether better ones are still to be hoped for.
class Progress {
public:
    /// Returns false when it is time to stop.
    bool goesOn(const lp::Program& program, const std::vector<double>& values, double gap) {
        if (std::ranges::any_of(program.rows, [&](const lp::Row& row) { return row.isBrokenAt(values); })) {
            idleSteps_ = gap < finalGap ? idleSteps_ + 1 : idleSteps_;
            return idleSteps_ < patience;
        }
        const double cost = program.costAt(values);
        const double gain = (leastCost_ - cost) / cost;
        if (gain > 0) {
            best_ = {values};
            leastCost_ = cost;
        }
        const bool isOpen =
            gap > std::max(finalGap, smallShare * cost / static_cast<double>(program.rows.size()));
        idleSteps_ = isOpen || gain > smallShare ? 0 : idleSteps_ + 1;
        return idleSteps_ < (gap < finalGap ? patienceAtFinalGap : patience);
    }
    const std::optional<SizedValues>& best() const { return best_; }

private:
    std::optional<SizedValues> best_;
    double leastCost_ = lp::unbounded;
    int idleSteps_ = 0;
};

} // namespace

std::optional<SizedValues> sizeByNewton(Sizing sizing) {
    lp::InteriorPoint method;
    Progress progress;
    for (int step = 0; step < mostNewtonSteps; ++step) {
        checkpoint();
        sizing.allowForWalls();
        lp::Program program = programAt(sizing.model(), sizing.wishes(), sizing.values(), std::nullopt);
        std::ranges::move(sizing.rowsAgainstClashes(), std::back_inserter(program.rows));
        auto next = method.propose(program, sizing.values());
        if (!progress.goesOn(program, sizing.values(), method.gap()) || !next) {
            break;
        }
        const double share = trustedShare(sizing, *next);
        for (std::size_t i = 0; i < next->size(); ++i) {
            (*next)[i] = sizing.values()[i] + share * (*next)[i];
        }
        if (!sizing.noteClashes(*next)) {
            method.accept(share);
            sizing.moveTo(std::move(*next));
        }
    }
    return progress.best();
}

} // namespace rectiplan
