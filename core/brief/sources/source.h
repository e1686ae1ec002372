// The interface of everything that proposes plans for a brief. A source only makes candidates;
// core/brief/search/schedule.cpp decides when to ask it, and for how much.
#pragma once

#include "core/brief/sources/shortlist.h"

#include <string>

namespace rectiplan {

enum class Aim : std::uint8_t {
    Recall,  ///< What there was before, unchanged.
    Glimpse, ///< Anything, within a few milliseconds.
    Dash,    ///< Any plan that keeps the rules, soon.
    Resize,  ///< The earlier arrangement with new lengths.
    Explore, ///< One round of new arrangements.
    Polish,  ///< Better lengths for the best plans so far.
};

/// One request to a source.
struct Errand {
    Aim aim = Aim::Explore;
    std::size_t steps = 0; ///< How much to do, in the source's own steps.
    std::size_t round = 0; ///< How many rounds this source has run before.
    bool anyRoomBends = false;
    std::size_t place = 0; ///< On the shortlist, for a source that works on one plan.
};

struct Proposals {
    std::vector<Candidate> candidates;
    std::vector<std::string> failures; ///< The messages of the numerical failures that cost a candidate.

    void add(std::optional<Candidate> candidate) {
        if (candidate) {
            candidates.push_back(std::move(*candidate));
        }
    }
};

/// Where the rooms were before the brief changed. A new room has no cells.
struct EarlierLayout {
    PerRoom<Cells> cells;
    Polygon outline;
};

class Source {
public:
    Source() = default;
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    virtual ~Source() = default;

    virtual std::string_view name() const = 0;
    /// The same errands give the same proposals, on any number of cores. Throws Cancelled.
    virtual Proposals propose(const Errand& errand, const Shortlist& known) = 0;
};

} // namespace rectiplan
