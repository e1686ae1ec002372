#include "core/io/tables/unheaded.h"

#include "core/base/control.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/graphs/ratings.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/size_text.h"
#include "core/io/tables/storey_words.h"
#include "core/io/text/spelling.h"
#include "core/model/room_types.h"

#include <functional>
#include <set>
#include <unordered_set>

namespace rectiplan {
namespace {

/// Pairs are looked for in this many columns, and a named column in this many rows.
constexpr std::size_t searched = 30;
constexpr const char* columnsFlag =
    "Name the two that do with --columns, such as --columns 1,2, or say what each holds with --roles.";

class PairFinder {
public:
    PairFinder(const Table& table, const TableOptions& options)
        : table_(table), options_(options),
          reading_{0, false, std::vector<Role>(std::max<std::size_t>(table.width(), 1))} {
        const auto full =
            std::ranges::find_if(table.rows, [](const TableRow& row) { return row.filled() > 1; });
        reading_.firstRow =
            full == table.rows.end() ? 0 : static_cast<std::size_t>(full - table.rows.begin());
    }

    Reading find() {
        if (const auto isHeading =
                [](const std::string& cell) { return roleHeaded(cell).holds > Holds::Room; };
            rows().size() == 1 && !options_.header && !options_.columns &&
            std::ranges::count_if(rows().front().cells, isHeading) > 2) {
            doubtHeaderAlone();
        }
        if (options_.columns) {
            ends_ = {columnCalled((*options_.columns)[0]), columnCalled((*options_.columns)[1])};
        } else if (const std::vector<std::size_t> columns = filledColumns(); columns.size() < 2) {
            return listOfNames();
        } else if (std::ranges::count_if(columns, [&](std::size_t c) { return !isNumeric(c); }) == 1 &&
                   !sharesValues(columns[0], columns[1])) {
            return namesAndNumbers(columns);
        } else {
            chooseColumns(columns);
            doubtEnds();
        }
        reading_.hasHeader = reading_.hasHeader || (options_.header ? *options_.header : firstRowIsHeader());
        addOtherRoles();
        return reading_;
    }

private:
    Rows rows() const { return Rows(table_.rows).subspan(reading_.firstRow); }
    /// The rows that are data whether or not there is a header.
    Rows surelyData() const { return rows().size() > 1 ? rows().subspan(1) : rows(); }

    void doubt(const std::string& cause, const char* flag) {
        if (reading_.doubt.empty()) {
            reading_.doubt = cause;
            reading_.flag = flag;
        }
    }

    bool allCells(std::size_t column, const std::function<bool(std::string_view)>& test) const {
        return std::ranges::all_of(surelyData(), [&](const TableRow& row) {
            return row[column].empty() || row.filled() < 2 || test(row[column]);
        });
    }
    bool isNumeric(std::size_t column) const {
        return allCells(column, [](std::string_view cell) {
            return parseNumber(cell) || parseSize(bareSize(cell), Unit::Metre, 2);
        });
    }
    bool holdsRatings(std::size_t column) const {
        return allCells(column,
                        [](std::string_view cell) { return ratingOf(cell, Cross::IsTick).has_value(); });
    }

    static std::string keyIn(const TableRow& row, std::size_t column) {
        checkpoint();
        return spellingKey(row.filled() > 1 ? row[column] : "");
    }
    std::unordered_set<std::string> valuesIn(std::size_t column) const {
        std::unordered_set<std::string> values(rows().size());
        for (const TableRow& row : rows()) {
            values.insert(keyIn(row, column));
        }
        values.erase("");
        return values;
    }
    bool sharesValues(std::size_t a, std::size_t b) const {
        const std::unordered_set<std::string> others = valuesIn(b);
        return std::ranges::any_of(rows(),
                                   [&](const TableRow& row) { return others.contains(keyIn(row, a)); });
    }

    std::vector<std::size_t> filledColumns() const {
        std::vector<std::size_t> columns;
        for (std::size_t c = 0; c < std::min(table_.width(), searched); ++c) {
            if (std::ranges::any_of(
                    rows(), [=](const TableRow& row) { return row.filled() > 1 && !row[c].empty(); })) {
                columns.push_back(c);
            }
        }
        return columns;
    }

