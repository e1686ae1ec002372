#include "ui/sketch/graph_sketch.h"

#include "core/base/words.h"
#include "core/edit/walls.h"

#include <QObject>

namespace rectiplan::ui {

GraphSketch::GraphSketch(std::shared_ptr<const Plan> plan, std::shared_ptr<const WallsPlan> walls,
                         const Sketch* like)
    : WallsSketch(std::move(plan), std::move(walls), like),
      hasNameLikeAWord_(std::ranges::any_of(base().vertices, [](const Vertex& vertex) {
          // A letter and a number is the usual name, and needs no closer look.
          return vertex.id.find_first_not_of("0123456789", 1) != std::string::npos &&
                 inGraphWords(vertex.id) != vertex.id;
      })) {}

Wording GraphSketch::wording() const {
    return {QObject::tr("Click to place a vertex"),
            QObject::tr(
                "Drag from a vertex to make an edge, and click an edge to subdivide it. The arrow keys and "
                "Enter do the same."),
            QObject::tr("Edge"), QObject::tr("%1: not as the graph is now; choose it to see fixes")};
}

QString GraphSketch::say(const QString& text) const {
    return hasNameLikeAWord_ ? text : QString::fromStdString(inGraphWords(text.toStdString()));
}

Plan GraphSketch::without(const Selection& elements) const {
    PlanEditor editor(walls());
    for (const EdgeIndex e : only<EdgeIndex>(elements)) {
        editor.removeEdge(e);
    }
    // With a face go the edges that only it has, and the vertices that only those had.
    for (const EdgeIndex e : ownWalls(embedding(), only<FaceIndex>(elements))) {
        editor.removeEdge(e);
        for (const VertexIndex v : {walls().edges[e].from, walls().edges[e].to}) {
            if (editor.edgesAt(v).empty()) {
                editor.removeVertex(v);
            }
        }
    }
    for (const VertexIndex v : only<VertexIndex>(elements)) {
        editor.removeVertex(v);
    }
    return std::move(editor).finish();
}

} // namespace rectiplan::ui
