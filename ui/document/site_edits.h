// Drawing what stands on the site of a brief: courtyards, fixed rooms and columns. Coordinates are the
// floorplan's.
#pragma once

#include "ui/document/document.h"

namespace rectiplan::ui {

enum class SitePart : std::uint8_t { Courtyard, FixedRoom, Columns };

/// Says which part the next gesture in the floorplan draws, if any.
class SitePen : public QObject {
    Q_OBJECT
public:
    /// Esc, or any edit, puts the pen down.
    explicit SitePen(Document& document);

    std::optional<SitePart> part() const { return part_; }
    void take(std::optional<SitePart> part);

signals:
    void changed();

private:
    Document& document_;
    std::optional<SitePart> part_;
};

// These are for a bubble diagram. Each returns why it cannot be done, and changes nothing then; or an empty
// text.

/// The plan must have a footprint. Courtyards that the box touches become one with it.
QString addCourtyard(Document& document, const Box& box);
/// Fixes the one selected room there, or else a new stair.
QString addFixedRoom(Document& document, const Box& box);
/// Replaces the columns by a grid over `floor`, of which the box is one bay.
QString setColumnGrid(Document& document, const Box& bay, const Polygon& floor);
QString addColumn(Document& document, Point centre);

void removeCourtyard(Document& document, std::size_t hole);
/// All that lie in the box.
void removeColumns(Document& document, const Box& within);

bool isSelectionFixed(const Document& document);
/// Fixes the selected rooms as the floorplan has them. Without one, sets them free.
void fixSelection(Document& document, const Floorplan* floorplan);

} // namespace rectiplan::ui
