// The best plans found so far that really differ from each other.
#pragma once

#include "core/brief/score/scorer.h"

namespace rectiplan {

struct Slicing;

/// A plan that a source proposes. Every room is in one piece, but other rules may be broken.
struct Candidate {
    PerRoom<Polygon> tiles;
    Polygon outline;
    Grade grade{};
    std::shared_ptr<const Slicing> slicing{}; ///< Null unless it was made from one.

    Rank rank() const { return grade.rank(); }
};

/// For tiles that fill `outline`. Nothing if the brief does not allow that outline, or a locked room has
/// moved.
std::optional<Candidate> candidateOf(const Brief& brief, PerRoom<Polygon> tiles, Polygon outline);

/// For a layout that has been scored. Nothing if a room is in pieces.
std::optional<Candidate> candidateOf(const Layout& layout, const Grade& grade);

/// Whether the two are the same but for small shifts, for similar rooms that have changed places, and for
/// being turned or mirrored as far as the footprint allows. O(rooms squared).
bool areAlike(const Brief& brief, const Candidate& a, const Candidate& b);

constexpr std::size_t mostFinalists = 8;

class Shortlist {
public:
    /// `brief` must outlive this.
    explicit Shortlist(const Brief& brief);

    /// Of two candidates that are alike, only the better stays, or the earlier if they tie.
    void offer(Candidate candidate);

    /// Best first.
    const std::vector<Candidate>& candidates() const { return ranking_.items(); }
    /// While the list is empty, a grade that is worse than any candidate's.
    Grade bestGrade() const {
        return candidates().empty() ? Grade{.broken = piecesWeight, .faults = 1, .missed = 1}
                                    : candidates().front().grade;
    }
    /// The one with the least `Grade::energy`, which may break rules. The list must not be empty.
    const Candidate& mostPromising() const {
        return *std::ranges::min_element(candidates(), {},
                                         [](const Candidate& one) { return one.grade.energy(); });
    }
    /// The few that are valid and not much worse than the best.
    std::span<const Candidate> finalists() const;

private:
    const Brief& brief_;
    Ranking<Candidate> ranking_;
};

} // namespace rectiplan
