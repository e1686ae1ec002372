// Works out where in a table the pairs of rooms stand.
#pragma once

#include "core/base/errors.h"
#include "core/io/tables/table.h"
#include "core/plan/sizes.h"

#include <array>
#include <optional>

namespace rectiplan {

/// What the user has said about a table.
struct TableOptions {
    /// The two columns that hold the rooms, each by its number from 1 or by its heading.
    std::optional<std::array<std::string, 2>> columns{};
    std::optional<bool> header{};
};

struct TableLayout {
    std::size_t firstRow = 0; ///< Titles and the header come before it.
    bool hasHeader = false;
    std::array<std::size_t, 2> ends{0, 1};
    std::array<std::vector<std::size_t>, 2> sizes{}; ///< The columns with sizes of the room at either end.
    bool listsNeighbours = false;                    ///< A cell of the second column may name several rooms.
};

/// The table could be read in more than one way. `what()` names the cause and the flag that settles it.
class AmbiguousTable : public InputError {
public:
    AmbiguousTable(const std::string& why, const std::string& flag, Table rows, const TableLayout& likeliest)
        : InputError(why + " " + flag), cause(why), table(std::move(rows)), guess(likeliest) {}

    std::string cause;
    Table table;
    TableLayout guess;
};

/// Goes by the headings, and without any by which columns share their values. Throws AmbiguousTable or
/// InputError. O(n log n).
TableLayout layoutOf(const Table& table, const TableOptions& options);

/// The size that a column with this heading holds, such as "Min. width (m)"; null if it holds none.
const SizeField<RoomSizes>* sizeNamed(std::string_view heading);

} // namespace rectiplan
