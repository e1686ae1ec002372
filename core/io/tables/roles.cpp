#include "core/io/tables/roles.h"

#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/graphs/ratings.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/matrix_forms.h"
#include "core/io/tables/size_text.h"
#include "core/io/tables/table_storeys.h"
#include "core/io/tables/unheaded.h"
#include "core/io/text/spelling.h"

#include <functional>
#include <set>

namespace rectiplan {
namespace {

/// A header is looked for in so many rows.
constexpr std::size_t mostRowsAboveHeader = 30;
constexpr const char* rolesFlag = "Give it a clearer heading, or say what each column holds with --roles.";

/// Takes one row for the header.
class HeaderReader {
public:
    HeaderReader(const Table& table, std::size_t row)
        : table_(table), header_(table.rows[row]), reading_{row, true, std::vector<Role>(table.width())},
          body_(withoutFooter(reading_.bodyOf(table))) {}

    std::optional<Reading> read() {
        for (std::size_t c = 0; c < roles().size(); ++c) {
            roles()[c] = suitsValues(roleHeaded(header_[c]), c);
        }
        findInitials();
        if (!chooseRooms()) {
            return std::nullopt;
        }
        findListsOfOthers();
        settleNumbers();
        settleSizes();
        settleRatings();
        findUnnamedLinks();
        return reading_;
    }

private:
    std::vector<Role>& roles() { return reading_.roles; }

    /// Of the cells that are filled; 1 if none is.
    double shareOf(std::size_t column, const std::function<bool(std::string_view)>& test) const {
        double filled = 0;
        double passed = 0;
        for (const TableRow& row : body_) {
            filled += isNothing(row[column]) ? 0 : 1;
            passed += !isNothing(row[column]) && test(row[column]) ? 1 : 0;
        }
        return filled == 0 ? 1 : passed / filled;
    }
    double shareOfNumbers(std::size_t column) const {
        return shareOf(column,
                       [](std::string_view cell) { return isAsciiDigit(bareSize(cell)[0]) || isDate(cell); });
    }

    /// A column whose values are mostly not what its heading says is something else. One odd cell is refused
    /// later.
    Role suitsValues(Role role, std::size_t c) const {
        const auto isWish = [&](std::string_view cell) {
            RoomWishes trial;
            return role.wish->assign(trial, cell) || (role.wish->isFlag && ratingOf(cell, Cross::IsTick));
        };
        if (role.size != nullptr || role.holds == Holds::Quantity) {
            return shareOfNumbers(c) >= 0.5 ? role : Role();
        }
        if (role.holds == Holds::Wish) {
            return shareOf(c, isWish) >= 0.5 ? role : Role();
        }
        if (role.holds == Holds::SizesUnit) {
            return shareOf(c, [](std::string_view cell) { return unitIn(cell) && !parseNumber(cell); }) == 1
                       ? role
                       : Role();
        }
        return role.holds != Holds::Colour ||
                       shareOf(c, [](std::string_view cell) { return Rgb::fromText(cell).has_value(); }) == 1
                   ? role
                   : Role();
    }

    std::vector<std::size_t> columnsWhere(const std::function<bool(const Role&)>& test) const {
        std::vector<std::size_t> columns;
        for (std::size_t c = 0; c < reading_.roles.size(); ++c) {
            if (test(reading_.roles[c])) {
                columns.push_back(c);
            }
        }
        return columns;
    }
    std::vector<std::size_t> columnsHolding(Holds holds) const {
        return columnsWhere([=](const Role& role) { return role.holds == holds; });
    }
    void keepOnly(Holds holds, std::optional<std::size_t> kept) {
        for (const std::size_t c : columnsHolding(holds)) {
            roles()[c] = c == kept ? roles()[c] : Role();
        }
    }
    void doubt(std::size_t column, const std::string& what) {
        reading_.doubt = header_.place() + ": the column " +
                         (header_[column].empty() ? std::to_string(column + 1) : inQuotes(header_[column])) +
                         " " + what + ".";
        reading_.flag = rolesFlag;
    }

    /// "W" and "L" are sizes only side by side.
    void findInitials() {
        const auto initialOf = [&](std::size_t c) {
            const std::vector<std::string> words =
                wordsOf(header_[c].substr(0, header_[c].find_first_of("([")));
            return words.size() == 1 && c > 0 && roles()[c] == Role() && shareOfNumbers(c) >= 0.5
                       ? words.front()
                       : "";
        };
        for (std::size_t c = 1; c + 1 < roles().size() && reading_.has(Holds::Room); ++c) {
            if (const std::string both = initialOf(c) + ' ' + initialOf(c + 1);
                both == "w l" || both == "l w" || both == "w d" || both == "d w") {
                roles()[c] = roleKeyed(both.front() == 'w' ? "width" : "depth");
                roles()[c + 1] = roleKeyed(both.front() == 'w' ? "depth" : "width");
            }
        }
    }

