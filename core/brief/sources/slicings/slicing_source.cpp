#include "core/brief/sources/slicings/slicing_source.h"

#include "core/base/control.h"
#include "core/base/parallel.h"
#include "core/brief/sources/outlines.h"
#include "core/brief/sources/slicings/cutter.h"
#include "core/brief/sources/slicings/starts.h"

namespace rectiplan {
namespace {

constexpr std::size_t runsInRound = 8;
/// A run takes this times the square of the number of rooms, within the next two.
constexpr std::size_t stepsPerSquare = 300;
constexpr std::size_t fewestSteps = 2000;
constexpr std::size_t mostWorkOfRun = 7'000'000;
constexpr std::size_t workOfSketch = 30'000;

constexpr double fewestRounds = 2;
/// A footprint leaves fewer good plans to be found, and so does a plan that a new room has to fit into.
constexpr double fewestRoundsHemmedIn = 5;
/// Rounds without a clear gain before a plan with faults is accepted, and before the search gives up.
constexpr double patienceWithFaults = 4;
constexpr std::size_t patienceWithoutPlan = 24;
constexpr double clearGain = 0.3;
/// About four and fifteen seconds on two cores.
constexpr double workWithFaults = 1e8;
constexpr double workWithoutPlan = 4e8;
/// If no valid plan is found in so many rounds, any room may bend.
constexpr std::size_t roundsWithRectangles = 4;

// Temperatures.
constexpr double melting = 2;
constexpr double softening = 0.8;
constexpr double warm = 0.15;
constexpr double setting = 0.06;
constexpr double frozen = 0.002;

/// Nothing if a room is in pieces.
std::optional<Candidate> candidateOf(const Brief& brief, GradedSlicing found) {
    if (found.grade.broken >= piecesWeight) {
        return std::nullopt;
    }
    Cutter cutter(brief);
    const Layout& layout = *cutter.cut(found.slicing);
    Candidate candidate{
        {}, found.slicing.outline, found.grade, std::make_shared<const Slicing>(found.slicing)};
    ShapeFinder finder;
    RoomShape shape;
    for (const Cells& cells : layout.cells) {
        finder.find(cells, {}, shape);
        if (std::abs(signedArea(shape.corners) / shape.area - 1) > 1e-6) {
            return std::nullopt; // It has too many corners to be traced.
        }
        candidate.tiles.add(shape.corners);
    }
    return candidate;
}

} // namespace

SlicingSearch::SlicingSearch(const Brief& brief, std::optional<EarlierLayout> earlier, double effort,
                             Shortlist& shortlist)
    : brief_(brief), earlier_(std::move(earlier)), effort_(effort), shortlist_(shortlist) {
    const std::size_t rooms = brief.rooms.size();
    const std::size_t full =
        std::min(std::max(stepsPerSquare * rooms * rooms, fewestSteps), mostWorkOfRun / rooms);
    steps_ = static_cast<std::size_t>(static_cast<double>(full) * std::min(effort, 1.0));
}

Polygon SlicingSearch::outlineFor(bool likeEarlier, Dice& dice) const {
    const auto kept = earlier_ && !brief_.site.footprint && (likeEarlier || brief_.hasLocks())
                          ? ifAllowed(brief_, earlier_->outline)
                          : std::nullopt;
    if (!kept) {
        return someOutline(brief_, dice);
    }
    double area = 0;
    for (const RoomBrief& room : brief_.rooms) {
        area += room.locked.empty() ? room.area : areaOf(room.locked);
    }
    // Round locked rooms, not every side can move.
    std::optional<Polygon> scaled;
    for (std::size_t tries = 4 * kept->size(); tries > 0 && !scaled; --tries) {
        scaled = withAreaOf(brief_, *kept, area, dice);
    }
    return scaled.value_or(*kept);
}

Slicing SlicingSearch::startOf(const Run& run, Dice& dice) const {
    std::optional<Slicing> start;
    if (const auto& listed = shortlist_.candidates(); run.from == From::Shortlist && !listed.empty()) {
        const Candidate& known = listed[run.place % listed.size()];
        start = known.slicing ? *known.slicing
                              : slicingLike(brief_, layoutOf(brief_, known.tiles, known.outline).cells,
                                            known.outline, dice);
    } else if (run.from == From::Earlier && earlier_) {
        start = slicingLike(brief_, earlier_->cells, outlineFor(true, dice), dice);
    }
    return start ? std::move(*start) : groupedSlicing(brief_, outlineFor(false, dice), dice);
}

void SlicingSearch::runAll(const std::vector<Run>& runs) {
    std::vector<std::optional<Candidate>> found(runs.size());
    forEachInParallel(runs.size(), [&](std::size_t i) {
        Dice dice(seeds_ + i);
        auto best = anneal(brief_, startOf(runs[i], dice), runs[i].schedule, dice);
        found[i] = best ? candidateOf(brief_, std::move(*best)) : std::nullopt;
        countStep();
    });
    seeds_ += runs.size();
    for (std::size_t i = 0; i < runs.size(); ++i) {
        work_ += static_cast<double>(runs[i].schedule.steps * brief_.rooms.size());
        shortlist_.offer(std::move(found[i]));
    }
}

void SlicingSearch::sketch() {
    const std::size_t steps = std::min(workOfSketch / brief_.rooms.size(), steps_);
    const Run fresh{From::Scratch, {steps, melting, setting}};
    const Run mended{From::Earlier, {steps, warm, setting}};
    runAll(earlier_ ? std::vector{{From::Earlier, {steps / 2, setting, frozen, Moves::LengthsOnly}},
                                  mended,
                                  mended,
                                  mended}
                    : std::vector(4, fresh));
}

void SlicingSearch::resize() {
    runAll(std::vector(
        2, Run{From::Earlier, {std::min(steps_, workOfSketch) / 2, setting, frozen, Moves::LengthsOnly}}));
}

bool SlicingSearch::isOver() const {
    const Grade best = shortlist_.bestGrade();
    const std::size_t idle = rounds_ - lastGain_;
    if (!best.isValid()) {
        return idle >= patienceWithoutPlan || work_ >= workWithoutPlan;
    }
    const bool content = best.faults == 0 || static_cast<double>(idle) >= patienceWithFaults * effort_;
    const bool isHemmedIn =
        brief_.site.footprint || (earlier_ && std::ranges::any_of(earlier_->cells, &Cells::empty));
    return (content &&
            static_cast<double>(rounds_) >= (isHemmedIn ? fewestRoundsHemmedIn : fewestRounds) * effort_) ||
           work_ >= workWithFaults * effort_;
}

bool SlicingSearch::advance() {
    if (isOver()) {
        return false;
    }
    const Grade before = shortlist_.bestGrade();
    const bool desperate = !before.isValid() && rounds_ >= roundsWithRectangles && rounds_ % 2 == 0;
    const Moves moves = desperate ? Moves::AnyRoomBends : Moves::Usual;
    std::vector<Run> runs;
    for (std::size_t i = 0; i < runsInRound; ++i) {
        if (i < runsInRound / 2 && rounds_ > 0) {
            runs.push_back({From::Shortlist,
                            {steps_, i % 2 == 0 ? softening / 2 : softening, setting, moves},
                            i / 2 * (1 + rounds_ % 3)});
        } else if (earlier_ && i < runsInRound - 2) {
            runs.push_back({From::Earlier, {steps_, i % 2 == 0 ? warm : softening / 2, setting / 2, moves}});
        } else {
            runs.push_back({From::Scratch, {steps_, melting, setting, moves}});
        }
    }
    runAll(runs);
    ++rounds_;
    Grade toBeat = before;
    toBeat.cost -= before.isValid() ? clearGain : std::numeric_limits<double>::infinity();
    lastGain_ = shortlist_.bestGrade().rank() < toBeat.rank() ? rounds_ : lastGain_;
    return true;
}

void SlicingSearch::polish() {
    std::vector<Run> runs;
    for (std::size_t place = 0; place < shortlist_.finalists().size(); ++place) {
        runs.push_back({From::Shortlist, {steps_ / (place < 2 ? 2 : 6), setting, frozen}, place});
    }
    runAll(runs);
}

} // namespace rectiplan
