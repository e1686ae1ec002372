// The proofs of Theorems 1 to 3, in the paper's order.
#include "core/teach/lesson.h"

#include "core/base/words.h"
#include "core/teach/overlays.h"

namespace rectiplan {
namespace {

using Role = DecisionGraph::Role;
using Walk = std::vector<NodeIndex>;

std::string subscript(long long number) {
    constexpr std::array digits{"\u2080", "\u2081", "\u2082", "\u2083", "\u2084",
                                "\u2085", "\u2086", "\u2087", "\u2088", "\u2089"};
    std::string text;
    for (const char digit : std::to_string(number)) {
        text += digits[static_cast<std::size_t>(digit - '0')];
    }
    return text;
}

/// A run of Hopcroft and Karp's algorithm from the empty matching.
struct MatchingRun {
    explicit MatchingRun(const DecisionGraph& graph) : first(graph.nodes.size()) {
        last = matching::maximumMatching(graph.edges, first, [&](std::span<const NodeIndex> path, int phase) {
            if (phase == 1) {
                matching::augment(first, path);
            } else {
                paths.emplace_back(Walk(path.begin(), path.end()), phase);
            }
        });
    }

    Mates before(std::size_t path) const {
        Mates mates = first;
        for (std::size_t i = 0; i < path; ++i) {
            matching::augment(mates, paths[i].first);
        }
        return mates;
    }

    Mates first; ///< After the first phase, whose paths are single edges.
    std::vector<std::pair<Walk, int>> paths;
    Mates last;
};

/// What every figure of the lesson is made from.
struct Board {
    explicit Board(const Solution& solution)
        : proof(Proof::of(solution)), run(proof->graph()),
          shown(!proof->labeling() ? run.last
                                   : matchingOf(proof->graph(),
                                                proof->network().assignmentOf(*proof->labeling()), run.last)),
          placed(PlacedGraph::asSketched(proof->walls())), layout(*proof, placed, shown) {}

    Figure plain(Figure::LineRole edges) const {
        Figure figure = placed.figure(edges);
        figure.bounds = layout.bounds();
        return figure;
    }

    Figure marked() const {
        Figure figure = plain(Figure::LineRole::Edge);
        figure.leavesMarksOn = true;
        return figure;
    }

    Figure decision(const DecisionView& view) const {
        Figure figure = plain(Figure::LineRole::Guide);
        addDecisionGraph(figure, *proof, layout, view);
        return figure;
    }

    std::shared_ptr<const Proof> proof;
    MatchingRun run;
    Mates shown; ///< Of the drawing on show, and as like the run's as can be.
    PlacedGraph placed;
    GadgetLayout layout;
};

/// Where two perfect matchings differ.
std::vector<Walk> alternatingCycles(const Mates& one, const Mates& other) {
    std::vector<Walk> cycles;
    IndexedVector<NodeIndex, bool> seen(one.size());
    for (const NodeIndex start : one.indices()) {
        Walk cycle;
        for (NodeIndex n = start; !seen[n] && one[n] != other[n]; n = other[one[n]]) {
            seen[n] = seen[one[n]] = true;
            cycle.insert(cycle.end(), {n, one[n]});
        }
        if (!cycle.empty()) {
            cycle.push_back(start);
            cycles.push_back(std::move(cycle));
        }
    }
    return cycles;
}

class MatchingLesson {
public:
    explicit MatchingLesson(const Solution& solution)
        : solution_(solution), board_(std::make_shared<const Board>(solution)), proof_(*board_->proof),
          embedding_(proof_.embedding()), rim_(embedding_.rim()) {}

    Lesson tell() && {
        introduce();
        label();
        checkAssumptions();
        buildGadgets();
        augment(board_->run);
        const Mates& last = board_->run.last;
        if (const HallViolator violator = proof_.violator(last); !violator.nodes.empty()) {
            refute(last, violator);
        } else if (solution_.floorplan()) {
            conclude(last);
        } else {
            addDecision("The matching is perfect, but more is asked for than it decides. " +
                            inGraphWords(solution_.reasons.front().message),
                        {last});
        }
        return std::move(lesson_);
    }

private:
    std::size_t nodeCount() const { return proof_.graph().nodes.size(); }
    LabelRange rangeOf(DartIndex d) const { return proof_.rules().range[d]; }
    bool isOuter(DartIndex d) const { return embedding_.face(d) == embedding_.outer(); }
    bool isMarked(DartIndex d) const { return isOuter(d) && graph().vertices[embedding_.tail(d)].mark; }
    const Graph& graph() const { return *proof_.walls()->plan; }
    bool isPartlyMarked() const {
        return proof_.theorem() != Theorem::Sketch &&
               std::ranges::any_of(rim_, [&](DartIndex d) { return isMarked(d); });
    }
    int concaveAsked() const { return proof_.rules().counts.back().count - 4; }
    long long outerAngles(const std::string& text) const {
        return std::ranges::count(rim_, text, [&](DartIndex d) { return labelText(rangeOf(d)); });
    }

