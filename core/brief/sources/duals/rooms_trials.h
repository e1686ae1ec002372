// What the ways of solving a rooms plan share: trying one dual after another.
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
    /// How many strategies there is time for, if each gets its sizes or if none does.
    std::uint32_t affordable(bool withSizes) const;

    /// The dual's drawing on the grid that is nearest to what was chosen, and else to the plan's positions.
    Drawn onGrid(Dual dual, ChosenHeadings chosen = {}, Edition edition = Edition::Current);
    /// `drawn`; or if there is none, because the sizes conflict, what else can be made of `first`.
    Solution finish(std::optional<Drawn> drawn, const Drawn& first);
    /// Nothing if the sizes conflict.
    std::optional<Drawn> withLengths(const Drawn& grid);

private:
    std::shared_ptr<const EmbeddedRooms> rooms_;
    const SolveOptions& options_;
    Stopwatch watch_;
    Timings timings_;
};

/// A small plan with sizes, or with rooms that would bend only for the outline's sake, is tried with several
/// strategies.
Solution solveByDual(RoomsTrials& trials);
} // namespace rectiplan
