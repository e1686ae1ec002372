// Draws a floor as a DXF, in the ways that people do. It shares no code with the reader.
#pragma once

#include "tests/support/briefs.h"

#include <set>

namespace rectiplan::testing {

enum class WallStyle : std::uint8_t { CentreLines, TwoFaces, Boxes, Hatches, WidePolylines, RoomOutlines };
inline constexpr std::array allWallStyles{WallStyle::CentreLines,   WallStyle::TwoFaces,
                                          WallStyle::Boxes,         WallStyle::Hatches,
                                          WallStyle::WidePolylines, WallStyle::RoomOutlines};

struct Habits {
    WallStyle style = WallStyle::TwoFaces;
    double metres = 1e-3; ///< In the drawing's unit.
    int headerUnit = 4;   ///< As $INSUNITS has it.
    double degrees = 0;
    bool inMirroredBlock = false; ///< Within another block.
    bool namesLayers = true;      ///< If not, the layers are numbered.
    bool allOnOneLayer = false;
    bool hasSwings = true;
    bool hasClutter = true; ///< Furniture, dimensions, notes, a frame, and an old wall on a frozen layer.
    bool namesAsAttributes = false;
};

struct DrawnFloor {
    std::string dxf;
    std::set<std::pair<std::string, std::string>> doors; ///< By the rooms' names, the lesser first.
};

constexpr double drawnInnerWall = 0.12;
constexpr double drawnOuterWall = 0.3;

/// The name and the number that room i is given.
std::string drawnNameOf(std::size_t room);
std::string drawnNumberOf(std::size_t room);

/// The rooms are in metres, on the centre lines of their walls.
DrawnFloor drawnAsCad(const std::vector<Polygon>& rooms, const Habits& habits);

/// The tags of an entity, from pairs of codes and values.
std::string dxfTags(std::initializer_list<std::pair<int, std::string>> tags);
std::string dxfLines(const std::string& layer, const std::vector<Point>& points);
std::string dxfText(const std::string& layer, Point at, double height, const std::string& text);
std::string dxfFile(int headerUnit, const std::string& entities, const std::string& blocks = {},
                    const std::string& tables = {});

} // namespace rectiplan::testing
