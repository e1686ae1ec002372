#include "core/repair/fixes.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/edit/plan_editor.h"
#include "core/plane/blocks.h"
#include "core/repair/apply_change.h"
#include "core/repair/connect.h"
#include "core/repair/relax.h"
#include "core/repair/repair.h"
#include "core/repair/untangle.h"

namespace rectiplan {
namespace {

using FixList = std::vector<std::shared_ptr<const Fix>>;

std::string titleOf(const ChangeTally& tally) {
    std::vector<std::string> parts;
    if (tally.bentCorners > 0) {
        parts.push_back("bend rooms at " + counted(tally.bentCorners, "corner"));
    }
    if (tally.outlineVertices > 0) {
        parts.push_back("add " + counted(tally.outlineVertices, "outline corner"));
    }
    if (tally.marks > 0) {
        parts.push_back("change " + counted(tally.marks, "mark"));
    }
    if (tally.counts > 0) {
        parts.push_back("change " + counted(tally.counts, "corner count"));
    }
    std::string title = listed(parts);
    if (!title.empty()) {
        title.front() = static_cast<char>(title.front() - 'a' + 'A');
    }
    return title;
}

class FixFinder {
public:
    FixFinder(const Plan& plan, const Solution& solution, const SolveOptions& options)
        : plan_(plan), solution_(solution), options_(options) {}

    FixList fixesFor(const Reason& reason) {
        if (reason.kind == ReasonKind::WallsCross) {
            return crossingFixes(reason);
        }
        if (reason.kind == ReasonKind::SizesConflict) {
            return sizeFixes(reason);
        }
        if (plan_.holdsRooms() || reason.kind == ReasonKind::NotPlanar) {
            return planarityFixes(reason);
        }
        if (reason.kind == ReasonKind::NotBiconnected) {
            return connectionFixes_ ? *connectionFixes_ : connectionFixes_.emplace(connectionFixes());
        }
        if (reason.kind == ReasonKind::VertexAngles && plan_.degrees()[reason.vertices.front()] > 4) {
            FixList fixes;
            offer(fixes, "Split the vertex", withVerticesSplit(plan_, reason.vertices), reason.kind,
                  reason.message);
            return fixes;
        }
        return cornerFixes_ ? *cornerFixes_ : cornerFixes_.emplace(cornerFixes());
    }

    /// Null if the revised plan cannot even be examined.
    std::shared_ptr<const Fix> verified(std::string title, Revision revision) const {
        auto plan = std::make_shared<const Plan>(std::move(revision.plan));
        try {
            return std::make_shared<const Fix>(
                Fix{std::move(title), std::move(revision.changes), plan, solve(plan, options_)});
        } catch (const InputError&) {
            return nullptr;
        }
    }

private:
    /// Adds the fix if no reason of `kind` remains, or with a `message` if that one does not.
    void offer(FixList& fixes, std::string title, Revision revision, ReasonKind kind,
               const std::string& message = {}) const {
        const auto fix = verified(std::move(title), std::move(revision));
        if (fix && std::ranges::none_of(fix->solution.reasons, [&](const Reason& left) {
                return left.kind == kind && (message.empty() || left.message == message);
            })) {
            fixes.push_back(fix);
        }
    }

    FixList crossingFixes(const Reason& reason) const {
        const auto edge = [&](std::size_t i) {
            return plan_.findEdge(reason.edges[i].from, reason.edges[i].to);
        };
        FixList fixes;
        const auto offerUncrossed = [&](const char* title, const Crossing& crossing) {
            offer(fixes, title, uncrossed(plan_, {&crossing, 1}), reason.kind, reason.message);
        };
        if (reason.vertices.empty()) {
            offerUncrossed("Add a junction", EdgesCross{edge(0), edge(1)});
        } else if (reason.vertices.size() == 1) {
            offerUncrossed("Join it to the wall", VertexOnEdge{reason.vertices[0], edge(0)});
        } else {
            PlanEditor editor(plan_);
            editor.mergeVertices(reason.vertices[1], reason.vertices[0]);
            const std::string change = "Merged vertex " + plan_.id(reason.vertices[1]) + " into " +
                                       plan_.id(reason.vertices[0]) + ".";
            offer(fixes, "Merge them", {std::move(editor).finish(), {change}}, reason.kind, reason.message);
            offerUncrossed("Move them apart", VerticesCoincide{reason.vertices[0], reason.vertices[1]});
        }
        return fixes;
    }

