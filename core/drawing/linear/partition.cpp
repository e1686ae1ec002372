#include "core/drawing/linear/partition.h"

#include <unordered_map>

namespace rectiplan {
namespace {

/// A side of a face or of a rectangle, named by the way in which its darts run.
constexpr Heading southSide = Heading::East;
constexpr Heading eastSide = Heading::North;
constexpr Heading northSide = Heading::West;
constexpr Heading westSide = Heading::South;

/// An edge of a westmost path. Along one path, the indices grow from north to south.
using Stop = Index<struct StopTag>;

class Partitioner {
public:
    Partitioner(const Embedding& embedding, std::vector<Partition>* log)
        : graph_(embedding), log_(log), heading_(embedding.darts().size()), drawn_(embedding.darts().size()),
          faces_(embedding.faces().size()) {}

    Labeling run(std::span<const DartIndex> corners) {
        begin(Partition::Kind::OuterCycle, {});
        drawOutline(corners);
        while (!spanning_.empty() || !northWest_.empty()) {
            auto& list = spanning_.empty() ? northWest_ : spanning_;
            const FaceIndex f = list.back();
            if (&list == &spanning_) {
                list.pop_back();
                begin(Partition::Kind::BoundaryPaths, f);
                drawBoundaryPaths(f);
            } else if (isSpanning(f)) {
                list.pop_back();
            } else {
                begin(Partition::Kind::Pair, f);
                drawPartitionPair(f);
            }
        }
        return labelingWith(graph_, heading_);
    }

private:
    struct Face {
        std::uint8_t sides = 0; ///< The sides of its rectangle that it touches.
        bool scanned = false;   ///< The face lies along a west side whose westmost path has been recorded.
        Stop lastStop{};
        std::uint32_t lastOnPair = 0;
    };
    struct StopRecord {
        DartIndex dart;
        Stop earlier; ///< The previous stop of the same face.
    };

    static std::uint8_t bit(Heading side) {
        return static_cast<std::uint8_t>(1U << static_cast<unsigned>(side));
    }
    bool touches(FaceIndex f, Heading side) const { return (faces_[f].sides & bit(side)) != 0; }
    bool spans(FaceIndex f, Heading side) const { return touches(f, side) && touches(f, reversed(side)); }
    bool isSpanning(FaceIndex f) const { return spans(f, westSide) || spans(f, northSide); }
    FaceIndex across(DartIndex d) const { return graph_.faceAcross(d); }
    bool isDrawn(DartIndex d) const { return drawn_[d] != 0; }

    void begin(Partition::Kind kind, FaceIndex face) {
        if (log_ != nullptr) {
            log_->push_back({kind, face});
        }
    }

    /// Draws the edge, and makes it a side for the face across it.
    void drawFacingAcross(DartIndex d, Heading heading) {
        const DartIndex twin = graph_.twin(d);
        heading_[d] = heading;
        heading_[twin] = reversed(heading);
        drawn_[d] = drawn_[twin] = 1;
        touch(twin);
        if (log_ != nullptr) {
            log_->back().edges.push_back(d);
        }
    }
    void draw(DartIndex d, Heading heading) {
        drawFacingAcross(d, heading);
        touch(d);
    }
    void touch(DartIndex d) {
        const FaceIndex f = graph_.face(d);
        const bool isNewSide = !touches(f, heading_[d]) && !isSpanning(f);
        faces_[f].sides |= bit(heading_[d]);
        if (isNewSide && isSpanning(f)) {
            spanning_.push_back(f);
        } else if (isNewSide && touches(f, northSide) && touches(f, westSide)) {
            northWest_.push_back(f);
        }
    }

    void drawOutline(std::span<const DartIndex> corners) {
        Heading heading = Heading::North;
        DartIndex d = corners.front();
        for (std::size_t left = graph_.rim().size(); left > 0; --left, d = graph_.nextInFace(d)) {
            heading = turned(heading, -static_cast<int>(std::ranges::count(corners, d)));
            drawFacingAcross(d, heading);
        }
    }

    /// Calls `visit` for the face's darts, from one on `side` on, forward or backward.
    template <class Visit>
    void walk(FaceIndex f, Heading side, bool forward, const Visit& visit) const {
        const auto darts = graph_.boundary(f);
        auto at = std::ranges::find_if(darts, [&](DartIndex d) { return isDrawn(d) && heading_[d] == side; });
        for (std::size_t left = darts.size(); left > 0; --left) {
            visit(*at);
            if (forward) {
                at = at + 1 == darts.end() ? darts.begin() : at + 1;
            } else {
                at = (at == darts.begin() ? darts.end() : at) - 1;
            }
        }
    }

    /// Lemma 2.6: what is left of a spanning face's boundary is one or two straight walls.
    void drawBoundaryPaths(FaceIndex f) {
        const Heading spanned = spans(f, westSide) ? westSide : northSide;
        Heading next = turned(spanned, 1);
        std::vector<FaceIndex>* contacts = nullptr;
        walk(f, spanned, true, [&](DartIndex d) {
            if (isDrawn(d)) {
                next = heading_[d] == reversed(spanned) ? turned(spanned, 3) : next;
                next = heading_[d] == spanned ? turned(spanned, 1) : next;
                return;
            }
            // A south wall is the north side of the rectangle below. The first face there is that rectangle's
            // north-west face, so its north contacts are recorded from here on.
            if (next == southSide && faces_[across(d)].scanned && touches(across(d), westSide) &&
                !isSpanning(across(d))) {
                contacts = &northContacts_[across(d).value()];
            } else if (next == southSide && contacts != nullptr && faces_[across(d)].lastStop.valid()) {
                contacts->push_back(across(d));
            }
            draw(d, next);
        });
    }

