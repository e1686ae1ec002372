// What the lessons and overlays show, judged from their figures and sentences alone.
#include "core/base/words.h"
#include "core/solve/solve.h"
#include "core/teach/lesson.h"
#include "core/teach/overlays.h"
#include "tests/support/checks.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

bool says(const Lesson::Step& step, const char* words) {
    return step.sentence.find(words) != std::string::npos;
}

/// Fit shows a figure's bounds. What is not a number lies in none.
bool liesInItsBounds(const Figure& figure) {
    const Box box = figure.bounds.grown(1e-6 * figure.bounds.diagonal());
    const auto isInside = [&](Point p) {
        return p.x >= box.low.x && p.x <= box.high.x && p.y >= box.low.y && p.y <= box.high.y;
    };
    return std::ranges::all_of(figure.nodes, isInside, &Figure::Node::at) &&
           std::ranges::all_of(figure.lines, [&](const Figure::Line& line) {
               return std::ranges::all_of(line.points, isInside);
           });
}

std::vector<Figure::Line> linesIn(const Figure& figure, Figure::LineRole role) {
    std::vector<Figure::Line> lines = figure.lines;
    std::erase_if(lines, [&](const Figure::Line& line) { return line.role != role; });
    return lines;
}

bool hasCrossing(const std::vector<Figure::Line>& lines) {
    const auto straddles = [](const Figure::Line& line, const Figure::Line& other) {
        const Point way = line.points[1] - line.points[0];
        return cross(way, other.points[0] - line.points[0]) * cross(way, other.points[1] - line.points[0]) <
               -1e-18;
    };
    return std::ranges::any_of(lines, [&](const Figure::Line& a) {
        return std::ranges::any_of(lines,
                                   [&](const Figure::Line& b) { return straddles(a, b) && straddles(b, a); });
    });
}

WallsPlan anyLessonPlan(Random& random) {
    WallsPlan plan =
        random.chance(0.6) ? smallPlan(random) : wallsOf(cubicTiling(3 + random.below(12), random));
    plan.settings.site.outline =
        random.pick(std::array<Outline, 3>{AnyOutline{}, ConcaveCount{1}, Shape::Rectangle});
    if (random.chance(0.15)) {
        bendSomeRooms(plan, random);
    }
    return plan;
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT
private slots:
    void everyStepHasATheoremASentenceAndAFigureThatFits() {
        Random random(1);
        for (int round = 0; round < 600; ++round) {
            const WallsPlan plan = round % 6 == 0 ? messyPlan(random) : anyLessonPlan(random);
            const Solution solution =
                solve(plan, {.lengths = Lengths::Sketch, .scope = Scope::LargestClosedPart});
            for (const Topic topic : {Topic::Matching, Topic::LinearTime, Topic::Duality}) {
                const Lesson lesson = lessonOn(topic, solution);
                VERIFY_FOR(plan, lesson.steps.empty() != lesson.whyNone.empty());
                for (const Lesson::Step& step : lesson.steps) {
                    VERIFY_FOR(plan, !step.theorem.empty() && step.sentence.ends_with('.'));
                    VERIFY_FOR(plan, liesInItsBounds(step.figure()));
                }
            }
            for (const Pane pane : {Pane::Sketch, Pane::Floorplan}) {
                const Illustration shown = illustrate(solution, {.decisionGraph = true}, pane);
                const auto figure = pane == Pane::Sketch ? shown.ofSketch : shown.ofFloorplan;
                VERIFY_FOR(plan,
                           figure ? liesInItsBounds(*figure) : !shown.note.empty() || !solution.floorplan());
            }
        }
    }

    void theMatchingLessonEndsInADrawingOrInHallsCondition() {
        Random random(2);
        int violations = 0;
        for (int round = 0; round < 600; ++round) {
            const WallsPlan plan = smallPlan(random);
            const Solution solution = solve(plan);
            const Lesson lesson = lessonOn(Topic::Matching, solution);
            if (lesson.steps.empty()) {
                VERIFY_FOR(plan, solution.reasons.front().kind == ReasonKind::VertexAngles);
                continue;
            }
            const Figure last = lesson.steps.back().figure();
            if (solution.floorplan()) {
                VERIFY_FOR(plan, std::ranges::all_of(last.lines, [](const Figure::Line& line) {
                               return line.points[0].x == line.points[1].x ||
                                      line.points[0].y == line.points[1].y;
                           }));
            } else if (says(lesson.steps.back(), "Hall's condition")) {
                ++violations;
                VERIFY_FOR(
                    plan,
                    std::ranges::count(last.nodes, Figure::Accent::Fault, &Figure::Node::accent) >
                        std::ranges::count(last.nodes, Figure::Accent::Neighbour, &Figure::Node::accent));
            } else {
                VERIFY_FOR(plan, std::ranges::any_of(lesson.steps, [](const auto& step) {
                               return says(step, "paper assumes");
                           }));
            }
        }
        QVERIFY(violations > 100);
    }

    void aLeggedCycleHasTheLegsThatItsSentenceCountsAndPartitioningDrawsEveryEdge() {
        Random random(3);
        int cycles = 0;
        for (int round = 0; round < 150; ++round) {
            const WallsPlan plan = wallsOf(cubicTiling(2 + random.below(25), random));
            const Lesson lesson = lessonOn(Topic::LinearTime, solve(plan));
            for (const Lesson::Step& step : lesson.steps) {
                if (says(step, "This cycle has")) {
                    ++cycles;
                    const auto legs = std::ssize(linesIn(step.figure(), Figure::LineRole::Leg));
                    VERIFY_SAYS(step.sentence,
                                counted(legs, "leg") + ", so it needs " + counted(4 - legs, "corner"));
                }
            }
            const Figure lastCut = lesson.steps.at(lesson.steps.size() - 2).figure();
            VERIFY_FOR(plan, linesIn(lastCut, Figure::LineRole::Matched).size() +
                                     linesIn(lastCut, Figure::LineRole::Focus).size() ==
                                 plan.edges.size());
        }
        QVERIFY(cycles > 150);
    }

    void anAdjacencyGraphAndItsDualAreEachDrawnWithoutACrossing() {
        Random random(4);
        for (int round = 0; round < 150; ++round) {
            const WallsPlan plan = wallsOf(round % 2 == 0 ? cubicTiling(2 + random.below(25), random)
                                                          : gridTiling(maskNamed("U"), 2, random));
            const Lesson lesson = lessonOn(Topic::Duality, solve(plan));
            const std::vector<Figure::Line> walls =
                linesIn(lesson.steps.at(2).figure(), Figure::LineRole::Matched);
            VERIFY_FOR(plan, walls.size() == plan.edges.size() && !hasCrossing(walls));
            VERIFY_FOR(plan, !hasCrossing(lesson.steps.front().figure().lines));
        }
    }

    void aGraphIsSpokenOfInThePapersWordsButNamesStay() {
        QCOMPARE(
            inGraphWords("A wall of the room \"Wall room\" crosses 2 walls. Rooms, not bathrooms or planes."),
            "An edge of the face \"Wall room\" crosses 2 edges. Faces, not bathrooms or planes.");
    }
};

QTEST_APPLESS_MAIN(LessonsTest)
#include "lessons_test.moc"
