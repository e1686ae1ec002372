#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/words.h"
#include "core/geometry/cells.h"
#include "core/io/graphs/caption.h"
#include "core/io/graphs/drawio_names.h"
#include "core/io/graphs/drawio_rooms.h"
#include "core/model/room_types.h"

namespace rectiplan {
namespace {

/// In pixels: by how much a hand misses, and how wide a gap can stand for a wall.
constexpr double drawingSlack = 3;
constexpr double widestDrawnWall = 12;

Interval shadowOf(const std::vector<Point>& outline, Point way) {
    Interval shadow{dot(outline.front(), way), dot(outline.front(), way)};
    for (const Point p : outline) {
        shadow = {std::min(shadow.low, dot(p, way)), std::max(shadow.high, dot(p, way))};
    }
    return shadow;
}

/// Whether they overlap, or lie within `gap` of each other along more than a corner.
bool outlinesTouch(const DiagramCell& a, const DiagramCell& b, double gap) {
    const auto shared = [&](Point way) {
        return shadowOf(a.outline, way).within(shadowOf(b.outline, way)).length();
    };
    Point across{1, 0};
    double least = shared(across);
    for (const std::vector<Point>* outline : {&a.outline, &b.outline}) {
        for (std::size_t i = 0; i < outline->size(); ++i) {
            if (const Point way = leftNormal(unit(sideOf(*outline, i)));
                way != Point{} && shared(way) < least) {
                least = shared(across = way);
            }
        }
    }
    const double stroke = (a.numberOf("strokeWidth", 1) + b.numberOf("strokeWidth", 1)) / 2;
    const double reach = std::max(gap, std::min(stroke, widestDrawnWall));
    // Programs that write a diagram without laying it out put all shapes on one spot.
    return least >= -reach && shared(leftNormal(across)) > reach + drawingSlack && a.bounds != b.bounds;
}

class ShapeSorter {
public:
    explicit ShapeSorter(const DiagramPage& page) : page_(page), cells_(page.cells) {
        for (const DiagramCell& cell : cells_) {
            facts_.add({.caption = cell.text});
        }
        for (const DiagramCell& cell : cells_) {
            for (const DiagramCell::End& end : cell.ends) {
                if (end.cell.valid()) {
                    facts_[end.cell].linked = true;
                }
            }
        }
    }

    DrawnRooms sort() && {
        nameShapes();
        nest();
        findTouching(drawingSlack);
        std::vector<CellIndex> fromOutside = candidates_;
        std::ranges::stable_sort(fromOutside, std::greater(),
                                 [&](CellIndex c) { return areaOf(cells_[c].bounds); });
        for (const CellIndex c : fromOutside) {
            facts_[c].part = partOf(c);
        }
        if (showsOnlyFurniture()) {
            result_.showsOnlyFurniture = true;
            return std::move(result_);
        }
        collectRooms();
        collectTouching();
        const bool hasLines =
            std::ranges::any_of(result_.rooms, [&](const auto& room) { return facts_[room.cell].linked; });
        if (!hasLines && result_.touching.size() + 1 < result_.rooms.size()) {
            findTouching(widestDrawnWall);
            collectTouching();
        }
        joinByPassages();
        writeNotes();
        return std::move(result_);
    }

private:
    enum class Part : std::uint8_t { Nothing, Room, Frame, Furniture };
    struct Facts {
        std::string caption{};
        std::string name{};
        bool linked = false;
        bool touches = false; ///< Another candidate, that is not within it or round it.
        CellIndex outer{};    ///< The least candidate round it or, of a text, the shape that it lies on.
        std::vector<CellIndex> inner{};
        Part part = Part::Nothing;
    };

    bool isOnLine(CellIndex c) const {
        return cells_[c].parent.valid() && cells_[cells_[c].parent].kind == CellKind::Line;
    }
    bool isShape(CellIndex c) const { return cells_[c].kind == CellKind::Shape; }

    void forNeighbours(std::vector<CellIndex> some, const CellVisit& visit) const {
        page_.forCellsWithin(widestDrawnWall, std::move(some), visit);
    }

    void offerOuter(CellIndex c, CellIndex outer) {
        if (CellIndex& least = facts_[c].outer;
            !least.valid() || areaOf(cells_[outer].bounds) < areaOf(cells_[least].bounds)) {
            least = outer;
        }
    }

