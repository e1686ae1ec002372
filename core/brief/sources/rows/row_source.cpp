#include "core/brief/sources/rows/row_source.h"

#include "core/base/control.h"
#include "core/base/parallel.h"
#include "core/brief/sources/rows/first_seats.h"
#include "core/brief/sources/rows/first_skeletons.h"
#include "core/brief/sources/rows/named_halls.h"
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
constexpr double chanceOfReseating = 0.08;
/// A run that starts afresh tries one first skeleton for every so many of its steps.
constexpr std::size_t stepsPerStart = 12;
constexpr std::size_t mostCornersOfCorridor = 2 * ShapeFinder::mostColumns - 4;

class RowRun {
public:
    RowRun(const Brief& brief, std::span<const RoomIndex> halls, std::size_t seed)
        : brief_(brief), halls_(halls), seed_(seed), dice_(seed), seating_(brief, halls) {}

    /// Takes the best of so many first skeletons.
    void startAfresh(const std::shared_ptr<const Ground>& site, double wayWidth, std::size_t count) {
        for (std::size_t tries = 0; tries < count || (!best_ && tries < 4 * count); ++tries) {
            auto skeleton = someSkeleton(brief_, site, wayWidth, dice_);
            if (skeleton) {
                connect(brief_, *skeleton, dice_);
            }
            if (skeleton && shareOutWays(brief_, halls_, *skeleton, dice_)) {
                start({std::move(*skeleton), PerRoom<Box>(brief_.ownCount)},
                      firstStepsPerRoom * brief_.ownCount, firstSeatingHeat);
            }
        }
    }
    void startLike(const EarlierLayout& earlier, const std::shared_ptr<const Ground>& ground,
                   std::size_t count) {
        PerRoom<Box> places;
        for (const Cells& cells : earlier.cells) {
            places.add(boundsOf(cells));
        }
        places.resize(brief_.ownCount);
        std::vector<std::pair<RoomIndex, Cells>> corridors;
        for (const RoomIndex room : earlier.cells.indices()) {
            if (const bool isAdded = room.value() >= brief_.ownCount;
                (isAdded || std::ranges::count(halls_, room) > 0) && !earlier.cells[room].empty()) {
                corridors.emplace_back(isAdded ? RoomIndex() : room, earlier.cells[room]);
            }
        }
        for (std::size_t tries = 0; tries < count && !ground->cells().empty(); ++tries) {
            if (auto skeleton = skeletonLike(brief_, ground, corridors, dice_)) {
                start({std::move(*skeleton), places}, quickSteps, seatingHeat / 4);
            }
        }
    }
    /// With the corridors of another storey, and its own rooms seated afresh.
    void startAlong(const Cells& corridors, const std::shared_ptr<const Ground>& site, std::size_t count) {
        const std::array ways{std::pair(RoomIndex(), corridors)};
        for (std::size_t tries = 0; tries < count; ++tries) {
            if (auto skeleton = skeletonLike(brief_, site, ways, dice_);
                skeleton && shareOutWays(brief_, halls_, *skeleton, dice_)) {
                start({std::move(*skeleton), PerRoom<Box>(brief_.ownCount)},
                      firstStepsPerRoom * brief_.ownCount, firstSeatingHeat);
            }
        }
    }
    void startFrom(const Scheme& scheme) { best_ = scheme; }
    bool hasStarted() const { return best_.has_value(); }

