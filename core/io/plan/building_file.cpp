#include "core/io/plan/building_file.h"

#include "core/io/plan/later_keys.h"
#include "core/io/plan/values.h"

namespace rectiplan {
namespace {

template <class Value>
Value namedAmong(JsonValue value, const std::array<Value, 4>& all, const std::string& complaint) {
    const auto* found =
        std::ranges::find_if(all, [&](Value known) { return sameWord(nameOf(known), value.text()); });
    if (found == all.end()) {
        value.fail(complaint + ", not " + inQuotes(value.text()) + ".");
    }
    return *found;
}

/// That of an opening on a wall that faces this way, at the near end or the far one.
std::string_view endName(Heading side, bool far) {
    const Heading forward = isHorizontal(side) ? Heading::North : Heading::East;
    return nameOf(far ? forward : reversed(forward));
}

OpeningWish readOpening(JsonValue entry) {
    JsonMembers members(entry, "an opening");
    OpeningWish wish{namedAmong(members.require("kind"), allOpeningKinds,
                                "an opening is a door, open, a window or an entrance")};
    const JsonValue rooms = members.require("rooms").asArray(R"("rooms")");
    if (rooms.size() != (joinsRooms(wish.kind) ? 2U : 1U)) {
        rooms.fail(joinsRooms(wish.kind) ? "this opening needs two rooms." : "this opening needs one room.");
    }
    wish.room = rooms.at(0).asText("a room");
    wish.other = joinsRooms(wish.kind) ? rooms.at(1).asText("a room") : "";
    if (const auto removed = members.take("removed")) {
        wish.removed = removed->asBoolean(R"("removed")");
    }
    if (const auto side = members.take("side")) {
        wish.side =
            namedAmong(*side, std::array{Heading::East, Heading::North, Heading::West, Heading::South},
                       R"("side" must be north, east, south or west)");
    }
    if (const auto at = members.take("at")) {
        wish.at = std::min(readSize(*at, "at"), 1.0);
    }
    if (const auto hinge = members.take("hinge")) {
        wish.hingeAtFarEnd = isSecond(*hinge, "hinge", endName(wish.side, false), endName(wish.side, true));
    }
    if (const auto opens = members.take("opens")) {
        wish.opensOutward = isSecond(*opens, "opens", "in", "out");
    }
    if (const auto width = members.take("width")) {
        wish.width = readSize(*width, "width");
    }
    if (!members.rest().empty()) {
        entry.fail("an opening has " + inQuotes(members.rest()) + ", which this Rectiplan does not know.");
    }
    return wish;
}

void writeOpening(JsonWriter& json, const OpeningWish& wish) {
    json.object().key("kind").text(nameOf(wish.kind)).key("rooms").array().text(wish.room);
    if (joinsRooms(wish.kind)) {
        json.text(wish.other);
    }
    json.close();
    if (wish.removed) {
        json.key("removed").raw("true").close();
        return;
    }
    json.key("side").text(nameOf(wish.side)).key("at").number(wish.at);
    if (wish.kind == OpeningKind::Door || wish.kind == OpeningKind::Entrance) {
        json.key("hinge")
            .text(endName(wish.side, wish.hingeAtFarEnd))
            .key("opens")
            .text(wish.opensOutward ? "out" : "in");
    }
    if (wish.width) {
        json.key("width").number(*wish.width);
    }
    json.close();
}

} // namespace

void readConstruction(JsonMembers& file, Construction& construction, Notes& notes) {
    for (const ConstructionField& field : constructionFields) {
        takeIfSound(file, field.key, notes,
                    [&](JsonValue value) { construction.*field.member = readSize(value, field.key); });
    }
    takeIfSound(file, "measure", notes,
                [&](JsonValue value) { construction.isNet = isSecond(value, "measure", "centre", "net"); });
    takeIfSound(file, "building", notes,
                [&](JsonValue value) { construction.isBuilding = value.asBoolean(R"("building")"); });
}

std::vector<OpeningWish> readOpenings(JsonMembers& file, Notes& notes) {
    std::vector<OpeningWish> openings;
    takeIfSound(file, "openings", notes, [&](JsonValue list) {
        std::vector<OpeningWish> all;
        for (const JsonValue entry : list.asArray(R"("openings")")) {
            all.push_back(readOpening(entry));
        }
        openings = std::move(all);
    });
    return openings;
}

void writeBuildingKeys(JsonWriter& json, const PlanSettings& settings, UnknownKeys& unknown) {
    const auto key = [&](std::string_view name) -> JsonWriter& {
        dropKey(unknown, name);
        return json.key(name);
    };
    const Construction& construction = settings.construction;
    if (construction.isBuilding) {
        key("building").raw(*construction.isBuilding ? "true" : "false");
    }
    for (const ConstructionField& field : constructionFields) {
        if (const auto& size = construction.*field.member) {
            key(field.key).number(*size);
        }
    }
    if (construction.isNet) {
        key("measure").text("net");
    }
    if (!settings.openings.empty()) {
        key("openings").array(eachEntry);
        for (const OpeningWish& wish : settings.openings) {
            writeOpening(json, wish);
        }
        json.close();
    }
}

} // namespace rectiplan
