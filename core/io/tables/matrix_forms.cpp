#include "core/io/tables/matrix_forms.h"

#include "core/base/control.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/graphs/ratings.h"
#include "core/io/tables/headings.h"
#include "core/io/text/spelling.h"

#include <set>

namespace rectiplan {
namespace {

/// Titles may come before a matrix.
constexpr std::size_t mostTitleRows = 8;
/// Columns before or after the matrix that may hold the names.
constexpr std::size_t mostSideColumns = 12;

bool isEntry(std::string_view cell) {
    return ratingOf(cell, Cross::IsTick).has_value();
}

bool isRemark(const TableRow& row) {
    const std::string_view first = row[row.firstFilled()];
    const bool explainsSymbol = row.filled() == 2 && isEntry(first) && !parseNumber(first) &&
                                wordsOf(row.cells.back()).size() > 1 &&
                                !parseSize(row.cells.back(), Unit::Metre, 2);
    return isTotal(first) || explainsSymbol || first.find('=') != std::string_view::npos ||
           (row.filled() == 1 && (wordsOf(first).size() > 4 || first.find(": ") != std::string_view::npos));
}

/// Whether most cells of those columns are ratings. A few others are mistakes, to be named later.
bool holdsEntries(Rows body, const std::vector<std::size_t>& columns) {
    std::size_t others = 0;
    std::size_t filled = 0;
    for (const TableRow& row : body) {
        for (const std::size_t c : columns) {
            others += isEntry(row[c]) ? 0U : 1U;
            filled += row[c].empty() ? 0U : 1U;
        }
    }
    return 3 * others <= filled;
}

std::map<std::string, std::size_t> rowsByName(Rows body, std::size_t column) {
    std::map<std::string, std::size_t> rows;
    for (std::size_t r = 0; r < body.size(); ++r) {
        rows.emplace(spellingKey(body[r][column]), r);
    }
    rows.erase("");
    return rows;
}

/// A header and a first column of names for the square of entries that starts at column `start`.
Table squaredUp(const Table& table, Rows body, const TableRow* above, std::size_t start,
                const std::vector<std::string>& names, std::size_t kept) {
    Table square{{table.rows.data(), above != nullptr ? above : body.data()}};
    TableRow header{above != nullptr ? above->line : 0, {"Room"}};
    for (std::size_t c = 0; c < kept; ++c) {
        header.cells.emplace_back(above != nullptr ? (*above)[c] : "");
    }
    header.cells.insert(header.cells.end(), names.begin(), names.end());
    square.rows.push_back(std::move(header));
    for (std::size_t i = 0; i < body.size(); ++i) {
        TableRow& row = square.rows.emplace_back(TableRow{body[i].line, {names[i]}});
        for (std::size_t c = 0; c < kept; ++c) {
            row.cells.emplace_back(body[i][c]);
        }
        for (std::size_t j = 0; j < body.size(); ++j) {
            row.cells.emplace_back(i == j ? "" : body[i][start + j]);
        }
    }
    square.rows.insert(square.rows.end(), body.data() + body.size(), table.rows.data() + table.rows.size());
    return square;
}

/// The names stand on the diagonal.
std::optional<Table> staircase(const Table& table, Rows body, const TableRow* above) {
    for (const std::size_t start : {body.front().cells.size() - 1, body.front().firstFilled()}) {
        std::vector<std::string> names;
        bool fits = body.size() > 2;
        for (std::size_t i = 0; i < body.size() && fits; ++i) {
            const auto square = std::span(body[i].cells).subspan(std::min(start, body[i].cells.size()));
            const auto words =
                std::ranges::count_if(square, [](const std::string& cell) { return !isEntry(cell); });
            fits = !isEntry(names.emplace_back(body[i][start + i])) && square.size() <= body.size() &&
                   words <= (i == 0 ? 1 : 2) && (i == 0 || isEntry(body[i][start]) || i + 1 == square.size());
        }
        if (fits && isEntry(body[1][start])) {
            return squaredUp(table, body, start > 0 ? above : nullptr, start, names, start);
        }
    }
    return std::nullopt;
}

/// A short list of pairs is a square of numbers too, so a matrix must be symmetric or hold no weights.
bool isBareSquare(Rows body, std::size_t start) {
    bool plain = true;
    bool symmetric = true;
    bool full = true;
    bool lowerHalf = body.size() > 3;
    for (std::size_t i = 0; i < body.size() && (full || lowerHalf); ++i) {
        full = full && body[i].cells.size() == start + body.size();
        lowerHalf = lowerHalf && start > 0 && body[i].cells.size() - start - i <= 1;
        for (std::size_t j = 0; j < body.size() && (full || lowerHalf); ++j) {
            const std::string_view cell = body[i][start + j];
            if (!isEntry(cell)) {
                return false;
            }
            plain = plain && parseNumber(cell).value_or(0) <= 1;
            symmetric =
                symmetric && (i == j ? !ratingOf(cell, Cross::IsTick)->tie : cell == body[j][start + i]);
        }
    }
    return lowerHalf || (full && (plain || symmetric));
}

std::optional<Table> withMissingNames(const Table& table, Rows body, const TableRow* above) {
    const std::size_t first = body.front().firstFilled();
    const bool beside = !isEntry(body.front()[first]);
    const bool onTop = above != nullptr && above->filled() == body.size() && !isEntry(above->cells.back());
    // Text that is aligned by spaces has no cell in the corner.
    const bool lacksCorner =
        beside && onTop && above->cells.size() == body.size() && (*above)[0] == body.front()[first];
    if ((above != nullptr && (beside ? !lacksCorner && above->filled() >= body.size()
                                     : isEntry(above->cells.back()) || above->filled() > body.size())) ||
        !isBareSquare(body, first + (beside ? 1 : 0))) {
        return std::nullopt;
    }
    std::vector<std::string> names;
    names.reserve(body.size());
    for (std::size_t i = 0; i < body.size(); ++i) {
        names.push_back(beside || onTop
                            ? std::string(beside ? body[i][first] : (*above)[above->firstFilled() + i])
                            : std::to_string(i + 1));
    }
    return squaredUp(table, body, onTop ? above : nullptr, first + (beside ? 1 : 0), names, 0);
}

bool isAbbreviation(std::string_view heading, std::string_view name) {
    const std::string brief = spellingKey(heading);
    std::size_t at = 0;
    for (const char c : spellingKey(name)) {
        at += at < brief.size() && sameWord({&c, 1}, {&brief[at], 1}) ? 1U : 0U;
    }
    // One letter less is a slip, unless it is the last.
    const bool isSlip = brief.size() + 1 == spellingKey(name).size() && brief.size() > 3 &&
                        !spellingKey(name).starts_with(brief);
    return !brief.empty() && !isSlip && at == brief.size() &&
           sameWord(heading.substr(0, 1), name.substr(0, 1));
}

/// The columns that stand for the rooms in `names`, or for their numbers.
std::vector<std::size_t> matrixColumns(const TableRow& header, Rows body, std::size_t names) {
    const auto rows = rowsByName(body, names);
    std::vector<std::size_t> named;
    std::vector<std::size_t> inOrder;
    for (std::size_t c = 0; c < header.cells.size(); ++c) {
        if (c != names && rows.contains(spellingKey(header[c]))) {
            named.push_back(c);
        }
        if (const std::size_t next = inOrder.size();
            c != names && next < body.size() &&
            (header[c] == std::to_string(next + 1) || isAbbreviation(header[c], body[next][names]))) {
            inOrder.push_back(c);
        }
    }
    if (rows.size() + 1 < body.size()) {
        return {};
    }
    if (inOrder.size() == body.size() && inOrder.size() > std::max<std::size_t>(named.size(), 2)) {
        return inOrder;
    }
    if (named.size() < 2 || 2 * named.size() < body.size()) {
        return {};
    }
    // A name that is mistyped, or that a half matrix has no row for, lies among the others or next to them.
    std::vector<std::size_t> columns;
    for (std::size_t c = std::max<std::size_t>(named.front(), 1) - 1; c <= named.back() + 1; ++c) {
        const bool unknown = c != names && !header[c].empty() && roleHeaded(header[c]).holds <= Holds::Room &&
                             !isTotal(header[c]) && named.size() <= body.size() &&
                             ((c > named.front() && c < named.back()) ||
                              (named.size() < body.size() && holdsEntries(body, {c})));
        if (unknown || std::ranges::binary_search(named, c)) {
            columns.push_back(c);
        }
    }
    return columns;
}

/// Whether the column after the last has a name, and only entries that the others have too.
bool continuesMatrix(const TableRow& header, Rows body, const std::vector<std::size_t>& columns) {
    const std::size_t next = columns.back() + 1;
    std::set<std::string_view> entries;
    for (const TableRow& row : body) {
        for (const std::size_t c : columns) {
            entries.insert(row[c]);
        }
    }
    return !header[next].empty() && !isTotal(header[next]) && roleHeaded(header[next]).holds <= Holds::Room &&
           std::ranges::all_of(body, [&](const TableRow& row) { return entries.contains(row[next]); }) &&
           std::ranges::any_of(body, [&](const TableRow& row) { return row[next] != body.front()[next]; });
}

std::optional<Reading> readingAround(const Table& table, std::size_t top, std::size_t names) {
    const TableRow& header = table.rows[top];
    const Rows body = withoutFooter(Rows(table.rows).subspan(top + 1));
    const std::vector<std::size_t> columns =
        body.size() <= 2 * header.cells.size() && !parseNumber(header[names])
            ? matrixColumns(header, body, names)
            : std::vector<std::size_t>();
    const bool hasCorner = header[names].empty() && columns.size() == body.size();
    const bool hasDataAbove = columns.size() < 3 && top > 0 && table.rows[top - 1].filled() > 1;
    if (columns.empty() || hasDataAbove || !(hasCorner || holdsEntries(body, columns))) {
        return std::nullopt;
    }
    Reading reading{top, true, std::vector<Role>(table.width())};
    for (std::size_t c = 0; c < reading.roles.size(); ++c) {
        const Role role = roleHeaded(header[c]);
        const bool isDetail = role.holds >= Holds::Quantity && role.holds != Holds::SizeOfOther;
        reading.roles[c] =
            std::ranges::binary_search(columns, c) ? Role{Holds::Matrix} : (isDetail ? role : Role());
    }
    // Numbers or codes along the top may have their names in a column of their own.
    std::size_t rooms = names;
    for (std::size_t c = 0; c < reading.roles.size() && rooms == names; ++c) {
        const bool mayBeNames = roomHeadingRank(header[c]) >= plainHeading ||
                                (parseNumber(body.front()[names]) && header[c].empty());
        const bool isKey =
            roleHeaded(header[names]).holds == Holds::Number || parseNumber(body.front()[names]);
        rooms = isKey && mayBeNames && reading.roles[c] == Role() && !isEntry(body.front()[c]) ? c : rooms;
    }
    reading.roles[names] = {Holds::Number};
    reading.roles[rooms] = {Holds::Room};
    if (const std::size_t next = columns.back() + 1; next < header.cells.size() &&
                                                     reading.roles[next] == Role() &&
                                                     continuesMatrix(header, body, columns)) {
        reading.doubt = header.place() + ": the column " + inQuotes(header[next]) +
                        " looks like part of the matrix, but no row has that name.";
        reading.flag = "Add the row, or say what each column holds with --roles.";
    }
    return reading;
}

} // namespace

Rows withoutFooter(Rows rows) {
    const auto legend = std::ranges::find_if(rows, [](const TableRow& row) {
        checkpoint();
        // A room may be called "Notes" too, and then has a size.
        return row.filled() <= 2 && !parseSize(row.cells.back(), Unit::Metre, 2) &&
               wordsOf(row[row.firstFilled()]).size() == 1 &&
               hasWord(row[row.firstFilled()], {"legend", "key", "notes", "legende"});
    });
    rows = rows.first(static_cast<std::size_t>(legend - rows.begin()));
    while (!rows.empty() && isRemark(rows.back())) {
        rows = rows.first(rows.size() - 1);
    }
    return rows;
}

Table withMatrixSquaredUp(Table table) {
    for (std::size_t top = 0; top < std::min(mostTitleRows, table.rows.size()); ++top) {
        const Rows body = withoutFooter(Rows(table.rows).subspan(top));
        const TableRow* above = top > 0 && table.rows[top - 1].filled() > 1 ? &table.rows[top - 1] : nullptr;
        if (body.size() < 2 || body.size() > table.width() ||
            (top > 1 && above != nullptr && table.rows[top - 2].filled() > 2)) {
            continue;
        }
        auto square = staircase(table, body, above);
        if (square = square ? square : withMissingNames(table, body, above); square) {
            return std::move(*square);
        }
    }
    return table;
}

std::optional<Reading> matrixReading(const Table& table) {
    const std::size_t width = table.width();
    for (std::size_t top = 0; top + 2 < table.rows.size() && top <= mostTitleRows &&
                              table.rows.size() <= 2 * width + 4 * mostTitleRows;
         ++top) {
        for (std::size_t names = 0; names < width; ++names) {
            if (auto reading = names < mostSideColumns || names + mostSideColumns >= width
                                   ? readingAround(table, top, names)
                                   : std::nullopt) {
                return reading;
            }
        }
    }
    return std::nullopt;
}

std::vector<std::optional<std::size_t>> rowsOfColumns(const Table& table, const Reading& reading) {
    const Rows body = withoutFooter(reading.bodyOf(table));
    const std::size_t names = *reading.columnOf(Holds::Room);
    auto unmatched = rowsByName(body, names);
    const auto byNumber = rowsByName(body, reading.columnOf(Holds::Number).value_or(names));
    std::vector<std::optional<std::size_t>> rows;
    std::vector<std::string_view> strangers;
    bool inOrder = true;
    for (std::size_t c = 0; c < reading.roles.size(); ++c) {
        if (reading.roles[c].holds != Holds::Matrix) {
            continue;
        }
        const std::string_view heading = reading.headingOf(table, c);
        const std::size_t next = rows.size();
        inOrder = inOrder && next < body.size() &&
                  (heading.empty() || heading == std::to_string(next + 1) ||
                   isAbbreviation(heading, body[next][names]));
        const auto numbered = byNumber.find(spellingKey(heading));
        const auto row = unmatched.extract(
            spellingKey(numbered != byNumber.end() ? body[numbered->second][names] : heading));
        rows.push_back(numbered != byNumber.end() ? std::optional(numbered->second)
                                                  : (row ? std::optional(row.mapped()) : std::nullopt));
        if (!rows.back()) {
            strangers.push_back(heading);
        }
    }
    if (!strangers.empty() && inOrder && rows.size() == body.size()) {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            rows[i] = i;
        }
    } else if (!strangers.empty() && !unmatched.empty()) {
        // A half matrix may leave the first room out of its top and the last out of its side, or the reverse.
        const std::size_t lone = unmatched.begin()->second;
        const bool isHalf = strangers.size() + unmatched.size() == 2 &&
                            !isMistyped(strangers.front(), body[lone][names]) &&
                            ((lone == 0 && !rows.back()) || (lone + 1 == body.size() && !rows.front()));
        if (!isHalf) {
            throw InputError(body[lone].place() + ": the side of the matrix has " +
                             inQuotes(body[lone][names]) + ", and its top has " +
                             inQuotes(strangers.front()) + ". Spell each room alike in both.");
        }
    }
    return rows;
}

} // namespace rectiplan
