#include "ui/paint/figure_painter.h"

#include "ui/paint/chip.h"

#include <numbers>

namespace rectiplan::ui {
namespace {

using Accent = Figure::Accent;

/// Sizes below are in pixels, for a typical edge of this many.
constexpr double fullSizeEdge = 85;
constexpr double smallestZoom = 0.3;
constexpr double largestZoom = 1.2;
/// With shorter edges than this, labels would run into each other.
constexpr double labelsFromEdge = 26;
constexpr double terminalRadius = 9.5;

class FigurePainter {
public:
    FigurePainter(const Stage& stage, const Figure& figure)
        : stage_(stage), surface_(stage.surface), theme_(stage.theme()), figure_(figure),
          edge_(figure.unit * stage.view.scale),
          zoom_(std::clamp(std::sqrt(edge_ / fullSizeEdge), smallestZoom, largestZoom)) {}

    void paint() const {
        for (const Figure::Node& node : figure_.nodes) {
            surface_.anchor(at(node.at), {});
        }
        for (const Figure::Area& area : figure_.areas) {
            paintArea(area);
        }
        for (int role = 0; role <= static_cast<int>(Figure::LineRole::Fault); ++role) {
            paintLines(static_cast<Figure::LineRole>(role));
        }
        for (const Figure::Node& node : figure_.nodes) {
            if (stage_.visible.adjusted(-80, -20, 80, 20).contains(at(node.at))) {
                paintNode(node);
            }
        }
        for (const Figure::Text& text :
             edge_ >= labelsFromEdge ? figure_.texts : std::vector<Figure::Text>()) {
            paintText(text);
        }
    }

private:
    QPointF at(Point p) const { return stage_.view.toScreen(p); }
    QColor paled(const QColor& colour, float share) const { return blend(colour, theme_.paper, share); }
    int fontSize(double usual) const { return static_cast<int>(std::lround(std::max(usual * zoom_, 8.0))); }

    void paintArea(const Figure::Area& area) const {
        const QColor own = stage_.fillOf(area.colour, false);
        const std::array fills{own, own.alpha() > 0 ? paled(own, 0.68F) : own,
                               withAlpha(theme_.concave, 0.16F), withAlpha(theme_.danger, 0.14F)};
        constexpr std::array kinds{"face", "face", "focus-face", "failing-face"};
        surface_.beginGroup(kinds[static_cast<std::size_t>(area.role)], {});
        surface_.polygon(stage_.view.toScreen(area.corners), fills[static_cast<std::size_t>(area.role)], {});
        surface_.endGroup();
    }

    std::pair<const char*, Stroke> penFor(Figure::LineRole role) const {
        const auto pen = [&](const QColor& colour, double width, bool dashed = false) {
            return Stroke{colour, width * zoom_, dashed ? Qt::FlatCap : Qt::RoundCap, dashed};
        };
        const std::array<std::pair<const char*, Stroke>, 13> pens{
            {{"guide", pen(paled(theme_.faint, 0.15F), 1.1, true)},
             {"dummy", pen(theme_.concave, 1.8, true)},
             {"aside", pen(paled(theme_.accent, theme_.dark ? 0.62F : 0.74F), 0.8)},
             {"unmatched", pen(paled(theme_.accent, 0.4F), 0.9)},
             {"idle-arc", pen(paled(theme_.accent, 0.45F), 0.9)},
             {"matched-aside", pen(paled(theme_.accent, theme_.dark ? 0.45F : 0.58F), 2.6)},
             {"edge", pen(theme_.ink, 1.7)},
             {"matched", pen(theme_.accent, 2.8)},
             {"flow-arc", pen(theme_.accent, 2.4)},
             {"focus", pen(theme_.concave, 3.8)},
             {"focus-unmatched", pen(theme_.concave, 2.2, true)},
             {"leg", pen(theme_.accent, 4.2)},
             {"fault", pen(theme_.danger, 1.6)}}};
        return pens[static_cast<std::size_t>(role)];
    }

    void paintLines(Figure::LineRole role) const {
        if (std::ranges::count(figure_.lines, role, &Figure::Line::role) == 0) {
            return;
        }
        const auto [kind, stroke] = penFor(role);
        surface_.beginGroup(kind, {});
        std::vector<QLineF> straight;
        for (const Figure::Line& line : figure_.lines) {
            if (line.role == role && line.points.size() > 2) {
                surface_.curve(stage_.view.toScreen(line.points), 10 * zoom_, stroke);
            } else if (line.role == role) {
                straight.emplace_back(at(line.points.front()), at(line.points.back()));
            }
        }
        surface_.lines(straight, stroke);
        if (role == Figure::LineRole::FlowArc || role == Figure::LineRole::IdleArc) {
            for (const QLineF& arc : straight) {
                paintArrowHead(arc, stroke);
            }
        }
        surface_.endGroup();
    }

    void paintArrowHead(const QLineF& arc, const Stroke& stroke) const {
        const QPointF way = (arc.p2() - arc.p1()) / arc.length();
        const QPointF back = way * (5 * zoom_ + 1.6 * stroke.width);
        const QPointF side = QPointF(-back.y(), back.x()) * 0.48;
        const QPointF tip = arc.center() + back / 2;
        surface_.polygon(QPolygonF({tip, tip - back + side, tip - back - side}), stroke.colour,
                         {stroke.colour, 0.5, Qt::RoundCap});
    }