    std::size_t columnCalled(const std::string& name) {
        const std::size_t width = table_.width();
        if (const auto number = parseNumber(name); number && *number >= 1 &&
                                                   *number <= static_cast<double>(width) &&
                                                   *number == std::floor(*number)) {
            return static_cast<std::size_t>(*number) - 1;
        }
        for (std::size_t r = 0; r < std::min(table_.rows.size(), searched); ++r) {
            const std::vector<std::string>& cells = table_.rows[r].cells;
            if (const auto found = std::ranges::find_if(
                    cells, [&](const std::string& cell) { return sameWord(cell, name); });
                found != cells.end()) {
                reading_.firstRow = r;
                reading_.hasHeader = true;
                return static_cast<std::size_t>(found - cells.begin());
            }
        }
        throw InputError("The table has no column " + inQuotes(name) +
                         ". Give a heading, or a number from 1 to " + std::to_string(width) + ".");
    }

    Reading listOfNames() {
        reading_.roles[rows().empty() ? 0 : rows().front().firstFilled()] = {Holds::Room};
        reading_.hasHeader = options_.header.value_or(false);
        const auto isKnown = [](const TableRow& row) {
            return roomTypeSuggestedBy(row.cells.back()) != nullptr;
        };
        const auto mayBeRoom = [&](const TableRow& row) {
            return !options_.splitsStoreys || isKnown(row) ||
                   (!storeyHeadingIn(row.cells.back()) && storeyCountIn(row.cells.back()) == 0);
        };
        const auto names = std::ranges::count_if(rows(), mayBeRoom);
        const bool areRooms = names > 2 && isKnown(*std::ranges::find_if(rows(), mayBeRoom)) &&
                              2 * std::ranges::count_if(rows(), isKnown) > names;
        if (!options_.header && !areRooms) {
            doubt("No line names two rooms, and no heading says that these are rooms.",
                  "Put Room on the first line, or give --header no.");
        }
        return reading_;
    }

    /// The numbers are likely areas, but only a unit makes that sure.
    Reading namesAndNumbers(const std::vector<std::size_t>& columns) {
        const std::size_t names =
            *std::ranges::find_if(columns, [&](std::size_t c) { return !isNumeric(c); });
        const std::size_t numbers =
            names == columns.back() ? columns.front() : *std::ranges::upper_bound(columns, names);
        reading_.roles[names] = {Holds::Room};
        reading_.roles[numbers] = numbers < names ? Role{Holds::Number} : roleKeyed("area");
        reading_.hasHeader =
            options_.header.value_or(!parseSize(bareSize(rows().front()[numbers]), Unit::Metre, 2));
        if (numbers < names && columns.size() == 2 && countsRows(reading_.bodyOf(table_), numbers)) {
            return reading_;
        }
        if (!allCells(numbers, [](std::string_view cell) { return sizeNamed(cell) != nullptr; }) ||
            columns.size() > 2) {
            doubt(surelyData().front().place() + ": no heading says what " +
                      inQuotes(surelyData().front()[numbers]) + " is.",
                  "Add a header such as Room,Area, or give --roles room,area.");
        }
        return reading_;
    }

    /// Rooms occur on both ends of pairs, which weights and remarks do not.
    void chooseColumns(const std::vector<std::size_t>& columns) {
        std::vector<std::size_t> words = columns;
        std::erase_if(words, [&](std::size_t c) {
            return isNumeric(c) || (c > columns[1] && holdsRatings(c) && !sharesValues(c, columns[0]));
        });
        ends_ = words.size() >= 2 ? std::array{words[0], words[1]} : std::array{columns[0], columns[1]};
        const bool hasMoreWords = std::any_of(columns.begin() + 2, columns.end(), [&](std::size_t c) {
            return !holdsRatings(c) ||
                   (surelyData().back()[c].empty() && !ratingOf(rows().front()[c], Cross::IsTick));
        });
        if (table_.splitAtSpaces && hasMoreWords) {
            doubt("Some lines have more than two words, and no comma or tab shows which of them are rooms.",
                  columnsFlag);
        }
        int sharing = 0;
        const std::vector<std::size_t>& eligible = words.size() >= 2 ? words : columns;
        for (const std::size_t a : eligible) {
            for (const std::size_t b : eligible) {
                if (a < b && sharesValues(a, b) && sharing++ == 0 && !table_.splitAtSpaces) {
                    ends_ = {a, b};
                }
            }
        }
        const bool likeSchedule = sharing == 0 && columns.size() > 2 && rows().size() > 2 &&
                                  valuesIn(ends_[0]).size() == rows().size();
        if (likeSchedule || (sharing != 1 && eligible.size() > (table_.splitAtSpaces ? 3U : 2U))) {
            doubt("The table has " + counted(std::ssize(columns), "column") +
                      ", and it is not clear which of them hold the rooms. (A matrix needs the same names "
                      "along its top and its side.)",
                  columnsFlag);
        }
    }

