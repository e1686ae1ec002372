#include "ui/canvas/site_handles.h"

#include "core/base/numbers.h"
#include "core/drawing/layout/tiling.h"
#include "core/edit/footprints.h"
#include "ui/paint/chip.h"

#include <QMenu>

namespace rectiplan::ui {
namespace {

/// In pixels.
constexpr double siteSnapReach = 8;

} // namespace

QString SiteHandles::hint() const {
    const Document& document = workspace_.document;
    if (workspace_.sitePen.part() == SitePart::Courtyard) {
        return QObject::tr(
            "Drag a courtyard inside the footprint. One that touches another joins it. Esc cancels.");
    }
    if (workspace_.sitePen.part() == SitePart::Columns) {
        return QObject::tr(
            "Drag one bay to lay a grid of columns, or click to place a single one. Esc cancels.");
    }
    const std::vector<VertexIndex> selected = only<VertexIndex>(document.selection());
    return selected.size() == 1
               ? QObject::tr("Drag the rectangle that %1 is to be. Esc cancels.")
                     .arg(QString::fromStdString(document.sketch().titleOf(selected.front())))
               : QObject::tr(
                     "Drag the rectangle of a new stair, or first select the room to fix. Esc cancels.");
}

Polygon SiteHandles::floor() const {
    const auto& footprint = workspace_.document.base().settings.site.footprint;
    const auto& scene = workspace_.solver.scene();
    return footprint ? withoutStraights(footprint->corners)
                     : (scene ? outerPolygonOf(scene->floorplan()) : Polygon());
}

Point SiteHandles::snapped(const View& view, QPointF screen) const {
    const RoomsPlan& plan = workspace_.document.bubbles()->bubbles();
    std::vector<Point> marks = floor();
    const double step = marks.empty() ? 1 : stepFor(Box::around(marks));
    marks.insert(marks.end(), plan.settings.site.columns.begin(), plan.settings.site.columns.end());
    for (const Polygon& hole : plan.settings.site.holes()) {
        marks.insert(marks.end(), hole.begin(), hole.end());
    }
    for (const RoomInfo& room : plan.rooms) {
        marks.insert(marks.end(), room.fixed.begin(), room.fixed.end());
    }
    Point point = view.toPlan(screen);
    for (const Axis axis : bothAxes) {
        double& at = along(axis, &point);
        const auto away = [&](Point mark) { return std::abs(along(axis, mark) - at); };
        const auto nearest = std::ranges::min_element(marks, {}, away);
        at = nearest != marks.end() && away(*nearest) * view.scale < siteSnapReach
                 ? along(axis, *nearest)
                 : tidied(std::round(at / step) * step);
    }
    return point;
}

void SiteHandles::press(const View& view, QPointF screen) {
    from_ = to_ = snapped(view, screen);
}

QString SiteHandles::release() {
    if (!from_) {
        return {};
    }
    const Box box = Box::around(*std::exchange(from_, std::nullopt), *to_);
    const SitePart part = *workspace_.sitePen.part();
    Document& document = workspace_.document;
    if (thicknessOf(box) < 2 * columnSide()) {
        return part == SitePart::Columns && box.diagonal() < 2 * columnSide()
                   ? addColumn(document, box.low)
                   : QObject::tr("Drag from one corner to the opposite one.");
    }
    if (part == SitePart::Columns) {
        return setColumnGrid(document, box, floor());
    }
    return part == SitePart::Courtyard ? addCourtyard(document, box) : addFixedRoom(document, box);
}

void SiteHandles::paint(const Stage& stage, bool isBare) const {
    const Theme& theme = stage.theme();
    const Document& document = workspace_.document;
    const Site& site = document.shown()->base().settings.site;
    const auto paintColumn = [&](Point centre) {
        stage.surface.rectangle(stage.view.toScreen(Box{centre, centre}.grown(columnSide() / 2)),
                                theme.accent);
    };
    if (isBare && document.bubbles() != nullptr) {
        for (const Polygon& hole : site.holes()) {
            stage.surface.polygon(stage.view.toScreen(hole), Qt::transparent, {theme.accent, 2.5});
        }
        for (const RoomInfo& room : document.bubbles()->bubbles().rooms) {
            if (!room.fixed.empty()) {
                stage.surface.polygon(stage.view.toScreen(room.fixed), withAlpha(theme.accent, 0.2F),
                                      {theme.accent, 1.5});
            }
        }
        std::ranges::for_each(site.columns, paintColumn);
    }
    if (!isDrawing() || !to_) {
        return;
    }
    const Box box = Box::around(from_.value_or(*to_), *to_);
    stage.surface.polygon(stage.view.toScreen(cornersOfBox(box)), withAlpha(theme.accent, 0.25F),
                          {theme.accent, 2});
    if (workspace_.sitePen.part() == SitePart::Columns) {
        std::ranges::for_each(cornersOfBox(box), paintColumn);
    } else {
        stage.surface.circle(stage.view.toScreen(*to_), 3.5, theme.accent, {});
    }
    if (thicknessOf(box) > 0) {
        const SizeText sizes(document.base().unit(), Box::around(floor()).diagonal());
        paintChip(stage, stage.view.toScreen(*to_) + QPointF(0, -22),
                  QString::fromStdString(sizes.number(box.width()) + " \u00D7 " + sizes.length(box.height())),
                  theme.accent, theme.paper);
    }
}

void SiteHandles::addCommands(QMenu* menu, const View& view, QPointF screen) {
    Document& document = workspace_.document;
    const Site& site = document.base().settings.site;
    const Point at = view.toPlan(screen);
    const Box near = Box{at, at}.grown(std::max(columnSide() / 2, siteSnapReach / 2 / view.scale));
    if (std::ranges::any_of(site.columns, [&](Point centre) { return near.contains(centre); })) {
        menu->addAction(QMenu::tr("Remove This &Column"), menu,
                        [&document, near] { removeColumns(document, near); });
        menu->addAction(QMenu::tr("Remove &All Columns"), menu,
                        [&document, all = Box::around(site.columns)] { removeColumns(document, all); });
    }
    for (std::size_t hole = 0; hole < site.holes().size(); ++hole) {
        if (polygonContains(site.holes()[hole], at)) {
            menu->addAction(QMenu::tr("Remove Court&yard"), menu,
                            [&document, hole] { removeCourtyard(document, hole); });
        }
    }
}

} // namespace rectiplan::ui
