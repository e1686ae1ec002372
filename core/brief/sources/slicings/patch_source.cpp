#include "core/brief/sources/slicings/patch_source.h"

#include "core/base/control.h"
#include "core/base/parallel.h"
#include "core/brief/sources/slicings/annealer.h"
#include "core/brief/sources/slicings/patch.h"
#include "core/brief/sources/slicings/starts.h"

namespace rectiplan {
namespace {

/// How many rooms a patch may hold. A broken rule often needs more to move.
constexpr Interval patchSizes{5, 13};
constexpr Interval mendingSizes{6, 18};
/// A patch is annealed for this many steps times the square of its rooms.
constexpr std::size_t patchStepsPerSquare = 60;
// Temperatures, in the score's units.
constexpr Interval patchHeats{0.3, 2};
constexpr double patchChill = 0.03;
/// A batch tries a patch round one of so many rooms.
constexpr std::size_t roomsPerSeed = 8;
constexpr std::size_t fewestSeeds = 4;
/// Is added to each room's cost, so that a good room too is sometimes chosen.
constexpr double leastNeed = 0.1;
/// While rules are mended, their price rises from the first factor to the second.
constexpr Interval mendingPressures{2, 40};

/// The new cells of the patch's rooms; empty if none were found.
PerRoom<Cells> resliced(const Patch& patch, const Layout& layout, double pressure, Dice& dice) {
    PerRoom<Cells> cells;
    for (const RoomIndex room : patch.rooms) {
        cells.add(layout.cells[room]);
    }
    const auto start = slicingLike(patch.brief, cells, patch.brief.site.footprint->corners, dice);
    const Cooling cooling{patchStepsPerSquare * patch.freeCount * patch.freeCount,
                          dice.between(patchHeats.low, patchHeats.high), patchChill, Moves::Usual, pressure};
    const auto best = start ? anneal(patch.brief, *start, cooling, dice) : std::nullopt;
    return best ? Cutter(patch.brief).cut(best->slicing)->cells : PerRoom<Cells>();
}

/// One plan, which gets better with each batch of patches.
class Patchwork {
public:
    Patchwork(const Brief& brief, const Candidate& start, std::uint64_t& seeds)
        : brief_(brief), layout_(layoutOf(brief, start.tiles, start.outline)), grade_(start.grade),
          seeds_(seeds) {}

    const Grade& grade() const { return grade_; }
    std::optional<Candidate> candidate() const { return candidateOf(layout_, grade_); }

    /// Returns how many patches it tried. Under a pressure above 1 they lie round the broken rules alone.
    std::size_t runBatch(double pressure) {
        Scorer scorer(brief_, pressure);
        scorer.score(layout_);
        scorer.keep();
        const std::vector<Patch> patches = choosePatches(scorer, pressure > 1);
        std::vector<PerRoom<Cells>> found(patches.size());
        forEachInParallel(patches.size(), [&](std::size_t i) {
            Dice dice(seeds_ + i);
            found[i] = resliced(patches[i], layout_, pressure, dice);
        });
        seeds_ += patches.size();
        for (std::size_t i = 0; i < patches.size(); ++i) {
            keepIfBetter(patches[i], std::move(found[i]), scorer);
        }
        countStep();
        return patches.size();
    }

private:
    std::vector<Patch> choosePatches(const Scorer& scorer, bool mendsRules) {
        Dice dice(seeds_++);
        std::vector<std::pair<double, RoomIndex>> needs;
        for (const RoomIndex room : brief_.rooms.indices()) {
            needs.emplace_back((scorer.energyOf(room) + leastNeed) * dice.share(), room);
        }
        std::ranges::sort(needs, std::greater());
        const std::size_t count = needs.size() / roomsPerSeed;
        needs.resize(std::max(
            fewestSeeds, mendsRules ? std::min(count, static_cast<std::size_t>(2 * grade_.broken)) : count));
        const Interval sizes = mendsRules ? mendingSizes : patchSizes;
        PatchCutter cutter(brief_, layout_);
        std::vector<Patch> patches;
        for (const auto& [need, room] : needs) {
            if (auto patch = cutter.cutRound(
                    room, static_cast<std::size_t>(dice.between(sizes.low, sizes.high)), dice)) {
                patches.push_back(std::move(*patch));
            }
        }
        return patches;
    }

    /// A patch knows nothing of the terms that reach further than its links, so the whole plan has the say.
    void keepIfBetter(const Patch& patch, PerRoom<Cells> cells, Scorer& scorer) {
        const auto exchange = [&] {
            for (std::size_t i = 0; i < std::min(patch.freeCount, cells.size()); ++i) {
                std::swap(layout_.cells[patch.rooms[i]], cells[RoomIndex(i)]);
            }
        };
        const double before = scorer.score(layout_)->energy;
        exchange();
        const auto after = scorer.score(layout_);
        if (grade_.isValid() ? after->grade.rank() < grade_.rank()
                             : after->energy < before && after->grade.broken < piecesWeight) {
            grade_ = after->grade;
            scorer.keep();
        } else {
            exchange();
        }
    }

    const Brief& brief_;
    Layout layout_;
    Grade grade_;
    std::uint64_t& seeds_;
};

} // namespace

Proposals PatchSource::propose(const Errand& errand, const Shortlist& known) {
    const bool mendsRules = errand.aim == Aim::Dash;
    Patchwork work(brief_, mendsRules ? known.mostPromising() : known.candidates()[errand.place], seeds_);
    for (std::size_t done = 0; done < errand.steps && !(mendsRules && work.grade().isValid());) {
        const double share = static_cast<double>(done) / static_cast<double>(errand.steps);
        const double pressure =
            mendingPressures.low * std::pow(mendingPressures.high / mendingPressures.low, share);
        done += std::max<std::size_t>(work.runBatch(mendsRules ? pressure : 1), 1);
    }
    Proposals proposals;
    proposals.add(work.candidate());
    return proposals;
}

} // namespace rectiplan