    void square(QPointF centre, double half, const QColor& fill, const Stroke& stroke) const {
        surface_.polygon(
            QPolygonF({{-half, -half}, {half, -half}, {half, half}, {-half, half}}).translated(centre), fill,
            stroke);
    }

    void paintNode(const Figure::Node& node) const {
        using enum Figure::NodeRole;
        constexpr std::array kinds{"dot",   "vertex-node", "link", "port",     "corner",
                                   "added", "source",      "sink", "room-node"};
        const std::array colours{theme_.accent, paled(theme_.accent, 0.6F), theme_.concave, theme_.danger,
                                 theme_.ink};
        const QColor colour = colours[static_cast<std::size_t>(node.accent)];
        const Stroke rim{colour, 1.4 * zoom_};
        const QPointF centre = at(node.at);
        const QString text = QString::fromStdString(node.text);
        surface_.beginGroup(kinds[static_cast<std::size_t>(node.role)], {});
        switch (node.role) {
        case Dot:
            surface_.circle(centre, (node.accent == Accent::Aside ? 2.2 : 3.4) * zoom_,
                            node.accent == Accent::Aside ? theme_.faint : theme_.ink, {});
            break;
        case Vertex:
        case Link:
            surface_.circle(centre, (node.role == Vertex ? 4.6 : 2.8) * zoom_, colour, {});
            break;
        case Port:
            surface_.circle(centre, 3.2 * zoom_, theme_.paper, rim);
            break;
        case Added:
            surface_.circle(centre, 5.2 * zoom_, theme_.paper, {theme_.ink, 1.6 * zoom_});
            break;
        case Corner:
            square(centre, 3 * zoom_, colour, rim);
            break;
        case Source:
        case Sink:
            node.role == Source ? surface_.circle(centre, terminalRadius * zoom_, theme_.paper, rim)
                                : square(centre, terminalRadius * zoom_, theme_.paper, rim);
            surface_.text(centre, text,
                          {.colour = theme_.ink, .size = fontSize(12), .bold = true, .symbol = true});
            break;
        case Room:
            paintRoom(node, centre, text);
            break;
        }
        surface_.endGroup();
        paintAccent(node, centre, colour);
    }

    void paintRoom(const Figure::Node& node, QPointF centre, const QString& text) const {
        constexpr qsizetype longestTitle = 16;
        const QColor fill = stage_.style.colour ? theme_.roomFill(node.colour) : theme_.border;
        if (text.isEmpty() || edge_ < labelsFromEdge || !stage_.style.labels) {
            surface_.circle(centre, 8 * zoom_, fill, {theme_.ink, 1.2 * zoom_});
        } else {
            paintChip(stage_, centre,
                      text.size() > longestTitle ? text.left(longestTitle - 1) + u'\u2026' : text, fill,
                      theme_.inkOn(fill), fontSize(11));
        }
    }

    /// A ring, or for a fault a cross.
    void paintAccent(const Figure::Node& node, QPointF centre, const QColor& colour) const {
        if (node.accent < Accent::Focus) {
            return;
        }
        const double reach = (node.text.empty() ? 7.5 : 1.7 * terminalRadius) * zoom_;
        const Stroke pen{colour, 1.7 * zoom_, Qt::RoundCap};
        surface_.beginGroup(node.accent == Accent::Fault ? "cross" : "ring", {});
        if (node.accent == Accent::Fault && node.text.empty()) {
            const double arm = 0.85 * reach;
            surface_.lines(std::array{QLineF(-arm, -arm, arm, arm).translated(centre),
                                      QLineF(-arm, arm, arm, -arm).translated(centre)},
                           pen);
        } else {
            surface_.circle(centre, reach, Qt::transparent, pen);
        }
        surface_.endGroup();
    }

    void paintText(const Figure::Text& text) const {
        using enum Figure::TextRole;
        constexpr std::array kinds{"label", "open-label", "new-label", "caption"};
        const std::array colours{theme_.ink, theme_.accent, theme_.concave, theme_.faint};
        const int size = fontSize(12);
        // A narrow angle has space only further from its vertex, and a wide one may hold a mark.
        const double halfAngle = std::clamp(text.opening, 0.3, 1.0) * std::numbers::pi / 4;
        const double away =
            std::max(0.95 * size / std::sin(halfAngle), (figure_.hasLinesInAngles ? 20 : 17) * zoom_);
        const QPointF centre = at(text.at) + QPointF(text.way.x, -text.way.y) * away;
        if (stage_.visible.adjusted(-80, -20, 80, 20).contains(centre)) {
            surface_.beginGroup(kinds[static_cast<std::size_t>(text.role)], {});
            if (figure_.hasLinesInAngles && text.role != Caption) {
                surface_.circle(centre, 0.55 * size, theme_.paper, {});
            }
            surface_.text(centre, QString::fromStdString(text.text),
                          {.colour = colours[static_cast<std::size_t>(text.role)],
                           .size = size,
                           .bold = text.role == Open || text.role == Focus,
                           .symbol = text.role != Caption});
            surface_.endGroup();
        }
    }

    const Stage& stage_;
    Surface& surface_;
    const Theme& theme_;
    const Figure& figure_;
    double edge_;
    double zoom_;
};

} // namespace

void paintFigure(const Stage& stage, const Figure& figure) {
    FigurePainter(stage, figure).paint();
}

} // namespace rectiplan::ui