    void add(std::string sentence, const std::function<Figure(const Board&)>& figure) {
        constexpr std::array prescribed{"the outer face is sketched",
                                        "the number of concave corners is given", "the outer face is free"};
        const auto number = static_cast<std::size_t>(proof_.theorem());
        lesson_.steps.push_back({"Theorem " + std::to_string(number) + ": " + prescribed[number - 1] +
                                     (isPartlyMarked() ? ", besides the marks" : ""),
                                 std::move(sentence), [board = board_, figure] { return figure(*board); }});
    }

    void addDecision(std::string sentence, DecisionView view) {
        add(std::move(sentence),
            [shown = std::move(view)](const Board& board) { return board.decision(shown); });
    }

    void introduce() {
        const auto concave = proof_.theorem() == Theorem::CornerCounts ? concaveAsked() : 0;
        const std::array<std::string, 3> conditions{" with the sketched outer face",
                                                    " with " + std::to_string(concave + 4) + " convex and " +
                                                        std::to_string(concave) + " concave outer vertices",
                                                    ""};
        add("This plane graph has an inner rectangular drawing" +
                conditions[static_cast<std::size_t>(proof_.theorem()) - 1] +
                (isPartlyMarked() ? " that obeys its marks" : "") +
                " exactly if its decision graph has a perfect matching.",
            [](const Board& board) { return board.marked(); });
    }

    /// Shows the labels so far, and lets those of the new angles stand out.
    void addLabels(std::string sentence, const std::function<bool(DartIndex)>& isNew) {
        const std::size_t old = labelled_.size();
        std::ranges::copy_if(embedding_.darts(), std::back_inserter(labelled_), isNew);
        if (labelled_.size() == old) {
            return;
        }
        add(std::move(sentence), [angles = labelled_, old](const Board& board) {
            Figure figure = board.marked();
            for (std::size_t i = 0; i < angles.size(); ++i) {
                const LabelRange range = board.proof->rules().range[angles[i]];
                const auto role = range.fixed() ? Figure::TextRole::Fixed : Figure::TextRole::Open;
                figure.texts.push_back(board.placed.labelAt(angles[i], labelText(range),
                                                            i < old ? role : Figure::TextRole::Focus));
            }
            return figure;
        });
    }

    void label() {
        addLabels("A label counts right angles, so an outer angle gets 3 where it is marked convex, 2 where "
                  "straight and 1 where concave.",
                  [&](DartIndex d) { return isMarked(d); });
        addLabels("Counted in right angles, the labels at a vertex total 4, and those in a rectangle are 1 "
                  "or 2, which forces these.",
                  [&](DartIndex d) { return !isMarked(d) && rangeOf(d).fixed(); });
        addLabels("An angle that may be 1 or 2 gets x, and at a vertex of degree 3 exactly one x will be 2.",
                  [&](DartIndex d) { return labelText(rangeOf(d)) == "x"; });
        addLabels("An angle that may be 2 or 3 gets y, and it is 3 exactly if the x at its vertex is 1.",
                  [&](DartIndex d) { return labelText(rangeOf(d)) == "y"; });
    }

    void checkAssumptions() {
        const long long surplus = outerAngles("3") - outerAngles("1");
        std::string broken;
        if (proof_.theorem() == Theorem::Sketch && surplus != 4) {
            broken = "convex minus concave outer vertices come to 4, and here they come to " +
                     std::to_string(surplus);
        } else if (proof_.theorem() == Theorem::Nothing && surplus + outerAngles("y") < 4) {
            broken = "convex minus concave outer vertices can come to 4, and here they reach only " +
                     std::to_string(surplus + outerAngles("y"));
        } else if (proof_.theorem() == Theorem::CornerCounts && concaveAsked() < outerAngles("1")) {
            broken = "no more than the " + counted(concaveAsked(), "concave corner") +
                     " asked for are forced, and here the label 1 is forced on " +
                     counted(outerAngles("1"), "outer angle");
        }
        if (!broken.empty()) {
            lesson_.steps.push_back(lesson_.steps.back());
            lesson_.steps.back().sentence = "The paper assumes that " + broken +
                                            ", so there is no such drawing, as the matching will confirm.";
        }
    }

