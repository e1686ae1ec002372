#include "core/io/graphs/drawio_names.h"

#include "core/base/words.h"
#include "core/io/graphs/caption.h"
#include "core/io/text/markup.h"
#include "core/model/room_types.h"

namespace rectiplan {
namespace {

/// A number after it, or a plural, makes no difference.
bool endsInOneOf(std::string_view name, std::initializer_list<std::string_view> words) {
    name = name.substr(0, name.find_last_not_of("0123456789 #.") + 1);
    const std::string_view last = name.substr(name.find_last_of(" /-") + 1);
    return std::ranges::any_of(words, [&](std::string_view word) {
        return sameWord(last, word) ||
               (last.ends_with('s') && sameWord(last.substr(0, last.size() - 1), word));
    });
}

} // namespace

std::string nameInText(std::string_view lines) {
    const std::string name = captionIn(lines, Unit::Metre).name;
    const bool isSize =
        parseSize(name, Unit::Metre, 1) || name.find_first_not_of("0123456789.,x'\" ") == std::string::npos;
    return isSize ? "" : name;
}

bool namesOpening(std::string_view name) {
    return endsInOneOf(name, {"door", "window", "wall"});
}

bool namesFurniture(std::string_view name) {
    return namesOpening(name) ||
           endsInOneOf(name, {"armchair",  "basin",   "bathtub",    "bed",     "bench",   "bookcase",
                              "bookshelf", "cabinet", "chair",      "cooker",  "couch",   "counter",
                              "cupboard",  "desk",    "dishwasher", "dresser", "dryer",   "fireplace",
                              "fridge",    "hob",     "island",     "lamp",    "machine", "nightstand",
                              "oven",      "piano",   "printer",    "rug",     "shelf",   "shelves",
                              "shower",    "sink",    "sofa",       "stove",   "table",   "toilet",
                              "tub",       "tv",      "wardrobe",   "washer"});
}

bool namesOnlyFurniture(std::string_view name) {
    return namesOpening(name) || (namesFurniture(name) && roomTypeSuggestedBy(name) == nullptr);
}

void setFurnitureLabelsAside(DiagramPage& page) {
    std::vector<CellIndex> some;
    std::ranges::copy_if(page.cells.indices(), std::back_inserter(some), [&](CellIndex c) {
        const DiagramCell& cell = page.cells[c];
        const std::string name = cell.kind == CellKind::Text ? nameInText(cell.text) : "";
        return cell.kind == CellKind::Fitting ||
               (!name.empty() && (roomTypeSuggestedBy(name) == nullptr || namesFurniture(name)));
    });
    page.forCellsWithin(0, some, [&](CellIndex text, CellIndex fitting) {
        if (page.cells[text].kind == CellKind::Text && page.cells[fitting].kind == CellKind::Fitting &&
            page.cells[fitting].bounds.contains(page.cells[text].bounds.centre())) {
            page.cells[text].kind = CellKind::Remark;
        }
    });
}

std::string captionAmong(const DiagramPage& page, std::vector<CellIndex> texts,
                         std::vector<CellIndex>& unused) {
    std::map<CellIndex, std::tuple<bool, bool, bool, double, double>> merits;
    for (const CellIndex c : texts) {
        const DiagramCell& text = page.cells[c];
        const std::string name = nameInText(text.text);
        merits[c] = {!name.empty(), !namesFurniture(name), roomTypeSuggestedBy(name) != nullptr,
                     text.numberOf("fontSize", 12), -text.bounds.centre().y};
    }
    std::ranges::stable_sort(texts, std::greater(), [&](CellIndex c) { return merits[c]; });
    std::string caption;
    for (const CellIndex c : texts) {
        if (c == texts.front() || captionIn(page.cells[c].text, Unit::Metre).name.empty()) {
            caption.append(page.cells[c].text).append("\n");
        } else {
            unused.push_back(c);
        }
    }
    return caption;
}

void notePassedOver(const DiagramPage& page, const std::vector<CellIndex>& cells, std::string_view noun,
                    std::string_view why, Notes& notes) {
    std::vector<std::string> names;
    for (const CellIndex c : cells) {
        if (!page.cells[c].text.empty()) {
            names.push_back(inQuotes(singleSpaced(page.cells[c].text)));
        }
    }
    if (!cells.empty()) {
        notes.push_back(
            "Passed over " + counted(std::ssize(cells), noun) + " " + std::string(why) +
            (names.empty() ? "" : (names.size() < cells.size() ? ", among them " : ": ") + listed(names)) +
            ".");
    }
}

} // namespace rectiplan
