// Which rooms stand in which band, in what order, and what that costs.
//
// The cost is made of the one score's terms, but a change is priced by measuring only the one or two rows
// that it touches. So a step takes the same time on a floor of any size.
#pragma once

#include "core/brief/score/tally.h"
#include "core/brief/sources/rows/row_cutter.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

using BandIndex = Index<struct BandTag>;

class Seating {
public:
    /// `halls` are the rooms of the brief that the corridors are, if any. `brief` must outlive this.
    Seating(const Brief& brief, std::span<const RoomIndex> halls);

    /// The rooms that stand in rows.
    const std::vector<RoomIndex>& rooms() const { return movable_; }
    const Band& band(BandIndex band) const { return banding_.bands[band.value()]; }
    const IndexedVector<BandIndex, Seats>& rows() const { return rows_; }
    BandIndex bandOf(RoomIndex room) const { return bandOf_[room]; }
    const Box& boundsOf(RoomIndex room) const { return shapeOf(room).bounds; }
    double cost() const { return cost_; }
    /// The room's own share of the cost, with that of its links.
    double costOf(RoomIndex room) const;
    /// The area that the band has beyond what its rooms need; negative if they are squeezed.
    double slackOf(BandIndex index) const { return band(index).area - cutter_.areaOf(rows_[index]); }

    /// Starts anew, with one row for each band. O(rooms).
    void reset(Banding banding, IndexedVector<BandIndex, Seats> rows);
    void reseat(IndexedVector<BandIndex, Seats> rows);
    /// Prices everything again, with the departments' middles and the walls' share of each room as they now
    /// are.
    void refresh();

    struct Change {
        BandIndex band;
        const Seats* seats;
    };
    /// Makes the changes, unless they raise the cost by more than `allowance`. Returns whether it did.
    bool attempt(std::span<const Change> changes, double allowance);

    /// The shapes, with fronts that are nearly in line brought into line. The corridor's cells come last.
    /// Nothing if a room has no floor.
    std::optional<PerRoom<Cells>> cells();

private:
    /// How a room is entered. Only the first two lead on, so two rooms cannot vouch for each other.
    enum class Entry : std::uint8_t { FromCorridor, ByLink, Further, None };
    struct Measured {
        Cells cells;
        RoomShape shape;
        double cost = 0;
    };
    struct Link {
        Term term;
        const RoomLink* rooms;
        double cost = 0;
        std::size_t stamp = 0;
    };

    const RoomShape& shapeOf(RoomIndex room) const { return measured_[room][slot_[room]].shape; }
    void addLinks(Term term, const auto& links, std::span<const RoomIndex> halls);
    void measure(RoomIndex room, const Cells& cells, const Perimeter& perimeter);
    /// Leaves the cost of each seat in `trialCosts_`. May stop early once it exceeds `limit`.
    double costOfRow(BandIndex index, const Seats& seats, double limit);
    double costOfSpare(const Band& band, const Seats& seats, double front);
    double costOfDoors(const Band& band, const Seats& seats, double front);
    double costOfHalls(RoomIndex room, const Band& band, double front) const;
    double costOfWayThrough(RoomIndex room, const Seats& seats, std::size_t seat, double without);
    double costOfCompany(const Seats& seats) const;
    double costOfLink(const Link& link) const;
    std::vector<double> evenFronts();

    const Brief& brief_;
    Profile profile_;
    std::vector<RoomIndex> movable_;
    PerRoom<double> areas_;
    PerRoom<std::vector<RoomIndex>> hallsOf_; ///< Those of the halls that each room must touch.
    RowCutter cutter_;
    ShapeFinder finder_;
    RoomShape foyer_;

    Banding banding_;
    IndexedVector<BandIndex, Seats> rows_;
    IndexedVector<BandIndex, double> rowCosts_;
    PerRoom<BandIndex> bandOf_;
    /// Each room has one slot as it is kept, and one for a trial.
    PerRoom<std::array<Measured, 2>> measured_;
    PerRoom<std::uint8_t> slot_;
    PerRoom<double> roomCosts_;
    PerRoom<double> trialCosts_;
    PerRoom<Entry> entries_; ///< As last measured, which for another row may have been in a trial.
    std::vector<Link> links_;
    PerRoom<std::vector<std::size_t>> linksOf_;
    IndexedVector<DepartmentIndex, Point> middles_;
    double cost_ = 0;

    std::vector<RoomIndex> flipped_;
    std::vector<std::pair<std::size_t, double>> relinked_;
    std::size_t stamp_ = 0;
    Cells doorWalls_;
    std::vector<std::pair<std::size_t, double>>
        doorless_; ///< Seats, each with its cost without another's door.
};

} // namespace rectiplan
