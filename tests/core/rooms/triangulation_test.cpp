// The structures under the triangulation, each against the plain way to do its job.
#include "core/base/banded_queue.h"
#include "core/rooms/triangulation.h"
#include "tests/support/checks.h"
#include "tests/support/room_graphs.h"

#include <set>

using namespace rectiplan;
using namespace rectiplan::testing;

class TriangulationTest : public QObject {
    Q_OBJECT
private slots:
    void aMeshKnowsItsPairsAtAnyDegree() {
        Random random(71);
        int pairsOfHubs = 0;
        for (int round = 0; round < 60; ++round) {
            // Two halls with the same rooms on both, which may or may not touch each other.
            RoomsPlan plan = planarRooms(5 + random.below(40), 0, random);
            plan.edges = {};
            for (std::size_t room = round % 2 == 0 ? 1 : 2; room < plan.vertices.size(); ++room) {
                plan.edges.add({VertexIndex(0), VertexIndex(room)});
                if (room > 1) {
                    plan.edges.add({VertexIndex(room), VertexIndex(1)});
                }
            }
            forgetPositions(plan);
            const auto embedding = chooseEmbedding(plan);
            if (!embedding) {
                QFAIL("The graph is planar.");
            }
            for (const Mesh& mesh : {embedding->mesh, triangulate(plan, *embedding, Strategy()).mesh}) {
                const Edges edges = mesh.edges();
                for (const VertexIndex a : mesh.vertices()) {
                    for (const VertexIndex b : mesh.vertices()) {
                        const auto joins = [&](const Edge& e) { return e.touches(a) && e.otherEnd(a) == b; };
                        QCOMPARE(mesh.adjacent(a, b), std::ranges::any_of(edges, joins));
                        pairsOfHubs += a < b && std::min(mesh.degree(a), mesh.degree(b)) > 20 ? 1 : 0;
                    }
                }
            }
        }
        QVERIFY(pairsOfHubs > 20);
    }

    void theQueueOfEarsKeepsTheOrderOfASortedSet() {
        Random random(72);
        BandedQueue<std::size_t> queue;
        std::multiset<std::pair<double, std::size_t>> sorted;
        for (int step = 0; step < 20'000 || !sorted.empty(); ++step) {
            if (step < 20'000 && (sorted.empty() || random.chance(step < 5000 ? 0.9 : 0.4))) {
                const double cost = random.real(-3, 40);
                const auto [tied, item] =
                    *sorted.emplace(step % 2 == 0 ? std::round(cost) : cost, random.below(50));
                queue.push(tied, item);
            } else {
                QVERIFY(queue.pop() == sorted.extract(sorted.begin()).value());
            }
            QCOMPARE(queue.empty(), sorted.empty());
        }
    }
};

QTEST_APPLESS_MAIN(TriangulationTest)
#include "triangulation_test.moc"
