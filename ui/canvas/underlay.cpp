#include "ui/canvas/underlay.h"

#include "core/base/lists.h"

namespace rectiplan::ui {

std::vector<Line> underlayOfFloorplan(const Workspace& workspace) {
    const Scenes& scenes = workspace.solver.storeyScenes();
    const std::size_t storey = workspace.document.storey();
    std::vector<Line> walls;
    if (storey > 0 && storey < scenes.size() && scenes[storey - 1]) {
        const Floorplan& below = scenes[storey - 1]->floorplan();
        for (const SolidWall& wall : solidWallsOf(below, {}, {})) {
            walls.push_back(wall.lineOf(wall.centreLine));
        }
    }
    return walls;
}

std::vector<Line> underlayOfSketch(const Workspace& workspace) {
    const Document& document = workspace.document;
    if (document.storey() == 0 || document.walls() == nullptr) {
        return {};
    }
    if (const Plan& below = document.stack()[document.storey() - 1]; below.kind() == PlanKind::Walls) {
        const Graph& graph = below.base();
        return transformed(graph.edges, [&](const Edge& edge) {
            return Line{graph.position(edge.from), graph.position(edge.to)};
        });
    }
    const double factor = 1 / document.base().settings.scale.value_or(1);
    return transformed(underlayOfFloorplan(workspace),
                       [=](const Line& wall) { return Line{wall.from * factor, wall.to * factor}; });
}

void paintUnderlay(const Stage& stage, std::span<const Line> walls) {
    if (!walls.empty()) {
        const auto onScreen = [&](const Line& wall) {
            return QLineF(stage.view.toScreen(wall.from), stage.view.toScreen(wall.to));
        };
        stage.surface.lines(transformed(walls, onScreen),
                            {withAlpha(stage.theme().faint, 0.45F), 1.4, Qt::FlatCap, true});
    }
}

} // namespace rectiplan::ui
