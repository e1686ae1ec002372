// A picture with what can be laid over it: a figure, and the names of its vertices.
#pragma once

#include "core/drawing/plane/embedding.h"
#include "core/teach/figure.h"
#include "ui/paint/style.h"

#include <functional>

namespace rectiplan::ui {

using Picture = std::function<void(const Stage&)>;
using Names = std::vector<Figure::Name>;

/// Whether the style asks for names, and edges of this length leave space for them.
bool showsNames(const PaintStyle& style, const View& view, double typicalLength);

/// Those that can be seen, if `showsNames`. O(n).
Names visibleNames(const Stage& stage, const Graph& graph, const Embedding& embedding,
                   const std::function<Point(VertexIndex)>& placeOf, double typicalLength);

/// `figure` may be null. One that stands in for the picture brings its own names. Each name goes where it
/// covers least of what is painted.
void paintAnnotated(const Stage& stage, const Picture& picture, const Names& names, const Figure* figure);

inline bool replacesPicture(const Figure* figure) {
    return figure != nullptr && figure->fit != Figure::Fit::OnTop;
}

} // namespace rectiplan::ui
