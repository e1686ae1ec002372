#include "ui/paint/painter_surface.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>

namespace rectiplan::ui {
namespace {

/// Whether it has letters that join, marks to be placed, or brackets to be mirrored.
bool needsShaping(const QString& text) {
    constexpr std::array plain{QChar::Script_Common,   QChar::Script_Latin, QChar::Script_Greek,
                               QChar::Script_Cyrillic, QChar::Script_Han,   QChar::Script_Hiragana,
                               QChar::Script_Katakana, QChar::Script_Hangul};
    return std::ranges::any_of(text, [&](QChar c) { return std::ranges::count(plain, c.script()) == 0; });
}

} // namespace

QFont labelFont(int size, bool bold, const QString& text) {
    QFont font(QStringList{"Inter", "Helvetica Neue", "Arial", "DejaVu Sans"});
    // Shaping swaps in variants of signs such as the colon, which a PDF cannot turn back into text.
    font.setStyleHint(QFont::SansSerif, needsShaping(text) ? QFont::PreferDefault : QFont::PreferNoShaping);
    font.setPixelSize(size);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double textWidth(const QString& text, int size, bool bold) {
    constexpr int referenceSize = 100;
    return QFontMetricsF(labelFont(referenceSize, bold, text)).horizontalAdvance(text) * size / referenceSize;
}

QPen penOf(const Stroke& stroke) {
    if (stroke.colour.alpha() == 0) {
        return Qt::NoPen;
    }
    return {stroke.colour, stroke.width, stroke.dashed ? Qt::DashLine : Qt::SolidLine, stroke.cap,
            stroke.cap == Qt::RoundCap ? Qt::RoundJoin : Qt::MiterJoin};
}

PainterSurface::PainterSurface(QPainter& painter, bool raster) : painter_(painter), raster_(raster) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
}

void PainterSurface::rectangle(const QRectF& rect, const QColor& fill) {
    // Far outside the picture, coordinates would overflow the rasteriser's integers.
    constexpr double far = 1e6;
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.fillRect(rect & QRectF(-far, -far, 2 * far, 2 * far), fill);
    painter_.setRenderHint(QPainter::Antialiasing);
}

void PainterSurface::polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke) {
    painter_.setPen(penOf(stroke));
    painter_.setBrush(fill.alpha() == 0 ? QBrush() : QBrush(fill));
    // A bare fill lies under walls, which hide its edge.
    painter_.setRenderHint(QPainter::Antialiasing, stroke.colour.alpha() > 0);
    painter_.drawPolygon(points);
    painter_.setRenderHint(QPainter::Antialiasing);
}

void PainterSurface::lines(std::span<const QLineF> lines, const Stroke& stroke) {
    const double pixels = std::abs(painter_.deviceTransform().m11());
    const bool crisp = raster_ && !stroke.dashed && stroke.cap != Qt::RoundCap && pixels > 0 &&
                       stroke.width * pixels >= 0.95;
    const double half = std::round(stroke.width * pixels) / pixels / 2;
    const double reach = stroke.cap == Qt::SquareCap ? half : 0;
    painter_.setPen(penOf(stroke));
    for (const QLineF& line : lines) {
        const QRectF box = QRectF(line.p1(), line.p2()).normalized();
        if (crisp && line.dy() == 0) {
            rectangle(box.adjusted(-reach, -half, reach, half), stroke.colour);
        } else if (crisp && line.dx() == 0) {
            rectangle(box.adjusted(-half, -reach, half, reach), stroke.colour);
        } else {
            painter_.drawLine(line);
        }
    }
}

void PainterSurface::circle(QPointF centre, double radius, const QColor& fill, const Stroke& stroke) {
    painter_.setPen(penOf(stroke));
    painter_.setBrush(fill.alpha() == 0 ? QBrush() : QBrush(fill));
    painter_.drawEllipse(centre, radius, radius);
}

void PainterSurface::trace(const QRectF& rect, const QImage& image, bool onDark) {
    painter_.save();
    painter_.setRenderHint(QPainter::SmoothPixmapTransform);
    painter_.setCompositionMode(onDark ? QPainter::CompositionMode_Screen
                                       : QPainter::CompositionMode_Multiply);
    painter_.setOpacity(onDark ? 0.45 : 0.3);
    // Shrinking by much would drop thin lines, unless it averages.
    const QSize size =
        (rect.size() * painter_.device()->devicePixelRatioF()).boundedTo(image.size()).toSize();
    QImage shown = 2 * size.width() < image.width()
                       ? image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                       : image;
    if (onDark) {
        shown.invertPixels();
    }
    painter_.drawImage(rect, shown);
    painter_.restore();
}

void PainterSurface::text(QPointF centre, const QString& text, const TextStyle& style) {
    painter_.save();
    painter_.translate(centre);
    painter_.rotate(style.upright ? -90 : 0);
    painter_.setPen(style.colour);
    QFont font = labelFont(style.size, style.bold, text);
    font.setItalic(style.italic);
    painter_.setFont(font);
    painter_.setLayoutDirection(text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
    const double lead = style.anchor == Qt::AlignLeft ? 0 : (style.anchor == Qt::AlignRight ? 1 : 0.5);
    painter_.drawText(QPointF(-lead * textWidth(text, style.size, style.bold), baselineDrop * style.size),
                      text);
    painter_.restore();
}

} // namespace rectiplan::ui
