#include "ui/paint/storey_row.h"

#include "core/base/lists.h"
#include "core/building/side_by_side.h"

namespace rectiplan::ui {
namespace {

constexpr int captionSize = 14;
constexpr double captionGap = 12;
constexpr double smallestCaptioned = 60;

} // namespace

Scenes scenesOf(const Floorplans& floorplans) {
    return transformed(floorplans, [](const auto& floorplan) {
        return floorplan ? std::make_shared<const Scene>(floorplan) : nullptr;
    });
}

QString storeyNameOf(const Floorplan& floorplan) {
    const auto& stacking = floorplan.plan().settings.stacking;
    return stacking ? QString::fromStdString(stacking->name).simplified() : QString();
}

StoreyRow::StoreyRow(Scenes scenes, Box frame, bool upright) : scenes_(std::move(scenes)), frame_(frame) {
    for (const auto& scene : scenes_) {
        frame_.add(scene->bounds());
    }
    shifts_ = sideBySide(frame_, scenes_.size(), upright);
    for (const Point shift : shifts_) {
        bounds_.add({frame_.low + shift, frame_.high + shift});
    }
}

double StoreyRow::captionHeight() const {
    return scenes_.size() > 1 ? captionSize + captionGap : 0;
}

Stage StoreyRow::stageOf(std::size_t storey, const Stage& whole) const {
    Stage stage = whole;
    stage.view.origin = whole.view.toScreen(shifts_[storey]);
    return stage;
}

std::optional<std::size_t> StoreyRow::storeyAt(Point p) const {
    const auto shift = std::ranges::find_if(shifts_, [&](Point own) { return frame_.contains(p - own); });
    return shift == shifts_.end() ? std::nullopt
                                  : std::optional(static_cast<std::size_t>(shift - shifts_.begin()));
}

void StoreyRow::paint(const Stage& stage) const {
    for (std::size_t storey = 0; storey < scenes_.size(); ++storey) {
        Stage own = stageOf(storey, stage);
        own.style.scaleBar = own.style.scaleBar && storey + 1 == scenes_.size();
        if (scenes_.size() == 1) {
            scenes_.front()->paint(own);
            return;
        }
        const QString name = storeyNameOf(scenes_[storey]->floorplan());
        stage.surface.beginGroup("storey", name);
        scenes_[storey]->paint(own);
        if (own.view.scale * frame_.width() > smallestCaptioned) {
            stage.surface.text(own.view.toScreen(Point{frame_.low.x, frame_.high.y}) -
                                   QPointF(0, captionGap + captionSize / 2.0),
                               name, {stage.theme().ink, captionSize, true, false, Qt::AlignLeft});
        }
        stage.surface.endGroup();
    }
}

} // namespace rectiplan::ui