    std::string describeOuter(const std::string& gadget, long long ports) const {
        const bool isFree = proof_.theorem() == Theorem::Nothing;
        const long long most = isFree ? outerAngles("y") + outerAngles("3") : concaveAsked();
        const long long small = most - outerAngles("1") - (isFree ? 4 : 0);
        const std::string sum = std::to_string(most) + (isFree ? " that can be convex" : " asked for") +
                                " \u2212 " + std::to_string(outerAngles("1")) + " already concave" +
                                (isFree ? " \u2212 4" : "");
        if (small < 0) {
            return "The outer face's gadget would need fewer than no nodes in its first set (" + sum +
                   "), so here it gets none.";
        }
        return "Of the " + counted(ports, "outer angle") + (isFree ? " x and y, " : " x, ") +
               std::to_string(small) +
               (isFree ? " must take the smaller label (" : " must be 1, a concave corner (") + sum +
               "), so the outer face gets " + gadget + ".";
    }

    std::string describe(matching::BinIndex bin, long long corners, long long ports) const {
        const FaceIndex face = proof_.faceOf(bin);
        const std::string gadget = "K" + subscript(corners) + "," + subscript(ports);
        if (bin != AngleNetwork::binOf(face)) {
            return "Of the " + counted(ports, "angle") + " y, " + std::to_string(corners) +
                   " must be 3, so " + gadget + " is joined to their vertices by paths of length 2.";
        }
        if (face == embedding_.outer()) {
            return describeOuter(gadget, ports);
        }
        const auto ones =
            std::ranges::count(embedding_.boundary(face), 1, [&](DartIndex d) { return rangeOf(d).most; });
        const std::string has =
            "This face has " + (ones == 0 ? "no right angle" : counted(ones, "right angle")) +
            " for certain and " + (ports == 0 ? "no x" : counted(ports, "angle") + " with an x");
        if (proof_.isOverfull(face)) {
            return has + ", which is too many corners already; the paper assumes that away.";
        }
        return corners == 0 && ports == 0
                   ? has + ", so it is a rectangle already and gets no gadget."
                   : has + ", so it lacks " + counted(corners, "corner") + " and gets " + gadget + ".";
    }

    void buildGadgets() {
        const auto& nodes = proof_.graph().nodes;
        const std::size_t vertices = proof_.network().problem.tokens().size();
        // The inner faces come first, as in the paper.
        std::vector<matching::BinIndex> bins = listOf(proof_.network().problem.bins());
        std::ranges::stable_partition(
            bins, [&](matching::BinIndex bin) { return embedding_.isRoom(proof_.faceOf(bin)); });
        addDecision(std::string("The decision graph starts with each vertex that has an x") +
                        (outerAngles("y") > 0 ? " or a y" : "") + ": here " +
                        counted(static_cast<long long>(vertices), "vertex") + ".",
                    {.unbuilt = {bins.begin(), bins.end()}});
        const Groups<matching::BinIndex, NodeIndex> members(bins.size(), [&](const auto& put) {
            for (const NodeIndex n : IndexRange(NodeIndex(vertices), NodeIndex(nodes.size()))) {
                put(nodes[n].bin, n);
            }
        });
        const auto order = std::make_shared<const std::vector<matching::BinIndex>>(bins);
        for (std::size_t i = 0; i < bins.size(); ++i) {
            const auto count = [&](Role role) {
                return std::ranges::count(members[bins[i]], role, [&](NodeIndex n) { return nodes[n].role; });
            };
            if (members[bins[i]].empty() && proof_.faceOf(bins[i]) == embedding_.outer()) {
                continue;
            }
            add(describe(bins[i], count(Role::Corner), count(Role::Port)), [order, i](const Board& board) {
                const auto later = std::span(*order).subspan(i + 1);
                Figure figure =
                    board.decision({.unbuilt = {later.begin(), later.end()}, .focus = (*order)[i]});
                if (const FaceIndex face = board.proof->faceOf((*order)[i]);
                    board.placed.embedding().isRoom(face)) {
                    figure.areas.push_back({Figure::AreaRole::Focus, board.placed.polygonOf(face)});
                }
                return figure;
            });
        }
        addDecision("The decision graph is complete: it is bipartite, with " +
                        counted(static_cast<long long>(nodeCount()), "node") + " and " +
                        counted(std::ssize(proof_.graph().edges), "edge") + ".",
                    {});
    }

