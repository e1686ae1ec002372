#include "tests/support/room_lists.h"

namespace rectiplan::testing {
namespace {

RoomsPlan emptyList() {
    RoomsPlan plan;
    plan.circulation = Circulation::Auto;
    plan.looseOrder = true;
    return plan;
}

double toDecimetres(double length) {
    return std::round(10 * length) / 10;
}

} // namespace

VertexIndex addListed(RoomsPlan& plan, const std::string& name, double area) {
    const RoomType* type = roomTypeSuggestedBy(name);
    plan.rooms.add(
        {.sizes = {.area = area}, .wishes = {.type = std::string(type != nullptr ? type->name : "")}});
    const VertexIndex room = plan.vertices.add({name, {}});
    plan.vertices[room].placed = false;
    return room;
}

RoomsPlan listOfHome(Random& random) {
    RoomsPlan plan = emptyList();
    addListed(plan, "Living", random.between(20, 36));
    addListed(plan, "Kitchen", random.between(7, 13));
    addListed(plan, "Bath", random.between(4, 7));
    for (int bedroom = random.between(1, 3); bedroom > 0; --bedroom) {
        addListed(plan, "Bedroom " + std::to_string(bedroom), random.between(10, 17));
    }
    for (const char* extra : {"WC", "Store"}) {
        if (random.chance(0.5)) {
            addListed(plan, extra, random.real(1.8, 3));
        }
    }
    return plan;
}

RoomsPlan listOfFloor(std::size_t rooms, Random& random) {
    struct Kind {
        const char* name;
        std::size_t percent;
        std::array<double, 2> areas;
    };
    constexpr std::array<Kind, 6> kinds{{{"Office", 58, {14, 21}},
                                         {"Meeting", 10, {24, 40}},
                                         {"Classroom", 10, {56, 64}},
                                         {"WC", 9, {5, 14}},
                                         {"Store", 10, {5, 12}},
                                         {"Stair", 3, {18, 18}}}};
    RoomsPlan plan = emptyList();
    plan.settings.sizes.door = 0.9;
    plan.corridorWidth = 1.5;
    while (plan.rooms.size() < rooms) {
        const auto* kind = kinds.begin();
        for (std::size_t drawn = random.below(100); drawn >= kind->percent; ++kind) {
            drawn -= kind->percent;
        }
        addListed(plan, kind->name + (" " + std::to_string(plan.rooms.size() + 1)), random.pick(kind->areas));
    }
    return plan;
}

RoomsPlan onSite(RoomsPlan list, SiteKind kind) {
    constexpr double wing = 13;
    list.rooms[addListed(list, "Main stair", 18)].fixed = {{0, 0}, {3, 0}, {3, 6}, {0, 6}};
    double area = 0;
    for (const RoomInfo& room : list.rooms) {
        area += *room.sizes.area / 0.75;
    }
    if (kind == SiteKind::Wings) {
        const double length = std::max(toDecimetres((area / wing + wing) / 2), wing + 3);
        list.settings.site.footprint = {
            {{0, 0}, {length, 0}, {length, wing}, {wing, wing}, {wing, length}, {0, length}}};
    } else {
        const double side = std::max(toDecimetres(area / (4 * wing) + wing), 2 * wing + 4);
        const double far = side - wing;
        list.settings.site.footprint = {.corners = {{0, 0}, {side, 0}, {side, side}, {0, side}},
                                        .holes = {{{wing, wing}, {far, wing}, {far, far}, {wing, far}}}};
    }
    return list;
}

Stack houseOf(std::size_t storeys, Random& random) {
    Stack house;
    for (std::size_t storey = 0; storey < storeys; ++storey) {
        RoomsPlan plan = emptyList();
        plan.settings.sizes.door = 0.8;
        const std::string number = " " + std::to_string(storey);
        if (storey == 0) {
            addListed(plan, "Living", random.between(24, 34));
            addListed(plan, "Kitchen", random.between(11, 16));
            addListed(plan, "WC", random.real(2.2, 3));
            addListed(plan, "Store", random.between(3, 6));
        } else {
            for (int bedroom = storey == 1 ? 3 : 2; bedroom > 0; --bedroom) {
                addListed(plan, "Bedroom" + number + std::to_string(bedroom), random.between(10, 16));
            }
            addListed(plan, "Bath" + number, random.between(5, 8));
        }
        plan.rooms[addListed(plan, "Stair", 1)].sizes.area.reset();
        house.storeys.push_back({{}, std::make_shared<const Plan>(std::move(plan))});
    }
    return house;
}

Stack blockOf(std::size_t storeys, std::size_t roomsOnEach, Random& random) {
    Stack block;
    for (std::size_t storey = 0; storey < storeys; ++storey) {
        RoomsPlan plan = emptyList();
        plan.settings.sizes.door = 0.9;
        plan.rooms[addListed(plan, "Stair", 18)].fixed = {{15, 0}, {18, 0}, {18, 6}, {15, 6}};
        plan.rooms[addListed(plan, "Lift", 6.25)].fixed = {{18, 0}, {20.5, 0}, {20.5, 2.5}, {18, 2.5}};
        for (std::size_t i = plan.rooms.size(); i < roomsOnEach; ++i) {
            const std::string number = " " + std::to_string(100 * (storey + 1) + i);
            const bool isSmall = i < 4 || i % 7 == 0;
            addListed(plan, (isSmall ? (i < 4 ? "WC" : "Store") : "Office") + number,
                      isSmall ? random.between(6, 9) : random.between(12, 20));
        }
        block.storeys.push_back({{}, std::make_shared<const Plan>(std::move(plan))});
    }
    return block;
}

} // namespace rectiplan::testing
