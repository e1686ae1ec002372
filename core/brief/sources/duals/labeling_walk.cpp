#include "core/brief/sources/duals/labeling_walk.h"

#include "core/base/control.h"
#include "core/drawing/layout/compaction.h"

#include <set>

namespace rectiplan {
namespace {

constexpr double noLimit = std::numeric_limits<double>::infinity();
constexpr std::size_t longestCycle = 6;

DualRooms dualRoomsOf(const Brief& brief, const Dual& dual) {
    const Embedding& embedding = dual.embedding();
    IndexedVector<VertexIndex, RoomIndex> roomOf(brief.rooms.size());
    for (const RoomIndex room : brief.rooms.indices()) {
        roomOf[brief.rooms[room].source] = room;
    }
    std::set<std::pair<RoomIndex, RoomIndex>> wanted;
    for (const RoomLink& touch : brief.touches) {
        wanted.emplace(touch.a, touch.b);
    }
    DualRooms rooms{embedding, IndexedVector<FaceIndex, RoomIndex>(embedding.faces().size()), {}};
    for (const EdgeIndex e : embedding.edges()) {
        const Dual::Wall& wall = dual.walls()[e];
        const DartIndex d = embedding.forward(e);
        rooms.roomOf[embedding.face(d)] = roomOf[wall.left];
        if (wall.right.valid()) {
            rooms.roomOf[embedding.face(embedding.twin(d))] = roomOf[wall.right];
            if (wanted.erase(std::minmax(roomOf[wall.left], roomOf[wall.right])) > 0) {
                rooms.touches.push_back(d);
            }
        }
    }
    return rooms;
}

class LabelingWalker {
public:
    LabelingWalker(const Brief& brief, const Dual& dual, Dice& dice)
        : brief_(brief), dual_(dual), embedding_(dual.embedding()), rooms_(dualRoomsOf(brief, dual)),
          dice_(dice), turn_(dual.resemblance()), isRectangle_(concaveCornersOf(dual.outline()) == 0) {}

    /// Tries one random step. Nothing if it gives no valid labeling, or a misfit over `limit`.
    std::optional<FittedLabeling> step(const FittedLabeling& from, double limit) {
        Labeling labeling = from.labeling;
        if (!passCorner(labeling, strainedAngle(from.fit)) ||
            (!isRectangle_ && !obeys(embedding_, labeling, dual_.rules(), dual_.outline()))) {
            return std::nullopt;
        }
        Headings headings = headingsLike(labeling, from.headings);
        auto fit = quickFit(brief_, rooms_, headings, withTurnedPart(from, headings), limit);
        return fit ? std::optional(FittedLabeling{std::move(labeling), std::move(headings), std::move(*fit)})
                   : std::nullopt;
    }

private:
    /// A random angle, more likely at a vertex of a room that fits badly.
    DartIndex strainedAngle(const QuickFit& fit) {
        const auto anyAngle = [&] { return DartIndex(dice_.below(embedding_.darts().size())); };
        DartIndex worst = anyAngle();
        for (std::size_t tries = dice_.below(6); tries > 0; --tries) {
            const DartIndex other = anyAngle();
            worst = fit.strain[embedding_.face(other)] > fit.strain[embedding_.face(worst)] ? other : worst;
        }
        const auto ring = embedding_.around(embedding_.ring(worst));
        return DartIndex(ring.front().value() + dice_.below(ring.size()));
    }

    /// Whether one angle of a vertex can give a quarter turn to another.
    bool canPass(const Labeling& labeling, DartIndex giver, DartIndex taker) const {
        const int least =
            isRectangle_ && !embedding_.isRoom(embedding_.face(giver)) ? 2 : dual_.rules().range[giver].least;
        return giver != taker && labeling[giver] > least && labeling[taker] < dual_.rules().range[taker].most;
    }

