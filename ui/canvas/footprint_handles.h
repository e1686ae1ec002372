// The footprint in the floorplan pane: its outline, a label on each side to type a length into, and the sides
// to drag.
#pragma once

#include "ui/document/document.h"
#include "ui/paint/style.h"

class QMenu;

namespace rectiplan::ui {

class FootprintHandles {
public:
    explicit FootprintHandles(Document& document) : document_(document) {}

    /// That of the plan on show; null if it has none.
    const Footprint* footprint() const;
    /// The side whose label is at this pixel, or else the side that runs through it.
    std::optional<std::size_t> labelAt(const View& view, QPointF screen) const;
    std::optional<std::size_t> sideAt(const View& view, QPointF screen) const;
    std::optional<std::size_t> sideOrLabelAt(const View& view, QPointF screen) const {
        const auto labelled = labelAt(view, screen);
        return labelled ? labelled : sideAt(view, screen);
    }
    /// The sides whose labels cover neither each other nor the building, the longest first. The side that was
    /// last pointed at always has its label.
    std::vector<std::size_t> labelledSides(const View& view) const;
    /// Returns whether that is another side than before.
    bool pointAt(std::size_t side) { return std::exchange(pointedAt_, side) != side; }
    QRectF labelRect(const View& view, std::size_t side) const;
    double lengthOf(std::size_t side) const { return length(sideOf(footprint()->corners, side)); }
    bool isUpright(std::size_t side) const { return sideOf(footprint()->corners, side).x == 0; }
    /// `clearance` keeps them off a building that fills it, in pixels. Without any, the outline is drawn too.
    void paint(const Stage& stage, double clearance) const;

    /// Whether the side is blind, and whether the way in is there.
    void addSideCommands(QMenu* menu, std::size_t side);

    bool dragging() const { return held_.has_value(); }
    void grab(std::size_t side);
    /// Previews the footprint with the side at a round coordinate near `to`, if it can go there.
    void dragTo(Point to);
    void drop();
    void abandon() { held_.reset(); }
    /// Returns false, and changes nothing, if the footprint cannot have that.
    bool setLength(std::size_t side, double size);

private:
    Plan withCorners(const std::vector<Point>& corners) const;
    bool holdsItsCourtyards(const std::vector<Point>& corners) const;
    QString labelOf(std::size_t side) const;
    void paintRoles(const Stage& stage, double clearance) const;

    Document& document_;
    std::optional<std::size_t> held_;
    std::optional<std::size_t> pointedAt_;
};

} // namespace rectiplan::ui