    void improve(std::size_t steps, Reach reach) {
        std::optional<Scheme> current = best_;
        for (std::size_t step = 0; step < steps && current; ++step) {
            checkpoint();
            // Now and then the skeleton stays, and only the rooms move.
            std::optional<Draft> varied =
                dice_.chance(chanceOfReseating) ? std::nullopt : variationOf(current->draft, reach);
            const bool isReseated = !varied;
            Draft draft = varied ? std::move(*varied) : current->draft;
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
                scheme && scheme->candidate.grade.energy() <=
                              current->candidate.grade.energy() - heat * std::log(1 - dice_.share())) {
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
    std::optional<Draft> variationOf(const Draft& draft, Reach reach) {
        constexpr std::size_t mostTries = 20;
        for (std::size_t tries = 0; tries < mostTries; ++tries) {
            if (Draft varied = draft; mutate(brief_, varied, reach, dice_)) {
                return varied;
            }
        }
        return std::nullopt;
    }
    void keepIfBest(const Scheme& scheme) {
        if (!best_ || scheme.candidate.grade.energy() < best_->candidate.grade.energy()) {
            best_ = scheme;
        }
    }

    /// Returns false if the skeleton leaves no band.
    bool seat(Draft& draft, std::size_t steps, double heat) {
        connect(brief_, draft.skeleton, dice_);
        adoptNewWays(halls_, draft.skeleton);
        Banding banding = bandsOf(brief_, draft.skeleton);
        if (banding.bands.empty()) {
            return false;
        }
        auto rows = rowsLike(brief_, seating_.rooms(), banding, draft.places, dice_);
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

    bool giveToHalls(std::vector<Cells> shares, Layout& layout) const {
        for (std::size_t i = 0; i < halls_.size(); ++i) {
            layout.cells[halls_[i]] = std::move(shares[i]);
        }
        return std::ranges::none_of(layout.cells, &Cells::empty);
    }

    /// Of the seating as it is. Nothing if a room is in pieces.
    std::optional<Scheme> schemeOf(Draft draft) {
        auto cells = seating_.cells();
        if (!cells) {
            return std::nullopt;
        }
        Layout layout{draft.skeleton.ground->perimeter(), std::move(*cells)};
        Cells corridor = std::move(layout.cells[RoomIndex(brief_.ownCount)]);
        layout.cells.resize(brief_.ownCount);
        if (halls_.empty()) {
            for (const Polygon& part : simplePartsOf(corridor, mostCornersOfCorridor)) {
                layout.cells.add(cellsOf(part));
            }
        } else if (!giveToHalls(cellsOfHalls(halls_, draft.skeleton, std::move(corridor)), layout)) {
            return std::nullopt;
        }
        layout.updateCourts(brief_);
        auto candidate = candidateOf(layout, Scorer::gradeOf(brief_, layout));
        if (!candidate) {
            return std::nullopt;
        }
        report(draft);
        return Scheme{std::move(draft), !halls_.empty(), std::move(*candidate), seating_.cost(), seed_};
    }

    const Brief& brief_;
    std::span<const RoomIndex> halls_;
    std::size_t seed_;
    Dice dice_;
    Seating seating_;
    std::optional<Scheme> best_;
};

void keepBestOfFamilies(std::vector<Scheme>& schemes) {
    std::ranges::stable_sort(schemes, {},
                             [](const Scheme& scheme) { return scheme.candidate.grade.energy(); });
    std::set<std::size_t> families;
    std::erase_if(schemes, [&](const Scheme& scheme) {
        return !families.insert(scheme.family).second || families.size() > mostFamilies;
    });
}

} // namespace

RowSource::RowSource(const Brief& brief, std::optional<EarlierLayout> earlier)
    : brief_(brief), earlier_(std::move(earlier)), wayWidth_(brief.corridor.narrowest),
      site_(brief.site.footprint ? std::make_shared<const Ground>(brief, *brief.site.polygon(), wayWidth_)
                                 : nullptr) {}

/// The first rounds start afresh. Later ones carry on with the best families, but for one run.
const Scheme* RowSource::parentOf(const Errand& errand, std::size_t run) const {
    const bool isPolish = errand.aim == Aim::Polish;
    const std::size_t place = isPolish || run < 2 || errand.round % 2 != 0 ? run : 0;
    return (isPolish || run < std::min(errand.round, runsOfRows - 1)) && place < schemes_.size()
               ? &schemes_[place]
               : nullptr;
}

std::optional<Scheme> RowSource::run(const Errand& errand, std::size_t number) const {
    const Reach reach =
        errand.aim == Aim::Polish || errand.aim == Aim::Resize ? Reach::Lengths : Reach::Anything;
    const Scheme* parent = parentOf(errand, number);
    // Where the program may add corridors, the brief's halls may as well be rooms along them.
    const bool usesHalls =
        parent != nullptr ? parent->usesHalls : !brief_.designsWays || (number + errand.round) % 2 == 0;
    RowRun run(brief_, usesHalls ? brief_.halls : std::span<const RoomIndex>(), seeds_ + number);
    const std::size_t starts = 1 + errand.steps / stepsPerStart;
    if (parent != nullptr) {
        run.startFrom(*parent);
    } else if (earlier_ && errand.round == 0 && errand.aim != Aim::Polish) {
        run.startLike(*earlier_,
                      site_ ? site_ : std::make_shared<const Ground>(brief_, earlier_->outline, wayWidth_),
                      2 + starts);
    } else if (site_ && brief_.followsCorridors() && (errand.round > 0 || number + 1 < runsOfRows)) {
        run.startAlong(brief_.stacking->nearCorridors, site_, starts);
    }
    if (!run.hasStarted() && reach == Reach::Anything) {
        run.startAfresh(site_, wayWidth_, starts);
    }
    run.improve(errand.steps, reach);
    return std::move(run).finish();
}

void RowSource::startOver() {
    std::ranges::move(std::exchange(schemes_, {}), std::back_inserter(elders_));
    earlier_.reset();
}

Proposals RowSource::propose(const Errand& errand, const Shortlist& /*known*/) {
    if (errand.aim == Aim::Polish) {
        std::ranges::move(std::exchange(elders_, {}), std::back_inserter(schemes_));
        keepBestOfFamilies(schemes_);
    }
    std::vector<std::optional<Scheme>> found(errand.aim == Aim::Glimpse ? runsOfRows / 2 : runsOfRows);
    forEachInParallel(found.size(), [&](std::size_t i) {
        found[i] = run(errand, i);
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
    keepBestOfFamilies(schemes_);
    return proposals;
}

} // namespace rectiplan
