#include "core/io/tables/headings.h"

#include "core/base/numbers.h"
#include "core/base/plain_signs.h"

namespace rectiplan {
namespace {

using Words = std::initializer_list<std::string_view>;

const Words roomWords{"room",
                      "rooms",
                      "space",
                      "spaces",
                      "raum",
                      "zimmer",
                      "pi\u00E8ce",
                      "local",
                      "node",
                      "vertex",
                      "block",
                      "state",
                      "column",
                      "col",
                      "espace",
                      "habitaci\u00F3n",
                      "estancia",
                      "espacio",
                      "ambiente",
                      "c\u00F4modo",
                      "stanza",
                      "locale",
                      "ruimte",
                      "pomieszczenie",
                      "\u043F\u043E\u043C\u0435\u0449\u0435\u043D\u0438\u0435",
                      "\u043F\u043E\u043C\u0435\u0449\u0435\u043D\u0438\u044F",
                      "\u043A\u043E\u043C\u043D\u0430\u0442\u0430",
                      "\u90E8\u5C4B",
                      "\u5BA4",
                      "\u623F\u95F4",
                      "\u623F\u9593"};
const Words nameWords{"name",
                      "names",
                      "raumname",
                      "bezeichnung",
                      "raumbezeichnung",
                      "nom",
                      "label",
                      "title",
                      "nombre",
                      "nome",
                      "naam",
                      "nazwa",
                      "\u043D\u0430\u0438\u043C\u0435\u043D\u043E\u0432\u0430\u043D\u0438\u0435",
                      "\u043D\u0430\u0437\u0432\u0430\u043D\u0438\u0435",
                      "\u5BA4\u540D",
                      "\u90E8\u5C4B\u540D",
                      "\u540D\u79F0",
                      "\u623F\u95F4\u540D\u79F0"};
const Words numberWords{
    "id",     "no",           "nr",          "num",        "number",
    "code",   "ref",          "nummer",      "raumnummer", "index",
    "key",    "num\u00E9ro",  "n\u00FAmero", "numero",     "\u043D\u043E\u043C\u0435\u0440",
    "\u2116", "\u756A\u53F7", "\u7F16\u53F7"};
const Words squareFeetWords{"sf", "sqft", "nsf", "gsf", "asf", "usf", "nasf"};

/// Whether it has words, and none but these, single letters and numbers.
bool consistsOf(std::string_view heading, std::initializer_list<Words> lists) {
    const std::vector<std::string> words = wordsOf(heading);
    return !words.empty() && std::ranges::all_of(words, [&](const std::string& word) {
        return word.size() == 1 || parseNumber(word) ||
               std::ranges::any_of(lists, [&](Words list) { return std::ranges::count(list, word) > 0; });
    });
}

bool namesNeighbours(std::string_view heading) {
    return hasWord(heading, {"neighbor",     "neighbors",    "neighbour",
                             "neighbours",   "adjacent",     "adjacency",
                             "adjacencies",  "adj",          "touch",
                             "touches",      "connects",     "connected",
                             "connections",  "adjoins",      "adjoining",
                             "next",         "beside",       "opens",
                             "nachbar",      "nachbarn",     "voisins",
                             "adjoin",       "abut",         "abuts",
                             "abutting",     "border",       "borders",
                             "bordering",    "touching",     "connect",
                             "connection",   "linked",       "links",
                             "contiguous",   "neighbouring", "neighboring",
                             "neben",        "angrenzend",   "grenzt",
                             "adyacente",    "adiacente",    "\u0441\u043C\u0435\u0436\u043D\u044B\u0435",
                             "\u96A3\u63A5", "\u76F8\u90BB"}) ||
           (hasWord(heading, {"access", "leads", "open"}) &&
            hasWord(heading, {"to", "onto", "into", "direct"})) ||
           (hasWord(heading, {"accessed", "entered", "reached"}) && hasWord(heading, {"from", "via"})) ||
           (hasWord(heading, {"share", "shares"}) && hasWord(heading, {"wall", "with"}));
}

bool namesTarget(std::string_view heading) {
    return hasWord(heading, {"to", "target", "dest", "destination", "dst", "end", "nach"});
}

Holds linkHeaded(std::string_view heading) {
    const bool negated = hasWord(
        heading, {"not", "non", "never", "no", "nicht", "negative", "cannot", "mustn", "shouldn", "don"});
    const bool near = hasWord(heading, {"near", "nearby", "close", "proximity"});
    if (hasWord(heading,
                {"avoid", "apart", "away", "far", "separate", "separated", "separation", "incompatible"}) ||
        (negated && (near || namesNeighbours(heading)))) {
        return Holds::RoomsApart;
    }
    if (near || (namesNeighbours(heading) && hasWord(heading, {"secondary", "desirable", "desired",
                                                               "preferred", "optional", "indirect"}))) {
        return Holds::NearRooms;
    }
    if (namesNeighbours(heading)) {
        return Holds::Neighbours;
    }
    return namesTarget(heading) && !namesSource(heading) ? Holds::OtherRoom : Holds::Nothing;
}

Role sizeHeaded(std::string_view heading) {
    if (const auto* size = sizeNamed(heading)) {
        if (size->kind.quantity == Quantity::Area &&
            hasWord(heading, {"total", "subtotal", "sum", "gesamt"})) {
            return {Holds::TotalArea, size};
        }
        return {namesTarget(heading) || namesNeighbours(heading) ? Holds::SizeOfOther : Holds::Size, size};
    }
    if (hasWord(heading, {"door", "window", "ceiling", "wall", "rough", "clear"})) {
        return {};
    }
    if (hasWord(heading, {"width", "breite", "largeur", "wide", "breadth", "ancho", "larghezza", "breedte",
                          "\u0448\u0438\u0440\u0438\u043D\u0430", "\u5E45"})) {
        return roleKeyed("width");
    }
    return hasWord(heading, {"depth", "length", "tiefe", "l\u00E4nge", "longueur", "deep", "profondeur",
                             "largo", "lunghezza", "lengte", "\u0434\u043B\u0438\u043D\u0430",
                             "\u0433\u043B\u0443\u0431\u0438\u043D\u0430", "\u5965\u884C"})
               ? roleKeyed("depth")
               : Role();
}

Role detailHeaded(std::string_view heading) {
    static const std::vector<std::pair<std::string_view, std::vector<std::string_view>>> details{
        {"quantity",
         {"qty", "quantity", "count", "anzahl", "quantit\u00E9", "cantidad", "aantal",
          "\u043A\u043E\u043B\u0438\u0447\u0435\u0441\u0442\u0432\u043E", "\u6570\u91CF"}},
        {"rating", {"relationship", "relation", "rating", "weight", "closeness", "strength", "rel"}},
        {"department", {"department", "dept", "zone", "group", "abteilung", "bereich"}},
        {"type", {"type", "category", "typ", "raumtyp", "nutzung"}},
        {"color", {"color", "colour"}},
        {"unit", {"unit", "units"}},
        {"daylight", {"daylight"}},
        {"entrance", {"entrance"}},
        {"side", {"side", "orientation", "facing"}},
        {"may_bend", {"bend"}}};
    const std::vector<std::string> words = wordsOf(heading);
    const auto found = std::ranges::find_if(details, [&](const auto& detail) {
        return std::ranges::find_first_of(words, detail.second) != words.end();
    });
    if (hasWord(heading, {"no", "number"}) && hasWord(heading, {"of"}) &&
        hasWord(heading, {"rooms", "spaces", "units"})) {
        return roleKeyed("quantity");
    }
    return found == details.end() ? Role() : roleKeyed(found->first);
}

} // namespace

bool namesSource(std::string_view heading) {
    return hasWord(heading, {"from", "source", "src", "start", "origin", "von"});
}

int roomHeadingRank(std::string_view heading) {
    const bool named = hasWord(heading, nameWords);
    const bool ofRooms = hasWord(heading, roomWords) || hasWord(heading, {"program", "programme"});
    if (namesSource(heading)) {
        return named ? 7 : 6;
    }
    if (consistsOf(heading, {roomWords, nameWords, {"program", "programme", "of", "or", "area"}}) &&
        (named || ofRooms)) {
        return named && ofRooms ? 5 : 4;
    }
    if (const Words useWords{"function", "activity", "description", "use", "item", "accommodation"};
        consistsOf(heading, {roomWords, useWords}) && (ofRooms || hasWord(heading, useWords))) {
        return plainHeading;
    }
    return ofRooms ? 2 : static_cast<int>(named);
}

Role roleHeaded(std::string_view heading) {
    if (parseSize(heading, Unit::Metre, 2) || parseSize(heading, Unit::Metre, 1)) { // "4 m2" is a value.
        return {};
    }
    if (heading == "#" || (consistsOf(heading, {roomWords, numberWords, {"program", "programme"}}) &&
                           hasWord(heading, numberWords))) {
        return {Holds::Number};
    }
    // "Area name" is no area, though "Room area" is one.
    if (const Role size = hasWord(heading, nameWords) ? Role() : sizeHeaded(heading); size != Role()) {
        return size;
    }
    if (const Role detail = detailHeaded(heading);
        detail != Role() && (detail.holds != Holds::Quantity || linkHeaded(heading) == Holds::Nothing)) {
        return detail;
    }
    if (const Holds link = linkHeaded(heading); link != Holds::Nothing) {
        return {link};
    }
    return {roomHeadingRank(heading) > 0 ? Holds::Room : Holds::Nothing};
}

const SizeField<RoomSizes>* sizeNamed(std::string_view heading) {
    std::optional<Demand> demand;
    if (hasWord(heading, {"min", "minimum", "least"})) {
        demand = Demand::AtLeast;
    } else if (hasWord(heading, {"max", "maximum"})) {
        demand = Demand::AtMost;
    } else if (hasWord(heading, {"preferred"})) {
        demand = Demand::Preferred;
    }
    const auto* field = std::ranges::find_if(roomSizeFields, [&](const SizeField<RoomSizes>& size) {
        if (size.kind.quantity == Quantity::Side) {
            return demand == Demand::AtLeast && hasWord(heading, {"side", "dimension"});
        }
        return size.kind.demand == demand && !hasWord(heading, {"ceiling", "clear", "door"}) &&
               ((size.kind.quantity == Quantity::Width && hasWord(heading, {"width"})) ||
                (size.kind.quantity == Quantity::Height && hasWord(heading, {"height", "depth"})) ||
                (size.kind.quantity == Quantity::Aspect && hasWord(heading, {"aspect"})));
    });
    if (field != roomSizeFields.end()) {
        return field;
    }
    const std::vector<std::string> words = wordsOf(heading);
    const bool squared = unitIn(heading) && (hasWord(heading, {"sq", "square"}) || words.back() == "2" ||
                                             hasWord(heading, {"\u043A\u0432"}) ||
                                             heading.find("\u00B2") != std::string_view::npos);
    const bool isArea = squared || hasWord(heading, squareFeetWords) ||
                        hasWord(heading, {"area",
                                          "size",
                                          "dimensions",
                                          "sqm",
                                          "qm",
                                          "nia",
                                          "fl\u00E4che",
                                          "surface",
                                          "superficie",
                                          "areas",
                                          "gr\u00F6sse",
                                          "wohnfl\u00E4che",
                                          "nutzfl\u00E4che",
                                          "\u00E1rea",
                                          "oppervlakte",
                                          "powierzchnia",
                                          "\u043F\u043B\u043E\u0449\u0430\u0434\u044C",
                                          "\u9762\u7A4D",
                                          "\u9762\u79EF",
                                          "\u5E83\u3055"});
    return isArea && !hasWord(heading, {"person", "occupant", "window", "wall", "glazing", "error", "miss"})
               ? &fieldOf(roomSizeFields, {})
               : nullptr;
}

std::optional<Unit> unitIn(std::string_view typed) {
    const std::string plain = withPlainSigns(typed);
    const std::string_view text = plain;
    std::optional<Unit> found =
        hasWord(text, squareFeetWords) ||
                (text.find('\'') != std::string_view::npos && !parseSize(text, Unit::Metre, 0) &&
                 parseSize(text.substr(0, text.find('\'')), Unit::Foot, 0))
            ? std::optional(Unit::Foot)
            : std::nullopt;
    for (std::string word : wordsOf(text)) {
        word = word.substr(word.starts_with("sq") ? 2 : 0);
        if (const auto unit = unitNamed(word == "qm" ? "m" : word)) {
            found = unit;
        }
    }
    return found;
}

} // namespace rectiplan
