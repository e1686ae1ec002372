#include "core/io/plan/wishes_file.h"

#include "core/io/plan/later_keys.h"
#include "core/io/plan/values.h"

#include <set>

namespace rectiplan {
namespace {

void readWeight(JsonValue entry, WallSide pair, RoomsPlan& plan) {
    if (entry.size() == 3) {
        plan.weights.emplace(std::minmax(pair.from, pair.to), weightOfPair(entry));
    }
}

void readTies(JsonValue list, Tie tie, const GraphReader& graph, RoomsPlan& plan, Notes& notes) {
    const std::string what = "a pair of " + inQuotes(nameOf(tie));
    for (const JsonValue entry : list.asArray(inQuotes(nameOf(tie)))) {
        idsOfPair(entry, what, GraphReader::Weights::Allowed);
    }
    std::set<RoomPair> seen;
    for (const JsonValue entry : list) {
        // Release 1.0 may have removed one of its rooms.
        succeeds(
            [&] {
                const WallSide pair = graph.readPair(entry, what, GraphReader::Weights::Allowed);
                if (pair.from == pair.to) {
                    entry.fail(what + " names " + inQuotes(plan.id(pair.from)) + " twice.");
                }
                if (tie == Tie::Near) {
                    readWeight(entry, pair, plan);
                }
                if (seen.insert(std::minmax(pair.from, pair.to)).second) {
                    plan.pairWishes.add({pair.from, pair.to, tie});
                }
            },
            notes);
    }
}

void writeTie(JsonWriter& json, const RoomsPlan& plan, const PairWish& pair) {
    json.array().text(plan.id(pair.from)).text(plan.id(pair.to));
    if (pair.tie != Tie::Apart && plan.weights.contains(std::minmax(pair.from, pair.to))) {
        json.number(plan.weightOf(pair.from, pair.to));
    }
    json.close();
}

} // namespace

double weightOfPair(JsonValue entry) {
    const double weight = entry.at(2).asNumber("a pair's weight");
    if (weight <= 0) {
        entry.fail("a pair's weight must be above zero.");
    }
    return weight;
}

void readRoomWishes(JsonMembers& members, RoomInfo& room, Notes& notes) {
    // Any other value is another program's idea of "number", and stays as an unknown key.
    if (JsonMembers rest = members; const auto number = rest.take("number")) {
        if (number->type() == JsonType::String) {
            room.number = number->text();
            members = rest;
        }
    }
    for (const WishField& field : wishFields) {
        takeIfSound(members, field.key, notes, [&](JsonValue value) {
            const bool isText =
                value.type() == JsonType::String || (field.isFlag && value.type() == JsonType::Boolean);
            if (!isText || !field.assign(room.wishes, value.text())) {
                value.fail(inQuotes(field.key) + " must be " + std::string(field.expected) + ", not " +
                           inQuotes(value.text()) + ".");
            }
        });
    }
}

UnknownKeys writeRoomWishes(JsonWriter& json, const RoomInfo& room) {
    UnknownKeys unknown = room.unknown;
    if (!room.number.empty()) {
        json.key("number").text(room.number);
        dropKey(unknown, "number");
    }
    if (!room.fixed.empty()) {
        writePoints(json.key("fixed"), room.fixed);
        dropKey(unknown, "fixed");
    }
    for (const WishField& field : wishFields) {
        if (const std::string text = field.textOf(room.wishes); !text.empty()) {
            field.isFlag ? json.key(field.key).raw(text) : json.key(field.key).text(text);
            dropKey(unknown, field.key);
        }
    }
    return unknown;
}

void readPairWishes(JsonMembers& file, const GraphReader& graph, RoomsPlan& plan, Notes& notes) {
    if (const auto adjacent = file.take("adjacent")) {
        for (const JsonValue entry : *adjacent) {
            if (entry.size() == 3) {
                readWeight(entry, graph.readPair(entry, "an edge", GraphReader::Weights::Allowed), plan);
            }
        }
    }
    for (const Tie tie : {Tie::Near, Tie::Apart}) {
        takeIfSound(file, nameOf(tie), notes,
                    [&](JsonValue list) { readTies(list, tie, graph, plan, notes); });
    }
    takeIfSound(file, "order", notes,
                [&](JsonValue order) { plan.looseOrder = !isSecond(order, "order", "loose", "fixed"); });
}

void readCirculation(JsonMembers& file, RoomsPlan& plan, Notes& notes) {
    takeIfSound(file, "circulation", notes, [&](JsonValue value) {
        const bool isAuto =
            isSecond(value, "circulation", nameOf(Circulation::Given), nameOf(Circulation::Auto));
        plan.circulation = isAuto ? Circulation::Auto : Circulation::Given;
    });
    takeIfSound(file, "corridor_width", notes,
                [&](JsonValue value) { plan.corridorWidth = readSize(value, "corridor_width"); });
}

void writeCirculation(JsonWriter& json, const RoomsPlan& plan, UnknownKeys& unknown) {
    if (plan.circulation == Circulation::Auto) {
        json.key("circulation").text(nameOf(plan.circulation));
        dropKey(unknown, "circulation");
    }
    if (plan.corridorWidth) {
        json.key("corridor_width").number(*plan.corridorWidth);
        dropKey(unknown, "corridor_width");
    }
}

UnknownKeys writePairWishes(JsonWriter& json, const RoomsPlan& plan) {
    UnknownKeys unknown = plan.settings.unknown;
    json.key("adjacent").array(eachEntry);
    for (const Edge& edge : plan.edges) {
        writeTie(json, plan, {edge.from, edge.to, Tie::Adjacent});
    }
    json.close();
    for (const Tie tie : {Tie::Near, Tie::Apart}) {
        if (std::ranges::count(plan.pairWishes, tie, &PairWish::tie) == 0) {
            continue;
        }
        json.key(nameOf(tie)).array(eachEntry);
        for (const PairWish& pair : plan.pairWishes) {
            if (pair.tie == tie) {
                writeTie(json, plan, pair);
            }
        }
        json.close();
        dropKey(unknown, nameOf(tie));
    }
    if (plan.looseOrder) {
        json.key("order").text("loose");
        dropKey(unknown, "order");
    }
    return unknown;
}

} // namespace rectiplan
