#include "core/building/opening_set.h"

namespace rectiplan {
namespace {

// In metres.
constexpr double leastPier = 0.12;
constexpr double standingSpace = 0.6;
constexpr double grazing = 1e-6;

} // namespace

void OpeningSet::add(const Opening& opening) {
    ofFace_[opening.wall.room].push_back(openings_.size());
    ofFace_[opening.wall.other].push_back(openings_.size());
    openings_.push_back(opening);
}

std::vector<WallPiece> OpeningSet::freePartsOf(const std::vector<WallPiece>& walls) const {
    const double pier = leastPier * shell_.metre();
    std::vector<WallPiece> parts;
    for (const WallPiece& wall : walls) {
        std::vector<Interval> taken;
        const FaceIndex quieter =
            std::ranges::min(wall.room, wall.other, {}, [&](FaceIndex f) { return ofFace_[f].size(); });
        for (const std::size_t i : ofFace_[quieter]) {
            const Opening& there = openings_[i];
            if (there.wall.axis == wall.axis && there.wall.line == wall.line &&
                there.span.within(wall.whole).length() > 0) {
                taken.push_back({there.span.low - pier, there.span.high + pier});
            }
        }
        for (const FaceIndex face : {wall.room, wall.other}) {
            for (const Box& column : shell_.columnsIn(face)) {
                if (rangeOf(column.grown(wall.depth + pier), otherAxis(wall.axis)).holds(wall.line)) {
                    taken.push_back(rangeOf(column, wall.axis));
                }
            }
        }
        for (const Interval part : gapsBetween(wall.clear, std::move(taken))) {
            parts.emplace_back(wall).clear = part;
        }
    }
    return parts;
}

bool OpeningSet::hasSpaceToSwing(const Opening& door) const {
    const Box swing = door.swing();
    const double margin = grazing * shell_.metre();
    const Polygon& outline = shell_.clearOutline(door.opensInto());
    if (std::ranges::any_of(shell_.obstaclesIn(door.opensInto()),
                            [&](const Box& wall) { return cutsInto(swing, wall, margin); })) {
        return false;
    }
    // A room that is thinner than its walls has no face to stop the leaf.
    return (!shell_.floorplan().embedding().isRoom(door.opensInto()) ||
            polygonContains(outline, swing.centre())) &&
           std::ranges::none_of(ofFace_[door.opensInto()],
                                [&](std::size_t i) { return cutsInto(swing, openings_[i].swing(), margin); });
}

int OpeningSet::doorsHindered(const Opening& door) const {
    const auto swingsBefore = [&](const Opening& one, const Opening& other) {
        return other.kind != OpeningKind::Window &&
               cutsInto(
                   one.swing(),
                   other.floorBefore(other.wall.other == one.opensInto(), standingSpace * shell_.metre()),
                   leastPier * shell_.metre());
    };
    int count = 0;
    for (const FaceIndex face : {door.wall.room, door.wall.other}) {
        for (const std::size_t i : ofFace_[face]) {
            count += swingsBefore(door, openings_[i]) || swingsBefore(openings_[i], door) ? 1 : 0;
        }
    }
    return count;
}

} // namespace rectiplan
