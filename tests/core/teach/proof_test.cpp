// The explanation against the paper's own construction, and our matching against Boost's.
#include "core/io/results/result_file.h"
#include "core/teach/proof.h"
#include "tests/support/checks.h"
#include "tests/support/paper.h"
#include "tests/support/plans.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// What `--explain` prints, read back.
struct Explained {
    explicit Explained(const WallsPlan& plan) : solution(solve(plan)) {
        json = QJsonDocument::fromJson(QByteArray::fromStdString(
                                           writeResult(plan, solution, {.explanation = Proof::of(solution)})))
                   .object()
                   .value("explanation")
                   .toObject();
        const QJsonObject decision = json.value("decision_graph").toObject();
        for (const auto& node : decision.value("nodes").toArray()) {
            numbers[node.toObject().value("id").toString()] = graph.names.size();
            graph.names.push_back(node.toObject().value("vertex").toString().toStdString());
        }
        for (const auto& [key, pairs] :
             {std::pair("edges", &graph.edges), std::pair("matching", &matching)}) {
            for (const auto& pair : decision.value(key).toArray()) {
                pairs->emplace_back(numbers.at(pair.toArray().at(0).toString()),
                                    numbers.at(pair.toArray().at(1).toString()));
            }
        }
    }

    bool isPerfect() const { return 2 * matching.size() == graph.names.size(); }

    std::set<std::size_t> violator(const char* part) const {
        std::set<std::size_t> nodes;
        for (const auto& id : json.value("decision_graph")["violator"][part].toArray()) {
            nodes.insert(numbers.at(id.toString()));
        }
        return nodes;
    }

    bool violatesHall() const {
        const std::set<std::size_t> nodes = violator("nodes");
        std::set<std::size_t> neighbours;
        for (const auto& [a, b] : graph.edges) {
            if (nodes.contains(a) || nodes.contains(b)) {
                neighbours.insert(nodes.contains(a) ? b : a);
            }
        }
        return neighbours == violator("neighbours") && neighbours.size() < nodes.size();
    }

    bool hasNetworkOf(const PaperConstruction& paper) const {
        std::map<std::string, int> supplies;
        const QJsonObject given = json.value("network")["supplies"].toObject();
        for (const QString& vertex : given.keys()) {
            supplies[vertex.toStdString()] = given.value(vertex).toInt();
        }
        decltype(paper.demands) demands;
        for (const auto& face : json.value("network")["demands"].toArray()) {
            std::set<std::string> round;
            for (const auto& vertex : face.toObject().value("face").toArray()) {
                round.insert(vertex.toString().toStdString());
            }
            demands.emplace(round, face.toObject().value("demand").toInt());
        }
        return supplies == paper.supplies && demands == paper.demands;
    }

    Solution solution;
    QJsonObject json;
    std::map<QString, std::size_t> numbers;
    NamedGraph graph;
    NodePairs matching;
};

/// With all outer vertices marked for Theorem 1, and none for the others.
WallsPlan planForTheorem(int theorem, Random& random) {
    const bool isTiling = random.chance(0.3);
    WallsPlan plan = isTiling
                         ? wallsOf(gridTiling(maskNamed(random.pick(std::array{"L", "U", "T"})), 2, random))
                         : smallPlan(random);
    for (Vertex& vertex : plan.vertices) {
        vertex.mark.reset();
    }
    plan.settings.site.outline = theorem == 2 ? Outline(ConcaveCount{random.between(0, 3)}) : AnyOutline{};
    const auto degreeOf = [&](VertexIndex v) {
        return std::ranges::count_if(plan.edges,
                                     [&](const Edge& edge) { return edge.from == v || edge.to == v; });
    };
    if (theorem == 1 && isTiling) {
        markAsDrawn(plan, 1, random);
        // A concave corner moves to another vertex of degree 3, which may leave no drawing.
        const auto pickMarked = [&](Corner mark) {
            std::vector<VertexIndex> found;
            std::ranges::copy_if(plan.vertices.indices(), std::back_inserter(found), [&](VertexIndex v) {
                return plan.vertices[v].mark == mark && degreeOf(v) == 3;
            });
            return found.empty() ? VertexIndex() : random.pick(found);
        };
        const VertexIndex concave = pickMarked(Corner::Concave);
        if (const VertexIndex straight = pickMarked(Corner::Straight);
            concave.valid() && straight.valid() && random.chance(0.5)) {
            std::swap(plan.vertices[concave].mark, plan.vertices[straight].mark);
        }
    } else if (theorem == 1) {
        const BruteForce brute(plan);
        for (const WallSide side : brute.faces()[brute.outer()]) {
            const auto degree = degreeOf(side.from);
            const Corner bent = degree == 2 ? Corner::Convex : Corner::Concave;
            plan.vertices[side.from].mark =
                degree == 4 || random.chance(degree == 2 ? 0.85 : 0.2) ? bent : Corner::Straight;
        }
    }
    return plan;
}

} // namespace

