// An illustration as data, in the coordinates of a sketch or a floorplan. Its items say what they mean, and
// the painter decides how that looks.
#pragma once

#include "core/model/plan_base.h"

namespace rectiplan {

struct Figure {
    enum class AreaRole : std::uint8_t { Face, PaleFace, Focus, Fault };
    struct Area {
        AreaRole role = AreaRole::Face;
        std::vector<Point> corners;
        Rgb colour{};
    };

    /// From the back to the front.
    enum class LineRole : std::uint8_t {
        Guide, ///< An edge of a graph that is only the background.
        Dummy,
        Aside, ///< An unmatched edge that the step is not about.
        Unmatched,
        IdleArc,
        MatchedAside,
        Edge,
        Matched,
        FlowArc,
        Focus,
        FocusUnmatched, ///< On a path: about to join the matching.
        Leg,
        Fault,
    };
    struct Line {
        LineRole role = LineRole::Edge;
        std::vector<Point> points; ///< Its bends are rounded.
    };

    enum class NodeRole : std::uint8_t { Dot, Vertex, Link, Port, Corner, Added, Source, Sink, Room };
    enum class Accent : std::uint8_t { None, Aside, Focus, Fault, Neighbour };
    struct Node {
        NodeRole role = NodeRole::Vertex;
        Point at;
        Accent accent = Accent::None;
        std::string text{};
        Rgb colour{};
    };

    enum class TextRole : std::uint8_t { Fixed, Open, Focus, Caption };
    struct Text {
        TextRole role = TextRole::Fixed;
        Point at;
        std::string text;
        /// For the label of an angle at `at`: its bisector, and its size in quarter turns.
        Point way{};
        double opening = 0;
    };

    struct Name {
        Point at;
        Point way; ///< Where there is most space.
        std::string text;
        bool standsOff = false; ///< A concave mark, or the ring of a loose end, may be in its way.
    };

    struct KeyEntry {
        std::variant<LineRole, Node> sample;
        std::string meaning;
    };

    /// How it goes with the sketch or the floorplan that it was made for.
    enum class Fit : std::uint8_t {
        OnTop,
        Instead,   ///< It shows the graph itself, with the vertices in their places.
        Elsewhere, ///< The same, with the vertices in other places.
    };

    Fit fit = Fit::Instead;
    Box bounds{};
    double unit = 1; ///< The length of a typical edge.
    std::vector<Area> areas{};
    std::vector<Line> lines{};
    std::vector<Node> nodes{};
    std::vector<Text> texts{};
    std::vector<Name> names{};
    std::vector<KeyEntry> key{};
    bool leavesMarksOn = false;    ///< Though it stands instead of the sketch, the sketch's marks go over it.
    bool hasLinesInAngles = false; ///< So its labels need a backing.

    // Each adds to the key, if the figure has such a line or node. O(its size).
    void explain(LineRole role, std::string meaning);
    void explain(NodeRole role, std::string meaning);
    void explain(Accent accent, std::string meaning);
};

} // namespace rectiplan
