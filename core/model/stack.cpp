#include "core/model/stack.h"

#include "core/base/errors.h"
#include "core/base/words.h"

namespace rectiplan {
namespace {

struct StackedRoom {
    std::string id; ///< May be empty.
    std::string title;
    const RoomType* type = nullptr;

    bool joinsStoreys() const { return type != nullptr && type->joinsStoreys; }
};

std::vector<StackedRoom> stackedRoomsOf(const RoomsPlan& plan) {
    std::vector<StackedRoom> rooms;
    for (const VertexIndex v : plan.rooms.indices()) {
        rooms.push_back({plan.id(v), plan.title(v), typeOrSuggestion(plan.rooms[v], plan.title(v))});
        if (const StackedRoom& room = rooms.back(); room.id.empty() && room.joinsStoreys()) {
            throw InputError(inQuotes(room.title) + " has an empty id. It needs one to join storeys.");
        }
    }
    return rooms;
}

std::vector<StackedRoom> stackedRoomsOf(const WallsPlan& plan) {
    std::vector<StackedRoom> rooms;
    for (const FaceSpec& face : plan.faces) {
        const std::string& title = face.room.name.empty() ? face.id : face.room.name;
        const RoomType* type = typeOrSuggestion(face.room, title);
        // The ids of a sketch's other rooms are made up for their doors, so two storeys may share them.
        if (type != nullptr && type->joinsStoreys) {
            rooms.push_back({face.id, title, type});
        }
    }
    return rooms;
}

void extendShaft(Shaft& shaft, const StackedRoom& room, const Stack& stack, std::size_t storey) {
    if (shaft.end() < storey) {
        throw InputError(inQuotes(shaft.title) + " is on " + inQuotes(stack.titleOf(shaft.end() - 1)) +
                         " and on " + inQuotes(stack.titleOf(storey)) + ", but not on " +
                         inQuotes(stack.titleOf(shaft.end())) +
                         " between them. Add it there, or give one of the two another id.");
    }
    if (shaft.end() == storey) {
        shaft.keys.push_back(room.id.empty() ? room.title : room.id);
        shaft.isStair = shaft.isStair || (room.type != nullptr && room.type->traffic == Traffic::Stair);
    }
}

} // namespace

std::string usualStoreyName(std::size_t storey) {
    constexpr std::array words{"Ground", "First", "Second", "Third", "Fourth", "Fifth"};
    return storey < words.size() ? std::string(words[storey]) + " floor" : "Floor " + std::to_string(storey);
}

std::string Stack::titleOf(std::size_t storey) const {
    return storeys[storey].name.empty() ? usualStoreyName(storey) : storeys[storey].name;
}

std::size_t Stack::storeyCalled(std::string_view title) const {
    std::vector<std::string> titles;
    for (std::size_t storey = 0; storey < size(); ++storey) {
        if (sameWord(titleOf(storey), title)) {
            return storey;
        }
        titles.push_back(inQuotes(titleOf(storey)));
    }
    for (std::size_t storey = 0; storey < size(); ++storey) {
        if (title == std::to_string(storey + 1)) {
            return storey;
        }
    }
    throw InputError("There is no storey " + inQuotes(title) + ", only " + listed(titles) + ".");
}

const RoomType* typeOrSuggestion(const RoomInfo& room, std::string_view title) {
    return room.wishes.type.empty() ? roomTypeSuggestedBy(title) : room.wishes.knownType();
}

std::vector<Shaft> shaftsOf(const Stack& stack) {
    std::vector<Shaft> shafts;
    std::map<std::string, std::size_t> byId;
    std::multimap<std::string, std::size_t> byTitle;
    for (std::size_t storey = 0; storey < stack.size(); ++storey) {
        std::vector<StackedRoom> rooms =
            stack[storey].visit([](const auto& plan) { return stackedRoomsOf(plan); });
        std::ranges::stable_partition(rooms, [&](const StackedRoom& room) { return byId.contains(room.id); });
        for (const StackedRoom& room : rooms) {
            std::size_t index = byId.contains(room.id) ? byId[room.id] : shafts.size();
            for (auto [same, last] = byTitle.equal_range(room.title);
                 same != last && index == shafts.size() && room.joinsStoreys(); ++same) {
                index = shafts[same->second].end() == storey ? same->second : index;
            }
            if (index == shafts.size()) {
                shafts.push_back({storey, {}, room.title});
                if (room.joinsStoreys()) {
                    byTitle.emplace(room.title, index);
                }
            }
            extendShaft(shafts[index], room, stack, storey);
            if (!room.id.empty()) {
                byId[room.id] = index;
            }
        }
    }
    std::erase_if(shafts, [](const Shaft& shaft) { return shaft.keys.size() < 2; });
    return shafts;
}

} // namespace rectiplan
