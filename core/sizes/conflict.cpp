#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/explain/footprint.h"
#include "core/plane/planarity.h"
#include "core/sizes/goals.h"
#include "core/sizes/sizer.h"

namespace rectiplan {
namespace {

/// Leaves out every limit that the rest still conflict without.
std::vector<HardLimit> smallestConflict(const Floorplan& start, const Control& control) {
    const SizeWishes wishes = wishesFor(start);
    const SizeModel model(start, wishes.typicalSide);
    std::vector<lp::Row> structure = structureRows(model, wishes);
    const auto without = [&](std::span<const std::size_t> spared) {
        std::vector<HardLimit> rest;
        for (std::size_t i = 0; i < model.limits().size(); ++i) {
            if (!std::ranges::binary_search(spared, i)) {
                rest.push_back(model.limits()[i]);
            }
        }
        return rest;
    };
    const auto conflict = [&](const std::vector<HardLimit>& limits) {
        control.step();
        lp::Program program{model.variableCount(), structure};
        for (const HardLimit& limit : limits) {
            program.rows.insert(program.rows.end(), limit.rows.begin(), limit.rows.end());
        }
        return !lp::Solver().solve(program);
    };
    if (!conflict(model.limits())) {
        // The limits can be met, but only by an outline that runs into itself.
        const std::vector<double> values = model.valuesOf(start.positions);
        const auto bent = bentFaces(start.embedding(), start.labeling, start.headings);
        for (const auto& sides : bent) {
            for (std::size_t i = 0; i < sides.size(); ++i) {
                for (std::size_t j = i + 3; j + 3 <= sides.size() + i && j < sides.size(); ++j) {
                    structure.push_back(keepingApart(model, wishes, sides[i], sides[j], values,
                                                     shortestWall * smallestSide(wishes)));
                }
            }
        }
    }
    return without(
        keepGreedily(model.limits().size(), [&](auto spared) { return conflict(without(spared)); }));
}

std::string phraseFor(const Floorplan& start, const HardLimit& limit) {
    const auto name = [&](std::size_t i) {
        const std::string given = start.graph->titleOf(limit.rooms[i]);
        return given.empty() ? std::string("a room") : inQuotes(given);
    };
    const std::string size = numberText(limit.value) + " " + std::string(nameOf(start.plan().unit()));
    if (limit.kind.quantity == Quantity::Doorway) {
        return "a door of " + size + " between " + name(0) + " and " + name(1);
    }
    const std::string subject = (limit.rooms.empty() ? "the plot" : name(0)) +
                                (limit.kind.demand == Demand::AtLeast ? " at least " : " at most ");
    if (limit.kind.quantity == Quantity::Aspect) {
        return subject + numberText(limit.value) + " times as wide as high";
    }
    return subject + size + (limit.kind.quantity == Quantity::Width ? " wide" : " high");
}

} // namespace

Reason sizeConflict(const Floorplan& start, const std::function<LimitOwner(FaceIndex)>& ownerOf,
                    const Control& control) {
    Reason reason{ReasonKind::SizesConflict, {}, "Relax one of them, or arrange the rooms differently."};
    std::vector<FaceIndex> named;
    std::vector<std::string> phrases;
    for (const HardLimit& limit : smallestConflict(start, control)) {
        phrases.push_back(phraseFor(start, limit));
        for (const FaceIndex room : limit.rooms) {
            if (std::ranges::count(named, room) == 0) {
                named.push_back(room);
            }
        }
        reason.limits.push_back({limit.kind});
        if (limit.rooms.size() == 1) {
            reason.limits.back().owner = ownerOf(limit.rooms.front());
        }
    }
    if (phrases.empty() && start.plan().settings.footprint) {
        return unfilledReason(false);
    }
    if (phrases
            .empty()) { // Without limits there is always a solution, so the solver has lost it to rounding.
        throw InputError("The sizes lie too far apart to compute with. Look for one that is tiny or huge.");
    }
    for (const FaceIndex room : named) {
        if (const LimitOwner owner = ownerOf(room); std::holds_alternative<VertexIndex>(owner)) {
            reason.rooms.push_back(std::get<VertexIndex>(owner));
        } else {
            reason.faces.push_back(start.embedding().verticesOf(room));
        }
    }
    reason.message = std::string(phrases.size() == 1 ? "This size cannot hold in this "
                                                     : "These sizes cannot all hold in this ") +
                     (start.plan().settings.footprint ? "footprint: " : "arrangement: ") + listed(phrases) +
                     ".";
    if (start.plan().settings.footprint) {
        reason.advice = "Relax a limit, or move a side of the footprint.";
    }
    return reason;
}

} // namespace rectiplan
