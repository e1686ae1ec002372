// What the screen, PNG, PDF, SVG and TikZ have in common. Coordinates are pixels at 96 to the inch.
#pragma once

#include <QColor>
#include <QFont>
#include <QImage>
#include <QLineF>
#include <QPolygonF>

#include <span>

namespace rectiplan::ui {

struct Stroke {
    QColor colour = Qt::transparent;
    double width = 1;
    Qt::PenCapStyle cap = Qt::SquareCap;
    bool dashed = false;
};

struct TextStyle {
    QColor colour;
    int size = 12;
    bool bold = false;
    bool upright = false;                        ///< Reads from the bottom to the top.
    Qt::AlignmentFlag anchor = Qt::AlignHCenter; ///< Which end of the text lies at its point, or its middle.
    bool symbol = false; ///< It names or labels a vertex or a node, and LaTeX sets it as mathematics.
    bool italic = false;
};

class Surface {
public:
    Surface() = default;
    Surface(const Surface&) = delete;
    Surface& operator=(const Surface&) = delete;
    virtual ~Surface() = default;

    /// What is drawn until `endGroup` belongs together, under this title if there is one.
    virtual void beginGroup(const char* /*kind*/, const QString& /*title*/) {}
    virtual void endGroup() {}

    /// Says that a vertex or a node lies here, before anything is drawn at it. `name` may be empty.
    virtual void anchor(QPointF /*at*/, const QString& /*name*/) {}

    virtual void rectangle(const QRectF& rect, const QColor& fill) = 0;
    virtual void polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke) = 0;
    virtual void lines(std::span<const QLineF> lines, const Stroke& stroke) = 0;
    /// An open line through distinct points, with its bends rounded off.
    virtual void curve(const QPolygonF& points, double radius, const Stroke& stroke);
    virtual void circle(QPointF centre, double radius, const QColor& fill, const Stroke& stroke) = 0;
    /// Lays a faint picture over what is there, as through tracing paper. Only the screen does.
    virtual void trace(const QRectF& /*rect*/, const QImage& /*image*/, bool /*onDark*/) {}
    /// One line of plain text, level with `centre`.
    virtual void text(QPointF centre, const QString& text, const TextStyle& style) = 0;
};

/// Unhinted, so that a text's width is proportional to its size on every device. It is shaped if `text`
/// cannot be read otherwise.
QFont labelFont(int size, bool bold, const QString& text = {});
double textWidth(const QString& text, int size, bool bold);
/// From the middle of a line of text down to its baseline, in font sizes.
constexpr double baselineDrop = 0.36;

} // namespace rectiplan::ui