    /// Under "Door to" there may be a list of rooms, and not the second of a pair.
    void findListsOfOthers() {
        const auto other = reading_.columnOf(Holds::OtherRoom);
        if (!other || namesSource(header_[*reading_.columnOf(Holds::Room)])) {
            return;
        }
        std::set<std::string_view> names;
        for (const TableRow& row : body_) {
            names.insert(row[*reading_.columnOf(Holds::Room)]);
        }
        const auto isList = [&](std::string_view cell) {
            return !names.contains(cell) && names.contains(trimmed(cell.substr(0, cell.find_first_of(",;"))));
        };
        if (names.size() == body_.size() && shareOf(*other, std::not_fn(isList)) < 1) {
            roles()[*other] = {Holds::Neighbours};
        }
    }

    /// Without a column of names, those that may stand in for one.
    std::vector<std::size_t> roomCandidates() {
        std::vector<std::size_t> columns = columnsHolding(Holds::Room);
        std::ranges::stable_sort(columns, std::greater(),
                                 [&](std::size_t c) { return roomHeadingRank(header_[c]); });
        const bool describes = !columnsWhere([](const Role& role) { return role.size != nullptr; }).empty() &&
                               std::ranges::none_of(roles(), &Role::links);
        for (std::size_t c = 0; c < roles().size() && columns.empty() && describes; ++c) {
            if (roles()[c].size == nullptr && shareOfNumbers(c) < 0.5) {
                columns.push_back(c);
            }
        }
        // Numbered stations or bays, under any heading.
        if (columns.empty() && describes && !reading_.has(Holds::Number) &&
            roles()[header_.firstFilled()] == Role()) {
            columns.push_back(header_.firstFilled());
        }
        return columns.empty() ? columnsHolding(Holds::Number) : columns;
    }

    bool chooseRooms() {
        const std::vector<std::size_t> candidates = roomCandidates();
        if (candidates.empty() || body_.empty()) {
            return false;
        }
        const std::size_t rooms = candidates.front();
        const bool plain =
            roomHeadingRank(header_[rooms]) >= plainHeading || roles()[rooms].holds == Holds::Number;
        const auto stemOf = [&](std::size_t c) {
            std::vector<std::string> words = wordsOf(header_[c]);
            std::erase_if(words, [](const std::string& word) { return word.size() == 1; });
            return words;
        };
        // "Room A" and "Room B".
        if (plain && candidates.size() > 1 && stemOf(rooms) == stemOf(candidates[1]) &&
            !reading_.has(Holds::OtherRoom)) {
            roles()[candidates[1]] = {Holds::OtherRoom};
        }
        roles()[rooms] = {Holds::Room};
        keepOnly(Holds::Room, rooms);
        const std::vector<std::size_t> others = columnsHolding(Holds::OtherRoom);
        const auto named = std::ranges::find_if(others, [&](std::size_t c) {
            return hasWord(header_[c], {"name"}) == hasWord(header_[rooms], {"name"});
        });
        keepOnly(Holds::OtherRoom, others.empty() ? 0 : *(named != others.end() ? named : others.begin()));
        const std::vector<std::size_t> names =
            columnsWhere([](const Role& role) { return role.holds == Holds::Room || role.links(); });
        const bool saysMore =
            !columnsWhere([](const Role& role) {
                 return role.size != nullptr || role.holds == Holds::Quantity || role.links();
             }).empty();
        // "Living room", split at its space, is no header either.
        const bool isTitle = table_.width() > 1 && (header_.filled() == 1 || table_.splitAtSpaces);
        // Under a row that is as full, it is more likely data unless most of it makes sense as headings.
        const bool isOutranked =
            2 * columnsWhere([](const Role& role) { return role != Role(); }).size() <= header_.filled() &&
            std::ranges::any_of(Rows(table_.rows).first(reading_.firstRow), [&](const TableRow& above) {
                return above.filled() >= header_.filled() && above.filled() > 2;
            });
        return !isOutranked && (saysMore || (plain && !isTitle && !parseNumber(header_.cells.back()))) &&
               !recursBelow(Rows(table_.rows).subspan(reading_.firstRow), names);
    }

