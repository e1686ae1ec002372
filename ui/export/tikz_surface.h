// Writes a standalone LaTeX document that is meant to be edited.
//
// Each vertex and node is a named coordinate, and whatever ends at it or stands beside it refers to that
// name. Each look is a style, named after its group. So one changed line moves a vertex, or restyles all
// edges.
#pragma once

#include "ui/paint/surface.h"

#include <QHash>
#include <QSet>
#include <QStringList>
#include <set>

namespace rectiplan::ui {

class TikzSurface : public Surface {
public:
    TikzSurface(QSizeF size, QSizeF millimetres);
    QByteArray finish() const;

    void beginGroup(const char* kind, const QString& title) override;
    void endGroup() override { groups_.removeLast(); }
    void anchor(QPointF at, const QString& name) override;
    void rectangle(const QRectF& rect, const QColor& fill) override;
    void polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke) override;
    void lines(std::span<const QLineF> lines, const Stroke& stroke) override;
    void curve(const QPolygonF& points, double radius, const Stroke& stroke) override;
    void circle(QPointF centre, double radius, const QColor& fill, const Stroke& stroke) override;
    void text(QPointF centre, const QString& text, const TextStyle& style) override;

private:
    struct Anchor {
        QPointF at;
        QString name;
    };

    QString inPoints(double pixels) const;
    QString inCentimetres(QPointF offset) const;
    /// Null if none is within `reach`, which is at most the side of a cell.
    const Anchor* anchorNear(QPointF p, double reach) const;
    QString placeOf(QPointF p, const Anchor* base) const;
    /// The points of a shape, with `joint` between them. A small one hangs on the nearest anchor.
    QString pathOf(const QPolygonF& points, const char* joint) const;
    QString colourOf(const QColor& colour);
    QStringList optionsFor(const QColor& fill, const Stroke& stroke);
    QString styleOf(const QStringList& options);
    void write(const QString& command);

    QSizeF size_;
    double centimetresInPixel_;
    QStringList groups_{"page"};
    QString lastGroup_;
    QHash<QPoint, QList<Anchor>> anchors_; ///< By the cells of a grid.
    QSet<QString> anchorNames_;
    int unnamedAnchors_ = 0;
    QStringList colours_;
    QHash<QString, QStringList> looksOfGroup_;
    std::set<char32_t> foreign_;
    QString coordinates_;
    QString styles_;
    QString body_;
};

} // namespace rectiplan::ui
