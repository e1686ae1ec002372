#include "core/io/tables/sheet_reader.h"

#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/matrix_forms.h"
#include "core/io/tables/size_text.h"
#include "core/io/text/spelling.h"

namespace rectiplan {
namespace {

constexpr double largestQuantity = 10'000;

std::vector<std::string_view> splitAt(std::string_view cell,
                                      std::initializer_list<std::string_view> separators) {
    std::vector<std::string_view> parts;
    while (!cell.empty()) {
        std::pair first(cell.size(), std::size_t{0});
        for (const std::string_view separator : separators) {
            first = std::min(
                first, {cell.substr(0, first.first + separator.size()).find(separator), separator.size()});
        }
        if (const std::string_view part = trimmed(cell.substr(0, first.first)); !isNothing(part)) {
            parts.push_back(part);
        }
        cell.remove_prefix(first.first + first.second);
    }
    return parts;
}

std::size_t quantityOf(std::string_view cell) {
    const std::vector<std::string> words = wordsOf(cell);
    const bool hasNoun =
        words.size() == 2 && hasWord(cell, {"x", "no", "nr", "off", "pcs", "stk", "room", "rooms"});
    const auto count = isNothing(cell)
                           ? 1.0
                           : parseSize(hasNoun ? words[parseNumber(words[0]) ? 0 : 1] : cell, Unit::Metre, 0);
    if (!count || *count != std::floor(*count) || *count > largestQuantity) {
        throw InputError("the quantity " + inQuotes(cell) + " is no whole number up to " +
                         numberText(largestQuantity) + ".");
    }
    return static_cast<std::size_t>(*count);
}

/// From "Cabin x 3", "Cabin (x3)" or "3 x Cabin". Any other name counts once.
std::pair<std::string_view, std::size_t> withoutQuantity(std::string_view name) {
    const auto isCount = [](std::string_view text) {
        return !text.empty() && text.size() < 4 &&
               text.find_first_not_of("0123456789") == std::string_view::npos;
    };
    const auto isName = [](std::string_view text) {
        return !text.empty() && (text.front() > '9') &&
               (text.back() > '9' || text.find(' ') != std::string_view::npos);
    };
    for (const std::string_view sign : {" (x", " (\u00D7", " x", " X", "\u00D7", "x "}) {
        const std::size_t at = sign == "x " ? name.find(sign) : name.rfind(sign);
        if (at == std::string_view::npos) {
            continue;
        }
        const std::string_view before = trimmed(name.substr(0, at));
        const std::string_view after =
            trimmed(name.substr(at + sign.size(), name.size() - at - sign.size() -
                                                      (sign[1] == '(' && name.ends_with(')') ? 1 : 0)));
        if (isCount(after) && isName(before) && before.back() > '9' && sign != "x ") {
            return {before, quantityOf(after)};
        }
        if (isCount(before) && isName(after)) {
            return {after, quantityOf(before)};
        }
    }
    return {name, 1};
}

/// From "3. Hall"; the number is empty for any other name.
std::pair<std::string_view, std::string_view> numberAndName(std::string_view text) {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    const std::string_view rest = text.substr(digits);
    const bool isNumbered =
        digits > 0 && rest.size() > 2 && (rest.starts_with(". ") || rest.starts_with(") "));
    return {text.substr(0, isNumbered ? digits : 0), isNumbered ? trimmed(rest.substr(2)) : text};
}

/// A line of the sums under a schedule, though it is not called a total.
bool isAllowance(std::string_view name) {
    return hasWord(name, {"gia", "nia", "gea", "gfa", "nsa", "allowance", "walls", "partitions"}) ||
           (name.find('%') != std::string_view::npos &&
            (name.find('@') != std::string_view::npos ||
             hasWord(name, {"circulation", "plant", "structure"})));
}

/// What Revit writes in place of the area of a room that is not in the model.
bool isUnplaced(std::string_view cell) {
    return sameWord(cell, "not placed") || sameWord(cell, "not enclosed") || sameWord(cell, "redundant room");
}

bool isShouted(std::string_view text) {
    return text.size() > 4 &&
           std::ranges::none_of(text, [](char c) { return c >= 'a' || (c >= '0' && c <= '9'); });
}

} // namespace

SheetReader::SheetReader(const Table& table, const Reading& reading, std::span<const RowStoreys> storeys,
                         GraphBuilder& graph, RoomRegister& rooms)
    : table_(table), reading_(reading), storeys_(storeys),
      body_(reading.has(Holds::OtherRoom) || table.origin != TableOrigin::LaidOut
                ? reading.bodyOf(table)
                : withoutFooter(reading.bodyOf(table))),
      names_(*reading.columnOf(Holds::Room)), register_(rooms), cells_(table, reading, graph),
      hasNumberedNames_(std::ranges::any_of(
          body_, [&](const TableRow& row) { return parseNumber(row[names_]).has_value(); })),
      graph_(graph) {
    // "1. Floor hall" may be a name, but not if the numbers count the rows.
    std::size_t counted = 0;
    isNumberedList_ = body_.size() > 1 && table.origin == TableOrigin::LaidOut &&
                      std::ranges::all_of(body_, [&](const TableRow& row) {
                          return numberAndName(row[names_]).first == std::to_string(++counted);
                      });
    std::set<std::pair<std::vector<std::size_t>, std::string>> seen;
    const std::size_t key = reading.columnOf(Holds::Number).value_or(names_);
    const bool isUnique = std::ranges::all_of(body_, [&](const TableRow& row) {
        return row[key].empty() || isPassedOver(row) || row.continues(key) ||
               seen.emplace(storeysOf(row).on, spellingKey(row[key]) + '\n' + spellingKey(row[names_]))
                   .second;
    });
    isSchedule_ = !reading.has(Holds::OtherRoom) && (isUnique || table.origin != TableOrigin::LaidOut ||
                                                     std::ranges::none_of(reading.roles, &Role::links));
}

const RowStoreys& SheetReader::storeysOf(const TableRow& row) const {
    static const RowStoreys none;
    return storeys_.empty() ? none : storeys_[static_cast<std::size_t>(&row - table_.rows.data())];
}

int SheetReader::authority() const {
    if (!isSchedule_ || reading_.has(Holds::Matrix)) {
        return isSchedule_ ? 2 : 3;
    }
    return hasNumberedNames_ || roleHeaded(reading_.headingOf(table_, names_)).holds == Holds::Number ? 1 : 0;
}

/// In a schedule, a name that stands alone over its rooms.
bool SheetReader::isSectionTitle(const TableRow& row) const {
    const std::string_view name = row[names_];
    const auto othersHave = [&](Holds holds) {
        const auto column = reading_.columnOf(holds);
        return column &&
               std::ranges::all_of(body_,
                                   [&](const TableRow& other) {
                                       return other.filled() == 1 || !other[*column].empty() ||
                                              isTotal(other[other.firstFilled()]);
                                   }) &&
               std::ranges::any_of(body_, [](const TableRow& other) { return other.filled() > 1; });
    };
    const auto next = std::find_if(&row + 1, body_.data() + body_.size(), [](const TableRow& other) {
        return other.filled() == 1 || isTotal(other[other.firstFilled()]);
    });
    const bool hasRooms = next != &row + 1;
    const bool hasSubtotal = next + 1 < body_.data() + body_.size() && next->filled() > 1;
    return hasRooms && (othersHave(Holds::Number) || othersHave(Holds::Quantity) || hasSubtotal ||
                        (isShouted(name) && !isShouted((*std::next(&row))[names_])));
}

bool SheetReader::isPassedOver(const TableRow& row) const {
    if (table_.origin != TableOrigin::LaidOut || storeysOf(row).isHeading) {
        return row[names_].empty() || storeysOf(row).isHeading;
    }
    if (const auto sizes = reading_.columnOf(Holds::Size);
        sizes && (isUnplaced(row[*sizes]) ||
                  (row[*sizes].ends_with('%') && isAllowance(std::string(row[names_]) + '%')))) {
        return true;
    }
    const std::string_view first = row[row.firstFilled()];
    const auto other = reading_.columnOf(Holds::OtherRoom);
    const bool linksRooms = std::ranges::any_of(reading_.roles, [&](const Role& role) {
        const std::string_view cell = row[static_cast<std::size_t>(&role - reading_.roles.data())];
        return role.links() && !isNothing(cell) &&
               !(isTotal(first) && (parseNumber(cell) || row[names_].empty()));
    });
    if (reading_.hasHeader && row.cells == table_.rows[reading_.firstRow].cells) {
        return true;
    }
    if (linksRooms) {
        return false;
    }
    const bool isRemark = row.filled() == 1 &&
                          (wordsOf(first).size() > 4 || (other && first.find(':') != std::string_view::npos));
    return row[names_].empty() || isTotal(first) || isTotal(row[names_]) || isRemark ||
           (!other && !reading_.has(Holds::Matrix) && isAllowance(row[names_])) ||
           (row.filled() == 1 &&
            (first.ends_with(':') || (!other && !reading_.has(Holds::Matrix) && isSectionTitle(row))));
}

/// Whether its name is merged with that above, and it has no size or number of its own.
bool SheetReader::continuesRoom(const TableRow& row) const {
    for (std::size_t c = 0; c < reading_.roles.size() && row.continues(names_); ++c) {
        const Role& role = reading_.roles[c];
        if ((role.size != nullptr || role.holds == Holds::Number) && !row[c].empty() && !row.continues(c)) {
            return false;
        }
    }
    return row.continues(names_) && ofRow_.size() > 1;
}

/// A later sheet may tell rooms of one name apart by their numbers, or give nothing but the numbers.
Namesakes SheetReader::knownRoomsOf(const TableRow& row, std::string_view name) {
    if (!isSchedule_) {
        return register_.calledOrNumbered(name);
    }
    Namesakes named = register_.named(name);
    Namesakes numbered = roomsBefore_ > 0
                             ? register_.numbered(row[reading_.columnOf(Holds::Number).value_or(names_)])
                             : Namesakes();
    const bool agree =
        !numbered.empty() &&
        (reading_.has(Holds::Number) ? std::ranges::count(named, numbered.front()) > 0 : named.empty());
    return agree ? numbered : named;
}

void SheetReader::readRoom(const TableRow& row) {
    if (continuesRoom(row)) {
        ofRow_.back() = ofRow_[ofRow_.size() - 2];
        return;
    }
    const bool isLaidOut = table_.origin == TableOrigin::LaidOut;
    if (isLaidOut && row[names_].starts_with('#') &&
        row[names_].find_first_of("!?/") != std::string_view::npos) {
        throw InputError("the room's name is the error " + inQuotes(row[names_]) + ".");
    }
    const auto quantities = reading_.columnOf(Holds::Quantity);
    const auto [number, title] = isSchedule_ && isNumberedList_
                                     ? numberAndName(row[names_])
                                     : std::pair(std::string_view(), withoutFormulaGuard(row[names_]));
    const auto [name, inName] =
        isSchedule_ && isLaidOut && !quantities ? withoutQuantity(title) : std::pair(title, std::size_t{1});
    const std::size_t count = quantities ? quantityOf(row[*quantities]) : inName;
    Namesakes& rooms = ofRow_.back() = knownRoomsOf(row, name);
    if (rooms.empty() && roomsBefore_ > 0 && !register_.likelyMeantBy(name).empty()) {
        rooms = roomsCalled(name);
    }
    if (rooms.empty() || (isSchedule_ && rooms.back().value() >= roomsBefore_)) {
        rooms = register_.add(name, count);
    }
    register_.settle(rooms);
    if (table_.origin == TableOrigin::OwnSchedule && !rooms.empty()) {
        graph_.setAttribute(rooms.front(), "name", name);
    }
    if (const auto numbers = reading_.columnOf(Holds::Number);
        numbers && isSchedule_ && !row[*numbers].empty()) {
        register_.number(row[*numbers], rooms);
        if (rooms.size() == 1 && row[*numbers] != name) {
            graph_.room(rooms.front()).number = row[*numbers];
        }
    }
    if (!number.empty()) {
        register_.number(number, rooms);
        register_.number(row[names_], rooms);
    }
    for (const VertexIndex room : rooms) {
        cells_.describe(row, room, rooms.size());
    }
    if (count == 0) {
        linesPassedOver_.push_back(std::to_string(row.line));
    }
}

void SheetReader::readRoomsOfStorey(const TableRow& row) {
    register_.enter(storeysOf(row).on);
    for (const std::string_view part :
         splitAt(row[*reading_.columnOf(Holds::Neighbours)], {",", ";", " and "})) {
        const auto [name, count] = withoutQuantity(part);
        register_.add(name, count);
    }
}

void SheetReader::readRooms() {
    roomsBefore_ = graph_.plan().rooms.size();
    const auto other = reading_.columnOf(Holds::OtherRoom);
    for (const TableRow& title : Rows(table_.rows).first(std::min(reading_.firstRow, table_.rows.size()))) {
        if (title.filled() > 1) {
            linesPassedOver_.push_back(std::to_string(title.line));
        }
    }
    for (const TableRow& row : reading_.bodyOf(table_)) {
        if (ofRow_.emplace_back(); ofRow_.size() > body_.size() || isPassedOver(row)) {
            if (storeysOf(row).listsRooms) {
                atPlace([&] { return row.place(); }, [&] { readRoomsOfStorey(row); });
            } else if (!storeysOf(row).isHeading) {
                linesPassedOver_.push_back(std::to_string(row.line));
            }
            continue;
        }
        register_.enter(storeysOf(row).on);
        atPlace([&] { return row.place(); },
                [&] {
                    if (!row[names_].empty()) {
                        readRoom(row);
                    } else if (!other) {
                        throw InputError("there are neighbours, but no room that they belong to.");
                    }
                    for (const VertexIndex room :
                         other && !isNothing(row[*other]) ? roomsCalled(row[*other]) : Namesakes()) {
                        cells_.describeOther(row, room);
                    }
                });
    }
}

/// A link may name a room of another storey, such as the stair.
Namesakes SheetReader::knownRoomsCalled(std::string_view name) {
    const Namesakes rooms = register_.calledOrNumbered(name);
    return rooms.empty() && hasAllRooms_ && !storeys_.empty() ? register_.calledAnywhere(name) : rooms;
}

/// A name without a row is a new room, unless it looks like a mistake.
Namesakes SheetReader::roomsCalled(std::string_view name) {
    if (Namesakes rooms = knownRoomsCalled(name); !rooms.empty()) {
        return rooms;
    }
    if (isDate(name) && name.find_first_of("0123456789") == 0 && name.find('-') == 4) {
        throw InputError(inQuotes(name) + " is a date. Spreadsheets make one of numbers such as 2-3; type "
                                          "them again, in a cell formatted as text.");
    }
    const bool allHaveRows = isSchedule_ || roomsBefore_ > 0;
    if (const std::string meant = allHaveRows ? register_.likelyMeantBy(name) : ""; !meant.empty()) {
        throw InputError(inQuotes(name) + " is no room of the table. Spell it " + inQuotes(meant) +
                         ", or give it a row of its own.");
    }
    const bool isNoName =
        parseSize(name, Unit::Metre, 2) ||
        (isSchedule_ && (sameWord(name, "all") || (name.size() > 1 && ratingOf(name, Cross::IsTick))));
    if (isNoName && (reading_.has(Holds::Number) || !hasNumberedNames_)) {
        throw InputError(inQuotes(name) + " is neither the name nor the number of a room.");
    }
    name.remove_suffix(name.size() > 3 && name.ends_with('.') && !reading_.has(Holds::OtherRoom) ? 1 : 0);
    if (allHaveRows) {
        rowless_.push_back(inQuotes(name));
    }
    return register_.add(name, 1);
}

/// A name with a separator in it is one room if it is known as one.
std::vector<Namesakes> SheetReader::roomsListed(std::string_view cell) {
    const auto isKnown = [&](std::string_view name) { return !knownRoomsCalled(name).empty(); };
    std::vector<std::string_view> parts;
    for (const std::string_view line : isKnown(cell) ? std::vector{cell} : splitAt(cell, {"\n"})) {
        std::ranges::copy(isKnown(line) ? std::vector{line}
                                        : splitAt(line, {",", ";", "|", "\u3001", "\uFF64", "\uFF0C",
                                                         "\uFF1B", "\u060C", "\u061B"}),
                          std::back_inserter(parts));
    }
    std::vector<Namesakes> listed;
    for (const std::string_view part : parts) {
        std::vector<std::string_view> names{part};
        for (const auto& finer : {splitAt(part, {" and ", "&", "/", "+", "\u30FB", "\uFF0F", "\uFF06",
                                                 "\u3000", " und ", " et "}),
                                  splitAt(part, {"..", " "}), splitAt(part, {"."})}) {
            names =
                !isKnown(part) && names.size() == 1 && !finer.empty() && std::ranges::all_of(finer, isKnown)
                    ? finer
                    : names;
        }
        for (const std::string_view name : names) {
            listed.push_back(roomsCalled(name.starts_with("and ") ? name.substr(4) : name));
        }
    }
    return listed;
}

void SheetReader::findMeaningOfCross() {
    bool graded = false;
    bool dotted = false;
    bool small = false;
    const TableRow* lettered = nullptr;
    const TableRow* weighted = nullptr;
    for (const TableRow& row : body_) {
        for (std::size_t c = 0; c < std::min(row.cells.size(), reading_.roles.size()); ++c) {
            if (reading_.roles[c].holds == Holds::Rating || reading_.roles[c].holds == Holds::Matrix) {
                cross_ = isCross(row[c]) ? std::optional(Cross::IsTick) : cross_;
                graded = graded || isGraded(row[c]);
                dotted = dotted || row[c] == "\u25CF";
                small = small || row[c] == "x";
                lettered = isVowelRating(row[c]) ? &row : lettered;
                weighted = parseNumber(row[c]) > 0.0 ? &row : weighted;
            }
        }
    }
    if (lettered != nullptr && weighted != nullptr) {
        throw InputError(
            weighted->place() +
            " has a number among ratings by letter. If the numbers stand for reasons, clear them.");
    }
    cross_ = cross_ && (graded || (dotted && !small)) ? Cross::IsApart : cross_;
}

Rating SheetReader::ratingIn(const TableRow& row, std::size_t column) const {
    const auto rating = ratingOf(row[column], cross_.value_or(Cross::IsTick));
    if (!rating) {
        const std::string_view heading = reading_.headingOf(table_, column);
        throw InputError(
            inQuotes(row[column]) + (heading.empty() ? "" : " under " + inQuotes(heading)) +
            " is no rating. Write a number, x, must, near or avoid, or one of A, E, I, O, U and X.");
    }
    return *rating;
}

void SheetReader::readLinksOf(const TableRow& row, const Namesakes& rooms) {
    const auto rated = reading_.columnOf(Holds::Rating);
    for (std::size_t c = 0; c < std::min(row.cells.size(), reading_.roles.size()); ++c) {
        const Holds holds = reading_.roles[c].holds;
        if (!reading_.roles[c].links() || isNothing(row[c])) {
            continue;
        }
        Rating rating = rated && !row[*rated].empty() ? ratingIn(row, *rated) : Rating{Tie::Adjacent};
        if (holds == Holds::NearRooms || holds == Holds::RoomsApart) {
            rating = {holds == Holds::NearRooms ? Tie::Near : Tie::Apart};
        }
        for (const Namesakes& others :
             holds == Holds::OtherRoom ? std::vector<Namesakes>{roomsCalled(row[c])} : roomsListed(row[c])) {
            register_.tie(rooms, others, rating);
        }
    }
}

void SheetReader::readMatrix() {
    const std::vector<std::optional<std::size_t>> rows = rowsOfColumns(table_, reading_);
    std::vector<std::pair<std::size_t, Namesakes>> columns;
    for (std::size_t c = 0; c < reading_.roles.size(); ++c) {
        if (reading_.roles[c].holds == Holds::Matrix) {
            const auto row = rows[columns.size()];
            atPlace([&] { return table_.rows[reading_.firstRow].place(); },
                    [&] {
                        columns.emplace_back(c,
                                             row ? ofRow_[*row] : roomsCalled(reading_.headingOf(table_, c)));
                    });
        }
    }
    for (std::size_t r = 0; r < body_.size(); ++r) {
        atPlace([&] { return body_[r].place(); },
                [&] {
                    for (const auto& [c, others] : columns) {
                        if (others != ofRow_[r] && !ofRow_[r].empty()) {
                            register_.tie(ofRow_[r], others, ratingIn(body_[r], c));
                        }
                    }
                });
    }
}

void SheetReader::readLinks() {
    hasAllRooms_ = true;
    register_.enter({});
    findMeaningOfCross();
    if (reading_.has(Holds::Matrix)) {
        readMatrix();
    }
    for (std::size_t r = 0; r < body_.size(); ++r) {
        atPlace([&] { return body_[r].place(); },
                [&] {
                    if (!ofRow_[r].empty()) {
                        register_.enter(storeysOf(body_[r]).on);
                        readLinksOf(body_[r], ofRow_[r]);
                    }
                });
    }
}

std::string SheetReader::kind() const {
    if (table_.origin == TableOrigin::TypedList) {
        return "a list";
    }
    if (reading_.has(Holds::Matrix)) {
        return "a matrix";
    }
    if (!isSchedule_) {
        return "a list of pairs";
    }
    return std::ranges::any_of(reading_.roles, &Role::links) ? "a schedule with neighbours" : "a schedule";
}

std::string SheetReader::remarks() const {
    std::vector<std::string> unused;
    for (std::size_t c = 0; c < reading_.roles.size(); ++c) {
        if ((reading_.roles[c] == Role() || (reading_.roles[c].holds == Holds::Storey && storeys_.empty())) &&
            std::ranges::any_of(body_, [=](const TableRow& row) { return !row[c].empty(); })) {
            unused.push_back(reading_.headingOf(table_, c).empty() ? std::to_string(c + 1)
                                                                   : inQuotes(reading_.headingOf(table_, c)));
        }
    }
    std::string text =
        cross_ ? (cross_ == Cross::IsTick ? " Took x for adjacent." : " Took X for apart.") : "";
    text += cells_.remarks() + table_.remarks;
    text += unused.empty() ? ""
                           : (unused.size() == 1 ? " Passed over the column " : " Passed over the columns ") +
                                 listed(unused) + ".";
    text += linesPassedOver_.empty()
                ? ""
                : (linesPassedOver_.size() == 1 ? " Passed over line " : " Passed over lines ") +
                      listed(linesPassedOver_) + ": no rooms there.";
    return text + (rowless_.empty() ? "" : " Added " + listed(rowless_) + ", which no row describes.");
}

} // namespace rectiplan
