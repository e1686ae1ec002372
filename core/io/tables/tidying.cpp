#include "core/io/tables/tidying.h"

#include "core/base/numbers.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/matrix_forms.h"
#include "core/io/tables/schedule.h"
#include "core/io/tables/storey_words.h"

#include <map>
#include <set>

namespace rectiplan {
namespace {

constexpr std::size_t mostTitles = 8;

void joinWordsOfNames(Table& table) {
    const auto lone =
        std::ranges::count_if(table.rows, [](const TableRow& row) { return row.cells.size() == 1; });
    const auto hasNumber = [](const TableRow& row) { return parseNumber(row.cells.front()).has_value(); };
    if (table.splitAtSpaces && lone > 1 && 3 * lone >= std::ssize(table.rows) &&
        std::ranges::none_of(table.rows, hasNumber)) {
        for (TableRow& row : table.rows) {
            for (const std::string& word : std::span(row.cells).subspan(1)) {
                row.cells.front().append(" ").append(word);
            }
            row.cells.resize(1);
        }
    }
}

/// Whether the headings run down the first column, and not along the first row.
bool liesSideways(const Table& table) {
    constexpr std::size_t mostHeadings = 16;
    if (table.rows.size() < 2 || table.rows.size() > mostHeadings || table.width() < 3) {
        return false;
    }
    const std::vector<std::string>& top = table.rows.front().cells;
    const auto isHeading = [](std::string_view cell) { return roleHeaded(cell) != Role(); };
    const auto hasAreas = [](const TableRow& row) {
        return wordsOf(row[0].substr(0, row[0].find_first_of("(["))).size() == 1 &&
               sizeNamed(row[0]) != nullptr;
    };
    return (top.front().empty() || roomHeadingRank(top.front()) >= plainHeading) &&
           std::none_of(top.begin() + 1, top.end(),
                        [&](const std::string& cell) {
                            return isHeading(cell) && roleHeaded(cell).holds != Holds::Room;
                        }) &&
           std::ranges::any_of(Rows(table.rows).subspan(1), hasAreas);
}

Table transposed(const Table& table) {
    Table turned;
    for (std::size_t c = 0, width = table.width(); c < width; ++c) {
        TableRow row{table.rows.front().line, {}};
        for (const TableRow& old : table.rows) {
            row.cells.emplace_back(old[c]);
        }
        row.cells.front() = c == 0 ? "Room" : row.cells.front();
        while (!row.cells.empty() && row.cells.back().empty()) {
            row.cells.pop_back();
        }
        if (!row.cells.empty()) {
            turned.rows.push_back(std::move(row));
        }
    }
    return turned;
}

/// "Column1, Column2", which programs put over a table whose header they did not find.
bool isStandInHeader(const TableRow& row) {
    return row.filled() > 1 && std::ranges::all_of(row.cells, [](const std::string& cell) {
               const std::vector<std::string> words = wordsOf(cell);
               return cell.empty() || (words.size() == 2 && parseNumber(words[1]) &&
                                       hasWord(words[0], {"column", "col", "field", "unnamed", "spalte",
                                                          "colonne", "columna"}));
           });
}

void dropStandInHeader(Table& table) {
    const auto isHeader = [](const TableRow& row) {
        return std::ranges::any_of(row.cells, [](const std::string& cell) {
            return (roomHeadingRank(cell) >= plainHeading &&
                    cell.find_first_of("0123456789") == std::string::npos) ||
                   roleHeaded(cell).size != nullptr;
        });
    };
    if (table.rows.size() > 2 && isStandInHeader(table.rows.front()) &&
        std::ranges::any_of(Rows(table.rows).subspan(1, std::min(table.rows.size() - 1, mostTitles)),
                            isHeader)) {
        table.remarks +=
            " Passed over the stand-in header on line " + std::to_string(table.rows.front().line) + ".";
        table.rows.erase(table.rows.begin());
    }
}

/// The first column of each of the lists whose headings a row repeats; empty unless there are several.
std::vector<std::size_t> startsOfLists(const TableRow& header, std::size_t& width) {
    const std::size_t first = header.firstFilled();
    std::vector<std::size_t> starts;
    for (std::size_t c = first; c < header.cells.size(); ++c) {
        if (header[c] == header[first]) {
            starts.push_back(c);
        }
    }
    if (starts.size() < 2 || parseNumber(header[first])) {
        return {};
    }
    width = header.cells.size() - starts.back();
    std::set<std::string_view> headings;
    for (std::size_t c = 0; c < width; ++c) {
        const bool repeats = std::ranges::all_of(
            starts, [&](std::size_t start) { return header[start + c] == header[first + c]; });
        if (!repeats || header[first + c].size() < 2 || parseNumber(header[first + c]) ||
            !headings.insert(header[first + c]).second) {
            return {};
        }
    }
    return width > 1 && header.filled() == width * starts.size() ? starts : std::vector<std::size_t>();
}

/// "Room, Area, Room, Area" heads a list of pairs if rooms come again and again.
bool repeatsNames(Rows body, const std::vector<std::size_t>& starts, std::size_t width) {
    std::set<std::string_view> names;
    std::size_t repeats = 0;
    for (const TableRow& row : body) {
        for (std::size_t i = 0; i < starts.size() * width; ++i) {
            const std::string_view cell = row[starts[i / width] + i % width];
            repeats +=
                i % width == 0 && !cell.empty() && !parseNumber(cell) && !names.insert(cell).second ? 1U : 0U;
        }
    }
    return repeats > 0 && repeats + 1 >= body.size();
}

TableRow partOfRow(const TableRow& row, std::size_t start, std::size_t width) {
    TableRow part{row.line, {}};
    for (std::size_t c = 0; c < width; ++c) {
        if (!row[start + c].empty()) {
            part.cells.resize(c);
            part.cells.emplace_back(row[start + c]);
        }
        if (row.continues(start + c)) {
            part.merged.push_back(c);
        }
    }
    return part;
}

/// The storey that the nearest title over these columns names; empty if none does.
std::string storeyOverList(Rows titles, std::size_t start, std::size_t width) {
    std::string storey;
    for (const TableRow& title : titles) {
        const TableRow part = partOfRow(title, start, width);
        if (const auto heading = storeyHeadingIn(part[part.firstFilled()])) {
            storey = heading->name;
        }
    }
    return storey;
}

/// Storeys are often listed side by side.
void stackLists(Table& table) {
    for (std::size_t top = 0; top + 1 < table.rows.size() && top <= mostTitles; ++top) {
        std::size_t width = 0;
        const std::vector<std::size_t> starts = startsOfLists(table.rows[top], width);
        if (starts.empty()) {
            continue;
        }
        if (top == 0 && starts[1] == starts[0] + width &&
            repeatsNames(Rows(table.rows).subspan(1), starts, width)) {
            return;
        }
        std::vector<TableRow> stacked;
        for (const std::size_t start : starts) {
            const std::string storey = storeyOverList(Rows(table.rows).first(top), start, width);
            for (const TableRow& row : Rows(table.rows).subspan(stacked.empty() ? top : top + 1)) {
                TableRow part = partOfRow(row, start, width);
                part.storey = storey;
                if (!part.cells.empty()) {
                    stacked.push_back(std::move(part));
                }
            }
        }
        table.remarks += " Took the " + std::to_string(starts.size()) +
                         " lists that stand side by side from line " + std::to_string(table.rows[top].line) +
                         " for one.";
        table.rows = std::move(stacked);
        return;
    }
}

/// In a list of pairs with a name and a number for both ends, rooms of one name get their numbers.
void numberNamesakes(Table& table) {
    for (std::size_t top = 0; top < std::min<std::size_t>(table.rows.size(), 4); ++top) {
        std::array<std::vector<std::size_t>, 2> columns; // Of names, and of numbers.
        for (std::size_t c = 0; c < table.rows[top].cells.size(); ++c) {
            const std::string_view heading = table.rows[top][c];
            if (namesSource(heading) || roleHeaded(heading).holds == Holds::OtherRoom) {
                columns[hasWord(heading, {"id", "no", "number"}) ? 1 : 0].push_back(c);
            }
        }
        if (columns[0].size() != 2 || columns[1].size() != 2) {
            continue;
        }
        std::map<std::string, std::set<std::string>> numbers;
        for (const bool renames : {false, true}) {
            for (std::size_t i = 2 * top + 2; i < 2 * table.rows.size(); ++i) {
                TableRow& row = table.rows[i / 2];
                const std::string name(row[columns[0][i % 2]]);
                const std::string number(row[columns[1][i % 2]]);
                if (name.empty() || number.empty()) {
                    continue;
                }
                numbers[name].insert(number);
                if (renames && numbers[name].size() > 1) {
                    row.cells[columns[0][i % 2]].append(" ").append(number);
                }
            }
        }
        return;
    }
}

/// Takes the totals off, so that every row that is left is a room, whatever its name.
void recogniseOwnSchedule(Table& table) {
    std::string header;
    for (const std::string& cell : table.rows.front().cells) {
        header += cell + ',';
    }
    if (header.starts_with(std::string(scheduleHeader) + ',')) {
        constexpr std::size_t widthColumn = 4;
        table.origin = TableOrigin::OwnSchedule;
        std::erase_if(table.rows, [](const TableRow& row) {
            return row[0].empty() || (isTotal(row[0]) && row[widthColumn].empty());
        });
    }
}

} // namespace

Table tidiedUp(Table table) {
    if (!table.rows.empty()) {
        recogniseOwnSchedule(table);
    }
    if (table.origin != TableOrigin::LaidOut) {
        return table;
    }
    joinWordsOfNames(table);
    dropStandInHeader(table);
    stackLists(table);
    numberNamesakes(table);
    std::string remarks = std::move(table.remarks);
    table = liesSideways(table) && !matrixReading(table) ? transposed(table)
                                                         : withMatrixSquaredUp(std::move(table));
    table.remarks = std::move(remarks);
    return table;
}

} // namespace rectiplan