    /// Widens the angle `first` by a quarter turn, and passes quarter turns along a shortest cycle of faces
    /// until each has its total again. Returns false if there is no short cycle.
    bool passCorner(Labeling& labeling, DartIndex first) {
        using Pass = std::pair<DartIndex, DartIndex>;
        const auto ring = embedding_.around(embedding_.ring(first));
        const auto giver =
            std::ranges::find_if(ring, [&](DartIndex d) { return canPass(labeling, d, first); });
        if (giver == ring.end()) {
            return false;
        }
        const FaceIndex goal = embedding_.face(*giver);
        IndexedVector<FaceIndex, Pass> reachedBy(embedding_.faces().size());
        reachedBy[embedding_.face(first)] = {*giver, first};
        std::vector<std::pair<FaceIndex, std::size_t>> queue{{embedding_.face(first), 1}};
        for (std::size_t i = 0;
             i < queue.size() && !reachedBy[goal].first.valid() && queue[i].second < longestCycle; ++i) {
            const auto [face, depth] = queue[i];
            const auto boundary = embedding_.boundary(face);
            const std::size_t offset = dice_.below(boundary.size());
            for (std::size_t k = 0; k < boundary.size(); ++k) {
                const DartIndex d = boundary[(k + offset) % boundary.size()];
                for (const DartIndex taker : embedding_.around(embedding_.ring(d))) {
                    // Two spare vertices of one room could only trade their corners.
                    const bool idle = depth == 1 && ring.size() == 2 &&
                                      embedding_.degree(embedding_.ring(d)) == 2 &&
                                      embedding_.face(taker) == goal;
                    if (embedding_.ring(d) != embedding_.ring(first) && !idle &&
                        !reachedBy[embedding_.face(taker)].first.valid() && canPass(labeling, d, taker)) {
                        reachedBy[embedding_.face(taker)] = {d, taker};
                        queue.emplace_back(embedding_.face(taker), depth + 1);
                    }
                }
            }
        }
        if (!reachedBy[goal].first.valid()) {
            return false;
        }
        FaceIndex face = goal;
        do {
            --labeling[reachedBy[face].first];
            ++labeling[reachedBy[face].second];
            face = embedding_.face(reachedBy[face].first);
        } while (face != goal);
        return true;
    }

    /// The labeling's headings, turned as a whole to agree best with `before`.
    Headings headingsLike(const Labeling& labeling, const Headings& before) const {
        Headings headings = headingsOf(embedding_, labeling, turn_);
        const Point turn = meanTurn(embedding_, headings, [&](DartIndex d) { return unitVector(before[d]); });
        const auto turns = static_cast<int>(nearestHeading(turn));
        std::ranges::transform(headings, headings.begin(),
                               [=](Heading heading) { return turned(heading, turns); });
        return headings;
    }

    /// Positions to start the next fit from. If the step has turned a pinwheel, the rooms inside it are
    /// turned too, within the box that they had.
    Positions withTurnedPart(const FittedLabeling& from, const Headings& headings) const {
        Positions positions = from.fit.positions;
        std::vector<VertexIndex> part;
        Box box;
        int turns = 0;
        for (const RingIndex r : embedding_.rings()) {
            const auto changed = std::ranges::count_if(
                embedding_.around(r), [&](DartIndex d) { return headings[d] != from.headings[d]; });
            if (changed > 0) {
                box.add(positions[embedding_.vertex(r)]);
            }
            if (changed == embedding_.degree(r)) {
                part.push_back(embedding_.vertex(r));
                turns = quarterTurnsBetween(from.headings[embedding_.around(r).front()],
                                            headings[embedding_.around(r).front()]);
            }
        }
        for (const VertexIndex v :
             turns % 2 == 1 && thicknessOf(box) > 0 ? part : std::vector<VertexIndex>()) {
            const Point off = leftNormal(positions[v] - box.centre()) * (turns == 1 ? 1 : -1);
            positions[v] =
                box.centre() + Point{off.x * box.width() / box.height(), off.y * box.height() / box.width()};
        }
        return positions;
    }

    const Brief& brief_;
    const Dual& dual_;
    const Embedding& embedding_;
    DualRooms rooms_;
    Dice& dice_;
    Resemblance turn_;
    bool isRectangle_;
};

} // namespace

FittedLabeling fittedLabeling(const Brief& brief, const Dual& dual, Labeling labeling) {
    Headings headings = headingsOf(dual.embedding(), labeling, dual.resemblance());
    QuickFit fit{compactPositions(dual.embedding(), labeling, headings), noLimit,
                 IndexedVector<FaceIndex, double>(dual.embedding().faces().size())};
    const Box grid = Box::around({fit.positions.begin(), fit.positions.end()});
    const double side = std::sqrt(static_cast<double>(brief.rooms.size()));
    for (Point& p : fit.positions) {
        p = relativeTo(grid, {p, p}).low * side;
    }
    fit = quickFit(brief, dualRoomsOf(brief, dual), headings, fit.positions, noLimit).value_or(fit);
    return {std::move(labeling), std::move(headings), std::move(fit)};
}

FittedLabeling walkLabelings(const Brief& brief, const Dual& dual, FittedLabeling start, std::size_t steps,
                             double heat, Dice& dice) {
    LabelingWalker walker(brief, dual, dice);
    FittedLabeling best = start;
    FittedLabeling current = std::move(start);
    for (std::size_t step = 0; step < steps; ++step) {
        checkpoint();
        const double left = 1 - static_cast<double>(step) / static_cast<double>(steps);
        if (auto next =
                walker.step(current, current.fit.misfit * (1 - heat * left * std::log(1 - dice.share())))) {
            current = std::move(*next);
            if (current.fit.misfit < best.fit.misfit) {
                best = current;
            }
        }
    }
    return best;
}

} // namespace rectiplan