    void doubtHeaderAlone() {
        doubt(rows().front().place() + " looks like a header, and no rooms follow it.",
              "If these are rooms, give --header no.");
    }

    /// Neither a heading nor a rating may become a room.
    void doubtEnds() {
        const TableRow& first = rows().front();
        if (rows().size() == 1 && !options_.header && std::ranges::all_of(ends_, [&](std::size_t c) {
                return roleHeaded(first[c]) != Role() && wordsOf(first[c]).size() == 1;
            })) {
            doubtHeaderAlone();
        }
        if (rows().size() > 1 && !options_.header && holdsRatings(ends_[1]) && !isNumeric(ends_[1]) &&
            (holdsRatings(ends_[0]) || surelyData().front()[ends_[0]].size() > 2)) {
            doubt(surelyData().front().place() + ": column " + std::to_string(ends_[1] + 1) +
                      " holds ratings, and nothing says of which rooms.",
                  columnsFlag);
        }
    }

    bool firstRowIsHeader() {
        const TableRow& first = rows().front();
        if (rows().size() == 1 || parseNumber(first[ends_[0]]) || recursBelow(rows(), {ends_[0], ends_[1]})) {
            return false;
        }
        for (std::size_t c = 0; c < first.cells.size(); ++c) {
            if (!first[c].empty() && holdsRatings(c) && !surelyData().front()[c].empty() &&
                (isNumeric(c) || c > ends_[1])) {
                return !ratingOf(first[c], Cross::IsTick);
            }
        }
        if (std::ranges::all_of(ends_,
                                [&](std::size_t c) {
                                    return roleHeaded(first[c]) != Role() &&
                                           roleHeaded(surelyData().front()[c]) == Role();
                                }) &&
            roomHeadingRank(first[ends_[0]]) != 2) {
            return true;
        }
        if (!table_.splitAtSpaces) {
            doubt(first.place() + " could be a header, or a pair of rooms called " +
                      inQuotes(first[ends_[0]]) + " and " + inQuotes(first[ends_[1]]) + ".",
                  "Say which with --header yes or --header no.");
        }
        return false;
    }

    void addOtherRoles() {
        const std::size_t after = std::max(ends_[0], ends_[1]) + 1;
        for (std::size_t c = 0; c < reading_.roles.size(); ++c) {
            const Role headed = roleHeaded(reading_.headingOf(table_, c));
            const bool rates = c == after && c + 1 == reading_.roles.size() && holdsRatings(c) &&
                               (!reading_.hasHeader || !isNumeric(c)) && !options_.columns;
            reading_.roles[c] = headed.holds == Holds::Size || headed.holds == Holds::SizeOfOther ||
                                        headed.holds == Holds::Rating
                                    ? headed
                                    : Role{rates ? Holds::Rating : Holds::Nothing};
        }
        const Role second = roleHeaded(reading_.headingOf(table_, ends_[1]));
        reading_.roles[ends_[0]] = {Holds::Room};
        reading_.roles[ends_[1]] = second.links() ? second : Role{Holds::OtherRoom};
    }

    const Table& table_;
    const TableOptions& options_;
    Reading reading_;
    std::array<std::size_t, 2> ends_{0, 1};
};

} // namespace

bool recursBelow(Rows rows, const std::vector<std::size_t>& columns) {
    std::set<std::string> names;
    for (const std::size_t c : columns) {
        names.insert(spellingKey(rows.front()[c]));
    }
    return std::ranges::any_of(rows, [&](const TableRow& row) {
        checkpoint();
        return row.cells != rows.front().cells && std::ranges::any_of(columns, [&](std::size_t c) {
                   return !row[c].empty() && names.contains(spellingKey(row[c]));
               });
    });
}

bool countsRows(Rows rows, std::size_t column) {
    double last = 0;
    return rows.size() > 1 && std::ranges::all_of(rows, [&](const TableRow& row) {
               const double before = std::exchange(last, parseNumber(row[column]).value_or(0));
               return last == before + 1 || (last == 1 && before > 1);
           });
}

Reading pairsReading(const Table& table, const TableOptions& options) {
    return PairFinder(table, options).find();
}

} // namespace rectiplan