    /// A shape without a name takes one from the texts on it; one that has a name, only its size.
    void nameShapes() {
        std::vector<CellIndex> some;
        for (const CellIndex c : cells_.indices()) {
            const bool isText = cells_[c].kind == CellKind::Text && !cells_[c].text.empty() && !isOnLine(c);
            if (isText && cells_[c].parent.valid() && isShape(cells_[c].parent)) {
                offerOuter(c, cells_[c].parent);
            }
            if (isText || isShape(c)) {
                some.push_back(c);
            }
        }
        forNeighbours(some, [&](CellIndex text, CellIndex shape) {
            if (!isShape(text) && isShape(shape) &&
                polygonContains(cells_[shape].outline, cells_[text].bounds.centre())) {
                offerOuter(text, shape);
            }
        });
        std::map<CellIndex, std::vector<CellIndex>> textsOn;
        for (const CellIndex c : some) {
            if (facts_[c].outer.valid()) {
                textsOn[facts_[c].outer].push_back(c);
            }
        }
        for (const auto& [shape, texts] : textsOn) {
            nameShape(shape, texts);
        }
    }

    void nameShape(CellIndex shape, std::vector<CellIndex> texts) {
        const auto isLinked = [&](CellIndex c) { return facts_[c].linked; };
        // Texts that are linked to each other are a diagram of their own.
        if (std::ranges::count_if(texts, isLinked) > 1) {
            std::erase_if(texts, isLinked);
        }
        const bool isNamed = !nameInText(cells_[shape].text).empty();
        std::vector<CellIndex> sizes;
        for (const CellIndex c : texts) {
            laidOver_.insert(c);
            facts_[shape].linked |= facts_[c].linked;
            (isNamed && !captionIn(cells_[c].text, Unit::Metre).name.empty() ? strayTexts_ : sizes)
                .push_back(c);
        }
        facts_[shape].caption = captionAmong(page_, sizes, strayTexts_) + cells_[shape].text;
    }

    bool isCandidate(CellIndex c) const {
        const DiagramCell& cell = cells_[c];
        const bool hasName =
            !facts_[c].caption.empty() ||
            std::ranges::any_of(cell.data, [](const auto& item) { return sameWord(item.first, "name"); });
        return (isShape(c) && (hasName || facts_[c].linked)) ||
               (cell.kind == CellKind::Icon && hasName && facts_[c].linked) ||
               (cell.kind == CellKind::Text && hasName && facts_[c].linked && !laidOver_.contains(c) &&
                !isOnLine(c));
    }

    bool encloses(CellIndex outer, CellIndex inner) const {
        const Box& box = cells_[inner].bounds;
        const Box round = cells_[outer].bounds.grown(drawingSlack);
        return cells_[inner].parent == outer || (round.contains(box.low) && round.contains(box.high) &&
                                                 areaOf(cells_[outer].bounds) > 1.02 * areaOf(box) &&
                                                 polygonContains(cells_[outer].outline, box.centre()));
    }

    void nest() {
        std::ranges::copy_if(cells_.indices(), std::back_inserter(candidates_),
                             [&](CellIndex c) { return isCandidate(c); });
        for (const CellIndex c : candidates_) {
            facts_[c].name = captionIn(facts_[c].caption, Unit::Metre).name;
            // A container that is folded up no longer lies round what it holds.
            const CellIndex parent = cells_[c].parent;
            facts_[c].outer = parent.valid() && isCandidate(parent) ? parent : CellIndex();
        }
        forNeighbours(candidates_, [&](CellIndex outer, CellIndex inner) {
            if (isShape(outer) && encloses(outer, inner)) {
                offerOuter(inner, outer);
            }
        });
        for (const CellIndex c : candidates_) {
            if (facts_[c].outer.valid()) {
                facts_[facts_[c].outer].inner.push_back(c);
            }
        }
    }

