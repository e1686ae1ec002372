#include "core/brief/sources/rows/row_source.h"

#include "core/base/control.h"
#include "core/base/parallel.h"
#include "core/brief/sources/rows/first_seats.h"
#include "core/brief/sources/rows/first_skeletons.h"
#include "core/brief/sources/rows/router.h"
#include "core/brief/sources/rows/seat_search.h"

namespace rectiplan {
namespace {

constexpr std::size_t runsOfRows = 4;
constexpr std::size_t mostFamilies = 8;
// Steps of seating.
constexpr std::size_t firstStepsPerRoom = 40;
constexpr std::size_t quickSteps = 150;
constexpr std::size_t thoroughSteps = 500;
// Temperatures, in the score's units.
constexpr double firstSeatingHeat = 3;
constexpr double seatingHeat = 0.6;
constexpr double skeletonHeat = 1;
/// A change of the skeleton gets a thorough seating if the quick one leaves it at most this much worse.
constexpr double promisingLoss = 12;
constexpr std::size_t stepsPerStart = 12;
constexpr std::size_t mostCornersOfCorridor = 2 * ShapeFinder::mostColumns - 4;

class RowRun {
public:
    RowRun(const Brief& brief, RoomIndex standIn, std::size_t seed)
        : brief_(brief), standIn_(standIn), seed_(seed), dice_(seed), seating_(brief, standIn) {}

    /// Takes the best of so many first skeletons.
    void startAfresh(const std::shared_ptr<const Ground>& site, double wayWidth, std::size_t count) {
        for (std::size_t tries = 0; tries < count || (!best_ && tries < 4 * count); ++tries) {
            if (auto skeleton = someSkeleton(brief_, site, wayWidth, dice_)) {
                start({std::move(*skeleton), PerRoom<Box>(brief_.ownCount)},
                      firstStepsPerRoom * brief_.ownCount, firstSeatingHeat);
            }
        }
    }
    void startLike(const EarlierLayout& earlier, std::shared_ptr<const Ground> ground, std::size_t count) {
        PerRoom<Box> places;
        for (const Cells& cells : earlier.cells) {
            places.add(boundsOf(cells));
        }
        places.resize(brief_.ownCount);
        std::vector<Cells> corridors(earlier.cells.begin() + static_cast<std::ptrdiff_t>(brief_.ownCount),
                                     earlier.cells.end());
        if (standIn_.valid() && !earlier.cells[standIn_].empty()) {
            corridors.push_back(earlier.cells[standIn_]);
        }
        for (std::size_t tries = 0; tries < count && !ground->cells().empty(); ++tries) {
            if (auto skeleton = skeletonLike(brief_, ground, corridors, dice_)) {
                start({std::move(*skeleton), places}, quickSteps, seatingHeat / 4);
            }
        }
    }
    void startFrom(const Scheme& scheme) { best_ = scheme; }
    bool hasStarted() const { return best_.has_value(); }

    void improve(std::size_t steps, Reach reach) {
        std::optional<Scheme> current = best_;
        for (std::size_t step = 0; step < steps && current; ++step) {
            checkpoint();
            Draft draft = current->draft;
            // Now and then the skeleton stays, and only the rooms move.
            const bool isReseated = dice_.chance(0.08);
            while (!isReseated && !mutate(brief_, draft, reach, dice_)) {
                draft = current->draft;
            }
            if (!seat(draft, quickSteps, seatingHeat / 2) ||
                seating_.cost() > current->seatingCost + promisingLoss) {
                continue;
            }
            anneal(brief_, seating_, isReseated ? 4 * thoroughSteps : thoroughSteps,
                   isReseated ? 2 * seatingHeat : seatingHeat, dice_);
            const double heat =
                reach == Reach::Lengths
                    ? 0
                    : skeletonHeat * (1 - static_cast<double>(step) / static_cast<double>(steps));
            if (auto scheme = schemeOf(std::move(draft));
                scheme && energyOf(scheme->candidate.grade) <=
                              energyOf(current->candidate.grade) - heat * std::log(1 - dice_.share())) {
                scheme->family = current->family;
                current = std::move(scheme);
                keepIfBest(*current);
            }
        }
    }

    std::optional<Scheme> finish() && { return std::move(best_); }

private:
    void start(Draft draft, std::size_t steps, double heat) {
        checkpoint();
        if (const auto scheme = seat(draft, steps, heat) ? schemeOf(std::move(draft)) : std::nullopt) {
            keepIfBest(*scheme);
        }
    }
    void keepIfBest(const Scheme& scheme) {
        if (!best_ || energyOf(scheme.candidate.grade) < energyOf(best_->candidate.grade)) {
            best_ = scheme;
        }
    }

    /// Returns false if the skeleton leaves no band.
    bool seat(Draft& draft, std::size_t steps, double heat) {
        connect(brief_, draft.skeleton, dice_);
        Banding banding = bandsOf(brief_, draft.skeleton);
        if (banding.bands.empty()) {
            return false;
        }
        auto rows = rowsLike(brief_, seating_.rooms(), banding.bands, draft.places, dice_);
        seating_.reset(std::move(banding), std::move(rows));
        anneal(brief_, seating_, steps, heat, dice_);
        return true;
    }