    FixList sizeFixes(const Reason& reason) const {
        constexpr std::size_t most = 4;
        FixList fixes;
        for (auto limit = reason.limits.rbegin(); limit != reason.limits.rend() && fixes.size() < most;
             ++limit) {
            Revision revision = withoutLimit(plan_, *limit);
            const std::string& sentence = revision.changes.front();
            const std::size_t verbEnd = sentence.find(' ');
            std::string title = "Clear" + sentence.substr(verbEnd, sentence.size() - verbEnd - 1);
            if (std::ranges::none_of(fixes, [&](const auto& known) { return known->title == title; })) {
                offer(fixes, std::move(title), std::move(revision), reason.kind, reason.message);
            }
        }
        return fixes;
    }

    FixList planarityFixes(const Reason& reason) const {
        FixList fixes;
        if (plan_.holdsRooms() && reason.kind == ReasonKind::NotPlanar) {
            Revision revision = withPlanarEdges(plan_, options_.control);
            std::string title = "Drop " + counted(std::ssize(revision.changes), "adjacency");
            offer(fixes, std::move(title), std::move(revision), reason.kind);
        }
        return fixes;
    }

    FixList connectionFixes() const {
        FixList fixes;
        Revision closed = connected(plan_, options_.control);
        const auto added = std::ranges::count_if(
            closed.changes, [](const std::string& s) { return s.starts_with("Added the wall"); });
        offer(fixes, "Close up with " + counted(added, "wall"), std::move(closed),
              ReasonKind::NotBiconnected);
        if (solution_.walls()) {
            const Embedding& kept = solution_.walls()->embedding;
            PlanEditor editor(plan_);
            for (const EdgeIndex e : plan_.edges.indices()) {
                if (!kept.find({plan_.edges[e].from, plan_.edges[e].to}).valid()) {
                    editor.removeEdge(e);
                }
            }
            for (const VertexIndex v : kept.vertices()) {
                if (kept.degree(v) == 0) {
                    editor.removeVertex(v);
                }
            }
            offer(fixes, "Erase what is greyed",
                  {std::move(editor).finish(), {"Erased all but the largest closed part."}},
                  ReasonKind::NotBiconnected);
        }
        return fixes;
    }

    FixList cornerFixes() const {
        FixList fixes;
        const auto offerDrawn = [&](const std::string& title, Revision revision) {
            const bool isNew =
                std::ranges::none_of(fixes, [&](const auto& known) { return known->title == title; });
            if (const auto fix = isNew && !title.empty() ? verified(title, std::move(revision)) : nullptr;
                fix && fix->solution.floorplan()) {
                fixes.push_back(fix);
            }
        };
        const auto offerChange = [&](const ChangeRequest& request) {
            if (auto applied = applyLeastChange(plan_, *solution_.walls(), request, options_.control)) {
                offerDrawn(titleOf(applied->tally), std::move(applied->revision));
            }
        };
        // The stronger means spare the marks, or they would only repeat the first fix.
        const Outline& outline = plan_.settings.outline;
        offerChange({Means::Marks, outline});
        offerChange({Means::OutlineVertices, outline, true, true});
        offerChange({Means::BentRooms, outline, false, true});
        if (concaveCornersOf(outline)) {
            Revision free{plan_, {"Left the outline free."}};
            free.plan.settings.outline = AnyOutline{};
            offerDrawn("Leave the outline free", std::move(free));
        }
        return fixes;
    }

    const Plan& plan_;
    const Solution& solution_;
    const SolveOptions& options_;
    std::optional<FixList> connectionFixes_;
    std::optional<FixList> cornerFixes_;
};

} // namespace

Fixes findFixes(const Plan& plan, const Solution& solution, const SolveOptions& options) {
    FixFinder finder(plan, solution, options);
    Fixes fixes;
    bool complete = solution.reasons.empty();
    for (const Reason& reason :
         std::span(solution.reasons).first(std::min(solution.reasons.size(), mostReasonsFixed))) {
        fixes.ofReason.push_back(finder.fixesFor(reason));
        complete = complete || std::ranges::any_of(fixes.ofReason.back(), [](const auto& fix) {
                       return fix->solution.reasons.empty();
                   });
    }
    if (!complete) {
        fixes.everything = finder.verified("Fix everything", repair(plan, options.control));
    }
    return fixes;
}

} // namespace rectiplan
