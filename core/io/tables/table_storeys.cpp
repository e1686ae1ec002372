#include "core/io/tables/table_storeys.h"

#include "core/base/control.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/graphs/ratings.h"
#include "core/io/tables/phrases.h"
#include "core/io/tables/storey_words.h"
#include "core/io/text/spelling.h"
#include "core/model/stack.h"

#include <map>
#include <numeric>
#include <set>

namespace rectiplan {
namespace {

bool namesNoStorey(std::string_view cell) {
    return isNothing(cell) || isListedIn("|?|any|either|tbc|tbd|", spellingKey(cell)) ||
           sameWord(cell, "not placed");
}

/// Also of "Level 1 - Offices".
std::optional<double> levelStarting(std::string_view name) {
    const auto heading = levelNamed(name) ? std::nullopt : storeyHeadingIn(name);
    return levelNamed(heading ? heading->name : name);
}

/// The text of a row that has only one; empty for any other.
std::string loneTextOf(const Table& table, const TableRow& row) {
    std::string text;
    for (std::size_t c = 0; c < row.cells.size() && (row.filled() == 1 || table.splitAtSpaces); ++c) {
        text += (text.empty() ? "" : " ") + row.cells[c];
    }
    return table.origin == TableOrigin::LaidOut ? text : "";
}

/// What the rows of one sheet say about storeys, in their own words.
class SheetLabels {
public:
    SheetLabels(const Sheet& sheet, const Reading& reading)
        : table_(sheet.table), reading_(reading), labels_(table_.rows.size()), isHeading_(labels_.size()),
          count_(table_.storeyCount) {
        if (reading.has(Holds::Room)) {
            names_ = *reading.columnOf(Holds::Room);
            readHeadings(storeyHeadingIn(sheet.name).value_or(StoreyHeading()).name);
            if (const auto column = reading.columnOf(Holds::Storey)) {
                readColumn(*column);
            }
        }
    }

    std::size_t size() const { return labels_.size(); }
    /// Empty for a row without a room.
    std::string_view labelOf(std::size_t row) const {
        return labels_[row].empty() || !(isRoom(row) || listsRooms(row)) ? std::string_view() : labels_[row];
    }
    bool listsRooms(std::size_t r) const {
        const auto column = reading_.columnOf(Holds::Neighbours);
        if (!column || table_.origin != TableOrigin::LaidOut || table_.rows[r].filled() != 2 ||
            table_.rows[r][*column].empty()) {
            return false;
        }
        const auto heading = storeyHeadingIn(table_.rows[r][names_]);
        return heading && heading->isSure && heading->isAlone;
    }
    bool isHeading(std::size_t row) const { return isHeading_[row]; }
    std::size_t count() const { return count_; }

private:
    bool isRoom(std::size_t r) const {
        const TableRow& row = table_.rows[r];
        const bool isLaidOut = table_.origin == TableOrigin::LaidOut;
        return r >= reading_.firstRow && !isHeading_[r] && !row[names_].empty() &&
               !(reading_.hasHeader && row.cells == table_.rows[reading_.firstRow].cells) &&
               !(isLaidOut && (isTotal(row[row.firstFilled()]) || isTotal(row[names_])));
    }

    void readHeadings(std::string current) {
        // Then a lone "Attic" is no room.
        const bool roomsHaveMore = std::ranges::all_of(reading_.bodyOf(table_), [](const TableRow& row) {
            return row.filled() > 1 || storeyHeadingIn(row[row.firstFilled()]);
        });
        bool isHeaded = false;
        bool hasRooms = false;
        for (std::size_t r = 0; r < size(); ++r) {
            checkpoint();
            const TableRow& row = table_.rows[r];
            if (row.storey != (r > 0 ? table_.rows[r - 1].storey : "")) {
                current = row.storey;
            }
            const std::string text = listsRooms(r) ? std::string(row[names_]) : loneTextOf(table_, row);
            const auto heading = storeyHeadingIn(text);
            const bool standsOut =
                roomsHaveMore && (isHeaded || !hasRooms) && r + 1 < size() && table_.rows[r + 1].filled() > 1;
            if (heading && (heading->isSure || standsOut)) {
                current = heading->name;
                isHeaded = isHeading_[r] = true;
            } else {
                const std::size_t count = storeyCountIn(text);
                count_ = count_ > 0 ? count_ : count;
                isHeading_[r] = count > 0 || row.isAboutStoreys;
            }
            labels_[r] = current;
            hasRooms = hasRooms || isRoom(r);
        }
        groundRoomsBeforeUpstairs();
    }