    void report(Draft& draft) const {
        draft.costs = PerRoom<double>(brief_.ownCount);
        draft.bands.clear();
        for (const BandIndex index : seating_.rows().indices()) {
            const Band& band = seating_.band(index);
            BandReport& report = draft.bands.emplace_back(
                BandReport{band.bounds, band.inward, band.front, seating_.slackOf(index)});
            for (const Seat& seat : seating_.rows()[index]) {
                draft.places[seat.room] = seating_.boundsOf(seat.room);
                report.cost += draft.costs[seat.room] = seating_.costOf(seat.room);
            }
        }
    }

    /// Of the seating as it is. Nothing if a room is in pieces.
    std::optional<Scheme> schemeOf(Draft draft) {
        auto cells = seating_.cells();
        if (!cells) {
            return std::nullopt;
        }
        std::vector<Polygon> corridors =
            simplePartsOf((*cells)[RoomIndex(brief_.ownCount)], mostCornersOfCorridor);
        if (!brief_.designsWays && corridors.size() > 1) {
            return std::nullopt;
        }
        Layout layout{draft.skeleton.ground->perimeter(), std::move(*cells)};
        layout.cells.resize(brief_.ownCount);
        std::ranges::stable_sort(corridors, std::greater(),
                                 [](const Polygon& part) { return signedArea(part); });
        for (const Polygon& part : corridors) {
            (&part == corridors.data() && standIn_.valid() ? layout.cells[standIn_]
                                                           : layout.cells[layout.cells.add({})]) =
                cellsOf(part);
        }
        layout.updateCourts(brief_);
        auto candidate = candidateOf(layout, Scorer::gradeOf(brief_, layout));
        if (!candidate) {
            return std::nullopt;
        }
        report(draft);
        return Scheme{std::move(draft), standIn_, std::move(*candidate), seating_.cost(), seed_};
    }

    const Brief& brief_;
    RoomIndex standIn_;
    std::size_t seed_;
    Dice dice_;
    Seating seating_;
    std::optional<Scheme> best_;
};

} // namespace

RoomIndex RowSource::standInOf(const Brief& brief) {
    const auto merit = [&](RoomIndex index) {
        const RoomBrief& room = brief.rooms[index];
        return std::tuple(room.isPassage() && !room.locked, room.touches.size(), !room.areaIsTarget,
                          room.area);
    };
    RoomIndex best(0);
    for (const RoomIndex room : brief.rooms.indices()) {
        best = merit(room) > merit(best) ? room : best;
    }
    return std::get<0>(merit(best)) ? best : RoomIndex();
}

RowSource::RowSource(const Brief& brief, std::optional<EarlierLayout> earlier)
    : brief_(brief), earlier_(std::move(earlier)), wayWidth_(brief.corridor.narrowest),
      site_(brief.site.footprint ? std::make_shared<const Ground>(brief, *brief.site.polygon(), wayWidth_)
                                 : nullptr) {}

Proposals RowSource::propose(const Errand& errand, const Shortlist& /*known*/) {
    const RoomIndex hall = standInOf(brief_);
    const bool isGlimpse = errand.aim == Aim::Glimpse;
    const Reach reach =
        errand.aim == Aim::Polish || errand.aim == Aim::Resize ? Reach::Lengths : Reach::Anything;
    std::vector<std::optional<Scheme>> found(isGlimpse ? runsOfRows / 2 : runsOfRows);
    forEachInParallel(found.size(), [&](std::size_t i) {
        // The first rounds start afresh. Later ones carry on with the best families, but for one run.
        const std::size_t carriedOn =
            errand.aim == Aim::Polish ? runsOfRows : std::min(errand.round, runsOfRows - 1);
        const std::size_t place = errand.aim == Aim::Polish || i < 2 ? i : (errand.round % 2 == 0 ? 0 : i);
        const Scheme* parent = i < carriedOn && place < schemes_.size() ? &schemes_[place] : nullptr;
        const RoomIndex standIn = !brief_.designsWays || (i + errand.round) % 2 == 0 ? hall : RoomIndex();
        RowRun run(brief_, parent != nullptr ? parent->standIn : standIn, seeds_ + i);
        const std::size_t starts = 1 + errand.steps / stepsPerStart;
        if (parent != nullptr) {
            run.startFrom(*parent);
        } else if (earlier_ && errand.round == 0 && errand.aim != Aim::Polish) {
            run.startLike(*earlier_,
                          site_ ? site_
                                : std::make_shared<const Ground>(brief_, earlier_->outline, wayWidth_),
                          2 + starts);
        }
        if (!run.hasStarted() && reach == Reach::Anything) {
            run.startAfresh(site_, wayWidth_, starts);
        }
        run.improve(errand.steps, reach);
        found[i] = std::move(run).finish();
        countStep();
    });
    seeds_ += found.size();
    Proposals proposals;
    for (std::optional<Scheme>& scheme : found) {
        if (scheme) {
            proposals.add(scheme->candidate);
            schemes_.push_back(std::move(*scheme));
        }
    }
    std::ranges::stable_sort(schemes_, {},
                             [](const Scheme& scheme) { return energyOf(scheme.candidate.grade); });
    std::set<std::size_t> families;
    std::erase_if(schemes_, [&](const Scheme& scheme) {
        return !families.insert(scheme.family).second || families.size() > mostFamilies;
    });
    return proposals;
}

} // namespace rectiplan
