#include "core/io/cad/dxf_shapes.h"

#include "core/io/graphs/graph_builder.h"

#include <numbers>

namespace rectiplan {
namespace {

constexpr double chordsInQuarter = 6;
constexpr double degreesInQuarter = 90;
/// A flatter bulge is a straight line.
constexpr double leastBulge = 1e-3;

/// `major` and `minor` are the half axes. The turns are in quarters, and run from the first to the second.
std::vector<Point> ellipticArc(Point centre, Point major, Point minor, double from, double to) {
    const int chords =
        static_cast<int>(std::ceil(std::clamp(std::abs(to - from), 0.1, 4.0) * chordsInQuarter));
    std::vector<Point> points;
    for (int i = 0; i <= chords; ++i) {
        const Point way = turnedBy({1, 0}, std::lerp(from, to, 1.0 * i / chords));
        points.push_back(centre + major * way.x + minor * way.y);
    }
    return points;
}

/// Counterclockwise, also past the full turn.
DxfShape arcOf(Point centre, Point major, double ratio, double from, double to) {
    const double sweep = std::fmod(std::fmod(to - from, 4) + 4, 4);
    return {ellipticArc(centre, major, leftNormal(major) * ratio, from, from + (sweep > 0 ? sweep : 4)),
            false, std::abs(std::abs(ratio) - 1) < 0.05 ? std::optional(centre) : std::nullopt};
}

/// The bulge is the tangent of a quarter of the arc's angle.
DxfShape bulgeOf(Point from, Point to, double bulge) {
    const Point centre = lerp(from, to, 0.5) + leftNormal(to - from) * ((1 - bulge * bulge) / (4 * bulge));
    DxfShape arc{ellipticArc(centre, from - centre, leftNormal(from - centre), 0,
                             8 * std::atan(bulge) / std::numbers::pi),
                 false, centre};
    arc.points.back() = to;
    return arc;
}

struct PolylineVertex {
    Point at;
    double bulge = 0;
    double width = 0;
};

/// With bulges it falls into its arcs and straight pieces, since a door is often drawn as one.
void addPolyline(std::span<const PolylineVertex> vertices, bool closed, std::vector<DxfShape>& shapes) {
    if (std::ranges::all_of(vertices, [](const PolylineVertex& v) {
            return std::abs(v.bulge) < leastBulge && v.width <= 0;
        })) {
        std::ranges::transform(vertices, std::back_inserter(shapes.emplace_back(DxfShape{{}, closed}).points),
                               &PolylineVertex::at);
        return;
    }
    for (std::size_t i = 0; i + (closed ? 0 : 1) < vertices.size(); ++i) {
        const auto [from, bulge, width] = vertices[i];
        const Point to = vertices[(i + 1) % vertices.size()].at;
        if (std::abs(bulge) >= leastBulge) {
            shapes.push_back(bulgeOf(from, to, bulge));
        } else if (width <= 0) {
            shapes.push_back({{from, to}});
        } else {
            // At a joint it reaches past the vertex, as a mitre would.
            const Point ahead = unit(to - from) * (width / 2);
            const Point start = closed || i > 0 ? from - ahead : from;
            const Point end = closed || i + 2 < vertices.size() ? to + ahead : to;
            shapes.push_back({{start - leftNormal(ahead), end - leftNormal(ahead), end + leftNormal(ahead),
                               start + leftNormal(ahead)},
                              true});
        }
    }
}

/// Each tag with the code `x` starts a vertex.
std::vector<PolylineVertex> verticesIn(std::span<const DxfTag> tags, int x, double width = 0) {
    std::vector<PolylineVertex> vertices;
    for (const auto [code, value] : tags) {
        if (code == x) {
            vertices.push_back({{readCoordinate(value), 0}, 0, width});
        } else if (!vertices.empty() && code == x + 10) {
            vertices.back().at.y = readCoordinate(value);
        } else if (!vertices.empty() && (code == 42 || code == 40) && readCoordinate(value) != 0) {
            (code == 42 ? vertices.back().bulge : vertices.back().width) = readCoordinate(value);
        }
    }
    return vertices;
}

std::vector<Point> pointsIn(std::span<const DxfTag> tags, int x) {
    std::vector<Point> points;
    std::ranges::transform(verticesIn(tags, x), std::back_inserter(points), &PolylineVertex::at);
    return points;
}

/// The points that it is fitted to, or else its control points, which lie near enough for squaring.
DxfShape splineOf(std::span<const DxfTag> tags) {
    std::vector<Point> fitted = pointsIn(tags, 11);
    return {fitted.size() > 1 ? std::move(fitted) : pointsIn(tags, 10)};
}

/// Calls `visit` with each stretch of tags that starts with the code.
void forGroups(std::span<const DxfTag> tags, int code, const auto& visit) {
    for (auto start = std::ranges::find(tags, code, &DxfTag::code); start != tags.end();) {
        const auto end = std::ranges::find(std::next(start), tags.end(), code, &DxfTag::code);
        visit(DxfRecord{{std::exchange(start, end), end}});
    }
}

void addHatchEdge(const DxfRecord& edge, std::vector<DxfShape>& shapes) {
    const double type = edge.number(72);
    if (type == 1) {
        shapes.push_back({{edge.point(10), edge.point(11)}});
    } else if (type == 2 || type == 3) {
        const double sign = edge.number(73, 1) == 0 ? -1 : 1; // A clockwise edge counts its angles clockwise.
        shapes.push_back(arcOf(edge.point(10), type == 2 ? Point{edge.number(40), 0} : edge.point(11),
                               sign * (type == 2 ? 1 : edge.number(40)), edge.number(50) / degreesInQuarter,
                               edge.number(51) / degreesInQuarter));
    } else {
        shapes.push_back(splineOf(edge.tags));
    }
}

void addHatch(const DxfRecord& hatch, std::vector<DxfShape>& shapes) {
    constexpr int isPolyline = 2;
    // The boundaries end where the pattern begins.
    forGroups({hatch.tags.begin(), std::ranges::find(hatch.tags, 75, &DxfTag::code)}, 92,
              [&](const DxfRecord& path) {
                  if (std::fmod(path.number(92), 2 * isPolyline) >= isPolyline) {
                      addPolyline(verticesIn(path.tags, 10), true, shapes);
                  } else {
                      forGroups(path.tags, 72, [&](const DxfRecord& edge) { addHatchEdge(edge, shapes); });
                  }
              });
}

/// Each vertex gives its mitre, and for each of the parallel lines the way along that.
void addMultiline(const DxfRecord& multiline, std::vector<DxfShape>& shapes) {
    std::vector<DxfShape> lines;
    forGroups(multiline.tags, 11, [&](const DxfRecord& vertex) {
        std::size_t i = 0;
        forGroups(vertex.tags, 74, [&](const DxfRecord& element) {
            lines.resize(std::max(lines.size(), ++i), {{}, std::fmod(multiline.number(71), 4) >= 2});
            lines[i - 1].points.push_back(vertex.point(11) + vertex.point(13) * element.number(41));
        });
    });
    std::ranges::move(lines, std::back_inserter(shapes));
}

} // namespace

std::vector<DxfShape> shapesOf(const DxfRecord& entity, std::span<const DxfRecord> vertices) {
    constexpr unsigned mesh = 16 | 64;
    constexpr unsigned splineFrame = 16;
    const std::string_view type = entity.type();
    std::vector<DxfShape> shapes;
    if (type == "LINE") {
        shapes.push_back({{entity.point(10), entity.point(11)}});
    } else if (type == "LWPOLYLINE") {
        addPolyline(verticesIn(entity.tags, 10, entity.number(43)), entity.hasFlag(1), shapes);
    } else if (type == "POLYLINE" && !entity.hasFlag(mesh)) {
        std::vector<PolylineVertex> list;
        for (const DxfRecord& vertex : vertices) {
            if (!vertex.hasFlag(splineFrame)) {
                list.push_back({vertex.point(10), vertex.number(42), vertex.number(40, entity.number(40))});
            }
        }
        addPolyline(list, entity.hasFlag(1), shapes);
    } else if (type == "ARC") {
        shapes.push_back(arcOf(entity.point(10), {entity.number(40), 0}, 1,
                               entity.number(50) / degreesInQuarter, entity.number(51) / degreesInQuarter));
    } else if (type == "ELLIPSE") {
        constexpr double radiansInQuarter = std::numbers::pi / 2;
        shapes.push_back(arcOf(entity.point(10), entity.point(11),
                               entity.number(40) * (entity.number(230) < 0 ? -1 : 1),
                               entity.number(41) / radiansInQuarter, entity.number(42) / radiansInQuarter));
    } else if (type == "SPLINE") {
        shapes.emplace_back(splineOf(entity.tags)).closed = entity.hasFlag(1);
    } else if (type == "SOLID" || type == "TRACE") { // Its corners come in a zigzag.
        shapes.push_back({{entity.point(10), entity.point(11), entity.point(entity.get(13).empty() ? 12 : 13),
                           entity.point(12)},
                          true});
    } else if (type == "HATCH") {
        addHatch(entity, shapes);
    } else if (type == "MLINE") {
        addMultiline(entity, shapes);
    }
    std::erase_if(shapes, [](const DxfShape& shape) { return shape.points.size() < 2; });
    return shapes;
}

bool liesInOwnPlane(std::string_view type) {
    return type != "LINE" && type != "ELLIPSE" && type != "SPLINE" && type != "MLINE" && type != "MTEXT";
}

} // namespace rectiplan
