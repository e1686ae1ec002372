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

    /// A room whose id is new takes the place of one that is gone, if it has its neighbours there. `plan`
    /// must outlive this.
    Precedent(const RoomsPlan& plan, Arrangement saved);

    /// Null and empty for a room that is new.
    const ArrangedRoom* find(const std::string& id) const;
    std::span<const Side> sidesOf(const std::string& id) const;
    std::size_t bendCount() const;

    /// The saved grid, if it has just the plan's rooms, with their adjacencies and the outline.
    std::optional<Floorplan> grid() const { return floorplanOf(&ArrangedRoom::grid, Measure::Grid); }
    /// The saved lengths, on the same terms, and if no size has changed.
    std::optional<Floorplan> drawn() const;

    ChosenHeadings headingsFor(const Dual& dual) const;
    /// How many of the contacts, with their headings and with the outside too, a floorplan of the plan lacks.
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
