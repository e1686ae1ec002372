#pragma once

#include "ui/paint/surface.h"

#include <QByteArray>
#include <QXmlStreamWriter>

namespace rectiplan::ui {

/// Writes SVG with a size in millimetres, a viewBox, real text, and titled groups.
class SvgSurface : public Surface {
public:
    SvgSurface(QSizeF size, QSizeF millimetres);
    QByteArray finish();

    void beginGroup(const char* kind, const QString& title) override;
    void endGroup() override { xml_.writeEndElement(); }
    void rectangle(const QRectF& rect, const QColor& fill) override;
    void polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke) override;
    void lines(std::span<const QLineF> lines, const Stroke& stroke) override;
    void circle(QPointF centre, double radius, const QColor& fill, const Stroke& stroke) override;
    void text(QPointF centre, const QString& text, const TextStyle& style) override;

private:
    void writePaint(const QColor& fill, const Stroke& stroke);

    QByteArray bytes_;
    QXmlStreamWriter xml_{&bytes_};
    int roomCount_ = 0;
};

} // namespace rectiplan::ui
