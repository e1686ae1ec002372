// Rounds of annealing runs over slicings, some from new starts and some from the best plans so far. A run
// takes `steps` steps, each about linear in the rooms.
#pragma once

#include "core/brief/sources/slicings/annealer.h"
#include "core/brief/sources/source.h"

namespace rectiplan {

class SlicingSource : public Source {
public:
    /// `brief` must outlive this. Some room must be unlocked, and with locks `earlier` is needed.
    SlicingSource(const Brief& brief, std::optional<EarlierLayout> earlier)
        : brief_(brief), earlier_(std::move(earlier)) {}
    std::string_view name() const override { return "slicings"; }
    Proposals propose(const Errand& errand, const Shortlist& known) override;
    bool hasNewRoom() const { return earlier_ && std::ranges::any_of(earlier_->cells, &Cells::empty); }
    /// So far, in steps times rooms.
    double work() const { return work_; }

private:
    enum class From : std::uint8_t { Scratch, Earlier, Shortlist };
    struct Run {
        From from;
        Cooling cooling;
        std::size_t place = 0; ///< On the shortlist.
    };
    std::vector<Run> runsFor(const Errand& errand, const Shortlist& known) const;
    std::vector<Run> roundFor(const Errand& errand) const;
    Polygon outlineFor(bool likeEarlier, Dice& dice) const;
    Slicing startOf(const Run& run, const Shortlist& known, Dice& dice) const;

    const Brief& brief_;
    std::optional<EarlierLayout> earlier_;
    std::uint64_t seeds_ = 0;
    double work_ = 0;
};

} // namespace rectiplan
