// What the duals of a plan add to the search. Each of their plans keeps every adjacency.
#pragma once

#include "core/brief/sources/duals/labeling_walk.h"
#include "core/brief/sources/duals/rooms_space.h"
#include "core/brief/sources/source.h"

namespace rectiplan {

/// The one plan that `solveByDual` draws. The site must have no polygon.
class DualSource : public Source {
public:
    /// `brief` must outlive this.
    DualSource(std::shared_ptr<const EmbeddedRooms> rooms, const Brief& brief, SolveOptions options)
        : rooms_(std::move(rooms)), brief_(brief), options_(std::move(options)) {}
    std::string_view name() const override { return "duals"; }
    Proposals propose(const Errand& errand, const Shortlist& known) override;
    /// What `solveByDual` gave, even if the brief does not allow it. Empty until `propose` is called.
    const Solution& solution() const { return solution_; }

private:
    std::shared_ptr<const EmbeddedRooms> rooms_;
    const Brief& brief_;
    SolveOptions options_;
    Solution solution_;
};

/// Walks the labelings of a few duals side by side, `steps` steps a round, and sizes the best of each walk.
/// After each round the worst walk makes way for another dual.
class WalkSource : public Source {
public:
    /// Both must outlive this.
    WalkSource(const EmbeddedRooms& rooms, const Brief& brief);
    std::string_view name() const override { return "labelings"; }
    /// Walks serve only outlines with at most two notches.
    static bool suits(const Site& site) { return concaveCornersOf(site.turns()) <= 2; }
    Proposals propose(const Errand& errand, const Shortlist& known) override;

private:
    struct Walk {
        std::optional<Dual> dual{};
        std::optional<FittedLabeling> best{};
        Proposals sized{};
    };
    void advance(Walk& walk, std::uint32_t number, std::size_t steps) const;

    const EmbeddedRooms& rooms_;
    const Brief& brief_;
    std::vector<Walk> walks_;
};

} // namespace rectiplan
