// Figures 2 and 3 of Miura, Haga and Nishizeki: adjacency graph, dummy edges, dual-like graph, floorplan.
#include "core/teach/lesson.h"

#include "core/base/sparse_system.h"
#include "core/base/words.h"
#include "core/edit/colours.h"
#include "core/teach/placed_graph.h"

#include <set>

namespace rectiplan {
namespace {

/// The outer vertices lie on an ellipse that is at most this oblong.
constexpr double mostOblongRim = 1.4;
constexpr int spreadingRounds = 6;
constexpr double mostWeight = 20;

/// A floorplan's walls and its rooms' contacts, drawn over each other without a needless crossing.
///
/// It is Tutte's barycentric drawing of the graph that joins each room to its vertices. Round each wall that
/// has a convex quadrangle, whose diagonals are the wall and the contact.
class DualDrawing {
public:
    explicit DualDrawing(const Floorplan& floorplan)
        : graph_(floorplan.graph), vertices_(embedding().vertices().size()),
          rooms_(embedding().faces().size()) {
        placeRim(floorplan);
        // Any positive weights keep it free of crossings. Long lines pull harder, which loosens crowds.
        IndexedVector<DartIndex, double> weights(embedding().darts().size(), 1);
        for (int round = 0; round < spreadingRounds; ++round) {
            placeInside(weights);
            for (const DartIndex d : embedding().darts()) {
                const double length = distance(at(embedding().tail(d)), at(embedding().face(d))) *
                                      std::sqrt(static_cast<double>(embedding().roomCount()));
                weights[d] = std::clamp(weights[d] * std::sqrt(length), 1 / mostWeight, mostWeight);
            }
        }
        placeBends();
    }

    const PlaneGraph& graph() const { return *graph_; }
    const Embedding& embedding() const { return graph_->embedding; }
    const Box& bounds() const { return bounds_; }
    Point at(VertexIndex v) const { return vertices_[v]; }
    Point at(FaceIndex room) const { return rooms_[room]; }

private:
    bool isBend(VertexIndex v) const {
        return embedding().degree(v) == 2 && !embedding().outerAngle(v).valid();
    }

    /// Evenly, and turned to lie as the floorplan does.
    void placeRim(const Floorplan& floorplan) {
        const std::vector<VertexIndex> rim = embedding().verticesOf(embedding().outer());
        const Box box = floorplan.bounds();
        const auto evenly = [&](std::size_t i) {
            return -4 * static_cast<double>(i) / static_cast<double>(rim.size());
        };
        Point start;
        for (std::size_t i = 0; i < rim.size(); ++i) {
            start = start + turnedBy(unit(floorplan.positions[rim[i]] - box.centre()), -evenly(i));
        }
        start = start == Point{} ? Point{1, 0} : unit(start);
        const double oblong = std::clamp(box.width() / box.height(), 1 / mostOblongRim, mostOblongRim);
        for (std::size_t i = 0; i < rim.size(); ++i) {
            const Point p = turnedBy(start, evenly(i));
            vertices_[rim[i]] = {p.x * oblong, p.y};
            bounds_.add(vertices_[rim[i]]);
        }
    }

    void placeInside(const IndexedVector<DartIndex, double>& weights) {
        const std::size_t size = rooms_.size() + vertices_.size();
        std::vector<SparseSystem::Place> places;
        std::vector<double> entries;
        PerAxis<std::vector<double>> pull{std::vector<double>(size), std::vector<double>(size)};
        const auto put = [&](std::size_t row, std::size_t column, double value) {
            places.push_back({static_cast<int>(row), static_cast<int>(column)});
            entries.push_back(value);
        };
        for (std::size_t i = 0; i < size; ++i) {
            put(i, i, 1e-12); // For the unknowns that nothing pulls at.
        }
        for (const DartIndex d : embedding().darts()) {
            const VertexIndex v = embedding().tail(d);
            const std::size_t room = embedding().face(d).value();
            const std::size_t vertex = rooms_.size() + v.value();
            if (!embedding().isRoom(embedding().face(d)) || isBend(v)) {
                continue;
            }
            put(room, room, weights[d]);
            if (embedding().outerAngle(v).valid()) {
                pull.x[room] += weights[d] * at(v).x;
                pull.y[room] += weights[d] * at(v).y;
            } else {
                put(vertex, vertex, weights[d]);
                put(vertex, room, -weights[d]);
            }
        }
        SparseSystem system(static_cast<int>(size), places);
        system.factorise(entries); // Every room hangs on the rim, so the matrix is regular.
        const PerAxis<std::vector<double>> solved{system.solve(pull.x), system.solve(pull.y)};
        for (const FaceIndex f : rooms_.indices()) {
            rooms_[f] = {solved.x[f.value()], solved.y[f.value()]};
        }
        for (const VertexIndex v : vertices_.indices()) {
            if (const std::size_t i = rooms_.size() + v.value(); !embedding().outerAngle(v).valid()) {
                vertices_[v] = {solved.x[i], solved.y[i]};
            }
        }
    }

