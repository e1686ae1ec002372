#include "tests/support/imports.h"

#include "core/base/numbers.h"
#include "tests/support/plans.h"

#include <set>

namespace rectiplan::testing {

std::string digestOf(const Plan& either) {
    const RoomsPlan plan = roomsIn(either);
    std::string text = plan.unit() == Unit::Metre ? "" : std::string(nameOf(plan.unit())) + ' ';
    for (const VertexIndex v : plan.rooms.indices()) {
        const RoomInfo& room = plan.rooms[v];
        text += plan.title(v) + (room.wishes.type.empty() ? "" : '(' + room.wishes.type + ')') +
                (room.sizes.area ? ':' + numberText(*room.sizes.area) : "") + ' ';
    }
    std::set<std::pair<Tie, RoomPair>> ties;
    for (const Edge& edge : plan.edges) {
        ties.emplace(Tie::Adjacent, std::minmax(edge.from, edge.to));
    }
    for (const PairWish& pair : plan.pairWishes) {
        ties.emplace(pair.tie, std::minmax(pair.from, pair.to));
    }
    text += '|';
    for (const auto& [tie, pair] : ties) {
        const double weight = plan.weightOf(pair.first, pair.second);
        text += ' ' + plan.title(pair.first) + "-~!"[static_cast<std::size_t>(tie)] +
                plan.title(pair.second) + (weight == 1 ? "" : '*' + numberText(weight));
    }
    return text;
}

std::string outcomeOf(std::string bytes, std::string_view extension, LoadOptions options) {
    options.as = PlanKind::Rooms;
    try {
        return digestOf(loadBytes(std::move(bytes), extension, options).plan);
    } catch (const InputError& error) {
        return std::string("!") + error.what();
    }
}

} // namespace rectiplan::testing
