#include "core/io/cad/drawn_site.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/edit/rooms_editor.h"
#include "core/geometry/cells.h"
#include "core/trace/squared_lines.h"

namespace rectiplan {
namespace {

/// In metres: a closed shape that is no wider or deeper than this is a column.
constexpr double thickestColumn = 1.2;
constexpr double siteReachInDiagonals = 0.003;

bool mentions(std::string_view text, std::initializer_list<std::string_view> stems) {
    return std::ranges::any_of(stems, [&](std::string_view stem) {
        return !std::ranges::search(text, stem, [](char a, char b) { return (a | ' ') == b; }).empty();
    });
}

bool namesCore(std::string_view text) {
    const RoomType* type = roomTypeSuggestedBy(text);
    return (type != nullptr && type->joinsStoreys) || mentions(text, {"core", "shaft", "riser", "kern"});
}

class SiteReader {
public:
    SiteReader(const DxfDrawing& drawing, const std::string& name, double metre,
               std::function<Point(Point)> placed)
        : drawing_(drawing), metre_(metre), placed_(std::move(placed)), outline_(largestRing(name)),
          reach_(std::min(siteReachInDiagonals * Box::around(pointsOf(outline_)).diagonal(),
                          SquaredLines::reach * metre)),
          levels_{Levels(reach_), Levels(reach_)} {
        site_.footprint.corners = squared(outline_);
        if (site_.footprint.corners.empty()) {
            throw InputError("The polyline on " + inQuotes(drawing.layers[outline_.layer]) +
                             " is no footprint: its sides must be horizontal or vertical, and not cross.");
        }
    }

    const Footprint& footprint() const { return site_.footprint; }

    DrawnSite withIslands(Notes& notes) && {
        std::vector<const DxfPath*> rings;
        for (const DxfPath& path : drawing_.paths) {
            if (&path != &outline_ && isRing(path) && path.points.size() <= limits::outlineCorners) {
                rings.push_back(&path);
            }
        }
        std::ranges::stable_sort(rings, std::greater(),
                                 [](const DxfPath* ring) { return std::abs(signedArea(ring->points)); });
        for (const DxfPath* ring : rings) {
            take(*ring);
        }
        std::vector<std::string> found;
        for (const auto& [count, noun] :
             {std::pair(site_.footprint.holes.size(), "courtyard"),
              std::pair(site_.cores.size(), "fixed room"), std::pair(site_.columns.size(), "column")}) {
            if (count > 0) {
                found.push_back(counted(static_cast<long long>(count), noun));
            }
        }
        if (!found.empty()) {
            notes.push_back("The footprint has " + listed(found) + ".");
        }
        if (!strays_.empty()) {
            notes.push_back("Passed over the " + std::string(strays_.size() == 1 ? "island" : "islands") +
                            " at " + listed(strays_) +
                            ". A courtyard has horizontal and vertical sides, and touches neither the "
                            "outline nor another.");
        }
        return std::move(site_);
    }

private:
    const DxfPath& largestRing(const std::string& name) const {
        const std::optional<std::size_t> layer =
            name.empty() ? std::nullopt : std::optional(layerNamed(drawing_, name));
        const DxfPath* largest = nullptr;
        for (const DxfPath& path : drawing_.paths) {
            if (isRing(path) && layer.value_or(path.layer) == path.layer &&
                (largest == nullptr ||
                 std::abs(signedArea(path.points)) > std::abs(signedArea(largest->points)))) {
                largest = &path;
            }
        }
        if (largest == nullptr || largest->points.size() > limits::outlineCorners) {
            throw InputError("The drawing has no closed polyline of up to " +
                             counted(limits::outlineCorners, "corner") +
                             (name.empty() ? "." : " on " + inQuotes(name) + "."));
        }
        return *largest;
    }

    Polygon pointsOf(const DxfPath& path) const {
        Polygon points;
        std::ranges::transform(path.points, std::back_inserter(points), placed_);
        return points;
    }

    /// Empty if it is no simple rectilinear polygon.
    Polygon squared(const DxfPath& path) {
        Polygon corners = pointsOf(path);
        for (Point& p : corners) {
            p = {levels_.x.snapped(tidied(p.x)), levels_.y.snapped(tidied(p.y))};
        }
        corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
        corners.resize(corners.size() - (corners.front() == corners.back() ? 1 : 0));
        corners = withoutStraights(corners);
        if (signedArea(corners) < 0) {
            std::ranges::reverse(corners);
        }
        return isSimple(corners) && Box::around(corners).diagonal() <= limits::number ? corners : Polygon();
    }

    bool isOnFloor(Point p) const {
        const auto holds = [&](const Polygon& island) { return polygonContains(island, p); };
        return std::ranges::any_of(cellsOf(site_.footprint.corners),
                                   [&](const Box& cell) { return cell.grown(reach_).contains(p); }) &&
               std::ranges::none_of(site_.footprint.holes, holds) &&
               std::ranges::none_of(site_.cores, holds, &RoomInfo::fixed);
    }

