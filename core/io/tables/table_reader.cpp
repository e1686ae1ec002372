#include "core/io/tables/table_reader.h"

#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/tables/roles.h"
#include "core/io/tables/sheet_reader.h"

namespace rectiplan {
namespace {

void onSheet(const Sheet& sheet, const std::function<void()>& read) {
    sheet.name.empty() ? read() : atPlace([&] { return "Sheet " + inQuotes(sheet.name); }, read);
}

std::string countsOf(const GraphBuilder& graph, const RoomRegister& rooms, PlanKind kind) {
    const bool isWalls = kind == PlanKind::Walls;
    std::vector<std::string> counts{
        counted(std::ssize(graph.plan().rooms), isWalls ? "vertex" : "room"),
        counted(static_cast<long long>(rooms.tieCount(Tie::Adjacent)), isWalls ? "wall" : "adjacency")};
    for (const Tie tie : {Tie::Near, Tie::Apart}) {
        if (const std::size_t count = rooms.tieCount(tie); count > 0) {
            counts.push_back(counted(static_cast<long long>(count), "pair") + " " + std::string(nameOf(tie)));
        }
    }
    return listed(counts);
}

std::string remarksOnUnread(std::span<const Sheet> sheets, const std::vector<Reading>& readings) {
    std::string remarks;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        if (!readings[i].has(Holds::Room) && !sheets[i].table.remarks.empty()) {
            remarks += " On " + inQuotes(sheets[i].name) + ":" + sheets[i].table.remarks;
        }
    }
    return remarks;
}

/// Those that the rooms are to be split into. A note speaks of any that are not.
TableStoreys storeysToSplit(TableStoreys named, bool splits, Notes& notes) {
    const std::string count = counted(std::ssize(named.names), "storey");
    if (named.names.size() > limits::storeys && splits) {
        throw InputError("The table names " + count + ", and the limit is " +
                         std::to_string(limits::storeys) + ".");
    }
    if (!named.names.empty() && !splits) {
        notes.push_back("The table names " + count + "; --storeys splits it.");
    } else if (named.hasBasement) {
        notes.push_back(inQuotes(named.names.front()) + " is the lowest storey, so it has the front door.");
    }
    return splits ? std::move(named) : TableStoreys();
}

} // namespace

std::vector<Reading> readingsOf(std::span<const Sheet> sheets, const TableOptions& options) {
    if (options.readings.size() == sheets.size()) {
        return options.readings;
    }
    std::vector<Reading> readings;
    std::vector<std::string> names;
    for (const Sheet& sheet : sheets) {
        const bool wanted =
            !sheet.table.rows.empty() && (options.sheet.empty() || sameWord(options.sheet, sheet.name));
        onSheet(sheet, [&] { readings.push_back(wanted ? readingOf(sheet.table, options) : Reading()); });
        names.push_back(inQuotes(sheet.name));
    }
    const auto isCertain = [](const Reading& reading) {
        return reading.has(Holds::Room) && reading.doubt.empty();
    };
    if (!options.sheet.empty() && std::ranges::none_of(sheets, [&](const Sheet& sheet) {
            return sameWord(options.sheet, sheet.name);
        })) {
        throw InputError("There is no sheet " + inQuotes(options.sheet) +
                         (sheets.front().name.empty() ? "." : ", only " + listed(names) + "."));
    }
    // A header that raises a doubt is that of a table of rooms, and must not be passed over.
    for (Reading& reading :
         std::ranges::any_of(readings, isCertain) ? std::span(readings) : std::span<Reading>()) {
        if (!reading.doubt.empty() && !reading.has(Holds::Neighbours) && !reading.has(Holds::Quantity)) {
            reading = {reading.firstRow, reading.hasHeader, std::vector<Role>(reading.roles.size())};
        }
    }
    return readings;
}

ListedStoreys readSheets(std::span<const Sheet> sheets, const TableOptions& options, PlanKind kind,
                         GraphBuilder& graph, Notes& notes) {
    const std::vector<Reading> readings = readingsOf(sheets, options);
    Notes onStoreys;
    TableStoreys storeys = kind == PlanKind::Rooms
                               ? storeysToSplit(storeysIn(sheets, readings), options.splitsStoreys, onStoreys)
                               : TableStoreys();
    storeys.ofRows.resize(sheets.size());
    RoomRegister rooms(graph);
    std::vector<std::pair<const Sheet*, std::unique_ptr<SheetReader>>> readers;
    std::vector<std::string> unread;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        if (!readings[i].doubt.empty()) {
            throw AmbiguousTable((sheets[i].name.empty() ? "" : "Sheet " + inQuotes(sheets[i].name) + ": ") +
                                 readings[i].doubt + " " + readings[i].flag);
        }
        if (readings[i].has(Holds::Room)) {
            readers.emplace_back(&sheets[i], std::make_unique<SheetReader>(sheets[i].table, readings[i],
                                                                           storeys.ofRows[i], graph, rooms));
        } else if (!sheets[i].table.rows.empty()) {
            unread.push_back(inQuotes(sheets[i].name));
        }
    }
    if (readers.empty()) {
        throw InputError(unread.empty() ? "The file holds no rooms." : "No column holds the rooms.");
    }
    // Schedules come first: they know the quantities, and the spellings.
    std::ranges::stable_sort(readers, {}, [](const auto& entry) { return entry.second->authority(); });
    for (const auto step : {&SheetReader::readRooms, &SheetReader::readLinks}) {
        for (const auto& entry : readers) {
            onSheet(*entry.first, [&] { std::invoke(step, entry.second); });
        }
    }
    std::vector<std::string> kinds;
    std::string remarks;
    for (const auto& [sheet, reader] : readers) {
        const std::string where = sheet->name.empty() ? "" : " on " + inQuotes(sheet->name);
        kinds.push_back(reader->kind() + where);
        remarks +=
            (readers.size() > 1 && !reader->remarks().empty() ? " On " + inQuotes(sheet->name) + ":" : "") +
            reader->remarks();
    }
    remarks += remarksOnUnread(sheets, readings);
    remarks += unread.empty()
                   ? ""
                   : (unread.size() == 1 ? " Passed over the sheet " : " Passed over the sheets ") +
                         listed(unread) + ".";
    notes.push_back("Read " + listed(kinds) + ": " + countsOf(graph, rooms, kind) + "." + remarks);
    if (!graph.settings().unit &&
        std::ranges::any_of(readers, [](const auto& entry) { return entry.second->lacksUnit(); })) {
        notes.push_back("The sizes name no unit, and were taken as " +
                        std::string(nameOf(options.usualUnit)) +
                        ". For another, put it in the heading, as in \"Area (sq ft)\".");
    }
    rooms.finish(notes);
    notes.insert(notes.end(), onStoreys.begin(), onStoreys.end());
    if (graph.plan().hasWishes()) {
        graph.loosenOrder();
    }
    graph.suggest(kind);
    return {std::move(storeys.names), rooms.storeys()};
}

} // namespace rectiplan
