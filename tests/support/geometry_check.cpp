#include "tests/support/geometry_check.h"

namespace rectiplan::testing {

std::string faultInWalls(const Floorplan& floorplan) {
    const WallsPlan& plan = floorplan.plan();
    const Positions& at = floorplan.positions;
    std::vector<std::pair<Box, Edge>> walls;
    for (const Edge& edge : plan.edges) {
        if ((at[edge.from].x == at[edge.to].x) == (at[edge.from].y == at[edge.to].y)) {
            return "slanted or empty wall " + plan.wallName({edge.from, edge.to});
        }
        walls.emplace_back(Box::around(at[edge.from], at[edge.to]), edge);
    }
    std::ranges::sort(walls, {}, [](const auto& wall) { return wall.first.low.x; });
    for (auto a = walls.begin(); a != walls.end(); ++a) {
        for (auto b = std::next(a); b != walls.end() && b->first.low.x <= a->first.high.x; ++b) {
            const bool joined = a->second.touches(b->second.from) || a->second.touches(b->second.to);
            if (!joined && a->first.meets(b->first)) {
                return "walls touch at " + plan.wallName({a->second.from, a->second.to});
            }
        }
    }
    return {};
}

namespace {

std::string faultInFace(const WallsPlan& plan, const std::vector<WallSide>& face, const BruteForce& sketch,
                        bool outer, const Angles& angles) {
    const auto found = std::ranges::find_if(
        plan.faces, [&](const FaceSpec& s) { return std::ranges::count(face, s.leftOf) > 0; });
    const FaceSpec spec = found == plan.faces.end() ? FaceSpec() : *found;
    const bool counted = spec.concave.has_value();
    int turns = 0;
    int reflex = 0;
    for (const WallSide angle : face) {
        const int label = angles.at(angle);
        const int mark = sketch.markOf(angle);
        if (label == 0 || (mark != 0 ? label != mark : label == 3 && !outer && !counted)) {
            return "wrong angle at " + plan.id(angle.from);
        }
        turns += 2 - label;
        reflex += label == 3 ? 1 : 0;
    }
    if (turns != (outer ? -4 : 4) || (counted && spec.concave != reflex)) {
        return "wrong corners in the face left of " + plan.wallName(face.front());
    }
    return {};
}

Angles anglesIn(const BruteForce& sketch, const Positions& at) {
    Angles angles;
    for (const auto& face : sketch.faces()) {
        for (std::size_t i = 0; i < face.size(); ++i) {
            const Point onward = at[face[i].to] - at[face[i].from];
            const Point back = at[face[(i + face.size() - 1) % face.size()].from] - at[face[i].from];
            const int inLine = dot(onward, back) < 0 ? 2 : 0;
            const int aside = cross(onward, back) > 0 ? 1 : 3;
            angles[face[i]] = cross(onward, back) == 0 ? inLine : aside;
        }
    }
    return angles;
}

constexpr double tolerance = 1e-7;

/// The points around the room of each face spec.
std::vector<std::vector<Point>> polygonsIn(const Floorplan& floorplan) {
    const BruteForce sketch(floorplan.plan());
    std::vector<std::vector<Point>> rooms;
    for (const FaceSpec& spec : floorplan.plan().faces) {
        std::ranges::transform(sketch.faces()[sketch.faceOf(spec.leftOf)],
                               std::back_inserter(rooms.emplace_back()),
                               [&](WallSide side) { return floorplan.positions[side.from]; });
    }
    return rooms;
}

bool within(double value, const std::optional<double>& least, const std::optional<double>& most) {
    return value >= least.value_or(0) * (1 - tolerance) && value <= most.value_or(value) * (1 + tolerance);
}

bool meetsLimits(const Floorplan& floorplan) {
    const WallsPlan& plan = floorplan.plan();
    const auto rooms = polygonsIn(floorplan);
    const Box whole = floorplan.bounds();
    return within(whole.width(), {}, plan.settings.sizes.plotWidth) &&
           within(whole.height(), {}, plan.settings.sizes.plotHeight) &&
           std::ranges::all_of(plan.faces.indices(), [&](SpecIndex s) {
               const Box box = Box::around(rooms[s.value()]);
               const RoomSizes& sizes = plan.faces[s].room.sizes;
               return within(box.width(), sizes.minWidth, sizes.maxWidth) &&
                      within(box.height(), sizes.minHeight, sizes.maxHeight) &&
                      within(box.width() / box.height(), sizes.minAspect, sizes.maxAspect);
           });
}

} // namespace

Angles anglesIn(const Floorplan& floorplan) {
    return anglesIn(BruteForce(floorplan.plan()), floorplan.positions);
}

std::string faultIn(const Floorplan& floorplan) {
    const WallsPlan& plan = floorplan.plan();
    std::string fault = faultInWalls(floorplan);
    const BruteForce sketch(plan);
    const Angles angles = anglesIn(sketch, floorplan.positions);
    for (std::size_t f = 0; f < sketch.faces().size() && fault.empty(); ++f) {
        fault = faultInFace(plan, sketch.faces()[f], sketch, f == sketch.outer(), angles);
    }
    if (fault.empty() && !sketch.fits(angles, plan.settings.site.outline)) {
        return "wrong outline";
    }
    return fault.empty() && !meetsLimits(floorplan) ? "a limit is broken" : fault;
}

std::string faultInRooms(const RoomsPlan& plan, const Floorplan& floorplan) {
    const auto rooms = polygonsIn(floorplan);
    if (rooms.size() != plan.vertices.size() ||
        BruteForce(floorplan.plan()).faces().size() != rooms.size() + 1) {
        return "not one face for each room";
    }
    for (const Edge& pair : plan.edges) {
        const std::vector<Point>& a = rooms[pair.from.value()];
        const std::vector<Point>& b = rooms[pair.to.value()];
        double longest = 0;
        for (std::size_t i = 0; i < a.size(); ++i) {
            for (std::size_t j = 0; j < b.size(); ++j) {
                if (a[i] == b[(j + 1) % b.size()] && a[(i + 1) % a.size()] == b[j]) {
                    longest = std::max(longest, distance(a[i], b[j]));
                }
            }
        }
        if (longest == 0 || !within(longest, plan.settings.sizes.door, {})) {
            return "no wall for a door between " + plan.wallName({pair.from, pair.to});
        }
    }
    return BruteForce(floorplan.plan()).fits(anglesIn(floorplan), plan.settings.site.outline)
               ? faultIn(floorplan)
               : "wrong outline";
}

double worstAreaErrorIn(const Floorplan& floorplan) {
    const auto rooms = polygonsIn(floorplan);
    double worst = 0;
    for (const SpecIndex s : floorplan.plan().faces.indices()) {
        if (const auto target = floorplan.plan().faces[s].room.sizes.area) {
            worst =
                std::max(worst, std::abs(signedArea(rooms[s.value()]) / *target / floorplan.areaScale - 1));
        }
    }
    return worst;
}

} // namespace rectiplan::testing
