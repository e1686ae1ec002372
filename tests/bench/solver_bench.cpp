#include "core/base/stopwatch.h"
#include "core/drawing/plane/planarity.h"
#include "core/edit/walls.h"
#include "core/io/plan/plan_file.h"
#include "core/rooms/placement.h"
#include "tests/bench/harness.h"
#include "tests/support/room_graphs.h"
#include "ui/export/files.h"

#include <QProcess>
#include <QTemporaryDir>

namespace rectiplan::bench {
namespace {

Run anglesOf(const Subject& subject, Method method) {
    useLargeHeap();
    return [plan = subject.plan(), method, possible = subject.marks != Marks::Impossible] {
        const Solution solution = solve(plan, {.method = method});
        expect(solution.reasons.empty() == possible);
        return solution.timings.angles;
    };
}

/// Under a cap on memory, however generous, the program sets no heap aside.
Run drawCommand(const Subject& subject, bool capped) {
    const auto folder = std::make_shared<QTemporaryDir>();
    ui::writeAtomically(folder->filePath("in.rectiplan"), writePlan(*subject.plan()));
    return timed(
        [folder, script = QString(capped ? "ulimit -v 16000000; " : "") + R"(exec "$0" draw "$1" -o "$2")"] {
            expect(QProcess::execute("sh", {"-c", script, RECTIPLAN_PROGRAM, folder->filePath("in.rectiplan"),
                                            folder->filePath("out.json")}) == 0);
        });
}

/// Plans that no rectangle fits, by the matching and by the linear method.
void addRefusals(const std::string& family, WallsPlan (*make)(std::size_t), std::size_t vertices) {
    const std::string prefix = "refusals/" + family + "/" + std::to_string(vertices) + "/";
    const auto refusing = [=](Method method) -> Run {
        return [plan = std::make_shared<const WallsPlan>(make(vertices)), method] {
            const Solution solution = solve(plan, {.method = method});
            expect(solution.space() && !solution.reasons.empty());
            return solution.timings.angles;
        };
    };
    add(prefix + "matching", std::bind_front(refusing, Method::Auto), {}, vertices);
    add(prefix + "linear", std::bind_front(refusing, Method::Linear), prefix + "matching", vertices);
}

WallsPlan innerTriangle(std::size_t vertices) {
    return *Subject{Family::Cubic, Marks::Impossible, vertices}.plan();
}

void addLayout(Family family) {
    const Subject subject{family, Marks::None, 100'000};
    const std::string prefix = "layout/" + subject.name();
    for (const Embedder embedder : {Embedder::Boost, Embedder::Lemon}) {
        add(
            prefix + (embedder == Embedder::Boost ? "boost" : "lemon"),
            [=] {
                return timed([plan = subject.plan(), embedder] {
                    expect(planarRotation(plan->vertices.size(), plan->edges, embedder).has_value());
                });
            },
            prefix + "boost");
    }
    add(
        prefix + "walls",
        [=] {
            return timed([plan = subject.plan()] {
                WallsPlan laid = *plan;
                layOut(laid);
            });
        },
        prefix + "boost");
    add(
        prefix + "bubbles",
        [=] {
            return timed([plan = testing::roomsFrom(*subject.plan())] {
                RoomsPlan laid = plan;
                layOut(laid);
            });
        },
        prefix + "boost");
}

using Edit = std::function<WallsPlan(const Floorplan&, testing::Random&)>;

/// Each run solves another edit of the same plan, and only edits that leave a drawing count.
Run afterEdit(const WallsPlan& plan, const Edit& edit, Lengths lengths) {
    return [earlier = solve(plan).floorplan(), edit, lengths, random = testing::Random(2)]() mutable {
        while (true) {
            const auto edited = std::make_shared<const WallsPlan>(edit(*earlier, random));
            Stopwatch watch;
            if (const Solution solution = solve(edited, {.lengths = lengths, .earlier = earlier});
                solution.floorplan()) {
                return watch.lap();
            }
        }
    };
}

/// Unmarked, and with some vertices to spare on the outline, so that marks have something to change.
WallsPlan withSlack(const Subject& subject) {
    const WallsPlan plan = *Subject{subject.family, Marks::None, subject.vertices}.plan();
    const Embedding embedding(plan);
    PlanEditor editor(plan);
    const auto rim = embedding.boundary(embedding.outer());
    for (std::size_t i = 0; i < rim.size(); i += rim.size() / 16) {
        editor.splitEdge(embedding.edge(rim[i]), plan.boxOf(embedding.edge(rim[i])).centre());
    }
    return std::move(editor).finish();
}

WallsPlan withAnotherMark(const Floorplan& floorplan, testing::Random& random) {
    const Embedding& embedding = floorplan.embedding();
    const DartIndex d = random.pick(embedding.boundary(embedding.outer()));
    const Corner corner = embedding.degree(embedding.tail(d)) == 2 ? Corner::Convex : Corner::Concave;
    WallsPlan plan = floorplan.plan();
    plan.vertices[embedding.tail(d)].mark = floorplan.labeling[d] == 2 ? corner : Corner::Straight;
    return plan;
}

WallsPlan withWallAdded(const Floorplan& floorplan, testing::Random& random) {
    const Embedding& embedding = floorplan.embedding();
    const auto sides = embedding.boundary(embedding.face(random.pick(embedding.darts())));
    PlanEditor editor(floorplan.plan());
    const auto middleOf = [&](DartIndex d) {
        return editor.splitEdge(embedding.edge(d), floorplan.plan().boxOf(embedding.edge(d)).centre());
    };
    const VertexIndex from = middleOf(sides.front());
    editor.addEdge(from, middleOf(sides[sides.size() / 2]));
    return std::move(editor).finish();
}

WallsPlan withWallRemoved(const Floorplan& floorplan, testing::Random& random) {
    const EdgeIndex e = random.pick(floorplan.plan().edges.indices());
    const Edge wall = floorplan.plan().edges[e];
    PlanEditor editor(floorplan.plan());
    editor.removeEdge(e);
    editor.dissolveVertex(wall.from);
    editor.dissolveVertex(wall.to);
    return std::move(editor).finish();
}

void addEdits(const Subject& subject, Lengths lengths, const std::string& name) {
    add(name + "cold", [=] {
        return timed([plan = std::make_shared<const WallsPlan>(withSlack(subject)), lengths] {
            expect(solve(plan, {.lengths = lengths}).reasons.empty());
        });
    });
    for (const auto& edit :
         {std::pair("change-mark", &withAnotherMark), std::pair("add-wall", &withWallAdded),
          std::pair("remove-wall", &withWallRemoved)}) {
        add(
            name + edit.first, [=] { return afterEdit(withSlack(subject), edit.second, lengths); },
            name + "cold");
    }
}

void addSubject(const Subject& subject) {
    const std::string name = subject.name();
    if (subject.marks == Marks::Impossible) {
        add(
            name + "reasons", [=] { return anglesOf(subject, Method::Auto); },
            Subject{subject.family, Marks::All, subject.vertices}.name() + "angles");
        return;
    }
    addBaselines(subject);
    add(
        name + "angles", [=] { return anglesOf(subject, Method::Auto); }, name + "baseline",
        subject.vertices);
    if (subject.vertices <= 100'000) {
        add(
            name + "hopcroft-karp", [=] { return anglesOf(subject, Method::Matching); },
            name + "baseline/edmonds", subject.vertices);
    }
    if (subject.family == Family::Cubic) {
        add(
            name + "linear", [=] { return anglesOf(subject, Method::Linear); }, name + "baseline",
            subject.vertices);
    }
    if (subject.family == Family::Cubic && subject.marks == Marks::All) {
        add(
            name + "small-pages", [=] { return drawCommand(subject, true); }, name + "baseline",
            subject.vertices);
    }
    add(name + "draw", [=] { return drawCommand(subject, false); }, name + "baseline", subject.vertices);
}

} // namespace

void addEditBenchmarks() {
    for (const Family family : {Family::Cubic, Family::Grid}) {
        const Subject subject{family, Marks::None, 100'000};
        addEdits(subject, Lengths::Compact, "edits/" + subject.name() + "compact/");
        addEdits(subject, Lengths::Sketch, "edits/" + subject.name() + "sketch/");
        addLayout(family);
    }
}

void addSolverBenchmarks() {
    for (const std::size_t vertices : {1000U, 10'000U, 100'000U}) {
        addRefusals("three-towers", [](std::size_t n) { return testing::towers(3, n / 9); }, vertices);
        addRefusals("many-towers", [](std::size_t n) { return testing::towers(n / 18, 5); }, vertices);
        addRefusals("inner-triangle", innerTriangle, vertices);
    }
    for (const std::size_t vertices : {1000U, 10'000U, 100'000U, 1'000'000U}) {
        for (const Family family : {Family::Cubic, Family::Grid}) {
            for (const Marks marks : {Marks::All, Marks::None, Marks::Impossible}) {
                addSubject({family, marks, vertices});
            }
        }
    }
}

} // namespace rectiplan::bench