    void augment(const MatchingRun& run) {
        const auto unmatched = std::ranges::count(run.first, false, &NodeIndex::valid);
        addDecision(
            "The first phase of Hopcroft and Karp's algorithm takes edges as long as both ends are free, "
            "which leaves " +
                counted(unmatched, "node") + " unmatched.",
            {run.first});
        for (std::size_t i = 0; i < run.paths.size(); ++i) {
            const auto edges = std::ssize(run.paths[i].first) - 1;
            add("Augmenting path " + std::to_string(i + 1) + " of " + std::to_string(run.paths.size()) +
                    ", from phase " + std::to_string(run.paths[i].second) +
                    ", joins two unmatched nodes: its " + counted(edges / 2 + 1, "dashed edge") +
                    " take the place of its " + counted(edges / 2, "solid one") + ".",
                [i](const Board& board) {
                    return board.decision(
                        {.mates = board.run.before(i), .walks = {board.run.paths[i].first}});
                });
        }
    }

    void refute(const Mates& maximum, const HallViolator& violator) {
        addDecision("No augmenting path is left, so this matching is a maximum one, and " +
                        counted(std::ranges::count(maximum, false, &NodeIndex::valid), "node") +
                        " cannot be matched.",
                    {maximum});
        addDecision("Each unmatched node leads to a set with too few neighbours: faces that lack corners, as "
                    "the problems say, or vertices that have corners to spare; the smallest set follows.",
                    {maximum});
        const std::string set = violator.nodes.size() == 1
                                    ? "The crossed node has no neighbour"
                                    : "The " + counted(std::ssize(violator.nodes), "crossed node") +
                                          " have only " +
                                          counted(std::ssize(violator.neighbours), "ringed neighbour");
        add(set + ", which violates Hall's condition: there is no perfect matching, and so no such drawing.",
            [maximum, violator](const Board& board) {
                Figure figure = board.decision({.mates = maximum, .violator = violator});
                addFailingFaces(figure, board.placed, *board.proof, violator);
                return figure;
            });
    }

    void conclude(const Mates& found) {
        addDecision("Every node is matched: the matching is perfect, so there is a drawing.", {found});
        const Mates& shown = board_->shown;
        if (std::vector<Walk> cycles = alternatingCycles(found, shown); !cycles.empty()) {
            std::string sentence = "Each perfect matching gives a drawing, and exchanging the edges of " +
                                   counted(std::ssize(cycles), "alternating cycle") +
                                   " leads to the one on show.";
            addDecision(std::move(sentence), {.mates = found, .walks = std::move(cycles)});
        }
        addDecision(
            "The matched edge at each vertex picks the angle that takes the larger of its two labels.",
            {.mates = shown, .onlyChoices = true});
        add("The labeling is regular: each vertex totals 4, each rectangle has four 1s, and the outer face "
            "has four more 3s than 1s.",
            [](const Board& board) {
                Figure figure = board.plain(Figure::LineRole::Edge);
                for (const DartIndex d : board.placed.embedding().darts()) {
                    figure.texts.push_back(
                        board.placed.labelAt(d, std::to_string((*board.proof->labeling())[d]),
                                             board.proof->rules().range[d].fixed() ? Figure::TextRole::Fixed
                                                                                   : Figure::TextRole::Open));
                }
                return figure;
            });
        if (proof_.theorem() == Theorem::Sketch) {
            add("In network N the same labeling is a flow, in which each unit is a right angle that a vertex "
                "supplies to a face.",
                [](const Board& board) {
                    Figure figure = board.plain(Figure::LineRole::Guide);
                    addNetwork(figure, board.placed, *board.proof);
                    return figure;
                });
        }
        add("Each angle is drawn as wide as its label says, which gives the inner rectangular drawing.",
            [drawing = solution_.floorplan()](const Board& board) {
                return labelledDrawing(*drawing, board.placed.bounds(), board.layout.bounds());
            });
    }

    const Solution& solution_;
    std::shared_ptr<const Board> board_;
    const Proof& proof_;
    const Embedding& embedding_;
    std::span<const DartIndex> rim_;
    std::vector<DartIndex> labelled_;
    Lesson lesson_;
};

} // namespace

Lesson matchingLesson(const Solution& solution) {
    return MatchingLesson(solution).tell();
}

} // namespace rectiplan
