#include "core/brief/layout.h"

namespace rectiplan {

void Layout::updateCourts(const Brief& brief) {
    perimeter.dropCourts();
    for (const RoomIndex court : brief.courts) {
        for (const Box& cell : cells[court]) {
            perimeter.addCourt(cornersOfBox(cell));
        }
    }
}

Layout layoutOf(const Brief& brief, const PerRoom<Polygon>& tiles, const Polygon& outline) {
    Layout layout{{brief.site, outline}, {}};
    for (const Polygon& tile : tiles) {
        layout.cells.add(cellsOf(tile));
    }
    layout.updateCourts(brief);
    return layout;
}

} // namespace rectiplan
