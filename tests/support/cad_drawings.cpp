#include "tests/support/cad_drawings.h"

#include "core/base/numbers.h"
#include "core/drawing/layout/tiling.h"
#include "core/geometry/free_space.h"
#include "core/geometry/inset.h"

namespace rectiplan::testing {
namespace {

constexpr double drawnDoor = 0.9;
constexpr double drawnWindow = 1.2;

std::string pointTags(int code, Point p) {
    return dxfTags({{code, numberText(p.x)}, {code + 10, numberText(p.y)}});
}

class Draughtsman {
public:
    Draughtsman(const std::vector<Polygon>& rooms, const Habits& habits)
        : rooms_(rooms), habits_(habits), floor_(floorplanOfTiles(wallsOfTiles(rooms), Measure::Real)) {}

    DrawnFloor draw() && {
        for (const EdgeIndex e : floor_.embedding().edges()) {
            planWall(floor_.embedding().forward(e));
        }
        drawWalls();
        for (std::size_t room = 0; room < rooms_.size(); ++room) {
            drawContents(room);
        }
        if (habits_.hasClutter) {
            drawSheet();
        }
        std::string blocks =
            block("TAG", "") + block("BED", ring("0", {{0, 0}, {0.9, 0}, {0.9, 1}, {0, 1}}, false));
        if (habits_.inMirroredBlock) {
            blocks += block("FLOOR", entities_) +
                      block("SHEET", dxfTags({{0, "INSERT"}, {2, "FLOOR"}, {41, "-1"}}));
            entities_ = dxfTags({{0, "INSERT"}, {2, "SHEET"}, {50, "90"}}) + pointTags(10, {12'345, -678});
        }
        result_.dxf = dxfFile(habits_.headerUnit, entities_, blocks,
                              dxfTags({{0, "LAYER"}, {2, "Old walls"}, {70, "1"}}));
        return std::move(result_);
    }

private:
    struct Piece {
        Line line;
        double thickness;
    };

    static std::string block(const std::string& name, const std::string& entities) {
        return dxfTags({{0, "BLOCK"}, {2, name}}) + entities + dxfTags({{0, "ENDBLK"}});
    }
    Point placed(Point p) const { return turnedBy(p, habits_.degrees / 90) * (1 / habits_.metres); }
    std::string scaled(double length) const { return numberText(length / habits_.metres); }
    std::string layer(const char* name, const char* number) const {
        return habits_.allOnOneLayer ? "0" : (habits_.namesLayers ? name : number);
    }

    std::string lines(const std::string& on, std::vector<Point> points) const {
        std::ranges::transform(points, points.begin(), [this](Point p) { return placed(p); });
        return dxfLines(on, points);
    }

    std::string vertices(const std::vector<Point>& points, bool isPlaced = true) const {
        std::string tags;
        for (const Point p : points) {
            tags += pointTags(10, isPlaced ? placed(p) : p * (1 / habits_.metres));
        }
        return tags;
    }

    std::string ring(const std::string& on, const std::vector<Point>& points, bool isPlaced = true) const {
        return dxfTags({{0, "LWPOLYLINE"}, {8, on}, {70, "1"}}) + vertices(points, isPlaced);
    }

    std::string text(const std::string& on, Point at, double height, const std::string& content,
                     const std::string& tag = {}) const {
        return dxfTags({{0, tag.empty() ? "TEXT" : "ATTRIB"},
                        {8, on},
                        {40, scaled(height)},
                        {1, content},
                        {2, tag},
                        {50, numberText(habits_.degrees)},
                        {72, "1"}}) +
               pointTags(10, placed(at)) + pointTags(11, placed(at));
    }

    /// A long inner wall gets a door, unless its rooms have one, and a long outer wall gets a window.
    void planWall(DartIndex d) {
        const Embedding& embedding = floor_.embedding();
        const Point from = floor_.positions[embedding.tail(d)];
        const Point to = floor_.positions[embedding.head(d)];
        const SpecIndex left = floor_.graph->specs[embedding.face(d)];
        const SpecIndex right = floor_.graph->specs[embedding.face(embedding.twin(d))];
        const bool isOuter = !left.valid() || !right.valid();
        const double thickness = isOuter ? drawnOuterWall : drawnInnerWall;
        const Point ahead = unit(to - from);
        const double width = isOuter ? drawnWindow : drawnDoor;
        const bool opens =
            habits_.style != WallStyle::RoomOutlines && distance(from, to) > width + 1 &&
            (isOuter ||
             result_.doors.insert(std::minmax({drawnNameOf(left.value()), drawnNameOf(right.value())}))
                 .second);
        const Point joint = ahead * (habits_.style == WallStyle::CentreLines ? 0 : thickness / 2);
        if (!opens) {
            pieces_.push_back({{from - joint, to + joint}, thickness});
            return;
        }
        const Point jamb = from + ahead * 0.45;
        pieces_.insert(pieces_.end(),
                       {{{from - joint, jamb}, thickness}, {{jamb + ahead * width, to + joint}, thickness}});
        if (habits_.hasSwings && isOuter) {
            entities_ += lines(layer("A-GLAZ", "2"), {jamb, jamb + ahead * width});
        } else if (habits_.hasSwings) {
            const double start = 90 * static_cast<int>(nearestHeading(ahead)) + habits_.degrees;
            entities_ += lines(layer("A-DOOR", "3"), {jamb, jamb + leftNormal(ahead) * width}) +
                         dxfTags({{0, "ARC"},
                                  {8, layer("A-DOOR", "3")},
                                  {40, scaled(width)},
                                  {50, numberText(start)},
                                  {51, numberText(start + 90)}}) +
                         pointTags(10, placed(jamb));
        }
    }

    void drawWalls() {
        const std::string on = layer("Murs", "1");
        Cells boxes;
        for (const auto& [line, thickness] : pieces_) {
            const Point side = leftNormal(unit(line.to - line.from)) * (thickness / 2);
            const Box box = Box::around(line.from - side, line.to + side);
            const auto corners = cornersOfBox(boxes.emplace_back(
                Box{{tidied(box.low.x), tidied(box.low.y)}, {tidied(box.high.x), tidied(box.high.y)}}));
            if (habits_.style == WallStyle::CentreLines) {
                entities_ += lines(on, {line.from, line.to});
            } else if (habits_.style == WallStyle::Boxes) {
                entities_ += ring(on, {corners.begin(), corners.end()});
            } else if (habits_.style == WallStyle::Hatches) {
                entities_ += dxfTags({{0, "HATCH"},
                                      {8, on},
                                      {10, "0"},
                                      {20, "0"},
                                      {91, "1"},
                                      {92, "3"},
                                      {72, "0"},
                                      {73, "1"},
                                      {93, "4"}}) +
                             vertices({corners.begin(), corners.end()}) +
                             dxfTags({{97, "0"}, {75, "0"}, {98, "1"}, {10, "0"}, {20, "0"}});
            } else if (habits_.style == WallStyle::WidePolylines) {
                entities_ += dxfTags({{0, "LWPOLYLINE"}, {8, on}, {43, scaled(thickness)}}) +
                             vertices({line.from, line.to});
            }
        }
        for (Polygon face :
             habits_.style == WallStyle::TwoFaces ? outlinesOfUnion(boxes) : std::vector<Polygon>()) {
            face.push_back(face.front());
            entities_ += lines(on, face);
        }
        for (const Polygon& room :
             habits_.style == WallStyle::RoomOutlines ? std::span(rooms_) : std::span<const Polygon>()) {
            std::vector<ThickSide> sides;
            sides.reserve(room.size());
            for (std::size_t i = 0; i < room.size(); ++i) {
                sides.push_back({room[i], nearestHeading(sideOf(room, i)), drawnInnerWall / 2});
            }
            entities_ += ring(layer("R\u00E4ume", "1"), insetOf(sides, 0));
        }
    }

    void drawContents(std::size_t room) {
        const Box box = labelBoxOf(rooms_[room]);
        const Point middle = box.centre();
        const std::string on = layer("Text", "4");
        const bool asAttributes = habits_.namesAsAttributes;
        if (asAttributes) {
            entities_ +=
                dxfTags({{0, "INSERT"}, {8, on}, {66, "1"}, {2, "TAG"}}) + pointTags(10, placed(middle));
        }
        entities_ += text(on, middle + Point{0, 0.25}, 0.12, drawnNumberOf(room), asAttributes ? "NO" : "") +
                     text(on, middle, 0.16, drawnNameOf(room), asAttributes ? "NAME" : "") +
                     text(on, middle - Point{0, 0.25}, 0.12,
                          roundedText(signedArea(rooms_[room]), 1) + " m\u00B2", asAttributes ? "AREA" : "") +
                     (asAttributes ? dxfTags({{0, "SEQEND"}}) : "");
        if (habits_.hasClutter && thicknessOf(box) > 3.4) {
            const Point corner = box.high - Point{1.2, 1.3};
            entities_ += text(layer("Notes", "5"), box.low + Point{1, 0.6}, 0.08, "smoke alarm");
            entities_ += room % 2 == 0
                             ? ring(layer("Furniture", "6"), {corner, corner + Point{0.9, 0},
                                                              corner + Point{0.9, 1}, corner + Point{0, 1}})
                             : dxfTags({{0, "INSERT"},
                                        {8, layer("Furniture", "6")},
                                        {2, "BED"},
                                        {50, numberText(habits_.degrees)}}) +
                                   pointTags(10, placed(corner));
        }
    }

    void drawSheet() {
        const Box bounds = floor_.bounds();
        const auto frame = cornersOfBox(bounds.grown(6));
        const double below = bounds.low.y - 1.5;
        entities_ +=
            ring(layer("Frame", "7"), {frame.begin(), frame.end()}) +
            text(layer("Text", "4"), frame[0] + Point{5, 1}, 0.5, "Ground floor") +
            lines("Old walls", {{bounds.centre().x, bounds.low.y}, {bounds.centre().x, bounds.high.y}}) +
            lines(layer("Dimensions", "8"), {{bounds.low.x, below + 0.5},
                                             {bounds.low.x, below},
                                             {bounds.high.x, below},
                                             {bounds.high.x, below + 0.5}});
    }

    const std::vector<Polygon>& rooms_;
    const Habits& habits_;
    Floorplan floor_;
    std::vector<Piece> pieces_;
    std::string entities_;
    DrawnFloor result_;
};

} // namespace

std::string drawnNameOf(std::size_t room) {
    constexpr std::array names{"Bed", "K\u00FCche", "Den", "Store", "Lab"};
    std::string name = std::string(names[room % names.size()]) + ' ';
    for (std::size_t rest = room / names.size() + 1; rest > 0; rest /= 26) {
        name += static_cast<char>('A' + rest % 26);
    }
    return name;
}

std::string drawnNumberOf(std::size_t room) {
    return "1." + std::to_string(10 + room);
}

DrawnFloor drawnAsCad(const std::vector<Polygon>& rooms, const Habits& habits) {
    return Draughtsman(rooms, habits).draw();
}

std::string dxfTags(std::initializer_list<std::pair<int, std::string>> tags) {
    std::string text;
    for (const auto& [code, value] : tags) {
        text += std::to_string(code) + '\n' + value + '\n';
    }
    return text;
}

std::string dxfLines(const std::string& layer, const std::vector<Point>& points) {
    std::string text;
    for (std::size_t i = 1; i < points.size(); ++i) {
        text += dxfTags({{0, "LINE"}, {8, layer}}) + pointTags(10, points[i - 1]) + pointTags(11, points[i]);
    }
    return text;
}

std::string dxfText(const std::string& layer, Point at, double height, const std::string& text) {
    return dxfTags({{0, "TEXT"}, {8, layer}, {40, numberText(height)}, {1, text}}) + pointTags(10, at);
}

std::string dxfFile(int headerUnit, const std::string& entities, const std::string& blocks,
                    const std::string& tables) {
    const auto section = [](const char* name, const std::string& content) {
        return dxfTags({{0, "SECTION"}, {2, name}}) + content + dxfTags({{0, "ENDSEC"}});
    };
    return section("HEADER", dxfTags({{9, "$INSUNITS"}, {70, std::to_string(headerUnit)}})) +
           section("TABLES", tables) + section("BLOCKS", blocks) + section("ENTITIES", entities) +
           dxfTags({{0, "EOF"}});
}

} // namespace rectiplan::testing
