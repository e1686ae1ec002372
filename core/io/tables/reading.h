// One way to read a table: what each of its columns holds.
#pragma once

#include "core/base/errors.h"
#include "core/io/tables/table.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

enum class Holds : std::uint8_t {
    Nothing,
    Room,
    Number,
    OtherRoom, ///< The second of a pair.
    Neighbours,
    NearRooms,
    RoomsApart,
    Rating, ///< Of the row's pair.
    Matrix, ///< The ratings of one room with each row's.
    Quantity,
    Size,
    SizeOfOther,
    TotalArea,
    Width,
    Depth,
    Wish,
    Colour,
    SizesUnit,
    Open, ///< Whether the room is a courtyard.
    Storey,
};

struct Role {
    Holds holds = Holds::Nothing;
    const SizeField<RoomSizes>* size = nullptr; ///< For the five that are sizes.
    const WishField* wish = nullptr;

    /// Whether its cells name other rooms.
    bool links() const { return holds >= Holds::OtherRoom && holds <= Holds::RoomsApart; }
    bool operator==(const Role&) const = default;
};

struct NamedRole {
    Role role;
    std::string key; ///< For the command line.
    std::string label;
};

/// Every role, in the order in which they are offered.
const std::vector<NamedRole>& allRoles();
/// It must be one of those.
Role roleKeyed(std::string_view key);

struct Reading {
    std::size_t firstRow = 0; ///< The header, if there is one. Titles come before it.
    bool hasHeader = false;
    std::vector<Role> roles{}; ///< One for each column. A reading without rooms passes the table over.
    /// Why it is only a guess, and the flag that settles that; both empty if it is certain.
    std::string doubt{};
    std::string flag{};

    std::optional<std::size_t> columnOf(Holds holds) const;
    bool has(Holds holds) const { return columnOf(holds).has_value(); }
    Rows bodyOf(const Table& table) const {
        return Rows(table.rows).subspan(std::min(firstRow + (hasHeader ? 1 : 0), table.rows.size()));
    }
    std::string_view headingOf(const Table& table, std::size_t column) const {
        return hasHeader ? table.rows[firstRow][column] : "";
    }
};

/// What the user has said about a table.
struct TableOptions {
    /// The two columns that hold pairs of rooms, each by its number from 1 or by its heading.
    std::optional<std::array<std::string, 2>> columns{};
    std::optional<bool> header{};
    std::vector<Role> roles{};       ///< Of the first columns; the others are passed over.
    std::string sheet{};             ///< The only one to be read.
    std::vector<Reading> readings{}; ///< One for each sheet, in place of all the above.
    Unit usualUnit = Unit::Metre;    ///< That the caller will take sizes in if the table names none.
    bool splitsStoreys = false;      ///< Whether a table that names storeys is read as those.
};

/// The table could be read in more than one way.
class AmbiguousTable : public InputError {
public:
    using InputError::InputError;
};

} // namespace rectiplan
