#include "core/edit/colours.h"

#include "core/edit/details.h"
#include "core/plane/crossings.h"

namespace rectiplan {
namespace {

Rgb colourFromIds(const Plan& plan, const Embedding& embedding, FaceIndex face) {
    const DartIndex first = std::ranges::min(embedding.boundary(face), {}, [&](DartIndex d) { return embedding.tail(d); });
    std::size_t hash = static_cast<std::size_t>(first.value() - embedding.around(embedding.tail(first)).front().value());
    for (const char c : plan.id(embedding.tail(first))) {
        hash = hash * 31 + static_cast<unsigned char>(c);
    }
    return roomPalette[hash % roomPalette.size()];
}

std::size_t paletteSlot(Rgb colour) {
    return static_cast<std::size_t>(std::ranges::find(roomPalette, colour) - roomPalette.begin());
}

} // namespace

IndexedVector<FaceIndex, Rgb> roomColours(const Plan& plan, const Embedding& embedding) {
    const auto specs = specsOfRooms(plan, embedding);
    IndexedVector<FaceIndex, Rgb> colours(specs.size());
    std::array<std::size_t, roomPalette.size() + 1> uses{}; // The last slot is for colours of the user's own.
    std::vector<FaceIndex> uncoloured;
    for (const FaceIndex f : embedding.faces()) {
        if (const auto colour = specs[f].valid() ? plan.faces[specs[f]].room.colour : std::nullopt) {
            colours[f] = *colour;
            ++uses[paletteSlot(*colour)];
        } else if (embedding.isRoom(f)) {
            uncoloured.push_back(f);
        }
    }
    for (const FaceIndex f : uncoloured) {
        if (embedding.roomCount() > mostRoomsColouredWithCare) {
            colours[f] = colourFromIds(plan, embedding, f);
            continue;
        }
        auto penalty = uses;
        for (const DartIndex d : embedding.boundary(f)) {
            penalty[paletteSlot(colours[embedding.face(embedding.twin(d))])] += embedding.roomCount();
        }
        const auto slot = static_cast<std::size_t>(std::min_element(penalty.begin(), penalty.end() - 1) - penalty.begin());
        colours[f] = roomPalette[slot];
        ++uses[slot];
    }
    return colours;
}

void recordColours(Plan& plan) {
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
    for (const FaceIndex f : embedding.faces()) {
        if (embedding.isRoom(f)) {
            details[f].room.colour = colours[f];
        }
    }
}

} // namespace rectiplan
