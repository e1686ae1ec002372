#include "core/io/tables/tidying.h"

#include "core/base/numbers.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/matrix_forms.h"

namespace rectiplan {
namespace {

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

} // namespace

Table tidiedUp(Table table) {
    joinWordsOfNames(table);
    return liesSideways(table) && !matrixReading(table) ? transposed(table)
                                                        : withMatrixSquaredUp(std::move(table));
}

} // namespace rectiplan
