// The best plans found so far that really differ from each other.
#pragma once

#include "core/brief/score/scorer.h"

namespace rectiplan {

struct Slicing;

/// Every room is in one piece, but rules may be broken.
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

/// Whether they are one idea: the same but for small shifts, for rooms of a kind that have changed places
/// and, unless there is a footprint, for being turned or mirrored. O(rooms squared).
bool areAlike(const Brief& brief, const Candidate& a, const Candidate& b);

constexpr std::size_t mostFinalists = 8;

class Shortlist {
public:
    /// `brief` must outlive this.
    explicit Shortlist(const Brief& brief);

    /// Of two that are alike the better stays, and the earlier if neither is.
    void offer(Candidate candidate);

    /// Best first.
    const std::vector<Candidate>& candidates() const { return ranking_.items(); }
    /// Worse than any real one while the list is empty.
    Grade bestGrade() const {
        return candidates().empty() ? Grade{.broken = piecesWeight, .faults = 1} : candidates().front().grade;
    }
    /// The few that are valid and not much worse than the best.
    std::span<const Candidate> finalists() const;

private:
    const Brief& brief_;
    Ranking<Candidate> ranking_;
};

} // namespace rectiplan
