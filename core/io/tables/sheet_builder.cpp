#include "core/io/tables/sheet_builder.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"

#include <algorithm>
#include <utility>

namespace rectiplan {
namespace {

constexpr std::size_t mostColumnsOfSheet = 16'384;

std::string lettersOfColumn(std::size_t column) {
    return (column < 26 ? "" : lettersOfColumn(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

std::string hiddenRemark(const std::string& noun, const std::vector<std::string>& names) {
    return names.empty()
               ? ""
               : " Passed over the hidden " + noun + (names.size() > 1 ? "s " : " ") + listed(names) + ".";
}

} // namespace

void remarkOnHiddenSheets(std::vector<Sheet>& sheets, const std::vector<std::string>& hidden) {
    if (!sheets.empty()) {
        sheets.front().table.remarks += hiddenRemark("sheet", hidden);
    }
}

void SheetBuilder::set(Place place, std::string_view text) {
    text = trimmed(text);
    if (text.empty()) {
        return;
    }
    std::vector<std::string>& row = rows_[place.row].cells;
    // A long text that is used over and over takes room too.
    cells_ += 1 + text.size() / sizeof(std::string) + place.column - std::min(place.column, row.size());
    if (cells_ > limits::cells || place.column >= mostColumnsOfSheet) {
        throw InputError("The workbook has more than the limit of " + counted(limits::cells, "cell") + ".");
    }
    row.resize(std::max(row.size(), place.column + 1));
    row[place.column] = text;
}

void SheetBuilder::fillMergedCells() {
    for (const auto& [first, last] : std::exchange(merges_, {})) {
        const auto top = rows_.find(first.row);
        if (top == rows_.end() || top->second[first.column].empty()) {
            continue;
        }
        const bool isTitle = last.column > first.column && top->second.filled() == 1;
        if (std::string& text = top->second.cells[first.column]; isTitle && !text.ends_with(':')) {
            text += ':';
        }
        for (auto below = std::next(top); !isTitle && below != rows_.end() && below->first <= last.row;
             ++below) {
            set({below->first, first.column}, top->second[first.column]);
            below->second.merged.push_back(first.column);
        }
    }
}

std::string SheetBuilder::dropHiddenRows() {
    std::vector<std::string> numbers;
    for (const auto& [first, last] : std::exchange(hiddenRows_, {})) {
        for (auto row = rows_.lower_bound(first); row != rows_.end() && row->first <= last;) {
            numbers.push_back(std::to_string(row->first + 1));
            const TableRow gone = std::move(row->second);
            // A merged cell that began in this row now begins in the next.
            if (row = rows_.erase(row); row != rows_.end()) {
                std::erase_if(row->second.merged,
                              [&](std::size_t column) { return !gone.continues(column); });
            }
        }
    }
    return hiddenRemark("row", numbers);
}

std::string SheetBuilder::dropHiddenColumns() {
    std::vector<bool> isHidden(mostColumnsOfSheet);
    std::ranges::sort(hiddenColumns_);
    std::size_t next = 0;
    for (const auto& [first, last] : std::exchange(hiddenColumns_, {})) {
        for (next = std::max(next, first); next <= last && next < isHidden.size(); ++next) {
            isHidden[next] = true;
        }
    }
    std::map<std::size_t, std::string> dropped;
    for (auto& [number, row] : rows_) {
        for (std::size_t c = 0; c < row.cells.size(); ++c) {
            if (isHidden[c] && !std::exchange(row.cells[c], {}).empty()) {
                dropped.try_emplace(c, lettersOfColumn(c));
            }
        }
        while (!row.cells.empty() && row.cells.back().empty()) {
            row.cells.pop_back();
        }
    }
    std::vector<std::string> letters;
    letters.reserve(dropped.size());
    for (const auto& [column, name] : dropped) {
        letters.push_back(name);
    }
    return hiddenRemark("column", letters);
}

Sheet SheetBuilder::finish(std::string name) {
    fillMergedCells();
    Sheet sheet{std::move(name), {}};
    sheet.table.remarks = dropHiddenRows();
    sheet.table.remarks += dropHiddenColumns();
    for (auto& [number, row] : std::exchange(rows_, {})) {
        row.line = number + 1;
        const bool isComment = row.cells.size() == 1 && row[0].starts_with("# ");
        if (!row.cells.empty() && !isComment) {
            sheet.table.rows.push_back(std::move(row));
        }
    }
    return sheet;
}

} // namespace rectiplan