    void settleSizes() {
        const bool pairs = reading_.has(Holds::OtherRoom);
        for (const std::size_t c : columnsHolding(Holds::Size)) { // The plan is for what is proposed.
            const bool isOutdated = hasWord(header_[c], {"existing", "current", "old", "bestand"}) &&
                                    std::ranges::count(roles(), roles()[c].size, &Role::size) > 1;
            roles()[c] = isOutdated ? Role() : roles()[c];
        }
        for (const std::size_t c : pairs ? std::vector<std::size_t>() : columnsHolding(Holds::SizeOfOther)) {
            roles()[c].holds = Holds::Size; // "Target area"
        }
        for (const std::size_t c : columnsWhere([](const Role& role) { return role.holds == Holds::Size; })) {
            const auto first =
                static_cast<std::size_t>(std::ranges::find(roles(), roles()[c]) - roles().begin());
            if (first != c) {
                roles()[c] = pairs ? Role{Holds::SizeOfOther, roles()[c].size} : Role();
            }
        }
        if (std::ranges::count(roles(), roleKeyed("area")) > 0) {
            keepOnly(Holds::TotalArea, std::nullopt);
        }
        // Of a length and a depth, the length runs across.
        if (const auto depths = columnsHolding(Holds::Depth);
            depths.size() > 1 && !reading_.has(Holds::Width)) {
            const bool depthFirst = hasWord(header_[depths[0]], {"depth", "deep", "tiefe"});
            roles()[depths[depthFirst ? 1 : 0]] = roleKeyed("width");
        }
        // Beside a width, a height is a depth; alone it is that of the ceiling.
        for (std::size_t c = 0;
             c < roles().size() && reading_.has(Holds::Width) && !reading_.has(Holds::Depth); ++c) {
            roles()[c] = wordsOf(header_[c].substr(0, header_[c].find_first_of("(["))) == wordsOf("height")
                             ? roleKeyed("depth")
                             : roles()[c];
        }
        // In a list of pairs these describe the door.
        for (const Holds holds :
             {Holds::Width, Holds::Depth, Holds::TotalArea, Holds::Quantity, Holds::Colour, Holds::Number}) {
            keepOnly(holds, pairs ? std::nullopt : reading_.columnOf(holds));
        }
    }

    void settleRatings() {
        const std::vector<std::size_t> links = columnsWhere(&Role::links);
        const auto isRating = [](std::string_view cell) { return ratingOf(cell, Cross::IsTick).has_value(); };
        const auto isSpelledOut = [](std::string_view cell) { return isGraded(cell) && cell.size() > 1; };
        for (std::size_t c = 0; c < roles().size(); ++c) {
            const Holds holds = roles()[c].holds;
            const bool mayRate = holds == Holds::Nothing || holds == Holds::Wish ||
                                 (holds == Holds::Neighbours && reading_.has(Holds::OtherRoom));
            const bool spelledOut = shareOf(c, isSpelledOut) >= 0.5 &&
                                    shareOf(c, std::not_fn(isSpelledOut)) < 1 && shareOf(c, isRating) > 0.8;
            const bool lettered =
                shareOf(c, isRating) == 1 && shareOf(c, std::not_fn(isRating)) == 0 &&
                (holds == Holds::Neighbours ||
                 hasWord(header_[c], {"code", "value", "score", "priority", "importance"}) ||
                 (shareOf(c, isVowelRating) > 0 && shareOf(c, isCross) > 0 && shareOf(c, isCross) < 1));
            if (mayRate && !links.empty() && (spelledOut || lettered)) {
                roles()[c] = {Holds::Rating};
            }
        }
        keepOnly(Holds::Rating, links.empty() ? std::nullopt : reading_.columnOf(Holds::Rating));
        if (reading_.has(Holds::OtherRoom)) {
            keepOnly(Holds::Wish, std::nullopt);
        }
    }

    /// "Number" may count rooms as well as tell them apart.
    void settleNumbers() {
        for (const std::size_t c :
             reading_.has(Holds::OtherRoom) ? std::vector<std::size_t>() : columnsHolding(Holds::Number)) {
            std::set<std::string_view> seen;
            const double unique = shareOf(c, [&](std::string_view cell) { return seen.insert(cell).second; });
            const bool isSmall =
                shareOf(c, [](std::string_view cell) { return cell.size() < 3 && parseNumber(cell); }) == 1;
            const bool mayCount = wordsOf(header_[c]).size() <= 1 &&
                                  !hasWord(header_[c], {"id", "ref", "code", "key", "index"});
            // Lists that stood side by side are each numbered from 1.
            const bool isStacked =
                !std::ranges::is_sorted(body_, {}, &TableRow::line) && countsRows(body_, c);
            if (reading_.has(Holds::Quantity) || !isSmall || isStacked || seen.empty() ||
                unique >= (mayCount ? 1 : 0.7)) {
                continue;
            }
            roles()[c] = {Holds::Quantity};
            if (!totalsConfirm(c)) {
                doubt(c, "repeats its values, so it may be a quantity");
            }
        }
    }

