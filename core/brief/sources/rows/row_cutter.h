// From the order of the rooms in a band to their shapes.
//
// The rooms keep their areas and stand against the band's back. What they leave at its front widens the
// corridor evenly. The row is then cut into bays, each of which is one room or a few small ones.
#pragma once

#include "core/brief/sources/rows/bands.h"

namespace rectiplan {

/// How a room stands to the one before it in the row.
enum class Joint : std::uint8_t {
    Beside,     ///< It starts a bay, as the first of a row always does.
    Behind,     ///< It is further from the corridor, in the same bay.
    TuckedLow,  ///< It takes a front corner of the bay's first room, as a hotel room's bath does.
    TuckedHigh, ///< The same at the other corner.
};

struct Seat {
    RoomIndex room;
    Joint joint = Joint::Beside;
};
using Seats = std::vector<Seat>;

class RowCutter {
public:
    /// `areas` are between centre lines. Both must outlive this.
    RowCutter(const Brief& brief, const PerRoom<double>& areas)
        : brief_(brief), areas_(areas), ruler_(brief) {}

    double areaOf(std::span<const Seat> seats) const;
    /// Where the row's front must be for the rooms to have `area` between them.
    double frontFor(const Band& band, double area);
    /// Where it is best: at `frontFor`, unless a slight error in the areas spares a step in a wall.
    double usualFront(const Band& band, std::span<const Seat> seats);

    /// Returns false if a room would have no floor. O(seats times the band's cells squared).
    bool cut(const Band& band, std::span<const Seat> seats, double front);
    // The rest are of the last cut.
    const Cells& cellsOf(std::size_t seat) const { return rooms_[seat]; }
    /// What goes to the corridor.
    const Cells& spare() const { return spare_; }

private:
    Box stripOf(const Band& band, double front) const;
    double snapped(std::span<const Box> cells, Axis axis, double at, double reach) const;
    void cutBay(const Band& band, std::span<const Seat> bay, std::size_t first);
    void tuck(const Band& band, std::span<const Seat> bay, std::size_t first);

    const Brief& brief_;
    const PerRoom<double>& areas_;
    Ruler ruler_;
    std::vector<Cells> rooms_;
    Cells spare_;
    Cells row_;
    Cells bay_;
    Cells scratch_;
};

} // namespace rectiplan
