#include "core/io/tables/room_cells.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/edit/colours.h"
#include "core/io/graphs/ratings.h"
#include "core/io/tables/headings.h"
#include "core/io/text/json.h"

namespace rectiplan {
namespace {

/// No room is so many metres or feet across.
constexpr double leastMillimetres = 500;

/// Whether there are lengths, alone or as in "5400 x 4200", and all are that large.
bool looksLikeMillimetres(Rows rows, std::size_t column, bool isLength) {
    bool any = false;
    for (const TableRow& row : rows) {
        const std::string_view first = row[column].substr(0, row[column].find_first_of("xX*\xC3"));
        const auto size =
            isLength || first.size() < row[column].size() ? parseSize(first, Unit::Metre, 0) : std::nullopt;
        if (size && size < leastMillimetres) {
            return false;
        }
        any = any || size;
    }
    return any;
}

} // namespace

RoomCells::RoomCells(const Table& table, const Reading& reading, GraphBuilder& graph)
    : reading_(reading), graph_(graph), units_(reading.roles.size()) {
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
            units_[c] = units_[c] ? units_[c] : unitIn(row[c]);
        }
        if (const auto named = reading.columnOf(Holds::SizesUnit);
            named && !units_[c] && !reading.bodyOf(table).empty()) {
            units_[c] = unitIn(reading.bodyOf(table).front()[*named]);
        }
        if (!units_[c] && !graph.settings().unit &&
            looksLikeMillimetres(reading.bodyOf(table), c, size->kind.dimension() == 1)) {
            units_[c] = Unit::Millimetre;
            guessedMillimetres_ = true;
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

std::optional<double> RoomCells::sizeIn(std::string_view text, std::size_t column,
                                        const SizeField<RoomSizes>& field) const {
    if (isNothing(text)) {
        return std::nullopt;
    }
    const Unit unit = units_[column].value_or(graph_.plan().unit());
    std::string cell(text);
    // Where feet are used, a comma never is a decimal sign.
    if (const std::size_t comma = cell.find(',');
        unit == Unit::Foot && comma != std::string::npos &&
        std::min(cell.find_first_not_of("0123456789", comma + 1), cell.size()) == comma + 4) {
        std::erase(cell, ',');
    }
    const auto size = parseSize(cell, unit, field.kind.dimension());
    if (!size) {
        throw InputError(inQuotes(text) + " is no clear size for " + inQuotes(field.key) +
                         ". Write it like 12.5.");
    }
    return unit == graph_.plan().unit()
               ? *size
               : std::min(tidied(*size * std::pow(metresIn(unit) / metresIn(graph_.plan().unit()),
                                                  field.kind.dimension())),
                          limits::number);
}

bool RoomCells::takeExtents(std::string_view cell, std::size_t column, VertexIndex room) {
    for (const std::string_view times : {"x", "X", "\u00D7", "*"}) {
        const std::size_t at = cell.find(times);
        if (at == std::string_view::npos || !parseSize(cell.substr(0, at), Unit::Metre, 1)) {
            continue;
        }
        const std::string_view rest =
            cell.substr(at + times.size()); // The same in other units may follow in brackets.
        RoomSizes& sizes = graph_.room(room).sizes;
        sizes.preferredWidth = sizeIn(trimmed(cell.substr(0, at)), column, *roleKeyed("width").size);
        sizes.preferredHeight =
            sizeIn(trimmed(rest.substr(0, rest.find('('))), column, *roleKeyed("depth").size);
        sizes.area = std::min(tidied(sizes.preferredWidth.value_or(0) * sizes.preferredHeight.value_or(0)),
                              limits::number);
        return sizes.preferredHeight.has_value();
    }
    return false;
}

void RoomCells::setSize(VertexIndex room, const SizeField<RoomSizes>& field, std::optional<double> size,
                        std::string_view cell) {
    std::optional<double>& known = graph_.room(room).sizes.*field.member;
    if (known && size && known != size) {
        throw InputError("the " + std::string(field.key) + " " + inQuotes(cell) + " differs from the " +
                         numberText(*known) + " that an earlier line gives the same room.");
    }
    known = size ? size : known;
}

void RoomCells::setWish(VertexIndex room, const WishField& field, std::string_view cell) {
    const auto tick = field.isFlag ? ratingOf(cell, Cross::IsTick) : std::nullopt;
    const RoomType* type =
        field.key == "type" && wordsOf(cell).size() <= 2 ? roomTypeSuggestedBy(cell) : nullptr;
    std::string_view text = type != nullptr ? type->name : cell;
    if (tick) {
        text = tick->tie ? "true" : "false";
    }
    if (!field.assign(graph_.room(room).wishes, text)) {
        throw InputError(inQuotes(field.key) + " must be " + std::string(field.expected) + ", not " +
                         inQuotes(cell) + ".");
    }
}

void RoomCells::setDepartment(VertexIndex room, std::string_view name) {
    const auto place = static_cast<std::size_t>(std::ranges::find(departments_, name) - departments_.begin());
    if (place == departments_.size() && place < 100 * roomPalette.size()) {
        departments_.emplace_back(name);
    }
    if (RoomInfo& info = graph_.room(room); info.unknown.empty()) {
        std::string json;
        appendJsonString(json, name);
        graph_.keep(room, "department", json);
        info.colour = info.colour.value_or(roomPalette[place % roomPalette.size()]);
    }
}

void RoomCells::describe(const TableRow& row, VertexIndex room, std::size_t count) {
    for (std::size_t c = 0; c < std::min(row.cells.size(), reading_.roles.size()); ++c) {
        const Role& role = reading_.roles[c];
        if (isNothing(row[c]) || role.holds == Holds::SizeOfOther ||
            (role == roleKeyed("area") && takeExtents(row[c], c, room))) {
            continue;
        }
        if (role.size != nullptr) {
            const double size = *sizeIn(row[c], c, *role.size);
            setSize(room, *role.size,
                    role.holds == Holds::TotalArea ? tidied(size / static_cast<double>(count)) : size,
                    row[c]);
        } else if (role.wish != nullptr) {
            setWish(room, *role.wish, row[c]);
        } else if (role.holds == Holds::Department) {
            setDepartment(room, row[c]);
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
            setSize(room, *reading_.roles[c].size, sizeIn(row[c], c, *reading_.roles[c].size), row[c]);
        }
    }
}

} // namespace rectiplan
