// The edits that only a walls plan has. Each is one undo step, or none if it changes nothing.
#pragma once

#include "ui/document/document.h"

namespace rectiplan::ui {

void setRectangularRooms(Document& document, bool only);
/// A plane graph is in the paper's model. Whatever else the plan says is kept.
void showAsPlaneGraph(Document& document, bool asGraph);

/// A name is the vertex's id, so one that is empty or taken is refused.
void renameVertex(Document& document, VertexIndex v, const QString& name);

void setConcaveCount(Document& document, FaceIndex room, std::optional<int> count);

WallsPlan withMark(const WallsSketch& sketch, std::span<const DartIndex> angles, std::optional<Corner> mark);

void setMark(Document& document, std::span<const DartIndex> angles, std::optional<Corner> mark);

/// Gives the angle the next mark that its degree allows.
void cycleMark(Document& document, DartIndex angle);

void dissolve(Document& document, std::span<const VertexIndex> vertices);

} // namespace rectiplan::ui