    /// The label of a core, if that is the only kind of text in the ring.
    std::string coreNameIn(const DxfPath& ring) const {
        std::string name;
        for (const DxfText& text : drawing_.texts) {
            if (!polygonContains(ring.points, text.middle)) {
                continue;
            }
            if (namesCore(text.text)) {
                name = name.empty() ? trimmed(text.text) : name;
            } else if (roomTypeSuggestedBy(text.text) != nullptr) {
                return {};
            }
        }
        return name;
    }

    void take(const DxfPath& ring) {
        const Box bounds = Box::around(pointsOf(ring));
        const Point centre{tidied(bounds.centre().x), tidied(bounds.centre().y)};
        const bool isOnLayer = ring.layer == outline_.layer;
        if (std::max(bounds.width(), bounds.height()) <= thickestColumn * metre_) {
            const bool isColumn = isOnLayer || mentions(drawing_.layers[ring.layer],
                                                        {"column", "cols", "pillar", "stuetze", "poteau"});
            if (isColumn && site_.columns.size() < limits::columns && isOnFloor(centre) &&
                std::ranges::count(site_.columns, centre) == 0) {
                site_.columns.push_back(centre);
            }
            return;
        }
        const auto liesOnFloor = [&](Point p) { return isOnFloor(lerp(placed_(p), centre, 0.01)); };
        if (std::ranges::none_of(ring.points, liesOnFloor)) {
            return;
        }
        const std::string name = std::ranges::all_of(ring.points, liesOnFloor) ? coreNameIn(ring) : "";
        if (Polygon corners = isOnLayer || !name.empty() ? squared(ring) : Polygon();
            !name.empty() && !corners.empty()) {
            site_.cores.push_back({.name = name, .fixed = std::move(corners)});
        } else if (isOnLayer) {
            takeCourt(std::move(corners), centre);
        }
    }

    void takeCourt(Polygon corners, Point centre) {
        std::vector<Polygon>& holes = site_.footprint.holes;
        holes.push_back(std::move(corners));
        if (holes.back().empty() || !site_.footprint.faultOfHole(holes.size() - 1).empty()) {
            holes.pop_back();
            strays_.push_back("(" + numberText(tidied(centre.x, 4)) + ", " + numberText(tidied(centre.y, 4)) +
                              ")");
        }
    }

    const DxfDrawing& drawing_;
    double metre_;
    std::function<Point(Point)> placed_;
    const DxfPath& outline_;
    double reach_;
    PerAxis<Levels> levels_;
    DrawnSite site_;
    std::vector<std::string> strays_;
};

void addCore(RoomsPlan& plan, RoomInfo core, std::set<VertexIndex>& placed) {
    VertexIndex room;
    for (const VertexIndex v : plan.rooms.indices()) {
        room = !room.valid() && !placed.contains(v) && sameWord(plan.title(v), core.name) ? v : room;
    }
    if (!room.valid()) {
        const bool wasPlaced = plan.isPlaced();
        const Point beside = plan.rooms.empty() || !wasPlaced
                                 ? Point{}
                                 : plan.bounds().high + Point{plan.typicalWallLength(), 0};
        RoomsEditor editor(plan);
        room = editor.addRoom(beside);
        plan = std::move(editor).finish();
        plan.vertices[room].placed = wasPlaced;
        const RoomType* type = roomTypeSuggestedBy(core.name);
        plan.rooms[room].name = core.name;
        plan.rooms[room].wishes.type = type != nullptr ? type->name : "";
    }
    plan.rooms[room].fixed = std::move(core.fixed);
    placed.insert(room);
}

} // namespace

Footprint outlineOfSite(const DxfDrawing& drawing, const std::string& layer, double metre,
                        const std::function<Point(Point)>& placed) {
    return SiteReader(drawing, layer, metre, placed).footprint();
}

DrawnSite siteOfDrawing(const DxfDrawing& drawing, const DrawingOptions& options, Unit unit, Notes& notes) {
    const DrawingUnit* drawn = options.unit != nullptr ? options.unit : drawing.unit;
    const double factor = drawn != nullptr ? drawn->metres / metresIn(unit) : 1;
    return SiteReader(drawing, options.footprint, 1 / metresIn(unit), [=](Point p) { return p * factor; })
        .withIslands(notes);
}

void putOnSite(Plan& plan, DrawnSite site, Notes& notes) {
    if (auto* rooms = std::get_if<RoomsPlan>(&plan.content)) {
        std::set<VertexIndex> placed;
        for (RoomInfo& core : site.cores) {
            addCore(*rooms, std::move(core), placed);
        }
    } else if (!site.footprint.holes.empty() || !site.cores.empty()) {
        site.footprint.holes.clear();
        notes.emplace_back("A sketch of walls has its own courtyards and rooms, so it takes only the outline "
                           "and the columns.");
    }
    Site& own = plan.base().settings.site;
    own = {AnyOutline{}, std::move(site.footprint), site.columns.empty() ? own.columns : site.columns};
}

} // namespace rectiplan