    void findTouching(double gap) {
        touching_.clear();
        forNeighbours(candidates_, [&](CellIndex a, CellIndex b) {
            if (a < b && isShape(a) && isShape(b) && !encloses(a, b) && !encloses(b, a) &&
                outlinesTouch(cells_[a], cells_[b], gap)) {
                facts_[a].touches = facts_[b].touches = true;
                touching_.emplace_back(a, b);
            }
            if (touching_.size() > limits::edges) {
                throw InputError("More than the limit of " + counted(limits::edges, "pair") +
                                 " of shapes touch.");
            }
        });
    }

    /// A "Bed" is furniture in a room that has neighbours, and a room among its own neighbours or in a
    /// "Flat".
    static bool isFurnitureIn(const Facts& outer, const Facts& inner) {
        const bool mayBeRoom = roomTypeSuggestedBy(inner.name) != nullptr && !outer.touches &&
                               !outer.linked && (inner.touches || roomTypeSuggestedBy(outer.name) == nullptr);
        return namesFurniture(inner.name) && !mayBeRoom;
    }

    /// Whether what it holds are the rooms, as with a storey, a zone or a building.
    bool isFrame(CellIndex c) const {
        const Facts& facts = facts_[c];
        double covered = 0;
        int count = 0;
        int touching = 0;
        int linked = 0;
        int children = 0;
        for (const CellIndex inner : facts.inner) {
            const bool counts =
                !facts_[inner].name.empty() && (cells_[inner].kind != CellKind::Icon || !facts.touches);
            linked += counts && facts_[inner].linked ? 1 : 0;
            if (counts && !isFurnitureIn(facts, facts_[inner])) {
                covered += areaOf(cells_[inner].bounds) / std::max(areaOf(cells_[c].bounds), 1.0);
                ++count;
                children += cells_[inner].parent == c ? 1 : 0;
                touching += facts_[inner].touches ? 1 : 0;
            }
        }
        const bool isContainer =
            cells_[c].styleOf("shape") == "swimlane" || facts.name.empty() || children > 1;
        if ((isContainer && !facts.inner.empty()) || linked > 1 || (linked > 0 && !facts.linked) ||
            covered > 0.85) {
            return true;
        }
        // A hall is often just a word in the space that the other boxes leave.
        const RoomType* type = cells_[c].text.empty() ? roomTypeNamed(facts.name) : nullptr;
        if (count == 0 || (type != nullptr && type->mayBend)) {
            return false;
        }
        return (count > 1 && covered > (touching > 1 ? 0.3 : 0.5)) ||
               (!facts.touches && !facts.linked &&
                (touching > 1 || roomTypeSuggestedBy(facts.name) == nullptr));
    }

    Part partOf(CellIndex c) const {
        const Facts& facts = facts_[c];
        const Part round = facts.outer.valid() ? facts_[facts.outer].part : Part::Nothing;
        if (round == Part::Furniture || (namesOpening(facts.name) && !facts.linked)) {
            return Part::Furniture;
        }
        if (round == Part::Room) {
            // A room within a room is called like one, or takes up a good part of it.
            const bool isLarge = areaOf(cells_[c].bounds) > areaOf(cells_[facts.outer].bounds) / 8;
            const bool isRoom = isShape(c) && !nameInText(facts.name).empty() &&
                                !namesFurniture(facts.name) &&
                                (roomTypeSuggestedBy(facts.name) != nullptr || facts.linked || isLarge);
            return isRoom ? Part::Room : Part::Furniture;
        }
        return isFrame(c) ? Part::Frame : Part::Room;
    }

    /// Whether what would be the rooms is the layout of one room. A "Help desk" among rooms is still a room.
    bool showsOnlyFurniture() const {
        int all = 0;
        int furniture = 0;
        int rooms = 0;
        for (const Facts& facts : facts_) {
            if (facts.part == Part::Room) {
                ++all;
                furniture += !facts.linked && namesOnlyFurniture(facts.name) ? 1 : 0;
                rooms += !namesFurniture(facts.name) && roomTypeSuggestedBy(facts.name) != nullptr ? 1 : 0;
            }
        }
        return furniture > std::max(rooms, 1) && 3 * furniture >= all;
    }

