// From the plan's coordinates, with y upward, to pixels, with y downward.
#pragma once

#include "core/geometry/point.h"

#include <QPolygonF>
#include <QRectF>

namespace rectiplan::ui {

struct View {
    double scale = 1; ///< Pixels for each unit.
    QPointF origin;   ///< Where (0, 0) lies.

    /// Shows `box` as large as fits in the middle of `frame`, but no larger than `largestScale`.
    static View fitting(const Box& box, const QRectF& frame,
                        double largestScale = std::numeric_limits<double>::max()) {
        const double across = box.width() > 0 ? std::max(frame.width(), 1.0) / box.width() : largestScale;
        const double up = box.height() > 0 ? std::max(frame.height(), 1.0) / box.height() : largestScale;
        const double fit = box.diagonal() > 0 ? std::min({across, up, largestScale}) : 1;
        return {fit, frame.center() - QPointF(box.centre().x, -box.centre().y) * fit};
    }

    QPointF toScreen(Point p) const { return {origin.x() + p.x * scale, origin.y() - p.y * scale}; }
    QRectF toScreen(const Box& box) const {
        return {toScreen(Point{box.low.x, box.high.y}), toScreen(Point{box.high.x, box.low.y})};
    }
    QPolygonF toScreen(std::span<const Point> points) const {
        QPolygonF polygon;
        polygon.reserve(std::ssize(points));
        for (const Point p : points) {
            polygon.append(toScreen(p));
        }
        return polygon;
    }
    Point toPlan(QPointF p) const { return {(p.x() - origin.x()) / scale, (origin.y() - p.y()) / scale}; }
    Box toPlan(const QRectF& rect) const {
        return Box::around(toPlan(rect.topLeft()), toPlan(rect.bottomRight()));
    }
    bool operator==(const View&) const = default;
};

} // namespace rectiplan::ui
