// Rounds of annealing runs, some from new starts and some from the best plans so far.
//
// A round has the same runs with the same seeds on any number of cores, and its results are taken in order.
#pragma once

#include "core/brief/sources/shortlist.h"
#include "core/brief/sources/slicings/annealer.h"

namespace rectiplan {

/// Where the rooms were before the brief changed. A new room has no cells.
struct EarlierLayout {
    PerRoom<Cells> cells;
    Polygon outline;
};

class SlicingSearch {
public:
    /// `brief` and `shortlist` must outlive this. Some room must be unlocked, and with locks `earlier` is
    /// needed.
    SlicingSearch(const Brief& brief, std::optional<EarlierLayout> earlier, double effort,
                  Shortlist& shortlist);

    /// A few milliseconds' worth, for a first picture.
    void sketch();
    /// Changes only the lengths of the earlier layout.
    void resize();
    /// Runs a round, unless the best plan is good enough or the budget is spent. Returns whether it did.
    bool advance();
    std::size_t roundsRun() const { return rounds_; }
    /// Settles the lengths of the finalists.
    void polish();

private:
    enum class From : std::uint8_t { Scratch, Earlier, Shortlist };
    struct Run {
        From from;
        Schedule schedule;
        std::size_t place = 0; ///< On the shortlist.
    };

    bool isOver() const;
    Polygon outlineFor(bool likeEarlier, Dice& dice) const;
    Slicing startOf(const Run& run, Dice& dice) const;
    void runAll(const std::vector<Run>& runs);

    const Brief& brief_;
    std::optional<EarlierLayout> earlier_;
    double effort_;
    Shortlist& shortlist_;
    std::size_t steps_; ///< Of a full run.
    std::uint64_t seeds_ = 0;
    std::size_t rounds_ = 0;
    std::size_t lastGain_ = 0; ///< The round.
    double work_ = 0;          ///< In steps times rooms.
};

} // namespace rectiplan
