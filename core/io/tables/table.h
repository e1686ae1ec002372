// Text as rows of cells, however a person or a spreadsheet saved it.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rectiplan {

struct TableRow {
    std::size_t line = 0;              ///< Or the row's number on a sheet.
    std::vector<std::string> cells;    ///< Trimmed, and without empty ones at the end.
    std::vector<std::size_t> merged{}; ///< The columns whose cell is one with that of the row above.
    std::string storey{};              ///< That it stood under, where the heading is no row of the table.
    bool isAboutStoreys = false;       ///< It was read from a typed line such as "Level 2" or "two storeys".

    bool continues(std::size_t column) const;
    /// Empty beyond the last cell.
    std::string_view operator[](std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : "";
    }
    std::size_t filled() const;
    /// The column of the first cell that is not empty.
    std::size_t firstFilled() const;
    std::string place() const { return "Line " + std::to_string(line); }
};

/// Where a table comes from. Only one that people laid out has titles, totals and remarks among its rows.
enum class TableOrigin : std::uint8_t { LaidOut, TypedList, OwnSchedule };

struct Table {
    std::vector<TableRow> rows; ///< Without blank lines, and comments that start with #.
    bool splitAtSpaces = false;
    TableOrigin origin = TableOrigin::LaidOut;
    std::string remarks{};       ///< Sentences on what was assumed or left out, each after a space.
    std::size_t storeyCount = 0; ///< That a typed sentence asks for.

    std::size_t width() const;
};

/// A table of a workbook, or the only one of a text, which has no name.
struct Sheet {
    std::string name;
    Table table;
};

using Rows = std::span<const TableRow>;

/// Finds the separator: a tab, semicolon, comma, bar, dash or arrow, runs of spaces, or single spaces. Lines
/// such as "Hall: Den, WC" get a header and two columns, and a list as typed gets a row for each room. Throws
/// InputError for a quotation that never ends, and beyond the limits. O(n).
Table parseTable(std::string_view text);
Table parseTable(std::string_view text, char separator);

/// The cell in lower case and with plain signs, split at anything but letters and digits, and where the case
/// or kind changes.
std::vector<std::string> wordsOf(std::string_view cell);
bool hasWord(std::string_view cell, std::initializer_list<std::string_view> wanted);

/// Whether the cell starts a row or column of totals, such as "Sum" or "Ground floor total".
bool isTotal(std::string_view cell);

/// A cell for a CSV file. One that a spreadsheet would take for a formula gets an apostrophe.
std::string csvText(std::string_view text);
/// Without that apostrophe.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace rectiplan