    void groundRoomsBeforeUpstairs() {
        const auto first = std::ranges::find_if_not(labels_, &std::string::empty);
        if (first != labels_.end() && levelNamed(*first) == levelOfUpstairs &&
            std::all_of(first, labels_.end(),
                        [&](const auto& any) { return any.empty() || any == *first; })) {
            std::fill(labels_.begin(), first, usualStoreyName(0));
        }
    }

    /// The cell of a room, or one that stands alone over its rooms.
    std::string_view cellOf(std::size_t r, std::size_t column) const {
        const TableRow& row = table_.rows[r];
        return isRoom(r) || (r > reading_.firstRow && row.filled() == 1) ? withoutFormulaGuard(row[column])
                                                                         : "";
    }

    /// Whether each storey is named once, and the first room has one.
    bool carriesDown(std::size_t column) const {
        std::set<std::string_view> seen;
        for (std::size_t r = 0; r < size(); ++r) {
            const std::string_view cell = cellOf(r, column);
            if (cell.empty() ? seen.empty() && isRoom(r)
                             : !seen.insert(cell).second && !namesNoStorey(cell) && !severalStoreysIn(cell)) {
                return false;
            }
        }
        return true;
    }

    void readColumn(std::size_t column) {
        const bool carries = carriesDown(column);
        std::string_view above;
        for (std::size_t r = 0; r < size(); ++r) {
            checkpoint();
            const std::string_view own = cellOf(r, column);
            const std::string_view cell = own.empty() ? above : own;
            if (!namesNoStorey(cell)) {
                labels_[r] = cell;
                above = carries && !severalStoreysIn(cell) ? cell : above;
            }
        }
    }

    const Table& table_;
    const Reading& reading_;
    std::size_t names_ = 0;
    std::vector<std::string> labels_;
    std::vector<bool> isHeading_;
    std::size_t count_;
};

/// Tells the storeys apart, and puts them in order.
class StoreyOrder {
public:
    /// Literal names are each one storey, and come in order.
    explicit StoreyOrder(bool isLiteral) : isLiteral_(isLiteral) {}

    void add(std::string_view label) {
        if (label.empty() || labels_.contains(label)) {
            return;
        }
        const auto several = isLiteral_ ? std::nullopt : severalStoreysIn(label);
        Label& entry = labels_[std::string(label)] = {{}, several && several->isRange};
        for (const std::string& name : several ? several->names : std::vector{std::string(label)}) {
            const auto level = isLiteral_ ? std::nullopt : levelNamed(name);
            const auto [known, isNew] =
                byKey_.emplace(Key(level, level ? "" : spellingKey(name)), names_.size());
            if (isNew) {
                names_.push_back(isLiteral_ ? name : storeyNameOf(name));
                levels_.push_back(levelStarting(name));
            }
            entry.storeys.push_back(known->second);
        }
    }

    /// Those whose names mean nothing keep their places.
    void sort(TableStoreys& storeys) {
        std::vector<std::size_t> known;
        for (std::size_t i = 0; i < names_.size() && !isLiteral_; ++i) {
            if (levels_[i]) {
                known.push_back(i);
            }
        }
        std::vector<std::size_t> sorted = known;
        std::ranges::stable_sort(sorted, {}, [&](std::size_t i) { return *levels_[i]; });
        placeOf_.resize(names_.size());
        std::iota(placeOf_.begin(), placeOf_.end(), 0);
        for (std::size_t i = 0; i < known.size(); ++i) {
            placeOf_[sorted[i]] = known[i];
        }
        storeys.names.resize(names_.size());
        for (std::size_t i = 0; i < names_.size(); ++i) {
            storeys.names[placeOf_[i]] = names_[i];
            storeys.hasBasement = storeys.hasBasement || (placeOf_[i] == 0 && levels_[i].value_or(0) < 0);
        }
    }

