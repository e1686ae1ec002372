// The rooms of one floorplan on their way to where they lie in the next.
#pragma once

#include "ui/paint/scene.h"

namespace rectiplan::ui {

class Morph {
public:
    /// Beyond this a frame would take too long, and the rooms are too small to follow.
    static constexpr std::size_t mostRooms = 600;

    /// Rooms are matched by the ids of their walls, or by their own if they have any. New ones grow from a
    /// point.
    Morph(const Scene& from, const View& fromView, std::shared_ptr<const Scene> to, const View& toView);

    /// Whether any room moves by more than a pixel or so.
    bool visible() const { return visible_; }
    /// `progress` runs from 0 to 1.
    void paint(const Stage& stage, double progress) const;

private:
    std::shared_ptr<const Scene> scene_;
    View view_;
    std::vector<QRectF> starts_; ///< For each of the scene's rooms.
    bool visible_ = false;
};

} // namespace rectiplan::ui
