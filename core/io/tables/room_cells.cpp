#include "core/io/tables/room_cells.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/graphs/ratings.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/size_text.h"
#include "core/io/text/json.h"

namespace rectiplan {
namespace {

/// No room is so many metres or feet across at its narrowest.
constexpr double leastCentimetres = 60;
constexpr double leastMillimetres = 500;
/// Among millimetres some length is larger, and among centimetres hardly any.
constexpr double mostCentimetres = 1200;
/// A merged cell is followed over so many rows.
constexpr std::ptrdiff_t mostRowsMerged = 1000;

} // namespace

RoomCells::RoomCells(const Table& table, const Reading& reading, GraphBuilder& graph)
    : table_(table), reading_(reading), graph_(graph), units_(reading.roles.size()) {
    std::optional<Unit> ofAreas;
    std::optional<Unit> ofLengths;
    bool hasAreas = false;
    for (std::size_t c = 0; c < units_.size(); ++c) {
        const auto* size = reading.roles[c].size;
        if (size == nullptr) {
            continue;
        }
        units_[c] = unitIn(reading.headingOf(table, c));
        for (const TableRow& row : units_[c] ? Rows() : reading.bodyOf(table)) {
            units_[c] = units_[c] ? units_[c] : unitIn(bareSize(row[c]));
        }
        if (const auto named = reading.columnOf(Holds::SizesUnit);
            named && !units_[c] && !reading.bodyOf(table).empty()) {
            units_[c] = unitIn(reading.bodyOf(table).front()[*named]);
        }
    }
    guessUnitOfLengths();
    for (std::size_t c = 0; c < units_.size(); ++c) {
        const auto* size = reading.roles[c].size;
        if (size == nullptr) {
            continue;
        }
        std::optional<Unit>& first = size->kind.dimension() == 2 ? ofAreas : ofLengths;
        first = first ? first : units_[c];
        hasAreas = hasAreas || size->kind.dimension() == 2;
    }
    // Beside lengths in millimetres, areas without a unit are still in square metres.
    if (!graph.settings().unit && !graph.plan().hasSizes()) {
        graph.settings().unit = ofAreas || (hasAreas && ofLengths != Unit::Foot) ? ofAreas : ofLengths;
    }
}

void RoomCells::guessUnitOfLengths() {
    double least = limits::number;
    double most = 0;
    std::set<std::size_t> columns;
    for (std::size_t c = 0; c < units_.size(); ++c) {
        const auto* size = reading_.roles[c].size;
        for (const TableRow& row : size == nullptr || units_[c] ? Rows() : reading_.bodyOf(table_)) {
            const std::string bare = bareSize(row[c]);
            const std::string alone = size->kind.dimension() == 1 ? bare : "";
            for (const std::string& text : extentsIn(bare).value_or(std::array{alone, alone})) {
                if (const double length = parseSize(text, Unit::Metre, 0).value_or(0); length > 0) {
                    least = std::min(least, length);
                    most = std::max(most, length);
                    columns.insert(c);
                }
            }
        }
    }
    if (!columns.empty() && least >= leastCentimetres && !graph_.settings().unit &&
        std::ranges::count(units_, Unit::Foot) == 0 && table_.origin != TableOrigin::OwnSchedule) {
        guessed_ = least >= leastMillimetres && most > mostCentimetres ? Unit::Millimetre : Unit::Centimetre;
        for (const std::size_t c : columns) {
            units_[c] = guessed_;
        }
    }
}

std::string RoomCells::nameOfColumn(std::size_t column) const {
    const std::string_view heading = reading_.headingOf(table_, column);
    return heading.empty() ? "column " + std::to_string(column + 1) : inQuotes(heading);
}

std::size_t RoomCells::rowsSharing(const TableRow& row, std::size_t column) const {
    const TableRow* first = &row;
    while (first > table_.rows.data() && first->continues(column) && &row - first < mostRowsMerged) {
        --first;
    }
    const std::size_t names = *reading_.columnOf(Holds::Room);
    std::size_t count = 1;
    for (const TableRow* next = first + 1;
         next <= &table_.rows.back() && next->continues(column) && next - first <= mostRowsMerged; ++next) {
        count += (*next)[names].empty() || (*next)[names] == (*(next - 1))[names] ? 0U : 1U;
    }
    return count;
}

std::string RoomCells::remarks() const {
    std::string text;
    if (guessed_) {
        text += guessed_ == Unit::Millimetre ? " Took the lengths for millimetres."
                                             : " Took the lengths for centimetres.";
    }
    std::vector<std::string> lines;
    std::ranges::transform(linesSharing_, std::back_inserter(lines),
                           [](std::size_t line) { return std::to_string(line); });
    return text + (lines.empty() ? "" : " Shared merged areas equally, on lines " + listed(lines) + ".");
}

bool RoomCells::lacksUnit() const {
    return hasSizes_ && std::ranges::none_of(units_, &std::optional<Unit>::has_value);
}

std::optional<double> RoomCells::sizeIn(std::string_view text, std::size_t column,
                                        const SizeField<RoomSizes>& field) const {
    if (isNothing(text)) {
        return std::nullopt;
    }
    const Unit unit = units_[column].value_or(graph_.plan().unit());
    if (isDate(text)) {
        throw InputError(inQuotes(text) + " under " + nameOfColumn(column) +
                         " is a date or a time. Spreadsheets make one of a size such as 12.5; type it again, "
                         "in a cell formatted as a number.");
    }
    std::string cell = bareSize(text);
    // Where feet are used, a comma never is a decimal sign.
    if (const std::size_t comma = cell.find(',');
        unitIn(cell).value_or(unit) == Unit::Foot && comma != std::string::npos &&
        std::min(cell.find_first_not_of("0123456789", comma + 1), cell.size()) == comma + 4) {
        std::erase(cell, ',');
    }
    const auto size = parseSize(cell, unit, field.kind.dimension());
    if (!size) {
        throw InputError(inQuotes(text) + " is no clear size for " + nameOfColumn(column) +
                         ". Write it like 12.5.");
    }
    return unit == graph_.plan().unit()
               ? *size
               : std::min(tidied(*size * std::pow(metresIn(unit) / metresIn(graph_.plan().unit()),
                                                  field.kind.dimension())),
                          limits::number);
}

bool RoomCells::takeExtents(std::string_view cell, std::size_t column, VertexIndex room) {
    const auto extents = extentsIn(bareSize(cell));
    if (extents) {
        RoomSizes& sizes = graph_.room(room).sizes;
        sizes.preferredWidth = sizeIn((*extents)[0], column, *roleKeyed("width").size);
        sizes.preferredHeight = sizeIn((*extents)[1], column, *roleKeyed("depth").size);
        sizes.area = std::min(tidied(sizes.preferredWidth.value_or(0) * sizes.preferredHeight.value_or(0)),
                              limits::number);
    }
    return extents.has_value();
}

void RoomCells::setSize(VertexIndex room, const SizeField<RoomSizes>& field, std::optional<double> size,
                        const TableRow& row, std::size_t column) {
    std::optional<double>& known = graph_.room(room).sizes.*field.member;
    if (known && size && known != size) {
        throw InputError(inQuotes(row[column]) + " under " + nameOfColumn(column) + " differs from the " +
                         numberText(*known) + " that an earlier line gives the same room.");
    }
    known = size ? size : known;
}

void RoomCells::setWish(VertexIndex room, const WishField& field, std::string_view cell, std::size_t column) {
    const auto tick = field.isFlag ? ratingOf(cell, Cross::IsTick) : std::nullopt;
    const RoomType* type =
        field.key == "type" && wordsOf(cell).size() <= 2 ? roomTypeSuggestedBy(cell) : nullptr;
    std::string_view text = type != nullptr ? type->name : cell;
    if (tick) {
        text = tick->tie ? "true" : "false";
    }
    if (!field.assign(graph_.room(room).wishes, text)) {
        throw InputError(nameOfColumn(column) + " must be " + std::string(field.expected) + ", not " +
                         inQuotes(cell) + ".");
    }
}

void RoomCells::describe(const TableRow& row, VertexIndex room, std::size_t count) {
    for (std::size_t c = 0; c < std::min(row.cells.size(), reading_.roles.size()); ++c) {
        const Role& role = reading_.roles[c];
        hasSizes_ =
            hasSizes_ || (role.size != nullptr && role.size->kind.dimension() > 0 && !isNothing(row[c]));
        if (isNothing(row[c]) || role.holds == Holds::SizeOfOther ||
            (role == roleKeyed("area") && takeExtents(row[c], c, room))) {
            continue;
        }
        if (role.size != nullptr) {
            const double size = *sizeIn(row[c], c, *role.size);
            const std::size_t rows = role.size->kind.dimension() == 2 ? rowsSharing(row, c) : 1;
            const std::size_t shares = rows * (role.holds == Holds::TotalArea ? count : 1);
            setSize(room, *role.size, shares > 1 ? tidied(size / static_cast<double>(shares)) : size, row, c);
            if (rows > 1) {
                linesSharing_.insert(row.line);
            }
        } else if (role.wish != nullptr) {
            setWish(room, *role.wish, row[c], c);
        } else if (role.holds == Holds::Open) {
            graph_.room(room).open = ratingOf(row[c], Cross::IsTick).value_or(Rating()).tie.has_value();
        } else if (role.holds == Holds::Colour) {
            graph_.room(room).colour = Rgb::fromText(row[c]);
        }
    }
    if (RoomSizes& sizes = graph_.room(room).sizes;
        reading_.has(Holds::Depth) && !sizes.area && sizes.preferredWidth && sizes.preferredHeight) {
        sizes.area = std::min(tidied(*sizes.preferredWidth * *sizes.preferredHeight), limits::number);
    }
}

void RoomCells::describeOther(const TableRow& row, VertexIndex room) {
    for (std::size_t c = 0; c < reading_.roles.size(); ++c) {
        if (reading_.roles[c].holds == Holds::SizeOfOther) {
            setSize(room, *reading_.roles[c].size, sizeIn(row[c], c, *reading_.roles[c].size), row, c);
        }
    }
}

} // namespace rectiplan
