// What a saved arrangement says about a plan that may have changed since.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/rooms/dual.h"

#include <map>

namespace rectiplan {

/// Nothing here depends on the order of the plan's lists. Each operation is O(n log n).
class Precedent {
public:
    /// One wall of a room, as it runs counterclockwise.
    struct Side {
        std::optional<std::string> neighbour; ///< Nothing on the outline.
        Heading heading = Heading::East;
        EdgeIndex wall; ///< The same from both of its rooms.
    };

    /// A room with a new id is taken to be a renamed one, if a saved room that is gone touched all its saved
    /// neighbours. `plan` must outlive this.
    Precedent(const RoomsPlan& plan, Arrangement saved);

    /// For a new room, `find` gives null and `sidesOf` nothing.
    const ArrangedRoom* find(const std::string& id) const;
    std::span<const Side> sidesOf(const std::string& id) const;
    std::size_t bendCount() const;

    /// The saved floorplan on the grid. Nothing unless it has exactly the plan's rooms, all its adjacencies,
    /// and its outline.
    std::optional<Floorplan> grid() const { return floorplanOf(&ArrangedRoom::grid, Measure::Grid); }
    /// The saved floorplan with lengths. Nothing unless it meets the same conditions and no size has changed.
    std::optional<Floorplan> drawn() const;

    ChosenHeadings headingsFor(const Dual& dual) const;
    /// How many saved contacts the floorplan lacks, or has with another heading. Contacts with the outside
    /// count too.
    std::size_t lossesIn(const Floorplan& floorplan) const;

private:
    void findSides();
    void followRenames();
    std::optional<Floorplan> floorplanOf(Polygon ArrangedRoom::* shape, Measure measure) const;

    const RoomsPlan* plan_;
    Arrangement saved_; ///< Sorted by id.
    std::map<std::string, std::vector<Side>> sides_;
};

} // namespace rectiplan
