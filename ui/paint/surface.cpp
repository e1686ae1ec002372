#include "ui/paint/surface.h"

namespace rectiplan::ui {

void Surface::curve(const QPolygonF& points, double radius, const Stroke& stroke) {
    constexpr int steps = 5;
    std::vector<QLineF> pieces;
    QPointF last = points.front();
    const auto goTo = [&](QPointF p) { pieces.emplace_back(std::exchange(last, p), p); };
    for (qsizetype i = 1; i + 1 < points.size(); ++i) {
        const auto towards = [&](QPointF p) {
            const QLineF leg(points[i], p);
            return leg.pointAt(std::min(0.5, radius / leg.length()));
        };
        const QLineF in(towards(points[i - 1]), points[i]);
        const QLineF out(points[i], towards(points[i + 1]));
        for (int step = 0; step <= steps; ++step) {
            const double share = 1.0 * step / steps;
            goTo(QLineF(in.pointAt(share), out.pointAt(share)).pointAt(share));
        }
    }
    goTo(points.back());
    lines(pieces, stroke);
}

} // namespace rectiplan::ui
