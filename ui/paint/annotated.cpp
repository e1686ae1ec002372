#include "ui/paint/annotated.h"

#include "core/teach/placed_graph.h"
#include "ui/paint/figure_painter.h"

#include <QHash>

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr double namesFromEdge = 24;
constexpr double cellSide = 4;
constexpr int nameSize = 12;
constexpr qsizetype longestName = 24;

/// Paints nothing, and notes on a fine grid where lines, nodes and texts would go.
class Crowding : public Surface {
public:
    explicit Crowding(const QRectF& visible) : visible_(visible.adjusted(-40, -40, 40, 40)) {}

    void rectangle(const QRectF& /*rect*/, const QColor& /*fill*/) override {}
    void polygon(const QPolygonF& points, const QColor& /*fill*/, const Stroke& stroke) override {
        for (qsizetype i = 0; i < points.size() && stroke.colour.alpha() > 0; ++i) {
            add(QLineF(points[i], points[(i + 1) % points.size()]), stroke);
        }
    }
    void lines(std::span<const QLineF> lines, const Stroke& stroke) override {
        for (const QLineF& line : lines) {
            add(line, stroke);
        }
    }
    void circle(QPointF centre, double radius, const QColor& /*fill*/, const Stroke& /*stroke*/) override {
        fill({centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)});
    }
    void text(QPointF centre, const QString& text, const TextStyle& style) override {
        // A name right beside a label would read as one word with it.
        fill(rectOf(centre, textWidth(text, style.size, style.bold), style.size).adjusted(-6, -2, 6, 2));
    }

    static QRectF rectOf(QPointF centre, double width, int size) {
        return {centre - QPointF(width, size) / 2, QSizeF(width, size)};
    }

    void fill(const QRectF& rect) {
        forCells(rect, [&](QPoint cell) { weights_[cell] = solid; });
    }

    double within(const QRectF& rect) const {
        double sum = 0;
        forCells(rect, [&](QPoint cell) { sum += weights_.value(cell); });
        return sum;
    }

private:
    static constexpr double solid = 4;

    static QPoint cellOf(QPointF p) { return (p / cellSide).toPoint(); }

    void forCells(const QRectF& rect, const std::function<void(QPoint)>& visit) const {
        const QRectF seen = rect & visible_;
        const QRect cells(cellOf(seen.topLeft()), cellOf(seen.bottomRight()));
        for (int x = cells.left(); x <= cells.right() && !seen.isEmpty(); ++x) {
            for (int y = cells.top(); y <= cells.bottom(); ++y) {
                visit({x, y});
            }
        }
    }

    void add(const QLineF& line, const Stroke& stroke) {
        // Zoomed far in, a line can be much longer than the part that is seen.
        const QPointF way = line.p2() - line.p1();
        const double middle =
            QPointF::dotProduct(visible_.center() - line.p1(), way) / (line.length() + 1e-9);
        const double reach = visible_.width() + visible_.height();
        const double first = std::max(0.0, middle - reach);
        const double span = std::clamp(std::min(line.length(), middle + reach) - first, 0.0, 2 * reach);
        for (int step = 0; step * cellSide < span; ++step) {
            if (const QPointF p = line.pointAt((first + step * cellSide) / line.length());
                visible_.contains(p)) {
                double& weight = weights_[cellOf(p)];
                weight = std::max(weight, std::min(stroke.width, 2.0));
            }
        }
    }

    QRectF visible_;
    QHash<QPoint, double> weights_;
};

/// Further off than this, in pixels, the name would be read as that of another vertex.
double widestGapFor(const Figure::Name& name, const Names& names, const View& view) {
    constexpr double shareOfWay = 0.35;
    double nearest = HUGE_VAL;
    for (const Figure::Name& other : names) {
        nearest = &other == &name ? nearest : std::min(nearest, distance(name.at, other.at));
    }
    return shareOfWay * nearest * view.scale;
}

void paintName(const Stage& stage, const Figure::Name& name, double widestGap, Crowding& crowding) {
    constexpr double narrowestGap = 5;
    constexpr int directions = 16;
    constexpr double costOfTurning = 1.2; // For a quarter turn off the best way; a line costs about 6.
    constexpr double costOfDistance = 0.3;
    QString text = QString::fromStdString(name.text);
    text = text.size() > longestName ? text.left(longestName - 1) + u'\u2026' : text;
    const double width = textWidth(text, nameSize, false);
    const QPointF vertex = stage.view.toScreen(name.at);
    std::pair<double, QPointF> best(HUGE_VAL, {});
    for (const double wished : {name.standsOff ? 17.0 : 11.0, 17.0, 24.0, 31.0}) {
        const double gap = std::min(wished, std::max(widestGap, narrowestGap));
        for (int i = 0; i < directions; ++i) {
            const double turn = 4.0 * i / directions;
            const Point way = turnedBy(name.way, turn);
            const QPointF centre =
                vertex + QPointF(way.x * (gap + width / 2), -way.y * (gap + nameSize / 2.0));
            const QRectF rect = Crowding::rectOf(centre, width, nameSize);
            const double cost =
                crowding.within(rect) + costOfTurning * std::min(turn, 4 - turn) + costOfDistance * gap;
            best = cost < best.first ? std::pair(cost, centre) : best;
        }
    }
    const QColor colour = blend(stage.theme().ink, stage.theme().faint, 0.5F);
    stage.surface.text(best.second, text,
                       {.colour = colour, .size = nameSize, .symbol = true, .italic = true});
    crowding.fill(Crowding::rectOf(best.second, width + 4, nameSize));
}

} // namespace

bool showsNames(const PaintStyle& style, const View& view, double typicalLength) {
    return style.names && typicalLength * view.scale >= namesFromEdge;
}

Names visibleNames(const Stage& stage, const Graph& graph, const Embedding& embedding,
                   const std::function<Point(VertexIndex)>& placeOf, double typicalLength) {
    Names names;
    const Box seen = stage.view.toPlan(stage.visible);
    for (const VertexIndex v : showsNames(stage.style, stage.view, typicalLength)
                                   ? embedding.vertices()
                                   : IndexRange<VertexIndex>(0)) {
        if (seen.contains(placeOf(v))) {
            names.push_back(nameOf(graph, embedding, v, placeOf));
        }
    }
    return names;
}

void paintAnnotated(const Stage& stage, const Picture& picture, const Names& names, const Figure* figure) {
    const auto paintAll = [&](const Stage& on) {
        if (!replacesPicture(figure)) {
            picture(on);
        }
        if (figure != nullptr) {
            paintFigure(on, *figure);
        }
    };
    const Names& shown = replacesPicture(figure) ? figure->names : names;
    for (const Figure::Name& name : shown) {
        stage.surface.anchor(stage.view.toScreen(name.at), QString::fromStdString(name.text));
    }
    paintAll(stage);
    if (shown.empty() || (replacesPicture(figure) && !showsNames(stage.style, stage.view, figure->unit))) {
        return;
    }
    Crowding crowding(stage.visible);
    paintAll({crowding, stage.view, stage.visible, stage.style});
    stage.surface.beginGroup("vertex-name", {});
    for (const Figure::Name& name : shown) {
        if (stage.visible.contains(stage.view.toScreen(name.at))) {
            paintName(stage, name, widestGapFor(name, shown, stage.view), crowding);
        }
    }
    stage.surface.endGroup();
}

} // namespace rectiplan::ui
