#include "tests/support/brute_force.h"

#include <numbers>
#include <numeric>
#include <set>

namespace rectiplan::testing {

BruteForce::BruteForce(WallsPlan plan) : plan_(std::move(plan)) {
    for (const Edge& edge : plan_.edges) {
        around_[edge.from].push_back(edge.to);
        around_[edge.to].push_back(edge.from);
    }
    for (auto& [v, ring] : around_) {
        const Point centre = plan_.position(v);
        std::ranges::sort(ring, {}, [&](VertexIndex w) {
            return std::atan2(plan_.position(w).y - centre.y, plan_.position(w).x - centre.x);
        });
    }
    for (const auto& [v, ring] : around_) {
        for (const VertexIndex w : ring) {
            std::vector<WallSide> face;
            double area = 0;
            for (WallSide side{v, w}; faceOf_.emplace(side, faces_.size()).second;) {
                face.push_back(side);
                area += cross(plan_.position(side.from), plan_.position(side.to));
                const auto& next = around_.at(side.to);
                const auto back = std::ranges::find(next, side.from);
                side = {side.to, back == next.begin() ? next.back() : *std::prev(back)};
            }
            if (!face.empty()) {
                outer_ = area < 0 ? faces_.size() : outer_;
                faces_.push_back(face);
            }
        }
    }
}

const FaceSpec* BruteForce::specOf(std::size_t face) const {
    const auto found =
        std::ranges::find(plan_.faces, face, [&](const FaceSpec& spec) { return faceOf_.at(spec.leftOf); });
    return found == plan_.faces.end() ? nullptr : &*found;
}

int BruteForce::markOf(WallSide angle) const {
    const std::size_t face = faceOf_.at(angle);
    if (const auto mark = plan_.vertices[angle.from].mark; mark && face == outer_) {
        return 3 - static_cast<int>(*mark);
    }
    if (const auto mark = specOf(face) != nullptr ? specOf(face)->markAt(angle.from) : std::nullopt) {
        return 1 + static_cast<int>(*mark);
    }
    const std::vector<VertexIndex>& ends = around_.at(angle.from);
    if (plan_.settings.bends != Bends::AsDrawn || ends.size() != 2 || face == outer_ ||
        plan_.vertices[angle.from].mark || (specOf(face) != nullptr && specOf(face)->concave)) {
        return 0;
    }
    const auto degreesTo = [&](VertexIndex v) {
        const Point way = plan_.position(v) - plan_.position(angle.from);
        return std::atan2(way.y, way.x) * 180 / std::numbers::pi;
    };
    const double opening =
        std::fmod(degreesTo(ends[0] == angle.to ? ends[1] : ends[0]) - degreesTo(angle.to) + 720, 360);
    return std::abs(opening - 270) <= 35 ? 3 : 0;
}

std::vector<std::vector<int>> BruteForce::choices(VertexIndex v, Freedom freedom) const {
    std::vector<std::vector<int>> all{{}};
    for (const VertexIndex w : around_.at(v)) {
        const std::size_t face = faceOf_.at({v, w});
        const int mark = freedom == Freedom::Marked ? markOf({v, w}) : 0;
        const bool reflex =
            face == outer_ || freedom == Freedom::Bent || (specOf(face) != nullptr && specOf(face)->concave);
        std::vector<std::vector<int>> longer;
        for (int label = 1; label <= 3; ++label) {
            if (mark != 0 ? label == mark : label < 3 || reflex) {
                for (const auto& start : all) {
                    longer.push_back(start);
                    longer.back().push_back(label);
                }
            }
        }
        all = longer;
    }
    std::erase_if(all, [](const std::vector<int>& labels) {
        return std::accumulate(labels.begin(), labels.end(), 0) != 4;
    });
    return all;
}

/// With `exact`, a branch ends as soon as it completes a face that has not its four corners.
void BruteForce::forEach(Freedom freedom, bool exact, const std::function<void(const Angles&)>& visit) const {
    std::vector<std::pair<VertexIndex, std::vector<std::vector<int>>>> order;
    order.reserve(around_.size());
    for (const auto& [v, ring] : around_) {
        order.emplace_back(v, choices(v, freedom));
    }
    std::ranges::sort(order, {}, [&](const auto& entry) { return plan_.position(entry.first).x; });
    std::vector<int> turns(faces_.size());
    std::vector<std::size_t> labelled(faces_.size());
    Angles angles;
    const std::function<void(std::size_t)> descend = [&](std::size_t depth) {
        if (depth == order.size()) {
            visit(angles);
            return;
        }
        const VertexIndex v = order[depth].first;
        for (const std::vector<int>& labels : order[depth].second) {
            bool sound = true;
            for (std::size_t i = 0; i < labels.size(); ++i) {
                const WallSide angle{v, around_.at(v)[i]};
                const std::size_t face = faceOf_.at(angle);
                angles[angle] = labels[i];
                turns[face] += 2 - labels[i];
                sound =
                    (++labelled[face] < faces_[face].size() || turns[face] == (face == outer_ ? -4 : 4)) &&
                    sound;
            }
            if (sound || !exact) {
                descend(depth + 1);
            }
            for (std::size_t i = 0; i < labels.size(); ++i) {
                const std::size_t face = faceOf_.at({v, around_.at(v)[i]});
                turns[face] -= 2 - labels[i];
                --labelled[face];
            }
        }
    };
    descend(0);
}

std::vector<Angles> BruteForce::labelings() const {
    std::vector<Angles> found;
    forEach(Freedom::Marked, true, [&](const Angles& angles) {
        if (std::ranges::all_of(plan_.faces, [&](const FaceSpec& spec) {
                const auto& face = faces_[faceOf_.at(spec.leftOf)];
                return !spec.concave ||
                       std::ranges::count(face, 3, [&](WallSide a) { return angles.at(a); }) == *spec.concave;
            })) {
            found.push_back(angles);
        }
    });
    return found;
}

std::string BruteForce::outlineOf(const Angles& angles) const {
    std::string corners;
    for (const WallSide angle : faces_[outer_]) {
        if (angles.at(angle) != 2) {
            corners += angles.at(angle) == 3 ? 'x' : 'o';
        }
    }
    return corners;
}

bool BruteForce::fits(const Angles& angles, const Outline& outline) const {
    const std::string corners = outlineOf(angles);
    const auto concave = std::ranges::count(corners, 'o');
    if (const auto* count = std::get_if<ConcaveCount>(&outline)) {
        return concave == count->count;
    }
    if (const auto* loop = std::get_if<Loop>(&outline)) {
        std::string wanted;
        const std::size_t count = loop->corners.size();
        for (std::size_t i = count; i > 0; --i) {
            const Point at = loop->corners[i % count];
            wanted += cross(at - loop->corners[i - 1], loop->corners[(i + 1) % count] - at) > 0 ? 'x' : 'o';
        }
        return corners.size() == count && (corners + corners).find(wanted) != std::string::npos;
    }
    const auto* shape = std::get_if<Shape>(&outline);
    if (shape == nullptr || concave != 2) {
        return shape == nullptr || (concave == 0 && *shape == Shape::Rectangle) ||
               (concave == 1 && *shape == Shape::L);
    }
    const std::size_t between = corners.rfind('o') - corners.find('o') - 1;
    return *shape ==
           std::array{Shape::U, Shape::Staircase, Shape::T, Shape::Z}[std::min(between, 6 - between)];
}

std::vector<int> BruteForce::missingCorners(const Angles& angles) const {
    std::vector<int> missing(faces_.size(), 4);
    missing[outer_] = -4;
    for (const auto& [angle, label] : angles) {
        missing[faceOf_.at(angle)] -= 2 - label;
    }
    return missing;
}

/// A bend gives one face a corner and takes one from its neighbour. Tries every pairing of a face that lacks
/// a corner with one that has too many. Returns the bends into rooms, and all bends.
std::pair<int, int> BruteForce::cheapestBends(const std::vector<int>& missing) const {
    constexpr int intoRoom = 1000;
    constexpr int far = 1'000'000;
    std::vector cost(faces_.size(), std::vector(faces_.size(), far));
    for (const auto& [side, face] : faceOf_) {
        cost[faceOf_.at({side.to, side.from})][face] = face == outer_ ? 1 : intoRoom + 1;
    }
    std::vector<std::size_t> lacking;
    std::vector<std::size_t> giving;
    for (std::size_t via = 0; via < faces_.size(); ++via) {
        for (auto& row : cost) {
            for (std::size_t to = 0; to < row.size(); ++to) {
                row[to] = std::min(row[to], row[via] + cost[via][to]);
            }
        }
        auto& list = missing[via] > 0 ? lacking : giving;
        list.insert(list.end(), static_cast<std::size_t>(std::abs(missing[via])), via);
    }
    int best = far;
    for (bool more = true; more; more = std::ranges::next_permutation(giving).found) {
        int total = 0;
        for (std::size_t i = 0; i < lacking.size(); ++i) {
            total += cost[lacking[i]][giving[i]];
        }
        best = std::min(best, total);
    }
    return {best / intoRoom, best % intoRoom};
}

std::optional<BruteForce::RepairCost> BruteForce::leastRepair(const Outline& outline, bool bendRooms) const {
    std::optional<RepairCost> best;
    forEach(bendRooms ? Freedom::Bent : Freedom::Unmarked, !bendRooms, [&](const Angles& angles) {
        if (!bendRooms && !fits(angles, outline)) {
            return;
        }
        RepairCost cost{};
        for (const auto& [angle, label] : angles) {
            cost[0] += label == 3 && faceOf_.at(angle) != outer_ ? 1 : 0;
            const int mark = markOf(angle);
            cost[2] += mark != 0 && mark != label ? 1 : 0;
        }
        // Each missing corner takes at least one bend, which rules most labelings out at little cost.
        const std::vector<int> missing = missingCorners(angles);
        for (const int corners : missing) {
            cost[1] += std::max(corners, 0);
        }
        if (cost[1] > 0 && (!best || cost < *best)) {
            const auto [intoRooms, bends] = cheapestBends(missing);
            cost = {cost[0] + intoRooms, bends, cost[2]};
        }
        best = std::min(cost, best.value_or(cost));
    });
    return best;
}

bool BruteForce::proves(const Reason& reason) const {
    std::set<std::size_t> named;
    std::set<VertexIndex> touched(reason.faces.front().begin(), reason.faces.front().end());
    for (std::size_t round = 0; round < reason.faces.size(); ++round) {
        for (const auto& cycle : reason.faces) {
            if (std::ranges::any_of(cycle, [&](VertexIndex v) { return touched.contains(v); })) {
                named.insert(faceOf_.at({cycle[0], cycle[1]}));
                touched.insert(cycle.begin(), cycle.end());
            }
        }
    }
    int least = 0;
    int most = 0;
    for (const VertexIndex v : touched) {
        std::set<int> turns;
        for (const auto& labels : choices(v, Freedom::Marked)) {
            int sum = 0;
            for (std::size_t i = 0; i < labels.size(); ++i) {
                sum += named.contains(faceOf_.at({v, around_.at(v)[i]})) ? 2 - labels[i] : 0;
            }
            turns.insert(sum);
        }
        least += *turns.begin();
        most += *turns.rbegin();
    }
    const int needed = 4 * static_cast<int>(named.size());
    return named.size() == reason.faces.size() && !named.contains(outer_) &&
           (reason.kind == ReasonKind::TooFewCorners ? most < needed && most == reason.corners
                                                     : least > needed && least == reason.corners);
}

} // namespace rectiplan::testing