    /// Whether each row's total area is its area times the number in that column.
    bool totalsConfirm(std::size_t column) const {
        const auto area = reading_.columnOf(Holds::Size);
        const auto total = reading_.columnOf(Holds::TotalArea);
        return area && total && std::ranges::all_of(body_, [&](const TableRow& row) {
                   const auto numberIn = [&](std::size_t c) {
                       return parseSize(row[c], Unit::Metre, 2).value_or(0);
                   };
                   return row[column].empty() || isTotal(row[row.firstFilled()]) ||
                          std::abs(numberIn(column) * numberIn(*area) - numberIn(*total)) <=
                              0.01 * numberIn(*total);
               });
    }

    /// A column that is full of other rows' rooms must not be passed over.
    void findUnnamedLinks() {
        const std::size_t rooms = *reading_.columnOf(Holds::Room);
        std::set<std::string> names;
        for (const TableRow& row : body_) {
            names.insert(spellingKey(row[rooms]));
        }
        const auto isRoom = [&](std::string_view cell) {
            const std::string signs = withPlainSigns(cell);
            const std::string_view plain = signs;
            return !parseNumber(cell) &&
                   names.contains(spellingKey(trimmed(plain.substr(0, plain.find_first_of(",;")))));
        };
        for (const std::size_t c :
             reading_.has(Holds::OtherRoom) ? std::vector<std::size_t>() : columnsHolding(Holds::Nothing)) {
            const bool differs = std::ranges::any_of(body_, [&](const TableRow& row) {
                return isRoom(row[c]) && !row[c].empty() && row[c] != row[rooms];
            });
            if (header_[c].empty() && c > 0 && roles()[c - 1].links() &&
                differs) { // The list runs on in unheaded columns.
                roles()[c] = roles()[c - 1];
            } else if (differs && shareOf(c, isRoom) > 0.6) {
                roles()[c] = {Holds::Neighbours};
                doubt(c, "names rooms, but its heading does not say whether they should touch");
            }
        }
    }

    const Table& table_;
    const TableRow& header_;
    Reading reading_;
    Rows body_;
};

/// For a table that Rectiplan itself laid out.
Reading literalReading(const Table& table) {
    Reading reading{0, true, std::vector<Role>(table.width())};
    if (table.origin == TableOrigin::OwnSchedule) {
        std::ranges::transform(
            std::array{"room", "area", "skip", "skip", "width", "depth", "skip", "skip", "open", "unit"},
            reading.roles.begin(), roleKeyed);
    } else {
        std::ranges::transform(table.rows.front().cells, reading.roles.begin(), roleHeaded);
    }
    return reading;
}

std::optional<Reading> headedReading(const Table& table) {
    std::optional<Reading> bare; // One that names the rooms and no more may be a title.
    for (std::size_t row = 0; row < std::min(table.rows.size(), mostRowsAboveHeader); ++row) {
        const bool promising = std::ranges::any_of(
            table.rows[row].cells, [](const std::string& cell) { return roleHeaded(cell) != Role(); });
        auto reading = promising ? HeaderReader(table, row).read() : std::nullopt;
        if (reading && std::ranges::count(reading->roles, Role()) + 1 < std::ssize(reading->roles)) {
            return reading;
        }
        bare = bare ? bare : reading;
        if (table.rows[row].filled() > 1 &&
            std::ranges::count_if(Rows(table.rows).first(row), [&](const TableRow& above) {
                return above.filled() >= table.width();
            }) > 1) {
            break; // The data has begun.
        }
    }
    return bare;
}

} // namespace

Reading readingOf(const Table& table, const TableOptions& options) {
    if (table.origin != TableOrigin::LaidOut && !options.columns) {
        Reading reading = literalReading(table);
        findStoreyColumn(table, reading);
        reading.roles = options.roles.empty() ? reading.roles : options.roles;
        reading.roles.resize(table.width());
        return reading;
    }
    std::optional<Reading> found = options.columns ? std::nullopt : matrixReading(table);
    // Rooms that name each other under a header can look like a small matrix further down.
    if (auto headed = options.header != false ? headedReading(table) : std::nullopt;
        headed && (!found || (headed->firstRow < found->firstRow &&
                              std::ranges::any_of(headed->roles, &Role::links)))) {
        found = std::move(headed);
    }
    if (options.columns) {
        TableOptions headed = options;
        headed.header = found ? true : options.header;
        Reading pairs = pairsReading(
            found
                ? Table{{table.rows.begin() + static_cast<std::ptrdiff_t>(found->firstRow), table.rows.end()}}
                : table,
            headed);
        pairs.firstRow += found ? found->firstRow : 0;
        return pairs;
    }
    Reading reading = found ? *found : pairsReading(table, options);
    findStoreyColumn(table, reading);
    if (!options.roles.empty()) {
        reading = {reading.firstRow, options.header.value_or(reading.hasHeader), options.roles};
        reading.roles.resize(table.width());
    }
    return reading;
}

} // namespace rectiplan
