#include "core/io/tables/table_layout.h"

#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/text/spelling.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <span>

namespace rectiplan {
namespace {

/// A header is looked for in this many rows, and pairs in this many columns.
constexpr std::size_t searched = 30;

using Rows = std::span<const TableRow>;

bool hasWord(std::string_view cell, std::initializer_list<std::string_view> wanted) {
    return std::ranges::any_of(wordsOf(cell),
                               [&](const std::string& word) { return std::ranges::count(wanted, word) > 0; });
}
bool namesSource(std::string_view cell) {
    return hasWord(cell, {"from", "source", "src", "start", "origin", "von"});
}
bool namesNeighbours(std::string_view cell) {
    return hasWord(cell, {"neighbor", "neighbors", "neighbour", "neighbours", "adjacent", "adjacency",
                          "adjacencies", "touches", "connects", "nachbar"});
}
bool namesTarget(std::string_view cell) {
    return namesNeighbours(cell) ||
           hasWord(cell, {"to", "target", "dest", "destination", "dst", "end", "nach"});
}
bool namesThing(std::string_view cell) {
    return hasWord(cell, {"room", "rooms", "space", "name", "node", "vertex", "block", "code", "state", "id",
                          "raum", "column", "col"});
}

template <class Test>
std::optional<std::size_t> columnWhere(const TableRow& row, const Test& test) {
    const auto found = std::ranges::find_if(row.cells, test);
    return found == row.cells.end() ? std::nullopt
                                    : std::optional(static_cast<std::size_t>(found - row.cells.begin()));
}

bool occursIn(Rows rows, std::array<std::size_t, 2> columns, const TableRow& first) {
    const std::array names{spellingKey(first[columns[0]]), spellingKey(first[columns[1]])};
    return std::ranges::any_of(rows, [&](const TableRow& row) {
        return row.cells != first.cells && std::ranges::any_of(columns, [&](std::size_t c) {
                   return !row[c].empty() && std::ranges::count(names, spellingKey(row[c])) > 0;
               });
    });
}

/// The columns that the row, taken as a header, names as from and to.
std::optional<std::array<std::size_t, 2>> endsNamedBy(const TableRow& row) {
    const auto to = columnWhere(row, [](const std::string& cell) {
        return namesTarget(cell) && !namesSource(cell) && !sizeNamed(cell);
    });
    const auto isOther = [&](const std::string& cell) {
        return !cell.empty() && !namesTarget(cell) && !sizeNamed(cell);
    };
    auto from = columnWhere(row, [&](const std::string& cell) { return isOther(cell) && namesSource(cell); });
    if (!from) {
        from = columnWhere(row, [&](const std::string& cell) {
            return isOther(cell) && hasWord(cell, {"room", "space", "name", "raum"});
        });
    }
    if (!from) {
        from = columnWhere(row, [&](const std::string& cell) { return isOther(cell) && namesThing(cell); });
    }
    return from && to ? std::optional(std::array{*from, *to}) : std::nullopt;
}

std::size_t columnCalled(const std::string& name, Rows rows, std::size_t width,
                         std::optional<std::size_t>& header) {
    if (const auto number = parseNumber(name);
        number && *number >= 1 && *number <= static_cast<double>(width) && *number == std::floor(*number)) {
        return static_cast<std::size_t>(*number) - 1;
    }
    for (std::size_t r = 0; r < std::min(rows.size(), searched); ++r) {
        if (const auto column =
                columnWhere(rows[r], [&](const std::string& cell) { return sameWord(cell, name); })) {
            header = r;
            return *column;
        }
    }
    throw InputError("The table has no column " + inQuotes(name) +
                     ". Give a heading, or a number from 1 to " + std::to_string(width) + ".");
}

class LayoutFinder {
public:
    LayoutFinder(const Table& table, const TableOptions& options)
        : table_(table), rows_(table.rows), options_(options) {}

    TableLayout find() {
        std::optional<std::size_t> header;
        for (std::size_t r = 0; r < std::min(rows_.size(), searched) && !header && options_.header != false;
             ++r) {
            if (const auto ends = endsNamedBy(rows_[r]);
                ends && !occursIn(rows_.subspan(r + 1), *ends, rows_[r])) {
                header = r;
                layout_.ends = *ends;
            }
        }
        if (options_.columns) {
            layout_.ends = {columnCalled((*options_.columns)[0], rows_, table_.width(), header),
                            columnCalled((*options_.columns)[1], rows_, table_.width(), header)};
        }
        const auto firstFull =
            std::ranges::find_if(rows_, [](const TableRow& row) { return row.filled() > 1; });
        if (firstFull == rows_.end()) {
            throw InputError("No line names two rooms. Put one pair on each line, such as: Hall, Kitchen");
        }
        layout_.firstRow = header.value_or(static_cast<std::size_t>(firstFull - rows_.begin()));
        if (!header && !options_.columns) {
            chooseColumns();
        }
        layout_.hasHeader = header.has_value() || (options_.header ? *options_.header : firstRowIsHeader());
        if (layout_.hasHeader) {
            readHeader(rows_[layout_.firstRow++]);
        }
        return layout_;
    }

private:
    Rows body() const { return rows_.subspan(layout_.firstRow); }
    /// The rows that are data whether or not there is a header.
    Rows surelyData() const { return body().size() > 1 ? body().subspan(1) : body(); }

    bool isNumeric(std::size_t column) const {
        return std::ranges::all_of(surelyData(), [&](const TableRow& row) {
            return row[column].empty() || row.filled() < 2 || parseNumber(row[column]);
        });
    }

