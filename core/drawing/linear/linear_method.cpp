#include "core/drawing/linear/linear_method.h"

#include "core/base/words.h"
#include "core/drawing/linear/corner_places.h"
#include "core/drawing/linear/partition.h"

#include <numeric>

namespace rectiplan {
namespace {

constexpr std::size_t cornerCount = 4;
using Places = std::vector<std::size_t>;

class CornerChoice {
public:
    CornerChoice(const Embedding& embedding, const AngleRules& rules, const Resemblance& resemblance)
        : embedding_(embedding), rim_(embedding.rim()), needs_(cornerNeedsOf(embedding)) {
        for (std::size_t at = 0; at < rim_.size(); ++at) {
            if (const LabelRange range = rules.range[rim_[at]]; range.most == 3) {
                (range.fixed() ? marked_ : open_).push_back(at);
                places_.push_back(at);
                bluntness_.resize(at + 1, resemblance.costOfWidening(rim_[at], 3));
            }
        }
    }

    std::variant<Labeling, Reason> label() const {
        Places corners = marked_;
        if (corners.size() > cornerCount || places_.size() < cornerCount) {
            const std::size_t count = corners.size() > cornerCount ? corners.size() : places_.size();
            return Reason{ReasonKind::OutlineCorners,
                          "A rectangle has 4 corners, and this outline " +
                              std::string(count > cornerCount ? "must have " : "can have only ") +
                              std::to_string(count) + ".",
                          "Change marks, or add vertices to the outline."};
        }
        if (!complete(corners)) {
            return refusal();
        }
        return labelByPartitioning(embedding_,
                                   transformed(corners, [&](std::size_t at) { return rim_[at]; }));
    }

private:
    int countIn(const CornerNeed& need, const Places& places) const {
        return static_cast<int>(
            std::ranges::count_if(places, [&](std::size_t at) { return need.covers(at, rim_.size()); }));
    }

    /// The needs that `corners` leave unmet, each with the number of corners that it still lacks.
    std::vector<CornerNeed> unmet(const Places& corners) const {
        std::vector<CornerNeed> lacking;
        for (CornerNeed need : needs_) {
            need.corners -= countIn(need, corners);
            if (need.corners > 0) {
                lacking.push_back(need);
            }
        }
        return lacking;
    }

    std::size_t sharpestOf(const Places& places) const {
        return std::ranges::min(places, {}, [&](std::size_t at) { return bluntness_[at]; });
    }

    /// Adds the sharpest corner that leaves a way to place the rest, until there are four.
    bool complete(Places& corners) const {
        while (corners.size() < cornerCount) {
            std::vector<CornerNeed> needs = needs_;
            for (const std::size_t at : corners) {
                needs.push_back({at, 1, 1});
            }
            Places possible = possibleCorners(rim_.size(), places_, needs);
            std::erase_if(possible, [&](std::size_t at) { return std::ranges::count(corners, at) > 0; });
            if (possible.empty()) {
                return false;
            }
            corners.push_back(sharpestOf(possible));
        }
        return unmet(corners).empty();
    }

    Reason refusal() const {
        const std::vector<std::size_t> before = placesBefore(rim_.size(), places_);
        const auto available = [&](const CornerNeed& need) {
            return static_cast<int>(before[need.first + need.length] - before[need.first]);
        };
        const auto starved =
            filtered(needs_, [&](const CornerNeed& need) { return available(need) < need.corners; });
        if (!starved.empty()) {
            const CornerNeed smallest = std::ranges::min(starved, {}, &CornerNeed::length);
            return starvedCycleReason(embedding_, cycleOf(embedding_, smallest), available(smallest));
        }
        return competitionReason();
    }

    /// For the case that each cycle could have its corners, but together they need more than the marks leave.
    Reason competitionReason() const {
        std::vector<CornerNeed> lacking = unmet(marked_);
        Reason reason{
            ReasonKind::OutlineCorners, {}, "Choose an outline with concave corners, or clear marks."};
        Places granted = marked_;
        while (!lacking.empty() && granted.size() <= cornerCount) {
            const CornerNeed smallest = std::ranges::min(lacking, {}, &CornerNeed::length);
            reason.cycles.push_back(cycleOf(embedding_, smallest));
            const Places within =
                filtered(open_, [&](std::size_t at) { return smallest.covers(at, rim_.size()); });
            granted.insert(granted.end(), static_cast<std::size_t>(smallest.corners), sharpestOf(within));
            lacking = unmet(granted);
        }
        reason.message =
            "A cycle of walls with 2 legs needs 2 of a rectangle's corners, and one with 3 legs needs 1. "
            "With " +
            counted(std::ssize(marked_), "corner") + " marked, there are too few left for " +
            (reason.cycles.size() == 1
                 ? "this cycle, which has " + counted(std::ssize(reason.cycles.front().legs), "leg")
                 : "these " + counted(std::ssize(reason.cycles), "cycle")) +
            ".";
        return reason;
    }

    const Embedding& embedding_;
    std::span<const DartIndex> rim_;
    std::vector<CornerNeed> needs_;
    Places places_; ///< Those that can be corners: the marked ones and the open ones.
    Places marked_;
    Places open_;
    std::vector<matching::Cost> bluntness_;
};

} // namespace

std::optional<Exclusion> exclusionFromLinear(const Embedding& embedding, const AngleRules& rules,
                                             const Outline& outline) {
    if (concaveCornersOf(outline).value_or(0) != 0) {
        return Exclusion{"it draws only rectangular outlines"};
    }
    if (!rules.counts.empty()) {
        return Exclusion{"it draws only rectangular rooms, and a room has a number of concave corners"};
    }
    for (const DartIndex d : embedding.darts()) {
        const VertexIndex v = embedding.tail(d);
        const bool outer = embedding.face(d) == embedding.outer();
        const auto onOutline = [&] { return embedding.outerAngle(v).valid(); };
        const int degree = embedding.degree(embedding.ring(d));
        if (degree == 4 || (degree == 2 && !onOutline())) {
            return Exclusion{"it needs every vertex to have degree 3, or 2 on the outline", v};
        }
        if (outer ? rules.range[d].most == 1 : rules.range[d].least == 3) {
            return Exclusion{"it draws no concave corners", v};
        }
        if (!outer && degree == 3 && rules.range[d].fixed() && !onOutline()) {
            return Exclusion{"it cannot follow marks inside rooms", v};
        }
    }
    return std::nullopt;
}

bool mustBeRectangle(const Embedding& embedding, const AngleRules& rules, const Outline& outline) {
    const auto rim = embedding.rim();
    return concaveCornersOf(outline) == 0 ||
           std::ranges::count(rim, 3, [&](DartIndex d) { return rules.range[d].most; }) <= 4 ||
           std::ranges::count(rim, 1, [&](DartIndex d) { return rules.range[d].least; }) == 0;
}

std::variant<Labeling, Reason> labelInLinearTime(const Embedding& embedding, const AngleRules& rules,
                                                 const Resemblance& resemblance) {
    if (auto cycle = findInnerCycle(embedding)) {
        return starvedCycleReason(embedding, std::move(*cycle), 0);
    }
    return CornerChoice(embedding, rules, resemblance).label();
}

} // namespace rectiplan