    /// The corners of a bent wall lie evenly between its ends.
    void placeBends() {
        for (const DartIndex first : embedding().darts()) {
            std::vector<VertexIndex> bends;
            DartIndex d = first;
            for (; !isBend(embedding().tail(first)) && isBend(embedding().head(d));
                 d = embedding().nextInFace(d)) {
                bends.push_back(embedding().head(d));
            }
            for (std::size_t i = 0; i < bends.size(); ++i) {
                vertices_[bends[i]] =
                    lerp(at(embedding().tail(first)), at(embedding().head(d)),
                         static_cast<double>(i + 1) / static_cast<double>(bends.size() + 1));
            }
        }
    }

    std::shared_ptr<const PlaneGraph> graph_;
    Positions vertices_;
    IndexedVector<FaceIndex, Point> rooms_;
    Box bounds_;
};

struct Contacts {
    explicit Contacts(const PlaneGraph& graph) {
        const auto faces = facesById(graph);
        const bool areAsked = !graph.plan->faces.empty() && graph.plan->faces[SpecIndex(0)].isOfRoomsPlan;
        for (const Door& door : areAsked ? graph.plan->doors : std::vector<Door>()) {
            required.insert(std::minmax(faces.at(door.from), faces.at(door.to)));
        }
        for (const DartIndex d : graph.embedding.darts()) {
            const std::pair pair(graph.embedding.face(d), graph.embedding.faceAcross(d));
            if (pair.first < pair.second && graph.embedding.isRoom(pair.first) &&
                graph.embedding.isRoom(pair.second) && !required.contains(pair)) {
                (areAsked ? dummies : required).insert(pair);
            }
        }
    }

