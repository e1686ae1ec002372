#include "core/base/control.h"
#include "core/sizing/simplex.h"
#include "core/sizing/steps.h"

namespace rectiplan {
namespace {

/// Only plans that zigzag come near this; most settle within ten steps.
constexpr int mostSteps = 60;
/// A step in which no room changes by more than this share leaves an area error of about its square.
constexpr double settled = 3e-3;
/// No step is taken that promises to lower the cost by less than this share.
constexpr double negligibleGain = 0.01;
/// A step that delivers less than this share of what it promised went beyond its linearisation.
constexpr double poorDelivery = 0.1;
constexpr double trustShrink = 0.4;

std::optional<lp::Optimum> stepWithin(double trust, Sizing& sizing, lp::Simplex& simplex) {
    lp::Program program = programAt(sizing.model(), sizing.wishes(), sizing.values(), trust);
    const std::size_t goals = program.rows.size();
    std::optional<lp::Optimum> optimum;
    do {
        program.rows.resize(goals);
        std::ranges::move(sizing.rowsAgainstClashes(), std::back_inserter(program.rows));
        optimum = simplex.solve(program);
    } while (optimum && sizing.noteClashes(optimum->values));
    return optimum;
}

} // namespace

std::optional<SizedValues> sizeBySimplex(Sizing sizing) {
    lp::Simplex simplex;
    std::optional<lp::Optimum> best;
    double trust = 1;
    double promised = lp::unbounded;
    double before = lp::unbounded;
    for (int step = 0; step < mostSteps; ++step) {
        checkpoint();
        sizing.allowForWalls();
        const double cost =
            programAt(sizing.model(), sizing.wishes(), sizing.values(), trust).costAt(sizing.values());
        if (step > 0 && (!best || cost < best->cost)) {
            best = {sizing.values(), cost};
        }
        if (step > 1 && before - cost < poorDelivery * (before - promised)) {
            trust *= trustShrink;
        }
        std::optional<lp::Optimum> next;
        try {
            next = stepWithin(trust, sizing, simplex);
        } catch (const NumericalFailure&) {
            if (!best) {
                throw;
            }
            return SizedValues{std::move(best->values), true};
        }
        if (!next || (step > 0 && cost - next->cost < negligibleGain * cost)) {
            break;
        }
        if (sizing.largestChange(next->values) < settled) {
            return SizedValues{std::move(next->values)};
        }
        sizing.moveTo(std::move(next->values));
        promised = next->cost;
        before = cost;
    }
    return best ? std::optional(SizedValues{std::move(best->values)}) : std::nullopt;
}

} // namespace rectiplan
