#include "core/io/cad/room_texts.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/edit/details.h"
#include "core/io/tables/table.h"
#include "core/io/text/markup.h"

#include <set>

namespace rectiplan {
namespace {

/// From the top down.
std::string nameAmong(std::vector<const DxfText*> texts) {
    std::ranges::stable_sort(texts, std::greater(), [](const DxfText* text) { return text->at.y; });
    std::string number;
    for (const DxfText* text : texts) {
        std::string name;
        for (std::string_view rest = text->text; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            const bool isSize = parseSize(line, Unit::Metre, 2) || parseSize(line, Unit::Metre, 1);
            number =
                number.empty() && isSize && line.find_first_not_of("0123456789") == std::string_view::npos
                    ? std::string(line)
                    : number;
            name.append(isSize ? "" : line).append(" ");
        }
        if (!trimmed(name).empty()) {
            return singleSpaced(name);
        }
    }
    return number;
}

/// Rectiplan's own export notes what the drawing does not show.
void takeOwnNotes(const DxfPath& outline, FaceSpec& spec, Construction& construction) {
    for (const std::string& note : outline.own) {
        spec.room.open = spec.room.open || note == "open";
        spec.room.colour = spec.room.colour ? spec.room.colour : Rgb::fromText(note);
        construction.isBuilding = note == "no building" ? false : construction.isBuilding;
        const std::string_view key = std::string_view(note).substr(0, note.find('='));
        const std::string_view value = std::string_view(note).substr(std::min(key.size() + 1, note.size()));
        if (const auto* wish = std::ranges::find(wishFields, key, &WishField::key);
            wish != wishFields.end()) {
            wish->assign(spec.room.wishes, value);
        }
        if (const auto* size = std::ranges::find(constructionFields, key, &ConstructionField::key);
            size != constructionFields.end()) {
            construction.*size->member = parseSize(value, Unit::Metre, 0);
        }
    }
}

} // namespace

bool isAnnotationLayer(std::string_view layer) {
    return hasWord(layer, {"dim", "dims", "dimension", "dimensions", "furniture", "furn", "fixtures", "grid",
                           "axis", "hatch", "patt", "door", "doors", "window", "windows", "glaz", "defpoints",
                           "title", "frame"});
}

void describeRooms(const DxfDrawing& drawing, const Embedding& embedding, WallsPlan& plan) {
    std::vector<std::pair<FaceIndex, Polygon>> rooms;
    for (const FaceIndex f : embedding.faces()) {
        if (embedding.isRoom(f)) {
            rooms.emplace_back(f, polygonOf(plan, embedding, f));
        }
    }
    IndexedVector<FaceIndex, std::vector<const DxfText*>> texts(embedding.faces().size());
    for (const DxfText& text : drawing.texts) {
        const auto around =
            isAnnotationLayer(text.layer) ? rooms.end() : std::ranges::find_if(rooms, [&](const auto& room) {
                return polygonContains(room.second, text.at);
            });
        if (around != rooms.end()) {
            texts[around->first].push_back(&text);
        }
    }
    RoomDetails details(plan, embedding);
    std::set<std::string> ids;
    for (const auto& [face, corners] : rooms) {
        FaceSpec& spec = details[face];
        spec.room.name = nameAmong(texts[face]);
        for (std::size_t number = ids.size() + 1; spec.id.empty() || !ids.insert(spec.id).second; ++number) {
            spec.id = spec.id.empty() && !spec.room.name.empty() ? spec.room.name
                                                                 : "Room " + std::to_string(number);
        }
        const double area = tidied(signedArea(corners));
        if (const Box box = Box::around(corners); drawing.unit && area > 0 && area <= limits::number) {
            spec.room.sizes = {
                .area = area, .preferredWidth = tidied(box.width()), .preferredHeight = tidied(box.height())};
        }
        for (const DxfPath& path : drawing.paths) {
            if (!path.own.empty() && Box::around(path.points) == Box::around(corners) &&
                std::abs(signedArea(path.points) / area - 1) < 1e-6) {
                takeOwnNotes(path, spec, plan.settings.construction);
            }
        }
    }
}

} // namespace rectiplan
