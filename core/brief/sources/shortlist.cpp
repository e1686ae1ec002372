#include "core/brief/sources/shortlist.h"

#include "core/brief/sources/outlines.h"

namespace rectiplan {
namespace {

constexpr std::size_t longestShortlist = 16;

/// A finalist costs at most `finalistShare` times the best plan's cost, plus `finalistMargin`.
constexpr double finalistMargin = 2.5;
constexpr double finalistShare = 1.3;
/// This many are finalists whatever they cost, if they have at most one fault more than the best.
constexpr std::ptrdiff_t fewestFinalists = 3;
/// In sides of the outline: rooms whose corners lie within this on average are in the same places.
constexpr double sameIdea = 0.13;

/// Rooms of one type whose areas differ by less than this factor count as interchangeable.
constexpr double sameKindAreaRatio = 1.5;

/// The box under one of the eight symmetries of the unit square.
Box mapped(const Box& box, unsigned symmetry) {
    const auto image = [=](Point p) {
        p = {(symmetry & 1U) != 0 ? 1 - p.x : p.x, (symmetry & 2U) != 0 ? 1 - p.y : p.y};
        return (symmetry & 4U) != 0 ? Point{p.y, p.x} : p;
    };
    return Box::around(image(box.low), image(box.high));
}

PerRoom<Box> placesOf(const Brief& brief, const Candidate& candidate) {
    const Box frame = Box::around(candidate.outline);
    PerRoom<Box> places;
    for (const Polygon& tile : std::span(candidate.tiles.begin(), brief.ownCount)) {
        places.add(relativeTo(frame, Box::around(tile)));
    }
    return places;
}

bool areOfAKind(const RoomBrief& a, const RoomBrief& b) {
    return &a == &b || (a.type != nullptr && a.type == b.type &&
                        std::max(a.area, b.area) < sameKindAreaRatio * std::min(a.area, b.area));
}

} // namespace

std::optional<Candidate> candidateOf(const Brief& brief, PerRoom<Polygon> tiles, Polygon outline) {
    const auto allowed = ifAllowed(brief, std::move(outline));
    if (!allowed) {
        return std::nullopt;
    }
    const Layout layout = layoutOf(brief, tiles, *allowed);
    const bool keepsLocks = std::ranges::equal(
        brief.ownRooms(), std::span(layout.cells.begin(), brief.ownCount),
        [](const RoomBrief& room, const Cells& cells) { return !room.locked || room.locked == cells; });
    return keepsLocks ? std::optional(Candidate{std::move(tiles), *allowed, Scorer::gradeOf(brief, layout)})
                      : std::nullopt;
}

std::optional<Candidate> candidateOf(const Layout& layout, const Grade& grade) {
    if (grade.broken >= piecesWeight) {
        return std::nullopt;
    }
    Candidate candidate{{}, layout.perimeter.corners, grade};
    ShapeFinder finder;
    RoomShape shape;
    for (const Cells& cells : layout.cells) {
        finder.find(cells, {}, shape);
        if (std::abs(signedArea(shape.corners) / shape.area - 1) > 1e-6) {
            return std::nullopt; // It has too many corners to be traced.
        }
        candidate.tiles.add(shape.corners);
    }
    return candidate;
}

bool areAlike(const Brief& brief, const Candidate& a, const Candidate& b) {
    const PerRoom<Box> here = placesOf(brief, a);
    const PerRoom<Box> there = placesOf(brief, b);
    const bool isRectangle = a.outline.size() == 4 && brief.site.holes().empty();
    const unsigned symmetries = brief.site.footprint ? (isRectangle ? 4 : 1) : 8;
    double weights = 0;
    for (const RoomBrief& room : brief.ownRooms()) {
        weights += std::sqrt(room.area);
    }
    for (unsigned symmetry = 0; symmetry < symmetries; ++symmetry) {
        double apart = 0;
        for (const RoomIndex room : here.indices()) {
            const Box place = mapped(here[room], symmetry);
            double nearest = 2;
            for (const RoomIndex other : there.indices()) {
                if (areOfAKind(brief.rooms[room], brief.rooms[other])) {
                    nearest = std::min(nearest, (distance(place.low, there[other].low) +
                                                 distance(place.high, there[other].high)) /
                                                    2);
                }
            }
            apart += nearest * std::sqrt(brief.rooms[room].area);
            if (apart >= sameIdea * weights) {
                break;
            }
        }
        if (apart < sameIdea * weights) {
            return true;
        }
    }
    return false;
}

Shortlist::Shortlist(const Brief& brief) : brief_(brief), ranking_(longestShortlist) {}

void Shortlist::offer(Candidate candidate) {
    if (!std::isnan(candidate.rank().cost)) {
        ranking_.offer(std::move(candidate),
                       [this](const Candidate& a, const Candidate& b) { return areAlike(brief_, a, b); });
    }
}

std::span<const Candidate> Shortlist::finalists() const {
    const Grade best = bestGrade();
    const auto end = std::ranges::find_if(candidates(), [&](const Candidate& other) {
        const bool isNeeded =
            &other - candidates().data() < fewestFinalists && other.grade.faults <= best.faults + 1;
        return !other.grade.isValid() || other.grade.bentRooms > best.bentRooms ||
               (other.grade.cost > finalistShare * best.cost + finalistMargin && !isNeeded);
    });
    return std::span(candidates())
        .first(std::min(static_cast<std::size_t>(end - candidates().begin()), mostFinalists));
}

} // namespace rectiplan
