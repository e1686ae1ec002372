#include "ui/canvas/morph.h"

#include "ui/paint/labels.h"

#include <QTransform>

#include <map>

namespace rectiplan::ui {
namespace {

using Key = std::pair<std::string, std::string>;

std::vector<Key> keysOf(const Floorplan& floorplan, FaceIndex room) {
    if (const FaceSpec* spec = floorplan.graph->specOf(room); spec != nullptr && !spec->id.empty()) {
        return {{spec->id, {}}};
    }
    std::vector<Key> keys;
    for (const DartIndex d : floorplan.embedding().boundary(room)) {
        keys.emplace_back(floorplan.plan().id(floorplan.embedding().tail(d)),
                          floorplan.plan().id(floorplan.embedding().head(d)));
    }
    return keys;
}

} // namespace

Morph::Morph(const Scene& from, const View& fromView, std::shared_ptr<const Scene> to, const View& toView)
    : scene_(std::move(to)), view_(toView) {
    std::map<Key, QRectF> earlier;
    for (const Scene::Room& room : from.rooms()) {
        for (Key& key : keysOf(from.floorplan(), room.face)) {
            earlier.emplace(std::move(key), fromView.toScreen(room.box));
        }
    }
    for (const Scene::Room& room : scene_->rooms()) {
        const QRectF end = view_.toScreen(room.box);
        QRectF start(end.center(), QSizeF());
        for (const Key& key : keysOf(scene_->floorplan(), room.face)) {
            start = earlier.contains(key) ? earlier.at(key) : start;
        }
        starts_.push_back(start);
        visible_ = visible_ || (start.topLeft() - end.topLeft()).manhattanLength() +
                                       (start.bottomRight() - end.bottomRight()).manhattanLength() >
                                   2;
    }
}

void Morph::paint(const Stage& stage, double progress) const {
    const Floorplan& floorplan = scene_->floorplan();
    for (std::size_t i = 0; i < starts_.size(); ++i) {
        const Scene::Room& room = scene_->rooms()[i];
        const QRectF end = view_.toScreen(room.box);
        const QRectF now(starts_[i].topLeft() * (1 - progress) + end.topLeft() * progress,
                         starts_[i].bottomRight() * (1 - progress) + end.bottomRight() * progress);
        const QTransform stretch = QTransform()
                                       .translate(now.x(), now.y())
                                       .scale(now.width() / end.width(), now.height() / end.height())
                                       .translate(-end.x(), -end.y());
        const RoomInfo& info = floorplan.graph->roomOf(room.face);
        const QColor fill = stage.fillOf(room.colour, info.open);
        const std::vector<Point> corners = floorplan.cornersOf(room.face);
        stage.surface.polygon(stretch.map(view_.toScreen(corners)), fill,
                              {stage.theme().ink, scene_->wallWidth(view_, false)});
        paintLabel(
            stage.surface, stretch.mapRect(view_.toScreen(labelBoxOf(corners))),
            {QString::fromStdString(floorplan.graph->titleOf(room.face)), {}, stage.theme().inkOn(fill)});
    }
}

} // namespace rectiplan::ui
