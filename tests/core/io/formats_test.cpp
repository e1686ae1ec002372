// No raw string literals here: moc cannot parse them.
#include "core/io/chips/flp.h"
#include "core/io/formats/load.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/tables/schedule.h"
#include "core/solve/alternatives.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"

#include <QStringEncoder>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

Loaded sample(const char* name, std::optional<PlanKind> as = std::nullopt) {
    return loadFile(std::string(TEST_DATA) + name, {as});
}

/// "a-b b-c", by the rooms' titles, in the order of the file.
QString pairsIn(const Plan& either) {
    const RoomsPlan plan = roomsIn(either);
    QStringList pairs;
    for (const Edge& edge : plan.edges) {
        pairs.append(QString::fromStdString(plan.title(edge.from) + "-" + plan.title(edge.to)));
    }
    return pairs.join(' ');
}

QString complaintAbout(const QString& text, const char* extension) {
    try {
        loadBytes(text.toStdString(), extension);
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT
private slots:
    void filesOfVersion1OpenWholeAndDraw() {
        for (const char* name : {"flat", "house", "courtyard", "chosen", "blocks"}) {
            const std::string bytes = readBytes(std::string(TEST_DATA "version1/") + name + ".rectiplan");
            QCOMPARE(writePlan(readPlan(bytes)), bytes);
            QVERIFY(solve(readPlan(bytes)).floorplan());
        }
        const Plan chosen = sample("version1/chosen.rectiplan").plan;
        const Solution solution = solve(chosen);
        QVERIFY(countDrawings(solution.space(), 100, solution.labeling()).position > 0U);
    }

    void unknownKeysSurvive() {
        const Plan plan = sample("version1/by-hand.rectiplan").plan;
        const QString saved = QString::fromStdString(writePlan(plan));
        for (const char* kept : {"\"client\": {\"number\": 12345678901234567890, \"tags\": [\"a\", null]}",
                                 "\"note\": \"boxy\"", "\"layer\": 2", "\"color\": \"teal\""}) {
            QVERIFY2(saved.contains(kept), kept);
        }
        QVERIFY(readPlan(saved.toStdString()) == plan);
        QCOMPARE(plan.base().id(VertexIndex(3)), "d\n\"\xC3\xA9\"");
        VERIFY_DRAWING(*solve(plan).floorplan());
    }

    void anyEncodingAndSpellingGivesTheSamePlan() {
        const QString clean =
            "{\"format\": \"rectiplan\", \"version\": 1, \"outline\": {\"shape\": \"L\"},\n"
            "            \"vertices\": [{\"id\": \"1\", \"x\": 0, \"y\": 0, \"mark\": \"convex\"}, {\"id\": "
            "\"Süd\", \"x\": 1.5, \"y\": 0}], \"edges\": [[\"1\", \"Süd\"]]}";
        const Plan expected = loadBytes(clean.toStdString(), "rectiplan").plan;
        const QString typed = QString(clean)
                                  .replace("convex", " Convex")
                                  .replace("\"1\"", "1")
                                  .replace("\"L\"", "\"l\"")
                                  .replace("1.5", "\"1.5\"")
                                  .replace("\n", " // note\r\n");
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
              QStringConverter::Utf32LE, QStringConverter::Latin1}) {
            for (const auto flags : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                QVERIFY(
                    loadBytes(QByteArray(QStringEncoder(encoding, flags)(typed)).toStdString(), "rectiplan")
                        .plan == expected);
            }
        }
    }

    void aBrokenFileIsRefusedWithItsPlace_data() {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto plan = [](const char* name, const QString& vertices, const QString& rest,
                             const char* message) {
            QTest::newRow(name) << "rectiplan"
                                << QString("{\"format\": \"rectiplan\", \"version\": 1, \"vertices\": "
                                           "[{\"id\": \"a\", \"x\": 0, \"y\": 0},"
                                           "\n%1],\n%2}")
                                       .arg(vertices, rest)
                                << message;
        };
        const QString b = "{\"id\": \"b\", \"x\": 1, \"y\": 0}";
        const QString none = "\"edges\": []";
        plan("repeated id", "{\"id\": \"a\", \"x\": 1, \"y\": 0}", none,
             "Line 2: the id \"a\" is used twice");
        plan("no y", "{\"id\": \"b\", \"x\": 1}", none, "Line 2: a vertex has no \"y\". Its id is \"b\"");
        plan("NaN", "{\"id\": \"b\", \"x\": NaN, \"y\": 0}", none, "Line 2: a number must be finite");
        plan("infinite", "{\"id\": \"b\", \"x\": 1e999, \"y\": 0}", none, "Line 2: a number must be finite");
        plan("huge", "{\"id\": \"b\", \"x\": 1e300, \"y\": 0}", none, "Line 2: \"x\" must be at most");
        plan("decimal comma", "{\"id\": \"b\", \"x\": \"1,5\", \"y\": 0}", none,
             "must be a number such as 2.5");
        plan("key twice", "{\"id\": \"b\", \"x\": 1, \"x\": 2, \"y\": 0}", none, "has \"x\" twice");
        plan("bad mark", "{\"id\": \"b\", \"x\": 1, \"y\": 0, \"mark\": \"round\"}", none,
             "not \"round\". Its id is \"b\"");
        plan("unknown id", b, "\"edges\": [[\"a\", \"z\"]]", "Line 3: no vertex has the id \"z\"");
        plan("loop", b, "\"edges\": [[\"a\", \"a\"]]", "Line 3: an edge joins \"a\" to itself");
        plan("edge twice", b, "\"edges\": [[\"a\", \"b\"], [\"b\", \"a\"]]",
             "Line 3: the edge b-a is listed twice");
        plan("no such wall", b, "\"edges\": [], \"faces\": [{\"left_of\": [\"a\", \"b\"]}]",
             "a-b, which is not an edge");
        plan("negative", b, "\"edges\": [], \"door\": -1", "cannot be negative");
        plan("unit", b, "\"edges\": [], \"unit\": \"cubit\"", "m, cm, mm, ft or um");
        QTest::newRow("newer") << "rectiplan" << "{\"format\": \"rectiplan\", \"version\": 3}"
                               << "newer Rectiplan";
        QTest::newRow("empty") << "rectiplan" << "" << "the file is empty";
        QTest::newRow("cut off") << "rectiplan" << "{\n\"format\": [1," << "Line 2: the file ends too early";
        QTest::newRow("deep") << "rectiplan" << QString(100000, '[') << "nested more than 100 deep";
        QTest::newRow("xml") << "graphml" << "<graphml>\n<graph></graphml>" << "Line 2: not valid XML";
        QTest::newRow("xml id")
            << "graphml" << "<graphml><graph><node id='a'/>\n<edge source='a' target='z'/></graph></graphml>"
            << "Line 2: the edge's target \"z\"";
        QTest::newRow("gml") << "gml" << "graph [\nnode [ id 1" << "Line 2: the file ends too early";
        QTest::newRow("gml deep") << "gml" << QString("a [ ").repeated(100000) << "nested more than 100 deep";
        const QString crowd = QString("a ").repeated(3000);
        QTest::newRow("dot groups") << "dot" << "graph {\n{" + crowd + "} -- subgraph s {" + crowd + "}}"
                                    << "Line 2: the graph has more than the limit";
        QTest::newRow("dot lists") << "dot"
                                   << "graph {\n{" + crowd + "} -> " + QString("b,").repeated(3000) + "b}"
                                   << "Line 2: the graph has more than the limit";
        QTest::newRow("dot group again")
            << "dot" << "graph {\nsubgraph s {" + crowd + "}\nsubgraph s {} -- subgraph \"s\" {}}"
            << "Line 3: the graph has more than the limit";
        QTest::newRow("dot braces") << "dot" << "graph " + QString(200, '{') << "Line 1: braces are nested";
        QTest::newRow("dot") << "dot" << "graph {\na -- ;\n}" << "Line 2: not valid DOT";
        QTest::newRow("graph6") << "g6" << "Gr`H" << "wrong length for 8 vertices";
        QTest::newRow("graph6 huge") << "g6" << "~~~~~~~~" << "wrong length";
        QTest::newRow("quote") << "csv" << "from,to\na,\"b\nc,d"
                               << "Line 2: a quotation mark is never closed";
        QTest::newRow("thousands") << "csv" << "from;to;area\na;b;1,234"
                                   << "Line 2: \"1,234\" is no clear size";
        QTest::newRow("two areas") << "csv" << "from,to,area\na,b,5\na,c,6"
                                   << "Line 3: \"6\" under \"area\" differs";
        QTest::newRow("header?") << "csv" << "Pi,Rho\na,b\nb,c" << "--header yes or --header no";
        QTest::newRow("columns?") << "csv" << "a,b,c\nb,c,a\nc,a,b" << "--columns";
        QTest::newRow("spaces?") << "txt" << "Living room Kitchen\nHall Kitchen" << "more than two words";
        QTest::newRow("overlap") << "flp" << "a 2 2 0 0\nb 2 2 1 1"
                                 << "Line 2: the block \"b\" overlaps \"a\"";
    }
    void aBrokenFileIsRefusedWithItsPlace() {
        QFETCH(QString, extension);
        QFETCH(QString, text);
        QFETCH(QString, message);
        const QString complaint = complaintAbout(text, extension.toLatin1());
        QVERIFY2(complaint.contains(message), qPrintable(complaint));
    }

    void tablesAreReadAsPeopleSaveThem_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("bare") << "Hall,Den\nDen,WC\n";
        QTest::newRow("padded") << " Hall ; Den \r\n\r\n Den ; WC ";
        QTest::newRow("declared") << "sep=|\nRoom A|Room B\nHall|Den\nDen|WC";
        QTest::newRow("case and a stop") << "Hall,Den\nden.,WC";
        QTest::newRow("wide letters") << "Hall,Den\n\uFF24\uFF45\uFF4E,WC";
        QTest::newRow("fenced") << "```csv\nHall,Den\nDen,WC\n```";
        QTest::newRow("shouting matrix") << ",HALL,DEN,WC\nHall,,x,\nDen,x,,x\nWC,,x,";
        QTest::newRow("arrows") << "Hall -> Den\nDen -> WC";
        QTest::newRow("weights") << "# doors\nHall Den 2\nDen WC 1.5";
        QTest::newRow("columns anywhere")
            << "Report, 2nd floor\n\nTo\tNo\tFrom\nDen\t1\tHall\nWC\t2\tDen\nTotal\t2\t";
        QTest::newRow("no header, ids first") << "1,Hall,Den,0.9\n2,Den,WC,0.8";
        QTest::newRow("labelled matrix")
            << "Adjacency\n;Hall;Den;WC\nHall;0;1;0\nDen;1;0;1\nWC;0;1;0\nTotal;1;2;1";
        QTest::newRow("matrix with a header") << "Hall,Den,WC\n0,1,0\n1,0,1\n0,1,0";
        QTest::newRow("aligned matrix") << "     Hall Den WC\nHall 0 1 0\nDen  1 0 1\nWC   0 1 0";
    }
    void tablesAreReadAsPeopleSaveThem() {
        QFETCH(QString, text);
        const Plan plan = loadBytes(text.toStdString(), "txt").plan;
        QCOMPARE(pairsIn(plan), "Hall-Den Den-WC");
        QCOMPARE(plan.base().vertices.size(), 3U);
    }

    void anotherSpellingIsTheSameRoomWithANote() {
        const Loaded loaded =
            loadBytes("Caf\u00E9,a\nCafe\u0301,A\nA,a", "csv", {.table = {.header = false}});
        QCOMPARE(pairsIn(loaded.plan), "Caf\u00E9-a Caf\u00E9-A A-a");
        QCOMPARE(loaded.notes.back(), "Took \"Cafe\u0301\" as \"Caf\u00E9\".");
    }

    void flagsSettleAnAmbiguousTable() {
        QCOMPARE(pairsIn(loadBytes("P,Q,R\na,b,c\nb,c,a", "csv", {.table = {{{"R", "1"}}}}).plan), "c-a a-b");
        QCOMPARE(
            pairsIn(loadBytes("Room;Neighbours\nBed, north;Hall\nDen;BED, NORTH\nWC;Den, Hall", "csv").plan),
            "Bed, north-Hall Den-Bed, north WC-Den WC-Hall");
        QCOMPARE(pairsIn(loadBytes("Pi,Rho\na,b", "csv", {.table = {.header = true}}).plan), "a-b");
    }

    void sampleTablesKeepNamesAndAreas() {
        QCOMPARE(pairsIn(sample("import/doors.csv").plan), "Hall-Kitchen Hall-Bed, north");
        QCOMPARE(pairsIn(sample("import/pairs.txt").plan), "a-b b-c c-a");
        const RoomsPlan areas = roomsIn(sample("import/areas.csv").plan);
        QCOMPARE(pairsIn(areas), "Hall-Kitchen Hall-Bath Kitchen-Bath");
        QVERIFY(areas.rooms.size() == 3 && areas.rooms.begin()->sizes.area == 8.5);
        const RoomsPlan matrix = roomsIn(sample("import/matrix.csv").plan);
        QCOMPARE(pairsIn(matrix), "Hall-Kitchen Hall-Bath");
        QVERIFY(matrix.rooms[VertexIndex(2)].sizes.area == 5);
        QCOMPARE(pairsIn(loadBytes("1,1,0\n1,1,1\n0,1,1", "csv").plan), "1-2 2-3");
        QCOMPARE(pairsIn(loadBytes("1 2 5\n2 3 7\n3 1 4", "txt").plan), "1-2 2-3 3-1");
    }

    void graphFormatsKeepNamesPositionsAndAreas() {
        const Loaded yed = sample("import/yed.graphml");
        QCOMPARE(pairsIn(yed.plan), "n1::n0-K\u00FCche & Bar");
        QVERIFY(roomsIn(yed.plan).position(VertexIndex(1)) == (Point{120, -160}));
        QVERIFY(roomsIn(yed.plan).rooms[VertexIndex(0)].sizes.area == 12.5 &&
                roomsIn(yed.plan).rooms[VertexIndex(1)].sizes.area == 9);
        QCOMPARE(yed.notes[1], "Passed over 1 group, and 3 edges to a group.");
        const Notes notes = loadBytes("graph { a -- a -- b -- a }", "dot").notes;
        QCOMPARE(notes.at(0) + notes.at(1), "Dropped 1 loop.Dropped 1 repeated edge.");

        const RoomsPlan gml = roomsIn(sample("import/screen.gml").plan);
        QVERIFY(gml.title(VertexIndex(0)) == "Caf\xC3\xA9 [1]" &&
                gml.position(VertexIndex(2)) == (Point{90, -60}));
        const WallsPlan dot = wallsIn(sample("import/chains.dot").plan);
        QVERIFY(dot.edges.size() == 7 && dot.position(findVertex(dot, "far west")) == (Point{0, 3}) &&
                dot.vertices.begin()->mark == Corner::Convex);
        const WallsPlan cube = wallsIn(sample("import/cube.g6").plan);
        QVERIFY(std::ranges::count(cube.degrees(), 3) == 8 && Embedding(cube).roomCount() == 5);
    }

    void eachFormatIsRecognisedWithoutItsExtension() {
        for (const char* name :
             {"version1/flat.rectiplan", "import/yed.graphml", "import/screen.gml", "import/areas.csv"}) {
            QVERIFY2(loadBytes(readBytes(std::string(TEST_DATA) + name), "").plan == sample(name).plan, name);
        }
        QCOMPARE(loadBytes("graph { a -- b -- c }", "").plan.base().edges.size(), 2U);
        QCOMPARE(loadBytes(">>graph6<<C~", "").plan.base().edges.size(), 6U);
        QVERIFY(complaintAbout("PK\x03\x04", "csv").contains("workbook"));
    }

    void anEntityIsNeverExpanded() {
        const std::string text =
            "<!DOCTYPE graphml [<!ENTITY secret SYSTEM \"file://" TEST_DATA "import/pairs.txt\">]>\n"
            "            <graphml><graph><node id=\"a\"><data "
            "key=\"label\">&secret;</data></node></graph></graphml>";
        QCOMPARE(roomsIn(loadBytes(text, "graphml", {PlanKind::Rooms}).plan).rooms.begin()->name, "&secret;");
    }

    void writtenGraphsReadBack() {
        RoomsPlan plan = roomsIn(sample("version1/house.rectiplan").plan);
        plan.rooms.begin()->name = "<\"Hall\" \\N & \\>";
        for (const RoomsPlan& back : {roomsIn(loadBytes(writeGraphMl(plan), "graphml").plan),
                                      roomsIn(loadBytes(writeDot(plan), "dot").plan)}) {
            QVERIFY(back.vertices == plan.vertices && back.rooms == plan.rooms &&
                    back.settings == plan.settings);
            QCOMPARE(back.edges.size(), plan.edges.size());
        }
    }

    void aChipComesBackAsItWas() {
        for (const PlanKind kind : {PlanKind::Rooms, PlanKind::Walls}) {
            const Plan plan = sample("import/blocks.flp", kind).plan;
            QVERIFY(kind == PlanKind::Walls || plan.base().edges.size() == 6);
            const RoomsPlan back = roomsIn(readFlp(writeFlp(*solve(plan).floorplan()), PlanKind::Rooms));
            const RoomsPlan original = roomsIn(sample("import/blocks.flp").plan);
            for (const VertexIndex v : original.vertices.indices()) {
                QVERIFY(back.id(v) == original.id(v) &&
                        distance(back.position(v), original.position(v)) < 1e-7);
            }
            QCOMPARE(back.edges.size(), original.edges.size());
        }
    }

    void aNameIsNeverAFormula() {
        RoomsPlan plan = roomsIn(sample("version1/house.rectiplan").plan);
        plan.rooms[VertexIndex(0)].name = "=A1";
        plan.rooms[VertexIndex(1)].name = "@x, \"y\"";
        const QStringList lines =
            QString::fromStdString(writeSchedule(*solve(plan).floorplan())).split("\r\n");
        QVERIFY(lines[1].startsWith("'=A1,") && lines[2].startsWith("\"'@x, \"\"y\"\"\","));
    }
};

QTEST_APPLESS_MAIN(FormatsTest)
#include "formats_test.moc"