    std::set<std::pair<FaceIndex, FaceIndex>> required;
    std::set<std::pair<FaceIndex, FaceIndex>> dummies;
};

enum class DualStage : std::uint8_t { Required, Dummies, Walls, Corners };

Figure dualFigure(const DualDrawing& drawing, const Contacts& contacts, DualStage stage) {
    using enum Figure::LineRole;
    const Embedding& embedding = drawing.embedding();
    const bool hasWalls = stage >= DualStage::Walls;
    Figure figure{Figure::Fit::Elsewhere, drawing.bounds(),
                  1.5 / std::sqrt(static_cast<double>(embedding.roomCount()))};
    for (const auto& [a, b] : contacts.required) {
        figure.lines.push_back({hasWalls ? Guide : Edge, {drawing.at(a), drawing.at(b)}});
    }
    for (const auto& [a, b] :
         stage == DualStage::Required ? decltype(contacts.dummies)() : contacts.dummies) {
        figure.lines.push_back({hasWalls ? Guide : Dummy, {drawing.at(a), drawing.at(b)}});
    }
    for (const EdgeIndex e : hasWalls ? embedding.edges() : IndexRange<EdgeIndex>(0)) {
        const WallSide wall = embedding.side(embedding.forward(e));
        figure.lines.push_back({Matched, {drawing.at(wall.from), drawing.at(wall.to)}});
    }
    for (const VertexIndex v : hasWalls ? embedding.vertices() : IndexRange<VertexIndex>(0)) {
        if (embedding.degree(v) > 2 || stage == DualStage::Corners) {
            figure.nodes.push_back(
                {embedding.degree(v) > 2 ? Figure::NodeRole::Vertex : Figure::NodeRole::Added,
                 drawing.at(v)});
        }
    }
    const auto colours = roomColours(*drawing.graph().plan, embedding);
    for (const FaceIndex f : drawing.graph().roomsInOrder()) {
        figure.nodes.push_back({Figure::NodeRole::Room, drawing.at(f), Figure::Accent::None,
                                drawing.graph().titleOf(f), colours[f]});
    }
    figure.explain(Edge, "A required adjacency");
    figure.explain(Dummy, "A dummy edge");
    figure.explain(Guide, "The adjacency graph");
    figure.explain(Matched, "The dual-like graph");
    figure.explain(Figure::NodeRole::Added, "A vertex of degree 2");
    return figure;
}

Figure floorplanFigure(const Floorplan& floorplan, const Box& frame) {
    const PlacedGraph placed = PlacedGraph::asDrawn(floorplan, frame);
    Figure figure = placed.figure(Figure::LineRole::Matched);
    figure.fit = Figure::Fit::Elsewhere;
    figure.bounds = frame;
    figure.nodes.clear();
    figure.names.clear();
    for (const VertexIndex v : placed.embedding().vertices()) {
        figure.nodes.push_back(
            {placed.embedding().degree(v) > 2 ? Figure::NodeRole::Vertex : Figure::NodeRole::Added,
             placed.at(v)});
    }
    const auto colours = roomColours(floorplan.plan(), placed.embedding());
    for (const FaceIndex f : floorplan.graph->roomsInOrder()) {
        figure.nodes.push_back({Figure::NodeRole::Room, placed.centreOf(f), Figure::Accent::None,
                                floorplan.graph->titleOf(f), colours[f]});
    }
    return figure;
}

} // namespace

Lesson dualLesson(const Floorplan& floorplan) {
    const Embedding& embedding = floorplan.embedding();
    const auto drawing = std::make_shared<const DualDrawing>(floorplan);
    const auto contacts = std::make_shared<const Contacts>(*floorplan.graph);
    const auto verticesOfDegree = [&](int degree, bool outer) {
        return std::ranges::count_if(embedding.vertices(), [&](VertexIndex v) {
            return embedding.degree(v) == degree && embedding.outerAngle(v).valid() == outer;
        });
    };
    const bool hasQuadrangles = verticesOfDegree(4, false) > 0;
    const std::string title =
        hasQuadrangles ? "Figure 3: a floor plan with degree 4" : "Figure 2: a floor plan by duality";
    const std::string faces = hasQuadrangles ? "a triangle or a quadrangle" : "a triangle";
    const std::string bends =
        verticesOfDegree(2, false) == 0
            ? ""
            : ", and " + std::to_string(verticesOfDegree(2, false)) + " inside, where rooms bend";
    Lesson lesson;
    const auto add = [&](std::string sentence, DualStage stage) {
        lesson.steps.push_back(
            {title, std::move(sentence), [=] { return dualFigure(*drawing, *contacts, stage); }});
    };
    add("The adjacency graph has a node for each of the " +
            counted(static_cast<long long>(embedding.roomCount()), "room") + ", and " +
            counted(std::ssize(contacts->required), "edge") + " for the pairs that must share a wall.",
        DualStage::Required);
    add(contacts->dummies.empty() ? "Every inner face is " + faces + " already, so no dummy edge is needed."
                                  : "With " + counted(std::ssize(contacts->dummies), "dummy edge") +
                                        ", dashed, every inner face is " + faces + ".",
        DualStage::Dummies);
    add("The dual-like graph has a vertex in each of those faces and an edge across each edge, and so a face "
        "round each room.",
        DualStage::Walls);
    add("It gets " + counted(verticesOfDegree(2, true), "white vertex") +
            " of degree 2 on its outer face, as places for the corners" + bends + ".",
        DualStage::Corners);
    lesson.steps.push_back(
        {title, "A drawing of that graph is a floor plan in which all the required pairs share a wall.",
         [floorplan, frame = drawing->bounds()] { return floorplanFigure(floorplan, frame); }});
    return lesson;
}

} // namespace rectiplan