    void collectRooms() {
        std::map<CellIndex, std::vector<std::size_t>> roomsInGroup;
        for (const CellIndex c : candidates_) {
            if (facts_[c].part == Part::Room) {
                result_.roomOf[c] = result_.rooms.size();
                roomsInGroup[cells_[c].parent].push_back(result_.rooms.size());
                result_.rooms.push_back({c, facts_[c].caption, cells_[c].bounds.centre()});
            }
        }
        for (const auto& [group, rooms] : roomsInGroup) {
            if (group.valid() && cells_[group].kind == CellKind::Holder && rooms.size() == 1) {
                result_.roomOf[group] = rooms.front();
            }
        }
        // A line to a room's name or to one of its ports leads to the room.
        for (const CellIndex c : cells_.indices()) {
            const CellIndex whole = laidOver_.contains(c) ? facts_[c].outer : cells_[c].parent;
            if (whole.valid() && facts_[whole].part == Part::Room) {
                result_.roomOf.emplace(c, result_.roomOf.at(whole));
            }
        }
    }

    void collectTouching() {
        result_.touching.clear();
        const auto add = [&](CellIndex a, CellIndex b) {
            if (b.valid() && facts_[a].part == Part::Room && facts_[b].part == Part::Room) {
                result_.touching.emplace_back(result_.roomOf.at(a), result_.roomOf.at(b));
            }
        };
        for (const auto& [a, b] : touching_) {
            add(a, b);
        }
        for (const CellIndex c : candidates_) {
            add(c, facts_[c].outer);
        }
    }

    /// A small box that spans the gap between two rooms is a door, whether or not it says so.
    void joinByPassages() {
        const auto isRoom = [&](CellIndex c) { return facts_[c].part == Part::Room; };
        std::vector<CellIndex> some;
        std::ranges::copy_if(cells_.indices(), std::back_inserter(some), [&](CellIndex c) {
            return isShape(c) && (isRoom(c) || facts_[c].caption.empty() || namesOpening(facts_[c].name));
        });
        std::map<CellIndex, std::vector<std::size_t>> roomsAt;
        std::set<CellIndex> noPassages;
        forNeighbours(some, [&](CellIndex box, CellIndex room) {
            if (isRoom(box) || !isRoom(room) || noPassages.contains(box) ||
                !outlinesTouch(cells_[box], cells_[room], drawingSlack)) {
                return;
            }
            roomsAt[box].push_back(result_.roomOf.at(room));
            if (roomsAt[box].size() > 2 || encloses(room, box) ||
                2 * areaOf(cells_[box].bounds) > areaOf(cells_[room].bounds)) {
                noPassages.insert(box);
            }
        });
        for (const auto& [box, rooms] : roomsAt) {
            if (rooms.size() == 2 && !noPassages.contains(box)) {
                result_.touching.emplace_back(rooms.front(), rooms.back());
                facts_[box].part = Part::Furniture;
            }
        }
    }

    void writeNotes() {
        std::map<Part, std::vector<CellIndex>> left;
        for (const CellIndex c : cells_.indices()) {
            const CellKind kind = cells_[c].kind;
            if (kind != CellKind::Holder && kind != CellKind::Line && kind != CellKind::Junction &&
                !isOnLine(c) && !laidOver_.contains(c)) {
                left[facts_[c].part].push_back(c);
            }
        }
        left[Part::Nothing].insert(left[Part::Nothing].end(), strayTexts_.begin(), strayTexts_.end());
        notePassedOver(page_, left[Part::Frame], "frame", "round other rooms", result_.notes);
        notePassedOver(page_, left[Part::Furniture], "shape", "as furniture or doors", result_.notes);
        notePassedOver(page_, left[Part::Nothing], "other shape",
                       "(texts, symbols, and what has neither a name nor a line)", result_.notes);
    }

    const DiagramPage& page_;
    const IndexedVector<CellIndex, DiagramCell>& cells_;
    IndexedVector<CellIndex, Facts> facts_;
    std::vector<CellIndex> candidates_; ///< The cells that may be rooms.
    std::set<CellIndex> laidOver_;      ///< The texts that belong to a shape.
    std::vector<CellIndex> strayTexts_; ///< Those of them that say nothing of use.
    std::vector<std::pair<CellIndex, CellIndex>> touching_;
    DrawnRooms result_;
};

} // namespace

DrawnRooms roomsOfShapes(const DiagramPage& page) {
    return ShapeSorter(page).sort();
}

} // namespace rectiplan
