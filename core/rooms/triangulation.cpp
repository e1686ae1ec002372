#include "core/rooms/triangulation.h"

#include "core/base/banded_queue.h"
#include "core/base/control.h"
#include "core/rooms/frame.h"

namespace rectiplan {
namespace {

class EarCutter {
public:
    EarCutter(const RoomsPlan& plan, bool byPosition, const Strategy& strategy, Triangulation& result)
        : plan_(plan), byPosition_(byPosition), strategy_(strategy), result_(result), mesh_(result.mesh),
          bounds_(plan.bounds()), typical_(plan.typicalWallLength()) {}

    /// With `cleanly` false, it also cuts the ears that make a filled triangle.
    void cutAll(bool cleanly) {
        for (const HalfEdge h : mesh_.halves()) {
            offer(h);
        }
        while (!ears_.empty()) {
            checkpoint();
            const auto [offered, h] = ears_.pop();
            if (!isEar(h)) {
                continue;
            }
            const MeshAngle from = mesh_.angle(h);
            const MeshAngle to = mesh_.angle(farSide(h));
            if (const double now = cost(h); now > offered) {
                ears_.push(now, h);
            } else if (!cleanly || mesh_.connectsCleanly(from, to)) {
                const HalfEdge chord = mesh_.connect(from, to);
                offer(chord);
                offer(mesh_.previousInFace(chord));
            }
        }
    }

private:
    HalfEdge farSide(HalfEdge h) const { return mesh_.nextInFace(mesh_.nextInFace(h)); }

    bool isEar(HalfEdge h) const {
        const VertexIndex from = mesh_.tail(h);
        const VertexIndex to = mesh_.tail(farSide(h));
        return from != to && !(result_.isFrame(from) && result_.isFrame(to)) && !mesh_.inTriangle(h) &&
               !mesh_.adjacent(from, to);
    }

    void offer(HalfEdge h) {
        if (isEar(h)) {
            ears_.push(cost(h), h);
        }
    }

    double cost(HalfEdge h) const {
        const VertexIndex tip = mesh_.head(h);
        const auto [room, other] = std::minmax({mesh_.tail(h), mesh_.tail(farSide(h))});
        const double jitter = strategy_.shaken ? strategy_.noise(h.value()) : 0;
        if (!byPosition_) {
            const auto degree = [&](VertexIndex v) { return result_.isFrame(v) ? 2 : mesh_.degree(v); };
            return degree(room) + degree(other) - 0.5 * std::min(degree(tip), 6) + 3 * jitter;
        }
        const Point at = plan_.position(room);
        if (result_.isFrame(other)) {
            const Point outward = unitVector(result_.sideOf(other));
            const double depth = std::max(dot(bounds_.low - at, outward), dot(bounds_.high - at, outward));
            return 2 * depth / typical_ + 1 + jitter;
        }
        const bool reflex =
            !result_.isFrame(tip) && cross(plan_.position(tip) - plan_.position(mesh_.tail(h)),
                                           plan_.position(mesh_.tail(farSide(h))) - plan_.position(tip)) <= 0;
        return distance(at, plan_.position(other)) / typical_ * (reflex ? 100 : 1) + jitter;
    }

    const RoomsPlan& plan_;
    bool byPosition_;
    Strategy strategy_;
    Triangulation& result_;
    Mesh& mesh_;
    Box bounds_;
    double typical_;
    BandedQueue<HalfEdge> ears_;
};

} // namespace

Triangulation triangulate(const RoomsPlan& plan, const RoomsEmbedding& embedding, const Strategy& strategy) {
    Triangulation result{embedding.mesh, plan.vertices.size()};
    addFrame(plan, embedding, strategy, result.mesh);
    EarCutter cutter(plan, embedding.followsPositions, strategy, result);
    cutter.cutAll(true);
    cutter.cutAll(false);
    return result;
}

} // namespace rectiplan
