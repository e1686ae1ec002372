// The culprits of reasons, over a sketch on the screen or in an export.
#pragma once

#include "ui/paint/chip.h"
#include "ui/sketch/sketch.h"

namespace rectiplan::ui {

/// How much a problem stands out.
enum class Stress : std::uint8_t { Dimmed, Plain, Strong };

/// Hatches a failing room, so that colour does not carry the meaning alone.
void paintHatch(const Stage& stage, const QPolygonF& polygon, Stress stress);

/// The id of each vertex beside it, since messages call vertices and walls by those. Nothing while
/// all names are on show.
void paintIds(const Stage& stage, const Sketch& sketch, std::span<const VertexIndex> vertices);

/// Each reason is about `sketch`. The one that is `stressed`, if any, stands out.
void paintProblems(const Stage& stage, const Sketch& sketch, std::span<const Reason> reasons,
                   const Reason* stressed = nullptr);

void paintCitedIds(const Stage& stage, const Sketch& sketch, std::span<const Reason> reasons);

/// Around the culprits, or the whole plan if the reason names none.
Box boundsOf(const Reason& reason, const Graph& plan);

} // namespace rectiplan::ui
