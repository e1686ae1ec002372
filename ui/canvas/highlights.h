// What both panes paint over their pictures: hover, selection and invitations.
#pragma once

#include "core/drawing/explain/reason.h"
#include "ui/sketch/pointing.h"
#include "ui/sketch/problems.h"

class QPainter;

namespace rectiplan::ui {

using PositionOf = std::function<Point(VertexIndex)>;

enum class Emphasis : std::uint8_t { Hovered, Selected };

/// `radius` is that of the ring around a vertex.
void paintHighlight(const Stage& stage, const Embedding& embedding, const PositionOf& positionOf,
                    const Element& element, Emphasis emphasis, double radius);

/// A heading and a line of advice in the middle of an empty pane.
void paintInvitation(QPainter& painter, const Stage& stage, const QString& heading, const QString& advice);

} // namespace rectiplan::ui
