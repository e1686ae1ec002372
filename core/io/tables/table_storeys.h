// The storeys that the sheets of a file name, and those of each row.
#pragma once

#include "core/io/tables/reading.h"

namespace rectiplan {

struct RowStoreys {
    std::vector<std::size_t> on{}; ///< In order. None if the row does not say.
    bool isHeading = false;        ///< It speaks of storeys, and is no room.
    bool listsRooms = false;       ///< As "Upstairs: Bed, Bath" does, in the place of neighbours.
};

struct TableStoreys {
    /// From the lowest; none unless there are several. They are empty if only their number is given.
    std::vector<std::string> names{};
    bool hasBasement = false;
    std::vector<std::vector<RowStoreys>> ofRows{}; ///< For each sheet, and each row of its table.
};

/// A row's cell counts before the heading above it, and that before its sheet's name. There is a reading for
/// each sheet. O(n log n).
TableStoreys storeysIn(std::span<const Sheet> sheets, std::span<const Reading> readings);

/// Gives the role of storeys to a column that has none, if its heading and its values suit that.
void findStoreyColumn(const Table& table, Reading& reading);

} // namespace rectiplan
