// The edits that only a walls plan has. Each is one undo step, or none if it changes nothing.
#pragma once

#include "ui/document/document.h"

namespace rectiplan::ui {

void setRectangularRooms(Document& document, bool only);
void setConcaveCount(Document& document, FaceIndex room, std::optional<int> count);

WallsPlan withMark(const WallsSketch& sketch, std::span<const DartIndex> angles, std::optional<Corner> mark);

void setMark(Document& document, std::span<const DartIndex> angles, std::optional<Corner> mark);

/// Gives the angle the next mark that its degree allows.
void cycleMark(Document& document, DartIndex angle);

void dissolveSelection(Document& document);

} // namespace rectiplan::ui
