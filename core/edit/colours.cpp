#include "core/edit/colours.h"

#include "core/base/limits.h"
#include "core/drawing/plane/crossings.h"
#include "core/edit/details.h"
#include "core/model/lookup.h"

#include <set>

namespace rectiplan {
namespace {

Rgb colourFromIds(const WallsPlan& plan, const Embedding& embedding, FaceIndex face) {
    const DartIndex first =
        std::ranges::min(embedding.boundary(face), {}, [&](DartIndex d) { return embedding.tail(d); });
    std::size_t hash =
        static_cast<std::size_t>(first.value() - embedding.around(embedding.tail(first)).front().value());
    for (const char c : plan.id(embedding.tail(first))) {
        hash = hash * 31 + static_cast<unsigned char>(c);
    }
    return roomPalette[hash % roomPalette.size()];
}

/// For each room its own colour, or else its department's, or else its type's.
IndexedVector<VertexIndex, std::optional<Rgb>> ownColoursOf(const RoomsPlan& plan) {
    std::map<std::string_view, Rgb> ofDepartment;
    std::set<std::uint32_t> taken;
    for (const RoomInfo& room : plan.rooms) {
        if (room.colour && !room.wishes.department.empty() &&
            ofDepartment.emplace(room.wishes.department, *room.colour).second) {
            taken.insert(room.colour->value);
        }
    }
    const auto freshColour = [&] {
        // Corridors have that colour, so no department takes it while there is another.
        const auto* fresh = std::ranges::find_if(roomPalette, [&](Rgb colour) {
            return colour.value != corridorType.colour && taken.insert(colour.value).second;
        });
        return fresh != roomPalette.end() ? *fresh : roomPalette[ofDepartment.size() % roomPalette.size()];
    };
    IndexedVector<VertexIndex, std::optional<Rgb>> colours;
    for (const RoomInfo& room : plan.rooms) {
        const std::string& department = room.wishes.department;
        if (!department.empty() && !ofDepartment.contains(department)) {
            ofDepartment.emplace(department, freshColour());
        }
        const RoomType* type = room.colour ? nullptr : room.wishes.knownType();
        const auto usual = type != nullptr ? std::optional(Rgb{type->colour}) : room.colour;
        colours.add(room.colour || department.empty() ? usual : ofDepartment.at(department));
    }
    return colours;
}

/// Hands out the colour that the fewest neighbours have, and among those the one that has been used least.
class Palette {
public:
    void note(Rgb colour) { ++uses_[slotOf(colour)]; }

    template <class Neighbours, class ColourOf>
    Rgb pick(const Neighbours& neighbours, const ColourOf& colourOf) {
        auto penalty = uses_;
        for (const auto& neighbour : neighbours) {
            penalty[slotOf(colourOf(neighbour))] += limits::vertices;
        }
        const auto slot =
            static_cast<std::size_t>(std::min_element(penalty.begin(), penalty.end() - 1) - penalty.begin());
        ++uses_[slot];
        return roomPalette[slot];
    }

private:
    static std::size_t slotOf(Rgb colour) {
        return static_cast<std::size_t>(std::ranges::find(roomPalette, colour) - roomPalette.begin());
    }

    std::array<std::size_t, roomPalette.size() + 1>
        uses_{}; // The last slot counts colours that are not in the palette.
};

} // namespace

IndexedVector<FaceIndex, Rgb> roomColours(const WallsPlan& plan, const Embedding& embedding) {
    const auto specs = specsOfRooms(plan, embedding);
    IndexedVector<FaceIndex, Rgb> colours(specs.size());
    Palette palette;
    std::vector<FaceIndex> uncoloured;
    for (const FaceIndex f : embedding.faces()) {
        if (const auto colour = specs[f].valid() ? plan.faces[specs[f]].room.colour : std::nullopt) {
            palette.note(colours[f] = *colour);
        } else if (embedding.isRoom(f)) {
            uncoloured.push_back(f);
        }
    }
    for (const FaceIndex f : uncoloured) {
        colours[f] = embedding.roomCount() > mostRoomsColouredWithCare
                         ? colourFromIds(plan, embedding, f)
                         : palette.pick(embedding.boundary(f),
                                        [&](DartIndex d) { return colours[embedding.faceAcross(d)]; });
    }
    return colours;
}

IndexedVector<VertexIndex, Rgb> bubbleColours(const RoomsPlan& plan) {
    IndexedVector<VertexIndex, Rgb> colours;
    Palette palette;
    const auto own = ownColoursOf(plan);
    for (const std::optional<Rgb>& colour : own) {
        palette.note(colours[colours.add(colour.value_or(Rgb()))]);
    }
    const EdgeLookup edges(plan);
    for (const VertexIndex v : colours.indices()) {
        if (!own[v]) {
            colours[v] = palette.pick(edges.around(v),
                                      [&](EdgeLookup::Neighbour next) { return colours[next.vertex]; });
        }
    }
    return colours;
}

void recordColours(RoomsPlan& plan) {
    const auto colours = bubbleColours(plan);
    for (const VertexIndex v : colours.indices()) {
        plan.rooms[v].colour = colours[v];
    }
}

void recordColours(WallsPlan& plan) {
    // A plane graph has at least edges - vertices rooms, which spares large plans the embedding.
    if (plan.edges.size() > plan.vertices.size() + mostRoomsColouredWithCare) {
        return;
    }
    const Embedding embedding(plan);
    if (embedding.roomCount() > mostRoomsColouredWithCare || !isPlane(plan, embedding)) {
        return;
    }
    const auto colours = roomColours(plan, embedding);
    RoomDetails details(plan, embedding);
    for (const FaceIndex f : embedding.rooms()) {
        details[f].room.colour = colours[f];
    }
}

} // namespace rectiplan
