#include "core/io/tables/sheet_builder.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"

#include <utility>

namespace rectiplan {
namespace {

constexpr std::size_t mostColumnsOfSheet = 16'384;

} // namespace

void SheetBuilder::set(Place place, std::string_view text) {
    text = trimmed(text);
    if (text.empty()) {
        return;
    }
    std::vector<std::string>& row = rows_[place.row];
    // A long text that is used over and over takes room too.
    cells_ += 1 + text.size() / sizeof(std::string) + place.column - std::min(place.column, row.size());
    if (cells_ > limits::cells || place.column >= mostColumnsOfSheet) {
        throw InputError("The workbook has more than the limit of " + counted(limits::cells, "cell") + ".");
    }
    row.resize(std::max(row.size(), place.column + 1));
    row[place.column] = text;
}

void SheetBuilder::setNumber(Place place, std::string_view text) {
    const auto number = parseNumber(text);
    set(place, number ? numberText(tidied(*number, 14)) : std::string(text));
}

Sheet SheetBuilder::finish(std::string name) {
    for (const auto& [first, last] : std::exchange(merges_, {})) {
        const auto top = rows_.find(first.row);
        if (top == rows_.end() || first.column >= top->second.size() || top->second[first.column].empty()) {
            continue;
        }
        const bool isTitle = last.column > first.column && TableRow{0, top->second}.filled() == 1;
        if (std::string& text = top->second[first.column]; isTitle && !text.ends_with(':')) {
            text += ':';
        }
        for (auto below = std::next(top); !isTitle && below != rows_.end() && below->first <= last.row;
             ++below) {
            set({below->first, first.column}, top->second[first.column]);
        }
    }
    Sheet sheet{std::move(name), {}};
    for (auto& [number, cells] : std::exchange(rows_, {})) {
        sheet.table.rows.push_back({number + 1, std::move(cells)});
    }
    return sheet;
}

} // namespace rectiplan