    /// Once they are sorted.
    std::vector<std::size_t> storeysOf(std::string_view text) const {
        const auto label = labels_.find(text);
        if (label == labels_.end()) {
            return {};
        }
        std::set<std::size_t> places;
        for (const std::size_t storey : label->second.storeys) {
            places.insert(placeOf_[storey]);
        }
        if (!places.empty() && !label->second.isRange) {
            return {places.begin(), places.end()};
        }
        const std::size_t lowest = places.empty() ? 0 : *places.begin();
        std::vector<std::size_t> all((places.empty() ? names_.size() : *places.rbegin() + 1) - lowest);
        std::iota(all.begin(), all.end(), lowest);
        return all;
    }

private:
    using Key = std::pair<std::optional<double>, std::string>;
    struct Label {
        std::vector<std::size_t> storeys; ///< As they came; none for all.
        bool isRange = false;
    };

    bool isLiteral_;
    std::map<std::string, Label, std::less<>> labels_;
    std::map<Key, std::size_t> byKey_;
    std::vector<std::string> names_;
    std::vector<std::optional<double>> levels_;
    std::vector<std::size_t> placeOf_;
};

/// Under "Floor" there may be carpets, and under "Level" grades.
bool holdsStoreys(Rows body, std::size_t column) {
    std::set<std::string_view> cells;
    for (const TableRow& row : body) {
        if (!isNothing(row[column])) {
            cells.insert(row[column]);
        }
    }
    const auto storeys = std::ranges::count_if(cells, [](std::string_view cell) {
        return levelStarting(cell) || severalStoreysIn(cell) || hasWord(cell, {"level"});
    });
    return storeys > 0 && 2 * storeys >= std::ssize(cells);
}

} // namespace

TableStoreys storeysIn(std::span<const Sheet> sheets, std::span<const Reading> readings) {
    StoreyOrder order(sheets.size() == 1 && sheets.front().table.origin == TableOrigin::OwnSchedule);
    std::vector<SheetLabels> labels;
    std::size_t count = 0;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        const SheetLabels& sheet = labels.emplace_back(sheets[i], readings[i]);
        count = std::max(count, sheet.count());
        for (std::size_t r = 0; r < sheet.size(); ++r) {
            order.add(sheet.labelOf(r));
        }
    }
    TableStoreys storeys;
    order.sort(storeys);
    const bool areNamed = storeys.names.size() > 1;
    if (!areNamed && count < 2) {
        return {};
    }
    if (!areNamed) {
        storeys = {std::vector<std::string>(count)};
    }
    const bool placesRows = areNamed && storeys.names.size() <= limits::storeys;
    for (const SheetLabels& sheet : labels) {
        std::vector<RowStoreys>& rows = storeys.ofRows.emplace_back();
        for (std::size_t r = 0; r < sheet.size(); ++r) {
            rows.push_back({order.storeysOf(placesRows ? sheet.labelOf(r) : ""), sheet.isHeading(r),
                            sheet.listsRooms(r)});
        }
    }
    return storeys;
}

void findStoreyColumn(const Table& table, Reading& reading) {
    for (std::size_t c = 0; c < reading.roles.size(); ++c) {
        const std::string_view heading = reading.headingOf(table, c);
        if (reading.roles[c] == Role() && headsStoreys(heading) &&
            (hasWord(heading, {"storey", "story", "etage", "geschoss", "stockwerk"}) ||
             holdsStoreys(reading.bodyOf(table), c))) {
            reading.roles[c] = {Holds::Storey};
            return;
        }
    }
}

} // namespace rectiplan
