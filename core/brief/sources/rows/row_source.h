// Proposes floors whose rooms stand in rows along corridors. The method is our own.
//
// A skeleton of corridors cuts the floor into bands, and a short annealing seats the rooms in them. Around
// that runs a second annealing, which changes the skeleton, seats the rooms again from where they were, and
// lets the one score decide.
#pragma once

#include "core/brief/sources/rows/skeleton_moves.h"
#include "core/brief/sources/source.h"

namespace rectiplan {

/// A draft with its plan.
struct Scheme {
    Draft draft;
    bool usesHalls = false; ///< Whether the corridors are the brief's own halls.
    Candidate candidate;
    double seatingCost = 0;
    std::size_t family = 0; ///< Schemes of a family come from one first skeleton.
};

class RowSource : public Source {
public:
    /// `brief` must outlive this. It must be one that `hasCorridors`, but hold none yet.
    RowSource(const Brief& brief, std::optional<EarlierLayout> earlier);

    std::string_view name() const override { return "rows"; }
    /// An errand's steps are changes of the skeleton, in each of a few runs.
    Proposals propose(const Errand& errand, const Shortlist& known) override;
    /// Sets the schemes so far aside, until the polish. The next round should have the number 0.
    void startOver();

private:
    /// The scheme that a run carries on with; null if it starts afresh.
    const Scheme* parentOf(const Errand& errand, std::size_t run) const;
    std::optional<Scheme> run(const Errand& errand, std::size_t number) const;

    const Brief& brief_;
    std::optional<EarlierLayout> earlier_;
    double wayWidth_;
    std::shared_ptr<const Ground> site_; ///< Null unless the brief has a footprint.
    std::vector<Scheme> schemes_;        ///< The best of each family, best first.
    std::vector<Scheme> elders_;
    std::size_t seeds_ = 0;
};

} // namespace rectiplan
