// A floorplan on its way from an earlier one, or from its sketch. Vertices move straight to their places, so
// rooms that share a wall keep it. The rooms of a brief have no lasting vertices, and each moves by itself.
#pragma once

#include "ui/paint/scene.h"
#include "ui/sketch/sketch.h"

#include <map>

namespace rectiplan::ui {

class Morph {
public:
    /// Beyond this a frame would take too long, and the rooms are too small to follow.
    static constexpr std::size_t mostRooms = 600;

    /// Vertices and the rooms of a brief are matched by their ids. Both are O(n log n).
    Morph(const Scene& from, const View& fromView, std::shared_ptr<const Scene> to, const View& toView);
    /// The sketch is laid over the floorplan.
    Morph(const Sketch& from, std::shared_ptr<const Scene> to);

    /// Whether anything moves by more than a pixel or so.
    bool isVisibleIn(const View& view) const;
    /// `progress` runs from 0 to 1.
    void paint(const Stage& stage, double progress) const;

private:
    using Places = std::map<std::string_view, Box>;

    /// A vertex's place is a box without extent. New vertices move like their neighbours.
    void startFromVertices(const Places& places);
    /// New rooms grow from a point.
    void startFromRooms(const Places& places);
    Point at(DartIndex d, double progress) const;
    void paintShapes(const Stage& stage, double progress) const;

    std::shared_ptr<const Scene> scene_;
    IndexedVector<DartIndex, Point> starts_; ///< Of each angle, in the floorplan's coordinates.
};

} // namespace rectiplan::ui