    [[noreturn]] void doubt(const std::string& cause, const char* flag) const {
        throw AmbiguousTable(cause, flag, table_, layout_);
    }

    /// Rooms occur on both ends of pairs, which weights and remarks do not.
    void chooseColumns() {
        std::vector<std::size_t> columns;
        std::vector<std::set<std::string_view>> values;
        for (std::size_t c = 0; c < std::min(table_.width(), searched); ++c) {
            std::set<std::string_view> seen;
            for (const TableRow& row : body()) {
                seen.insert(row.filled() > 1 ? row[c] : "");
            }
            seen.erase("");
            if (!seen.empty() && (c < 2 || !sizeNamed(body().front()[c]) || !isNumeric(c))) {
                columns.push_back(c);
                values.push_back(std::move(seen));
            }
        }
        constexpr const char* flag = "Name the two that do with --columns, such as --columns 1,2.";
        const auto holdsWeights = [&](std::size_t c) {
            return isNumeric(c) && (parseNumber(body().front()[c]) || body().front()[c].empty() ||
                                    parseNumber(body().back()[c]));
        };
        if (table_.splitAtSpaces && columns.size() > 2 &&
            !std::all_of(columns.begin() + 2, columns.end(), holdsWeights)) {
            doubt("Some lines have more than two words, and no comma or tab shows which of them are rooms.",
                  flag);
        }
        std::vector<std::size_t> words = columns;
        std::erase_if(words, [&](std::size_t c) { return isNumeric(c); });
        if (columns.size() == 2 || (table_.splitAtSpaces && columns.size() > 2)) {
            layout_.ends = {columns[0], columns[1]};
            return;
        }
        if (words.size() == 2) {
            layout_.ends = {words[0], words[1]};
            return;
        }
        int sharing = 0;
        for (std::size_t a = 0; a < columns.size(); ++a) {
            for (std::size_t b = a + 1; b < columns.size(); ++b) {
                const bool eligible = words.size() < 2 || !isNumeric(columns[a]);
                if (eligible &&
                    std::ranges::any_of(values[a],
                                        [&](std::string_view value) { return values[b].contains(value); }) &&
                    sharing++ == 0) {
                    layout_.ends = {columns[a], columns[b]};
                }
            }
        }
        if (sharing != 1) {
            doubt("The table has " + counted(std::ssize(columns), "column") +
                      ", and it is not clear which of them hold the rooms. (A matrix needs the same names "
                      "along its top and its side.)",
                  flag);
        }
    }

    bool firstRowIsHeader() const {
        const TableRow& first = body().front();
        const auto [from, to] = layout_.ends;
        if (body().size() == 1 || parseNumber(first[from]) || occursIn(surelyData(), layout_.ends, first)) {
            return false;
        }
        for (std::size_t c = 0; c < first.cells.size(); ++c) {
            if (!first[c].empty() && isNumeric(c) && !surelyData().front()[c].empty()) {
                return !parseNumber(first[c]);
            }
        }
        if (namesThing(first[from]) && namesThing(first[to]) && !namesThing(surelyData().front()[from])) {
            return true;
        }
        if (!table_.splitAtSpaces) {
            doubt(first.place() + " could be a header, or a pair of rooms called " + inQuotes(first[from]) +
                      " and " + inQuotes(first[to]) + ".",
                  "Say which with --header yes or --header no.");
        }
        return false;
    }

    void readHeader(const TableRow& header) {
        layout_.listsNeighbours = namesNeighbours(header[layout_.ends[1]]);
        for (std::size_t c = 0; c < header.cells.size(); ++c) {
            if (const auto* size = sizeNamed(header[c]);
                size != nullptr && std::ranges::count(layout_.ends, c) == 0) {
                const auto isSame = [&](std::size_t other) { return sizeNamed(header[other]) == size; };
                const bool second =
                    namesTarget(header[c]) ||
                    (std::ranges::any_of(layout_.sizes[0], isSame) && !namesSource(header[c]));
                std::erase_if(layout_.sizes[second ? 1 : 0], isSame);
                layout_.sizes[second ? 1 : 0].push_back(c);
            }
        }
    }

    const Table& table_;
    Rows rows_;
    const TableOptions& options_;
    TableLayout layout_;
};

} // namespace

const SizeField<RoomSizes>* sizeNamed(std::string_view heading) {
    std::optional<Demand> demand;
    if (hasWord(heading, {"min", "minimum", "least"})) {
        demand = Demand::AtLeast;
    } else if (hasWord(heading, {"max", "maximum"})) {
        demand = Demand::AtMost;
    } else if (hasWord(heading, {"preferred"})) {
        demand = Demand::Preferred;
    }
    const auto* field = std::ranges::find_if(roomSizeFields, [&](const SizeField<RoomSizes>& size) {
        return size.kind.demand == demand &&
               ((size.kind.quantity == Quantity::Width && hasWord(heading, {"width"})) ||
                (size.kind.quantity == Quantity::Height && hasWord(heading, {"height", "depth"})) ||
                (size.kind.quantity == Quantity::Aspect && hasWord(heading, {"aspect"})));
    });
    if (field != roomSizeFields.end()) {
        return field;
    }
    return hasWord(heading, {"area", "sqm", "sqft", "m\u00B2", "fl\u00E4che"}) ? &fieldOf(roomSizeFields, {})
                                                                               : nullptr;
}

TableLayout layoutOf(const Table& table, const TableOptions& options) {
    return LayoutFinder(table, options).find();
}

} // namespace rectiplan
