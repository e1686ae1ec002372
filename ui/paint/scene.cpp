#include "ui/paint/scene.h"

#include "core/base/words.h"
#include "core/edit/colours.h"
#include "ui/paint/dimensions.h"
#include "ui/paint/labels.h"

namespace rectiplan::ui {
namespace {

constexpr double innerWallInMetres = 0.1;
constexpr double outerWallFactor = 2.2;
/// A miss below this is not worth a word.
constexpr double noticeableMiss = 0.005;

} // namespace

Scene::Scene(std::shared_ptr<const Floorplan> floorplan)
    : floorplan_(std::move(floorplan)), bounds_(floorplan_->bounds()),
      typicalSide_(std::sqrt(-floorplan_->areaOf(floorplan_->embedding().outer()) /
                             static_cast<double>(floorplan_->embedding().roomCount()))),
      sizes_(*floorplan_), walls_(wallLinesOf(*floorplan_, true)), doors_(doorsOf(*floorplan_)) {
    const Embedding& embedding = floorplan_->embedding();
    const auto colours = roomColours(floorplan_->plan(), embedding);
    rooms_.reserve(embedding.roomCount());
    for (const FaceIndex f : embedding.faces()) {
        Room room{f, {}, {}};
        for (const DartIndex d : embedding.boundary(f)) {
            room.box.add(floorplan_->positions[embedding.tail(d)]);
            room.bent = room.bent || floorplan_->labeling[d] == 3;
        }
        if (embedding.isRoom(f)) {
            room.colour = colours[f];
            rooms_.push_back(room);
        }
    }
}

QMarginsF Scene::margins(const PaintStyle& style) const {
    return hasDimensions() && style.dimensions ? dimensionMargins : QMarginsF();
}

FaceIndex Scene::roomAt(Point p) const {
    const auto found = std::ranges::find_if(rooms_, [&](const Room& room) {
        return room.box.contains(p) && (!room.bent || polygonContains(floorplan_->cornersOf(room.face), p));
    });
    return found == rooms_.end() ? FaceIndex() : found->face;
}

double Scene::wallWidth(const View& view, bool outer) const {
    const double side = typicalSide_ * view.scale;
    const double real = innerWallInMetres / metresIn(floorplan_->plan().unit());
    // A building's walls have their true thickness; a chip's or a diagram's just look right.
    const bool building = hasDimensions() && real < 0.1 * typicalSide_;
    const double inner = building ? real * view.scale : std::min(0.03 * side, 2.2);
    return std::max(inner * (outer ? outerWallFactor : 1), std::min(side / 12, outer ? 1.6 : 1.0));
}

void Scene::paint(const Stage& stage) const {
    const Box seen = stage.view.toPlan(stage.visible);
    for (const Room& room : rooms_) {
        if (room.box.meets(seen)) {
            paintRoom(stage, room);
        }
    }
    if (typicalSide_ * stage.view.scale > 24) {
        paintDoors(stage);
    }
    paintWalls(stage);
    if (hasDimensions() && stage.style.dimensions) {
        paintDimensions(stage, *floorplan_, sizes_);
    }
}

void Scene::paintRoom(const Stage& stage, const Room& room) const {
    const RoomInfo& info = floorplan_->graph->roomOf(room.face);
    const QColor fill = stage.fillOf(room.colour, info.open);
    const QString name = QString::fromStdString(floorplan_->graph->titleOf(room.face));
    const QRectF rect = stage.view.toScreen(room.box);
    stage.surface.beginGroup("room", name);
    if (room.bent) {
        stage.surface.polygon(stage.view.toScreen(floorplan_->cornersOf(room.face)), fill, {});
    } else {
        stage.surface.rectangle(rect, fill);
    }
    if (stage.style.labels && std::min(rect.width(), rect.height()) > 10 &&
        (hasDimensions() || !name.isEmpty())) {
        const QColor ink = stage.theme().inkOn(fill);
        RoomLabel label{name, {}, ink, blend(ink, fill.alpha() > 0 ? fill : stage.theme().paper, 0.25F)};
        if (hasDimensions()) {
            label.detail = QString::fromStdString(sizes_.area(floorplan_->areaOf(room.face)));
        }
        if (const double miss = floorplan_->areaMiss(room.face).value_or(0);
            stage.style.misses && std::abs(miss) >= noticeableMiss) {
            label.detail += QString(" (%1%2%)")
                                .arg(miss > 0 ? "+" : "\u2212")
                                .arg(100 * std::abs(miss), 0, 'f', std::abs(miss) < 0.1 ? 1 : 0);
            // A brief's areas have some give.
            label.detailInk = floorplan_->verdict.empty() || std::abs(miss) > areaGive ? stage.theme().danger
                                                                                       : label.detailInk;
        }
        const double inset = wallWidth(stage.view, false) / 2;
        const QRectF space =
            room.bent ? stage.view.toScreen(labelBoxOf(floorplan_->cornersOf(room.face))) : rect;
        paintLabel(stage.surface, space.adjusted(inset, inset, -inset, -inset), label,
                   static_cast<int>(std::clamp(typicalSide_ * stage.view.scale / 14, 14.0, 20.0)));
    }
    stage.surface.endGroup();
}

void Scene::paintWalls(const Stage& stage) const {
    stage.surface.beginGroup("walls", {});
    for (const bool outer : {false, true}) {
        const double width = wallWidth(stage.view, outer);
        if (!outer && stage.style.colour && typicalSide_ * stage.view.scale < 4) {
            continue;
        }
        const Box seen = stage.view.toPlan(stage.visible).grown(width / stage.view.scale);
        std::vector<QLineF> lines;
        for (const WallLine& wall : walls_) {
            if (wall.outer == outer && Box::around(wall.line.from, wall.line.to).meets(seen)) {
                lines.emplace_back(stage.view.toScreen(wall.line.from), stage.view.toScreen(wall.line.to));
            }
        }
        stage.surface.lines(lines, {stage.theme().ink, width});
    }
    stage.surface.endGroup();
}

/// A threshold across each opening. No leaf is drawn, since nothing says which way it swings.
void Scene::paintDoors(const Stage& stage) const {
    const Box seen = stage.view.toPlan(stage.visible);
    std::vector<QLineF> thresholds;
    for (const Line& door : doors_) {
        if (Box::around(door.from, door.to).meets(seen)) {
            thresholds.emplace_back(stage.view.toScreen(door.from), stage.view.toScreen(door.to));
        }
    }
    if (!thresholds.empty()) {
        stage.surface.beginGroup("doors", {});
        const double width = std::max(wallWidth(stage.view, false), 3.0);
        stage.surface.lines(thresholds, {stage.theme().faint, width + 2, Qt::FlatCap});
        stage.surface.lines(thresholds, {stage.theme().paper, width, Qt::FlatCap});
        stage.surface.endGroup();
    }
}

QString summaryOf(const Floorplan& floorplan) {
    std::string text = "Outline with " + counted(floorplan.concaveCorners(), "concave corner");
    if (const auto shape = floorplan.shape()) {
        const std::string named = *shape == Shape::Rectangle ? "Rectangle" : "Staircase";
        text = nameOf(*shape).size() > 1 ? named : std::string(nameOf(*shape)) + "-shape";
    }
    text += ", " + counted(static_cast<long long>(floorplan.embedding().roomCount()), "room");
    const Box bounds = floorplan.bounds();
    if (floorplan.measure == Measure::Real) {
        const SizeText sizes(floorplan);
        text += ", " + sizes.number(bounds.width()) + " \u00D7 " + sizes.length(bounds.height()) + ", " +
                sizes.area(floorplan.floorArea());
    } else if (floorplan.measure == Measure::Grid) {
        text += ", " + std::to_string(std::lround(bounds.width())) + " \u00D7 " +
                std::to_string(std::lround(bounds.height()));
    }
    return QString::fromStdString(text);
}

} // namespace rectiplan::ui