class ProofTest : public QObject {
    Q_OBJECT
private slots:
    void theExplanationIsThePapersNodeForNode_data() {
        QTest::addColumn<int>("theorem");
        for (const int theorem : {1, 2, 3}) {
            QTest::addRow("Theorem %d", theorem) << theorem;
        }
    }
    void theExplanationIsThePapersNodeForNode() {
        QFETCH(int, theorem);
        Random random(static_cast<std::uint64_t>(theorem));
        std::array<int, 2> verdicts{};
        for (int round = 0; round < 1500; ++round) {
            const WallsPlan plan = planForTheorem(theorem, random);
            const PaperConstruction paper(plan, concaveCornersOf(plan.settings.site.outline));
            const Explained explained(plan);
            const bool drawn = explained.solution.floorplan() != nullptr;
            VERIFY_FOR(plan, isMaximumMatching(explained.graph.names.size(), explained.graph.edges,
                                               explained.matching));
            VERIFY_FOR(plan, explained.isPerfect() || explained.violatesHall());
            if (!paper.assumptionsHold) {
                VERIFY_FOR(plan, !drawn);
                continue;
            }
            ++verdicts[drawn ? 1 : 0];
            VERIFY_FOR(plan, explained.json["theorem"] == theorem && explained.isPerfect() == drawn);
            VERIFY_FOR(plan, explained.graph.fingerprint() == paper.decisionGraph.fingerprint());
            VERIFY_FOR(plan,
                       theorem == 1 ? explained.hasNetworkOf(paper) : !explained.json.contains("network"));
        }
        QVERIFY2(verdicts[0] > 30 && verdicts[1] > 30, "both verdicts should be common");
    }

    void aUnitOfFlowIsARightAngleOfTheDrawing() {
        Random random(5);
        for (int round = 0; round < 100; ++round) {
            WallsPlan plan = wallsOf(gridTiling(maskNamed("T"), 2, random));
            markAsDrawn(plan, 1, random);
            const Solution solution = solve(plan);
            const auto proof = Proof::of(solution);
            const Embedding& embedding = proof->embedding();
            const Positions& at = solution.floorplan()->positions;
            std::map<VertexIndex, int> sent;
            std::map<FaceIndex, int> received;
            for (const DartIndex d : proof->flow()) {
                const Point corner = at[embedding.tail(d)];
                VERIFY_FOR(plan, dot(at[embedding.head(d)] - corner,
                                     at[embedding.head(embedding.counterclockwise(d))] - corner) == 0);
                ++sent[embedding.tail(d)];
                ++received[embedding.face(d)];
            }
            for (const DartIndex d : embedding.darts()) {
                VERIFY_FOR(plan, sent[embedding.tail(d)] == proof->supplyOf(embedding.tail(d)));
                VERIFY_FOR(plan, !embedding.isRoom(embedding.face(d)) ||
                                     received[embedding.face(d)] == proof->demandOf(embedding.face(d)));
            }
        }
    }

    void hopcroftAndKarpMatchAsManyAsEdmondsAlongTruePaths() {
        Random random(6);
        for (int round = 0; round < 1500; ++round) {
            const std::size_t side = 1 + random.below(round % 10 == 0 ? 200 : 12);
            const std::size_t nodes = side + 1 + random.below(2 * side);
            std::set<std::pair<std::size_t, std::size_t>> pairs;
            for (std::size_t i = random.below(3 * nodes); i > 0; --i) {
                pairs.emplace(random.below(side), side + random.below(nodes - side));
            }
            std::vector<matching::BipartiteEdge> edges;
            edges.reserve(pairs.size());
            for (const auto& [left, right] : pairs) {
                edges.push_back({NodeIndex(left), NodeIndex(right)});
            }
            random.shuffle(edges);

            Mates replayed(nodes);
            bool pathsAugment = true;
            const Mates mates = matching::maximumMatching(
                edges, Mates(nodes), [&](std::span<const NodeIndex> path, int /*phase*/) {
                    pathsAugment =
                        pathsAugment && !replayed[path.front()].valid() && !replayed[path.back()].valid();
                    for (std::size_t i = 0; i + 1 < path.size(); ++i) {
                        pathsAugment = pathsAugment &&
                                       (i % 2 == 0 ? pairs.contains({path[i].value(), path[i + 1].value()})
                                                   : replayed[path[i]] == path[i + 1]);
                    }
                    matching::augment(replayed, path);
                });
            NodePairs matched;
            std::ranges::copy_if(pairs, std::back_inserter(matched), [&](const auto& pair) {
                return mates[NodeIndex(pair.first)] == NodeIndex(pair.second);
            });
            const NodePairs all(pairs.begin(), pairs.end());
            QVERIFY(pathsAugment && replayed == mates);
            QCOMPARE(matched.size(), edmondsMatchingSize(nodes, all));
            QVERIFY(isMaximumMatching(nodes, all, matched));
        }
    }
};

QTEST_APPLESS_MAIN(ProofTest)
#include "proof_test.moc"
