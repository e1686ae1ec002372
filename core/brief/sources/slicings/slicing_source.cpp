#include "core/brief/sources/slicings/slicing_source.h"

#include "core/base/control.h"
#include "core/base/parallel.h"
#include "core/brief/sources/slicings/cutter.h"
#include "core/brief/sources/slicings/starts.h"

namespace rectiplan {
namespace {

constexpr std::size_t runsInRound = 8;
// Temperatures, in the score's units.
constexpr double melting = 2;
constexpr double softening = 0.8;
constexpr double warm = 0.15;
constexpr double setting = 0.06;
constexpr double frozen = 0.002;
// A dash stays hot, and presses the rules hard, so it soon keeps them and cares little for the rest.
constexpr double dashHeat = 3;
constexpr double dashChill = 1.5;
constexpr double dashPressure = 3;

/// Nothing if a room is in pieces.
std::optional<Candidate> candidateOf(const Brief& brief, GradedSlicing found) {
    Cutter cutter(brief);
    auto candidate = candidateOf(*cutter.cut(found.slicing), found.grade);
    if (candidate) {
        candidate->slicing = std::make_shared<const Slicing>(std::move(found.slicing));
    }
    return candidate;
}

/// With as many corridors as the brief has.
PerRoom<Cells> cellsFor(const Brief& brief, PerRoom<Cells> cells) {
    cells.resize(brief.rooms.size());
    return cells;
}

} // namespace

Polygon SlicingSource::outlineFor(bool likeEarlier, Dice& dice) const {
    const auto kept = earlier_ && !brief_.site.footprint && (likeEarlier || brief_.hasLocks())
                          ? ifAllowed(brief_, earlier_->outline)
                          : std::nullopt;
    if (!kept) {
        return someOutline(brief_, dice);
    }
    double area = 0;
    for (const RoomBrief& room : brief_.rooms) {
        area += room.locked ? areaOf(*room.locked) : room.area;
    }
    // Round locked rooms, not every side can move.
    std::optional<Polygon> scaled;
    for (std::size_t tries = 4 * kept->size(); tries > 0 && !scaled; --tries) {
        scaled = withAreaOf(brief_, *kept, area, dice);
    }
    return scaled.value_or(*kept);
}

Slicing SlicingSource::startOf(const Run& run, const Shortlist& known, Dice& dice) const {
    std::optional<Slicing> start;
    if (const auto& listed = known.candidates(); run.from == From::Shortlist && !listed.empty()) {
        const Candidate& good = listed[run.place % listed.size()];
        start = good.slicing && good.tiles.size() == brief_.rooms.size()
                    ? *good.slicing
                    : slicingLike(brief_, cellsFor(brief_, layoutOf(brief_, good.tiles, good.outline).cells),
                                  good.outline, dice);
    } else if (run.from == From::Earlier && earlier_) {
        start = slicingLike(brief_, cellsFor(brief_, earlier_->cells), outlineFor(true, dice), dice);
    }
    return start ? std::move(*start) : groupedSlicing(brief_, outlineFor(false, dice), dice);
}

/// After the first round, half of the runs try to better the plans on the shortlist.
std::vector<SlicingSource::Run> SlicingSource::roundFor(const Errand& errand) const {
    constexpr std::size_t fewestFromScratch = 2;
    const Moves moves = errand.anyRoomBends ? Moves::AnyRoomBends : Moves::Usual;
    std::vector<Run> runs;
    for (std::size_t i = 0; i < runsInRound; ++i) {
        const bool isGentle = i % 2 == 0;
        if (i < runsInRound / 2 && errand.round > 0) {
            // Two runs start from the best plan, and two from the second, third or fourth, by turns.
            runs.push_back({From::Shortlist,
                            {errand.steps, isGentle ? softening / 2 : softening, setting, moves},
                            i / 2 * (1 + errand.round % 3)});
        } else if (earlier_ && i < runsInRound - fewestFromScratch) {
            runs.push_back(
                {From::Earlier, {errand.steps, isGentle ? warm : softening / 2, setting / 2, moves}});
        } else {
            runs.push_back({From::Scratch, {errand.steps, melting, setting, moves}});
        }
    }
    return runs;
}

std::vector<SlicingSource::Run> SlicingSource::runsFor(const Errand& errand, const Shortlist& known) const {
    const Run resized{From::Earlier, {errand.steps / 2, setting, frozen, Moves::LengthsOnly}};
    const Run mended{From::Earlier, {errand.steps, warm, setting}};
    const Run fresh{From::Scratch, {errand.steps, melting, setting}};
    std::vector<Run> runs;
    if (errand.aim == Aim::Glimpse) {
        runs = earlier_ ? std::vector{resized, mended, mended, mended} : std::vector(4, fresh);
    } else if (errand.aim == Aim::Dash) {
        const Cooling urgent{errand.steps, dashHeat, dashChill, Moves::Usual, dashPressure};
        runs = {{From::Scratch, urgent}, {From::Shortlist, urgent}};
    } else if (errand.aim == Aim::Resize) {
        runs = {resized, resized};
    } else if (errand.aim == Aim::Explore) {
        runs = roundFor(errand);
    } else if (errand.aim == Aim::Polish) {
        // The first two are the likeliest to be kept, and get three times the steps.
        for (std::size_t place = 0; place < known.finalists().size(); ++place) {
            runs.push_back({From::Shortlist, {errand.steps / (place < 2 ? 2 : 6), setting, frozen}, place});
        }
    }
    return runs;
}

Proposals SlicingSource::propose(const Errand& errand, const Shortlist& known) {
    const std::vector<Run> runs = runsFor(errand, known);
    std::vector<std::optional<Candidate>> found(runs.size());
    forEachInParallel(runs.size(), [&](std::size_t i) {
        Dice dice(seeds_ + i);
        auto best = anneal(brief_, startOf(runs[i], known, dice), runs[i].cooling, dice);
        found[i] = best ? candidateOf(brief_, std::move(*best)) : std::nullopt;
        countStep();
    });
    seeds_ += runs.size();
    Proposals proposals;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        work_ += static_cast<double>(runs[i].cooling.steps * brief_.rooms.size());
        proposals.add(std::move(found[i]));
    }
    return proposals;
}

} // namespace rectiplan
