// What both panes paint over their pictures: hover, selection, problems and short messages.
#pragma once

#include "core/explain/reason.h"
#include "ui/sketch/pointing.h"

class QPainter;

namespace rectiplan::ui {

using PositionOf = std::function<Point(VertexIndex)>;

enum class Emphasis : std::uint8_t { Hovered, Selected };

/// `radius` is that of the ring around a vertex.
void paintHighlight(const Stage& stage, const Embedding& embedding, const PositionOf& positionOf,
                    const Element& element, Emphasis emphasis, double radius);

/// Hatches a failing room, so that colour does not carry the meaning alone.
void paintHatch(QPainter& painter, const Stage& stage, const QPolygonF& polygon, bool strong);

/// A few words in a rounded box.
void paintChip(QPainter& painter, QPointF centre, const QString& text, const QColor& fill, const QColor& ink);

/// The culprits of each reason, which is about `sketch`. The one that is `stressed`, if any, stands out.
void paintProblems(QPainter& painter, const Stage& stage, const Sketch& sketch,
                   std::span<const Reason> reasons, const Reason* stressed);

/// Around the culprits, or the whole plan if the reason names none.
Box boundsOf(const Reason& reason, const Graph& plan);

/// A heading and a line of advice in the middle of an empty pane.
void paintInvitation(QPainter& painter, const Stage& stage, const QString& heading, const QString& advice);

} // namespace rectiplan::ui
