#include "core/io/tables/table_reader.h"

#include "core/base/numbers.h"
#include "core/base/words.h"

namespace rectiplan {
namespace {

std::vector<std::string_view> listedIn(std::string_view cell) {
    std::vector<std::string_view> names;
    while (!cell.empty()) {
        const std::size_t end = std::min(cell.find_first_of(",;\n"), cell.size());
        if (const std::string_view name = trimmed(cell.substr(0, end)); !name.empty()) {
            names.push_back(name);
        }
        cell.remove_prefix(std::min(end + 1, cell.size()));
    }
    return names;
}

/// A total, or a remark under the table.
bool isFooter(const TableRow& row, const TableLayout& layout, const GraphBuilder& graph) {
    const std::string& first = *std::ranges::find_if_not(row.cells, &std::string::empty);
    const bool pair = !row[layout.ends[0]].empty() && !row[layout.ends[1]].empty();
    if (graph.knowsTyped(first) ||
        (pair && graph.knowsTyped(row[layout.ends[1]]) && !parseNumber(row[layout.ends[1]]))) {
        return false;
    }
    return isTotal(first) ||
           (row.filled() == 1 && (first.find(':') != std::string::npos || wordsOf(first).size() > 3));
}

/// A name with a comma in it is one room if it has a row of its own.
void addNeighbours(VertexIndex room, std::string_view cell, GraphBuilder& graph) {
    for (const std::string_view name : graph.knowsTyped(cell) ? std::vector{cell} : listedIn(cell)) {
        graph.addEdge(room, graph.typedNode(name));
    }
}

void noteUnusedColumns(const TableRow& header, const TableLayout& layout, Notes& notes) {
    std::vector<std::string> unused;
    for (std::size_t c = 0; c < header.cells.size(); ++c) {
        if (!header[c].empty() && std::ranges::count(layout.ends, c) +
                                          std::ranges::count(layout.sizes[0], c) +
                                          std::ranges::count(layout.sizes[1], c) ==
                                      0) {
            unused.push_back(inQuotes(header[c]));
        }
    }
    if (!unused.empty()) {
        notes.push_back((unused.size() == 1 ? "Passed over the column " : "Passed over the columns ") +
                        listed(unused) + ".");
    }
}

void readPairs(const Table& table, const TableLayout& layout, GraphBuilder& graph, Notes& notes) {
    const TableRow header = layout.hasHeader ? table.rows[layout.firstRow - 1] : TableRow();
    std::vector<std::pair<VertexIndex, std::string_view>> lists;
    std::vector<std::string> passedOver;
    for (const TableRow& row : std::span(table.rows).subspan(layout.firstRow)) {
        const std::array names{row[layout.ends[0]], row[layout.ends[1]]};
        if (row.cells == header.cells || isFooter(row, layout, graph) ||
            (names[0].empty() && names[1].empty())) {
            passedOver.push_back(std::to_string(row.line));
            continue;
        }
        const bool several = layout.listsNeighbours && !names[0].empty() && listedIn(names[1]).size() > 1;
        std::array<VertexIndex, 2> rooms;
        for (std::size_t end = 0; end < (several ? 1 : 2); ++end) {
            rooms[end] = names[end].empty() ? VertexIndex() : graph.typedNode(names[end]);
            for (const std::size_t column :
                 rooms[end].valid() ? layout.sizes[end] : std::vector<std::size_t>()) {
                readSizeCell(row, column, header[column], rooms[end], graph);
            }
        }
        if (several) {
            lists.emplace_back(rooms[0], names[1]);
        } else if (rooms[0].valid() && rooms[1].valid()) {
            graph.addEdge(rooms[0], rooms[1]);
        }
    }
    for (const auto& [room, cell] : lists) {
        addNeighbours(room, cell, graph);
    }
    noteUnusedColumns(header, layout, notes);
    if (!passedOver.empty()) {
        notes.push_back((passedOver.size() == 1 ? "Passed over line " : "Passed over lines ") +
                        listed(passedOver) + ": no rooms there.");
    }
}

std::optional<Unit> unitIn(std::string_view heading) {
    std::optional<Unit> found;
    for (std::string word : wordsOf(heading)) {
        word = word.substr(word.starts_with("sq") ? 2 : 0);
        if (const auto unit = unitNamed(word.substr(0, word.find("\xC2\xB2")))) {
            found = unit;
        }
    }
    return found;
}

} // namespace

void readSizeCell(const TableRow& row, std::size_t column, std::string_view heading, VertexIndex room,
                  GraphBuilder& graph) {
    const SizeField<RoomSizes>& field = *sizeNamed(heading);
    const std::optional<Unit> unit = unitIn(heading);
    std::optional<Unit>& planUnit = graph.settings().unit;
    if (!planUnit && unit) {
        planUnit = graph.hasSizes() ? Unit::Metre : *unit;
    }
    std::string cell(row[column] == "-" ? "" : row[column]);
    if (unit && unit != planUnit && field.kind.dimension() > 0 && parseSize(cell, *unit, 0)) {
        cell.append(" ").append(nameOf(*unit));
    }
    const std::optional<double> known = graph.room(room).sizes.*field.member;
    atPlace([&] { return row.place(); }, [&] { graph.setAttribute(room, field.key, cell); });
    if (known && known != graph.room(room).sizes.*field.member) {
        throw InputError(row.place() + ": the " + std::string(field.key) + " " + inQuotes(row[column]) +
                         " differs from the " + numberText(*known) +
                         " that an earlier line gives the same room.");
    }
}

void readTable(std::string_view text, const TableOptions& options, GraphBuilder& graph, Notes& notes) {
    const Table table = parseTable(text);
    graph.suggest(PlanKind::Rooms);
    if (options.columns || !readMatrix(table, graph)) {
        readPairs(table, layoutOf(table, options), graph, notes);
    }
}

} // namespace rectiplan
