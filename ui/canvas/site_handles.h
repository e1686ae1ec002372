// Courtyards, fixed rooms and columns in the floorplan pane: the gesture that draws one, and their commands.
#pragma once

#include "ui/document/workspace.h"
#include "ui/paint/style.h"

class QMenu;

namespace rectiplan::ui {

class SiteHandles {
public:
    explicit SiteHandles(Workspace& workspace) : workspace_(workspace) {}

    /// Whether the pointer is for the site's pen alone.
    bool isDrawing() const { return workspace_.sitePen.part().has_value(); }
    QString hint() const;

    void press(const View& view, QPointF screen);
    void move(const View& view, QPointF screen) { to_ = snapped(view, screen); }
    /// Returns why nothing was drawn, or an empty text.
    QString release();
    void abandon() { from_ = to_ = std::nullopt; }

    /// The gesture, and what the plan has on its site if `isBare`, which says that no building shows it.
    void paint(const Stage& stage, bool isBare) const;
    /// For the column or the courtyard there, if any.
    void addCommands(QMenu* menu, const View& view, QPointF screen);

private:
    /// The footprint, or else the outline on show; empty without either.
    Polygon floor() const;
    /// Round, or in line with what is on the site.
    Point snapped(const View& view, QPointF screen) const;
    double columnSide() const { return columnSideInMetres / metresIn(workspace_.document.base().unit()); }

    Workspace& workspace_;
    std::optional<Point> from_;
    std::optional<Point> to_;
};

} // namespace rectiplan::ui
