#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/io/graphs/drawio_lines.h"
#include "core/io/graphs/drawio_names.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/text/markup.h"
#include "core/io/text/packed.h"

#include <charconv>

namespace rectiplan {
namespace {

std::string withoutPercentEscapes(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned char byte = 0;
        const std::string_view digits = text.substr(i + 1, 2);
        const bool escaped = text[i] == '%' && digits.size() == 2 &&
                             std::from_chars(digits.begin(), digits.end(), byte, 16).ptr == digits.end();
        plain += escaped ? static_cast<char>(byte) : text[i];
        i += escaped ? 2 : 0;
    }
    return plain;
}

/// `element` is a diagram or, in a file without pages, the document. What it unpacks to is added to
/// `unpacked`.
DiagramPage pageIn(pugi::xml_node element, std::size_t& unpacked, Notes& notes) {
    pugi::xml_document inner;
    pugi::xml_node model = firstWithin(element, "mxGraphModel");
    if (const std::string_view content = trimmed(element.text().get()); !model && !content.empty()) {
        const std::string xml = content.starts_with('<')
                                    ? std::string(content)
                                    : decodeText(withoutPercentEscapes(inflated(content)), notes);
        unpacked += xml.size();
        parseXml(xml, inner);
        model = inner.child("mxGraphModel");
    }
    DiagramPage page = pageOfModel(model, element.attribute("name").value());
    setFurnitureLabelsAside(page);
    return page;
}

/// Where there are walls, boxes are the furniture, unless they hang together as rooms do.
DrawnRooms roomsOnPage(const DiagramPage& page) {
    DrawnRooms shapes = roomsOfShapes(page);
    const auto links = std::ranges::count_if(page.cells, [&](const DiagramCell& cell) {
        return shapes.roomOf.contains(cell.ends[0].cell) && shapes.roomOf.contains(cell.ends[1].cell);
    });
    const auto ties = links + std::ssize(shapes.touching);
    DrawnRooms spaces = roomsBetweenWalls(page);
    const bool hasWalls = hasKind(page, CellKind::Wall);
    // Plain lines are weak signs of walls: they may as well be a legend or a title block.
    if (ties > 0 && 2 * ties >= std::ssize(shapes.rooms) &&
        (!hasWalls || ties >= std::ssize(spaces.touching))) {
        return shapes;
    }
    if (spaces.rooms.size() > 1 && (hasWalls || spaces.rooms.size() >= shapes.rooms.size())) {
        return spaces;
    }
    return hasWalls ? DrawnRooms() : std::move(shapes);
}

void addDrawnRooms(const DiagramPage& page, const DrawnRooms& drawn, GraphBuilder& graph) {
    // The diagram's own data are those of its root.
    graph.setGraphAttributes(page.cells[CellIndex(0)].data);
    for (const DrawnRooms::Room& room : drawn.rooms) {
        atPlace([&] { return "The shape " + inQuotes(singleSpaced(room.caption)); },
                [&] {
                    const DiagramCell blank{std::string(trimmed(room.caption))};
                    const DiagramCell& cell = room.cell.valid() ? page.cells[room.cell] : blank;
                    const VertexIndex v = graph.newNode(cell.id);
                    for (const auto& [key, value] : cell.data) {
                        graph.setAttribute(v, key, value);
                    }
                    graph.setCaption(v, room.caption);
                    graph.setPosition(v, {room.centre.x, -room.centre.y});
                });
    }
    drawn.tiles.empty() ? graph.loosenOrder() : graph.setTiles(drawn.tiles);
}

} // namespace

bool looksLikeDrawIo(std::string_view text) {
    const std::string_view start = text.substr(0, 2000);
    return start.starts_with('<') &&
           std::ranges::any_of(std::array{"<mxfile", "<mxGraphModel", "\"&lt;mxfile"},
                               [&](const char* mark) { return start.find(mark) != std::string_view::npos; });
}

void readDrawIo(std::string_view text, GraphBuilder& graph, Notes& notes) {
    pugi::xml_document file;
    parseXml(text, file);
    if (const std::string carried = file.child("svg").attribute("content").value(); !carried.empty()) {
        parseXml(carried, file);
    }
    std::vector<pugi::xml_node> pages;
    for (pugi::xml_node page = firstWithin(file, "diagram"); page; page = page.next_sibling("diagram")) {
        pages.push_back(page);
    }
    if (pages.empty()) {
        pages.push_back(file);
    }
    bool hasWalls = false;
    std::size_t unpacked = 0;
    for (std::size_t i = 0; i < pages.size() && unpacked < limits::unpackedBytes; ++i) {
        const DiagramPage page = pageIn(pages[i], unpacked, notes);
        const DrawnRooms drawn = roomsOnPage(page);
        hasWalls = hasWalls || drawn.showsOnlyFurniture || hasKind(page, CellKind::Wall) ||
                   hasKind(page, CellKind::Fitting);
        if (drawn.rooms.empty()) {
            continue;
        }
        if (pages.size() > 1) {
            notes.push_back("Read page " + std::to_string(i + 1) + ", " +
                            inQuotes(pages[i].attribute("name").value()) + ", and passed over " +
                            counted(std::ssize(pages) - 1, "other page") + ".");
        }
        if (page.hidden > 0) {
            notes.push_back("Passed over " + counted(page.hidden, "hidden shape") + ".");
        }
        notes.insert(notes.end(), drawn.notes.begin(), drawn.notes.end());
        addDrawnRooms(page, drawn, graph);
        tieDrawnRooms(page, drawn, graph, notes);
        graph.suggest(PlanKind::Rooms);
        return;
    }
    throw InputError(
        hasWalls ? "This floor plan is drawn with walls and furniture, and fewer than two of its spaces are "
                   "closed. Close the walls round each room, or export it as a PNG and trace over that."
                 : "The file holds no rooms: no visible shape has a name or a line.");
}

} // namespace rectiplan
