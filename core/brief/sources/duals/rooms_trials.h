// Draws one dual of a rooms plan after another, and adds up the time that each stage takes.
#pragma once

#include "core/base/stopwatch.h"
#include "core/brief/sources/duals/rooms_space.h"

namespace rectiplan {

class RoomsTrials {
public:
    /// `options` must outlive this.
    RoomsTrials(std::shared_ptr<const EmbeddedRooms> rooms, const SolveOptions& options)
        : rooms_(std::move(rooms)), options_(options) {}

    const EmbeddedRooms& rooms() const { return *rooms_; }
    const SolveOptions& options() const { return options_; }
    bool sized() const { return options_.sizes && rooms_->plan->hasSizes(); }
    /// How many strategies there is time to try, with or without sizing each drawing.
    std::uint32_t affordable(bool withSizes) const;

    /// The dual's drawing on the grid that best follows `chosen`, and where that is silent, the plan's
    /// positions.
    Drawn onGrid(Dual dual, ChosenHeadings chosen = {}, Edition edition = Edition::Current);
    /// The solution with `drawn`. If that is empty because the sizes conflict, it has an alternative of
    /// `first` in which they hold, or else the reason.
    Solution finish(std::optional<Drawn> drawn, const Drawn& first);
    /// Nothing if the sizes conflict.
    std::optional<Drawn> withLengths(const Drawn& grid);

private:
    std::shared_ptr<const EmbeddedRooms> rooms_;
    const SolveOptions& options_;
    Stopwatch watch_;
    Timings timings_;
};

/// Solves a rooms plan through its duals alone, which keep every adjacency. A planar plan then has a drawing,
/// unless its sizes conflict in each dual that is tried. Several are tried for a small plan that has sizes,
/// or whose rooms would bend only to make the outline.
Solution solveByDual(RoomsTrials& trials);
} // namespace rectiplan
