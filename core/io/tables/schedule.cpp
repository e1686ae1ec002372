#include "core/io/tables/schedule.h"

#include "core/base/numbers.h"
#include "core/drawing/layout/clear_space.h"
#include "core/io/tables/table.h"

namespace rectiplan {
namespace {

std::string digits(double value) {
    return numberText(tidied(value, 7));
}

/// Each row ends in `tail`.
std::string rowsOfRooms(const Floorplan& floorplan, bool withNet, const std::string& tail) {
    std::string text;
    const std::string_view unit = floorplan.measure == Measure::Real ? nameOf(floorplan.plan().unit()) : "";
    std::size_t number = 0;
    for (const FaceIndex f : floorplan.graph->roomsInOrder()) {
        const RoomInfo& room = floorplan.graph->roomOf(f);
        const Box box = Box::around(floorplan.cornersOf(f));
        const auto miss = floorplan.areaMiss(f);
        ++number;
        const std::string title = floorplan.graph->titleOf(f);
        text += title.empty() ? "Room " + std::to_string(number) : csvText(title);
        for (const std::string& cell :
             {digits(floorplan.areaOf(f)), room.sizes.area ? numberText(*room.sizes.area) : "",
              miss ? roundedText(100 * *miss, 2) : "", digits(box.width()), digits(box.height()),
              digits(box.low.x), digits(box.low.y), std::string(room.open ? "yes" : "no"),
              std::string(unit)}) {
            text.append(",").append(cell);
        }
        text += (withNet ? ',' + digits(floorplan.shownAreaOf(f)) : "") + tail + "\r\n";
    }
    return text;
}

std::string markedIfNeeded(const std::string& text) {
    const bool ascii =
        std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80U; });
    return ascii ? text : "\xEF\xBB\xBF" + text;
}

} // namespace

std::string writeSchedule(const Floorplan& floorplan) {
    std::string text(scheduleHeader);
    text += (floorplan.hasNetAreas() ? ",Net area\r\n" : "\r\n") +
            rowsOfRooms(floorplan, floorplan.hasNetAreas(), "");
    if (floorplan.hasNetAreas()) {
        const auto [net, gross] = floorAreasOf(floorplan, floorplan.thickness());
        const std::string between = ",,,,,,,," + std::string(nameOf(floorplan.plan().unit())) + ',';
        text += "Total," + digits(floorplan.floorArea()) + between + digits(net) + "\r\nGross total," +
                digits(gross) + between + "\r\n";
    }
    return markedIfNeeded(text);
}

std::string writeScheduleOfStoreys(const Floorplans& storeys) {
    const bool withNet = std::ranges::any_of(storeys, &Floorplan::hasNetAreas);
    std::string text = std::string(scheduleHeader) + (withNet ? ",Net area" : "") + ",Storey\r\n";
    for (const auto& storey : storeys) {
        text += rowsOfRooms(*storey, withNet, ',' + csvText(storey->plan().settings.stacking->name));
    }
    return markedIfNeeded(text);
}

} // namespace rectiplan
