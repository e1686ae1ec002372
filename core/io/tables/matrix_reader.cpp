#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/tables/table_reader.h"

#include "core/io/text/spelling.h"

#include <map>

namespace rectiplan {
namespace {

using Rows = std::span<const TableRow>;

/// Whether the cell says that two rooms touch; nothing if it is no entry of a matrix.
std::optional<bool> entryOf(std::string_view cell) {
    const auto is = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view word) { return sameWord(cell, word); });
    };
    if (const auto weight = parseSize(cell, Unit::Metre, 0)) {
        return *weight != 0;
    }
    if (is({"", "-", ".", "no", "false"})) {
        return false;
    }
    return is({"x", "y", "yes", "true", "\xE2\x9C\x93", "\xE2\x97\x8F"}) ? std::optional(true) : std::nullopt;
}

struct Matrix {
    Rows rows;
    std::vector<std::string> names;   ///< Of each row.
    std::vector<std::size_t> columns; ///< That belongs to each row.

    bool allEntries(const std::function<bool(std::size_t, std::size_t)>& test) const {
        for (std::size_t i = 0; i < rows.size(); ++i) {
            for (std::size_t j = 0; j < rows.size(); ++j) {
                if (!test(i, j)) {
                    return false;
                }
            }
        }
        return true;
    }
    std::string_view at(std::size_t i, std::size_t j) const { return rows[i][columns[j]]; }
};

std::size_t firstFilled(const TableRow& row) {
    return static_cast<std::size_t>(std::ranges::find_if_not(row.cells, &std::string::empty) -
                                    row.cells.begin());
}

/// The header names the same rooms as the first column.
std::optional<Matrix> labelled(const TableRow& header, Rows rows) {
    std::map<std::string, std::size_t> columnOf;
    const std::size_t labels = firstFilled(rows.front());
    // Text aligned by spaces has no cell in the corner.
    const std::size_t shift = header[labels] == rows.front()[labels] ? 1 : 0;
    for (std::size_t c = labels + 1; c < header.cells.size() + shift; ++c) {
        columnOf.emplace(spellingKey(header[c - shift]), c);
    }
    Matrix matrix{rows, {}, {}};
    for (const TableRow& row : rows) {
        auto column = columnOf.extract(spellingKey(row[labels]));
        if (!column || row[labels].empty()) {
            return std::nullopt;
        }
        matrix.names.emplace_back(row[labels]);
        matrix.columns.push_back(column.mapped());
    }
    const bool sound =
        matrix.allEntries([&](std::size_t i, std::size_t j) { return entryOf(matrix.at(i, j)).has_value(); });
    return sound ? std::optional(matrix) : std::nullopt;
}

/// A square of numbers, with names above it, beside it, or nowhere. A short list of pairs is a square too,
/// so it must be symmetric or hold only 0 and 1.
std::optional<Matrix> bare(Rows rows, const TableRow* header, bool namesBeside) {
    const std::size_t first = firstFilled(rows.front());
    const std::size_t start = first + (namesBeside ? 1 : 0);
    if (!std::ranges::all_of(rows,
                             [&](const TableRow& row) { return row.cells.size() == start + rows.size(); })) {
        return std::nullopt;
    }
    Matrix matrix{rows, {}, {}};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::string_view given = header != nullptr ? (*header)[start + i] : rows[i][first];
        matrix.names.push_back(header != nullptr || namesBeside ? std::string(given) : std::to_string(i + 1));
        matrix.columns.push_back(start + i);
    }
    const bool numeric = matrix.allEntries(
        [&](std::size_t i, std::size_t j) { return !matrix.at(i, j).empty() && entryOf(matrix.at(i, j)); });
    const bool binary = matrix.allEntries([&](std::size_t i, std::size_t j) {
        const double value = parseNumber(matrix.at(i, j)).value_or(1);
        return value == 0 || value == 1;
    });
    const bool symmetric = matrix.allEntries([&](std::size_t i, std::size_t j) {
        return i == j ? entryOf(matrix.at(i, i)) == false : matrix.at(i, j) == matrix.at(j, i);
    });
    return numeric && (binary || symmetric) ? std::optional(matrix) : std::nullopt;
}

/// `header` is the row before `body`, if that could be one.
std::optional<Matrix> matrixIn(Rows body, const TableRow* header) {
    if (header == nullptr) {
        auto matrix = bare(body, nullptr, false);
        return matrix || entryOf(body.front()[firstFilled(body.front())]) ? matrix
                                                                          : bare(body, nullptr, true);
    }
    auto matrix = labelled(*header, body);
    if (matrix || entryOf(header->cells.back())) {
        return matrix;
    }
    const bool isTitle = header->filled() != body.size();
    return bare(body, isTitle ? nullptr : header, false);
}

void addRooms(const Matrix& matrix, Rows body, const TableRow& header, GraphBuilder& graph) {
    std::vector<VertexIndex> rooms;
    for (std::size_t i = 0; i < body.size(); ++i) {
        rooms.push_back(graph.typedNode(matrix.names[i]));
        for (std::size_t c = 0; c < header.cells.size(); ++c) {
            if (sizeNamed(header[c]) != nullptr && std::ranges::count(matrix.columns, c) == 0) {
                readSizeCell(body[i], c, header[c], rooms[i], graph);
            }
        }
    }
    matrix.allEntries([&](std::size_t i, std::size_t j) {
        if (entryOf(matrix.at(i, j)) == true) {
            graph.addEdge(rooms[i], rooms[j]);
        }
        return true;
    });
}

} // namespace

bool readMatrix(const Table& table, GraphBuilder& graph) {
    Rows rows = table.rows;
    while (!rows.empty() && (isTotal(rows.back()[firstFilled(rows.back())]) ||
                             (rows.back().filled() == 1 && wordsOf(rows.back().cells.back()).size() > 3))) {
        rows = rows.first(rows.size() - 1);
    }
    // Each row before the matrix may be its header, or a title.
    for (std::size_t skipped = 0; skipped < 6 && skipped + 2 <= rows.size(); ++skipped) {
        const Rows body = rows.subspan(skipped);
        const TableRow* header = skipped > 0 && rows[skipped - 1].filled() > 1 ? &rows[skipped - 1] : nullptr;
        if (const auto matrix = matrixIn(body, header)) {
            addRooms(*matrix, body, header != nullptr ? *header : TableRow(), graph);
            return true;
        }
        if (header != nullptr && skipped > 1 && entryOf(header->cells.back())) {
            return false; // The data has begun.
        }
    }
    return false;
}

} // namespace rectiplan
