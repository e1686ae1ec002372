// The one place that decides which sources run for a brief, in what order, and for how long. Budgets are in
// steps and not in seconds, so the result is the same on any machine.
#pragma once

#include "core/brief/sources/duals/rooms_space.h"
#include "core/brief/sources/earlier/earlier_rooms.h"

namespace rectiplan {

enum class Goal : std::uint8_t {
    BestPlan,
    NearEarlier,     ///< The best plan, where it costs something to move a room.
    SameArrangement, ///< Only new lengths, as long as any keep the rules.
};

/// Whether the search can take this plan on: it has sizes or wishes, and is not too large.
bool isSearched(const RoomsPlan& plan);

struct SearchTask {
    const std::shared_ptr<const EmbeddedRooms>& rooms;
    const Brief& brief;
    const EarlierRooms& earlier;
    Goal goal;
    const SolveOptions& options;
};

/// Reports that a source has finished an errand.
struct SearchEvent {
    std::string_view source;
    const Errand& errand;
    const Proposals& proposals;
    const Shortlist& shortlist; ///< Already includes the proposals.
};

/// Is called on the thread that searches.
using SearchObserver = std::function<void(const SearchEvent&)>;

struct SearchResult {
    Shortlist shortlist;
    Solution byDual{};        ///< See `DualSource::solution`.
    bool onlyResized = false; ///< The earlier plan took the new sizes well enough, and no other was tried.
};

/// Asks the sources in turn, and tells `observer` after each errand. Throws Cancelled.
SearchResult runSources(const SearchTask& task, const SearchObserver& observer);

} // namespace rectiplan
