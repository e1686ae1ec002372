#include "core/base/stopwatch.h"
#include "core/edit/walls.h"
#include "core/io/plan/plan_file.h"
#include "tests/bench/harness.h"
#include "tests/support/plans.h"
#include "ui/export/files.h"

#include <QProcess>
#include <QTemporaryDir>

namespace rectiplan::bench {
namespace {

Run anglesOf(const Subject& subject, Method method) {
    return [plan = subject.plan(), method, possible = subject.marks != Marks::Impossible] {
        const Solution solution = solve(plan, {.method = method});
        expect(solution.reasons.empty() == possible);
        return solution.timings.angles;
    };
}

Run drawCommand(const Subject& subject) {
    const auto folder = std::make_shared<QTemporaryDir>();
    ui::writeAtomically(folder->filePath("in.rectiplan"), writePlan(*subject.plan()));
    return timed([folder] {
        expect(QProcess::execute(RECTIPLAN_PROGRAM, {"draw", folder->filePath("in.rectiplan"), "-o",
                                                     folder->filePath("out.json")}) == 0);
    });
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
    if (subject.family == Family::Cubic) {
        add(
            name + "linear", [=] { return anglesOf(subject, Method::Linear); }, name + "baseline",
            subject.vertices);
    }
    add(name + "draw", [=] { return drawCommand(subject); }, name + "baseline", subject.vertices);
    if (subject.marks == Marks::None && subject.vertices == 100'000) {
        addEdits(subject, Lengths::Compact, name + "compact/");
        addEdits(subject, Lengths::Sketch, name + "sketch/");
    }
}

} // namespace

void addSolverBenchmarks() {
    for (const std::size_t vertices : {1000U, 10'000U, 100'000U, 1'000'000U}) {
        for (const Family family : {Family::Cubic, Family::Grid}) {
            for (const Marks marks : {Marks::All, Marks::None, Marks::Impossible}) {
                addSubject({family, marks, vertices});
            }
        }
    }
}

} // namespace rectiplan::bench
