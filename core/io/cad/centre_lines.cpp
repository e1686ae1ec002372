#include "core/io/cad/centre_lines.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/drawing/layout/segments.h"
#include "core/edit/walls.h"

#include <set>

namespace rectiplan {
namespace {

/// In reaches: a line that runs on by less beyond a junction has only overshot it.
constexpr double longestStub = 4;

/// Gives the ends that lie near a wall's line exactly its coordinate; the longest wall there says which that
/// is.
void align(std::vector<CentreLine>& lines, Axis axis, double reach) {
    std::set<double> levels;
    const auto levelNear = [&](double at) {
        const auto level = levels.lower_bound(at - reach);
        return level != levels.end() && *level <= at + reach ? std::optional(*level) : std::nullopt;
    };
    for (const auto& [from, to] : lines) {
        if (const double middle = along(axis, lerp(from, to, 0.5));
            std::abs(along(axis, to - from)) <= reach && distance(from, to) > reach && !levelNear(middle)) {
            levels.insert(middle);
        }
    }
    for (CentreLine& line : lines) {
        for (Point* end : {&line.from, &line.to}) {
            along(axis, end) = levelNear(along(axis, *end)).value_or(along(axis, *end));
        }
    }
}

void tidy(PlanEditor& editor, double reach) {
    const auto farEnd = [&](VertexIndex v, std::size_t i) {
        return editor.position(editor.plan().edges[editor.edgesAt(v)[i]].otherEnd(v));
    };
    for (const VertexIndex v : editor.plan().vertices.indices()) {
        if (editor.edgesAt(v).size() == 1 &&
            distance(editor.position(v), farEnd(v, 0)) < longestStub * reach) {
            editor.removeVertex(v);
        }
    }
    for (const VertexIndex v : editor.plan().vertices.indices()) {
        if (editor.edgesAt(v).empty()) {
            editor.removeVertex(v);
        } else if (editor.edgesAt(v).size() == 2 &&
                   distanceToSegment(editor.position(v), farEnd(v, 0), farEnd(v, 1)) < reach / 4) {
            editor.dissolveVertex(v);
        }
    }
}

} // namespace

WallsPlan wallsAlong(std::vector<CentreLine> lines, double reach) {
    std::ranges::stable_sort(lines, std::greater(),
                             [](const CentreLine& line) { return distance(line.from, line.to); });
    for (const Axis axis : bothAxes) {
        align(lines, axis, reach);
    }
    PlanEditor editor({});
    for (const auto& [from, to] : lines) {
        drawWalls(editor, std::array{from, to}, reach);
        if (editor.plan().edges.size() > 10 * limits::wallLines) {
            throw InputError("The lines cross too often to be walls. Choose the layer that holds the walls.");
        }
    }
    tidy(editor, reach);
    return std::move(editor).finish();
}

} // namespace rectiplan