    /// Records the westmost NS-path: the east walls of the faces along the west side.
    void scanWestmostPath(FaceIndex northWest) {
        std::vector<FaceIndex>& contacts = northContacts_[northWest.value()];
        for (FaceIndex f = northWest; f.valid();) {
            faces_[f].scanned = true;
            FaceIndex below;
            walk(f, westSide, false, [&](DartIndex d) {
                if (isDrawn(d)) {
                    return;
                }
                const FaceIndex east = across(d);
                if (touches(east, westSide)) {
                    below = east;
                    return;
                }
                faces_[east].lastStop = stops_.add({d, faces_[east].lastStop});
                if (touches(east, northSide)) {
                    contacts.push_back(east);
                }
            });
            f = touches(f, southSide) ? FaceIndex() : below;
        }
    }

    /// The face's last edge on the westmost path of the rectangle that it now lies in.
    Stop lastStopOf(FaceIndex f) {
        Stop& stop = faces_[f].lastStop;
        while (stop.valid() && isDrawn(stops_[stop].dart)) {
            stop = stops_[stop].earlier;
        }
        return stop;
    }

    /// Lemma 2.8: the clockwise path Pc, from north to south. It starts at the last face of the westmost path
    /// that touches the north side. From each face east of the westmost path, Pc goes on to the neighbour
    /// that meets that path last, which takes Pc clockwise around every maximal critical cycle.
    std::vector<DartIndex> findClockwisePath(FaceIndex northWest) {
        std::vector<FaceIndex>& contacts = northContacts_[northWest.value()];
        while (!lastStopOf(contacts.back()).valid()) {
            contacts.pop_back();
        }
        DartIndex d;
        walk(contacts.back(), northSide, true,
             [&](DartIndex side) { d = d.valid() || isDrawn(side) ? d : side; });
        std::vector<DartIndex> path;
        while (!isDrawn(d)) {
            const DartIndex leg =
                touches(graph_.face(d), southSide) ? DartIndex() : legToLastStop(graph_.face(d));
            for (; d != leg && !isDrawn(d); d = graph_.nextInFace(d)) {
                path.push_back(d);
            }
            d = d == leg ? graph_.nextInFace(graph_.twin(leg)) : d;
        }
        return path;
    }

    DartIndex legToLastStop(FaceIndex f) {
        DartIndex leg;
        Stop last(0);
        for (const DartIndex d : graph_.boundary(f)) {
            if (const Stop stop = isDrawn(d) ? Stop() : lastStopOf(across(d)); stop.valid() && stop >= last) {
                last = stop;
                leg = d;
            }
        }
        return leg;
    }

    /// Draws Pc and the counterclockwise path Pcc. They part where two faces west of Pc touch around a
    /// counterclockwise critical cycle.
    void drawPartitionPair(FaceIndex northWest) {
        if (!faces_[northWest].scanned) {
            scanWestmostPath(northWest);
        }
        const std::vector<DartIndex> path = findClockwisePath(northWest);
        const std::uint32_t base = pairEdges_ + 1;
        for (const DartIndex d : path) {
            faces_[across(d)].lastOnPair = ++pairEdges_;
        }
        for (std::size_t i = 0; i < path.size();) {
            const FaceIndex west = across(path[i]);
            for (; base + i <= faces_[west].lastOnPair; ++i) {
                draw(path[i], westSide);
            }
            if (i < path.size()) {
                const DartIndex westLeg = std::ranges::max(graph_.boundary(west), {}, [&](DartIndex d) {
                    return isDrawn(d) ? 0 : faces_[across(d)].lastOnPair;
                });
                i = across(westLeg) == across(path[i]) ? i : drawFourLeggedCycle(path, i, westLeg);
            }
        }
    }

    /// Draws a cycle between Pc and Pcc as a pinwheel, with the north leg at its north-west corner. For the
    /// faces around the cycle, its horizontal sides count as contracted. Returns the index at which `path`
    /// goes on.
    std::size_t drawFourLeggedCycle(std::span<const DartIndex> path, std::size_t i, DartIndex westLeg) {
        if (log_ != nullptr) {
            ++log_->back().fourLeggedCycles;
        }
        for (DartIndex d = graph_.nextInFace(westLeg); !isDrawn(d); d = graph_.nextInFace(d)) {
            draw(d, eastSide);
        }
        for (const FaceIndex northEast = graph_.face(path[i]); graph_.face(path[i]) == northEast; ++i) {
            drawFacingAcross(path[i], southSide);
        }
        for (; across(path[i]) != across(westLeg); ++i) {
            draw(path[i], westSide);
        }
        for (DartIndex d = graph_.nextInFace(graph_.twin(path[i])); d != graph_.twin(westLeg);
             d = graph_.nextInFace(d)) {
            drawFacingAcross(d, northSide);
        }
        return i;
    }

    const Embedding& graph_;
    std::vector<Partition>* log_;
    IndexedVector<DartIndex, Heading> heading_;
    IndexedVector<DartIndex, std::uint8_t> drawn_;
    IndexedVector<FaceIndex, Face> faces_;
    IndexedVector<Stop, StopRecord> stops_;
    /// By north-west face: the faces that touch both the north side and the westmost path, from west to east.
    std::unordered_map<std::size_t, std::vector<FaceIndex>> northContacts_;
    std::uint32_t pairEdges_ = 0;
    std::vector<FaceIndex> spanning_;
    std::vector<FaceIndex> northWest_;
};

} // namespace

Labeling labelByPartitioning(const Embedding& embedding, std::span<const DartIndex> corners,
                             std::vector<Partition>* log) {
    return Partitioner(embedding, log).run(corners);
}

} // namespace rectiplan
