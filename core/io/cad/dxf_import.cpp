#include "core/io/cad/dxf_import.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/edit/details.h"
#include "core/io/cad/centre_lines.h"
#include "core/io/cad/room_texts.h"
#include "core/io/graphs/tiled_rooms.h"
#include "core/io/tables/table.h"

#include <set>

namespace rectiplan {
namespace {

/// In diagonals of the drawing: 4 cm in a flat. It is never more than the second, in metres.
constexpr double joiningReach = 0.003;
constexpr double mostReach = 0.06;
constexpr double exactReach = 1e-9;

bool isAmong(const std::vector<std::string>& layers, std::string_view layer) {
    return std::ranges::any_of(layers, [&](const std::string& other) { return sameWord(other, layer); });
}

/// Its walls have gaps for the doors, but its rooms are whole.
bool isOwnExport(const DxfDrawing& drawing) {
    const std::vector<std::string> layers = layersWithLines(drawing);
    return isAmong(layers, "ROOMS") && isAmong(layers, "WALLS") &&
           std::ranges::all_of(drawing.paths,
                               [](const DxfPath& path) { return path.closed || path.layer != "ROOMS"; });
}

std::string quotedList(std::vector<std::string> names) {
    std::ranges::transform(names, names.begin(), inQuotes);
    return listed(names);
}

void checkLayers(const DxfDrawing& drawing, const std::vector<std::string>& wanted) {
    const std::vector<std::string> present = layersWithLines(drawing);
    if (present.empty()) {
        throw InputError(
            "The drawing has no lines or polylines. If the walls are in a block, explode it first.");
    }
    for (const std::string& layer : wanted) {
        if (!layer.empty() && !isAmong(present, layer)) {
            throw InputError("The drawing has no lines on a layer " + inQuotes(layer) + ", only on " +
                             quotedList(present) + ".");
        }
    }
}

std::vector<CentreLine> linesOn(const DxfDrawing& drawing, const std::vector<std::string>& layers) {
    std::vector<CentreLine> lines;
    for (const DxfPath& path : drawing.paths) {
        for (std::size_t i = 1; i < path.points.size() + (path.closed ? 1 : 0) && isAmong(layers, path.layer);
             ++i) {
            lines.push_back({path.points[i - 1], path.points[i % path.points.size()]});
        }
    }
    if (lines.size() > limits::wallLines) {
        throw InputError("The layers " + quotedList(layers) + " have more than the limit of " +
                         counted(limits::wallLines, "line") + ". Choose those that hold the walls.");
    }
    return lines;
}

double reachFor(const std::vector<CentreLine>& lines, std::optional<Unit> unit, bool exact) {
    Box bounds;
    for (const auto& [from, to] : lines) {
        bounds.add(Box::around(from, to));
    }
    return std::min((exact ? exactReach : joiningReach) * bounds.diagonal(),
                    unit ? mostReach / metresIn(*unit) : bounds.diagonal());
}

/// A wall between two rooms that the lines do not cover has a door there.
void addDoorsAtGaps(const std::vector<CentreLine>& solid, double reach, const Embedding& embedding,
                    WallsPlan& plan) {
    const auto specs = specsOfRooms(plan, embedding);
    for (const EdgeIndex e : embedding.edges()) {
        const Box wall = plan.boxOf(e);
        const SpecIndex left = specs[embedding.face(embedding.forward(e))];
        const SpecIndex right = specs[embedding.face(embedding.twin(embedding.forward(e)))];
        double covered = 0;
        for (const auto& [from, to] : solid) {
            const Box line = Box::around(from, to);
            covered += line.meets(wall.grown(reach))
                           ? std::max(std::min(line.high.x, wall.high.x) - std::max(line.low.x, wall.low.x),
                                      std::min(line.high.y, wall.high.y) - std::max(line.low.y, wall.low.y))
                           : 0;
        }
        if (left.valid() && right.valid() && covered < wall.diagonal() - 100 * reach) {
            plan.doors.push_back({plan.faces[left].id, plan.faces[right].id});
        }
    }
}

std::string summaryOfImport(const DxfDrawing& drawing, const std::vector<std::string>& read,
                            const WallsPlan& plan, const Embedding& embedding) {
    std::vector<std::string> others = layersWithLines(drawing);
    std::erase_if(others, [&](const std::string& layer) { return isAmong(read, layer); });
    long long unread = 0;
    for (const auto& [layer, count] : drawing.unread) {
        unread += isAmong(read, layer) ? count : 0;
    }
    const auto loose = std::ranges::count(plan.degrees(), 1);
    std::string text =
        "Read " + counted(std::ssize(plan.edges), "wall") + " and " +
        counted(static_cast<long long>(embedding.roomCount()), "room") + " from " + quotedList(read) +
        (drawing.unit ? ", in " + std::string(nameOf(*drawing.unit)) + "." : "; the file names no unit.");
    text += loose > 0 ? " The walls have " + counted(loose, "loose end") + "." : "";
    text += unread > 0 ? " Could not read " + counted(unread, "curve") + " or block" +
                             (unread > 1 ? "s" : "") + " there."
                       : "";
    return text + (others.empty() ? "" : " Passed over the lines on " + quotedList(others) + ".");
}

} // namespace

std::vector<std::string> layersWithLines(const DxfDrawing& drawing) {
    std::vector<std::string> layers;
    std::set<std::string_view> seen;
    for (const DxfPath& path : drawing.paths) {
        if (path.points.size() > 1 && seen.insert(path.layer).second) {
            layers.push_back(path.layer);
        }
    }
    return layers;
}

std::vector<std::string> likelyWallLayers(const DxfDrawing& drawing) {
    if (isOwnExport(drawing)) {
        return {"ROOMS"};
    }
    std::vector<std::string> layers = layersWithLines(drawing);
    const auto keepIfAny = [&](const std::function<bool(const std::string&)>& test) {
        if (std::ranges::any_of(layers, test)) {
            std::erase_if(layers, std::not_fn(test));
        }
    };
    keepIfAny([&](const std::string& layer) { return !isAmong(drawing.hiddenLayers, layer); });
    keepIfAny([](const std::string& layer) {
        return !isAnnotationLayer(layer) &&
               !hasWord(layer, {"site", "plot", "boundary", "footprint", "text", "anno"});
    });
    keepIfAny([](const std::string& layer) {
        return hasWord(layer, {"wall", "walls", "partition", "partitions", "wand", "w\u00E4nde", "mur",
                               "murs", "outline"});
    });
    return layers;
}

Plan planOfDrawing(const DxfDrawing& drawing, const LayerOptions& layers, PlanKind kind, Notes& notes) {
    checkLayers(drawing, layers.walls);
    std::vector<std::string> read = layers.walls.empty() ? likelyWallLayers(drawing) : layers.walls;
    const bool isOwn = isOwnExport(drawing) && read == likelyWallLayers(drawing);
    if (!layers.footprint.empty() && !isAmong(read, layers.footprint) && layers.walls.empty() && !isOwn) {
        read.push_back(layers.footprint);
    }
    const std::vector<CentreLine> lines = linesOn(drawing, read);
    const double reach = reachFor(lines, drawing.unit, isOwn);
    WallsPlan plan = wallsAlong(lines, reach);
    const Embedding embedding(plan);
    if (plan.edges.empty() || (kind == PlanKind::Rooms && embedding.roomCount() == 0)) {
        throw InputError("The lines on " + quotedList(read) + " enclose no room.");
    }
    plan.settings.unit = drawing.unit;
    plan.settings.scale = drawing.unit ? std::optional(1.0) : std::nullopt;
    plan.settings.bends = Bends::AsDrawn;
    if (!layers.footprint.empty()) {
        plan.settings.site.footprint = footprintOfDrawing(drawing, layers.footprint, plan.unit());
    }
    describeRooms(drawing, embedding, plan);
    if (isOwn) {
        addDoorsAtGaps(linesOn(drawing, {"WALLS"}), reach, embedding, plan);
    }
    notes.push_back(summaryOfImport(drawing, isOwn ? layersWithLines(drawing) : read, plan, embedding));
    if (kind == PlanKind::Rooms) {
        return roomsOfWalls(plan);
    }
    if (plan.doors.empty()) {
        clearDoors(plan);
    }
    return plan;
}

Footprint footprintOfDrawing(const DxfDrawing& drawing, const std::string& layer, Unit unit) {
    checkLayers(drawing, {layer});
    DxfPath largest;
    for (const DxfPath& path : drawing.paths) {
        const bool closes =
            path.points.size() > 3 && (path.closed || path.points.front() == path.points.back());
        if (closes && (layer.empty() || sameWord(layer, path.layer)) &&
            std::abs(signedArea(path.points)) > std::abs(signedArea(largest.points))) {
            largest = path;
        }
    }
    if (largest.points.empty() || largest.points.size() > limits::outlineCorners) {
        throw InputError("The drawing has no closed polyline of up to " +
                         counted(limits::outlineCorners, "corner") +
                         (layer.empty() ? "." : " on " + inQuotes(layer) + "."));
    }
    std::vector<CentreLine> sides;
    sides.reserve(largest.points.size());
    for (std::size_t i = 0; i < largest.points.size(); ++i) {
        sides.push_back({largest.points[i], largest.points[(i + 1) % largest.points.size()]});
    }
    const WallsPlan ring = wallsAlong(sides, reachFor(sides, drawing.unit, false));
    const Embedding embedding(ring);
    Polygon corners = embedding.roomCount() == 1 && embedding.partCount() == 1
                          ? withoutStraights(polygonOf(ring, embedding, embedding.outer()))
                          : Polygon();
    std::ranges::reverse(corners);
    const double factor = metresIn(drawing.unit.value_or(unit)) / metresIn(unit);
    for (Point& p : corners) {
        p = {tidied(p.x * factor), tidied(p.y * factor)};
    }
    if (!isSimple(corners) || Box::around(corners).diagonal() > limits::number) {
        throw InputError("The polyline on " + inQuotes(largest.layer) +
                         " is no footprint: its sides must be horizontal or vertical, and not cross.");
    }
    return {std::move(corners)};
}

} // namespace rectiplan
