// Mermaid's flowcharts, by their grammar.
#include "tests/support/checks.h"
#include "tests/support/imports.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

QString flowchartOutcome(const std::string& statements) {
    return QString::fromStdString(outcomeOf("flowchart LR\n" + statements, "mmd"));
}

void addFlowchartRows(std::initializer_list<std::pair<const char*, const char*>> rows) {
    QTest::addColumn<QString>("source");
    QTest::addColumn<QString>("expected");
    for (const auto& [source, expected] : rows) {
        QTest::newRow(qPrintable(QString(source).simplified())) << QString(source) << QString(expected);
    }
}

} // namespace

class MermaidTest : public QObject {
    Q_OBJECT

private slots:
    void everyShapeGivesItsText() {
        for (const auto& [start, end] : {std::pair("[", "]"),
                                         {"(", ")"},
                                         {"([", "])"},
                                         {"[[", "]]"},
                                         {"[(", ")]"},
                                         {"((", "))"},
                                         {"(((", ")))"},
                                         {">", "]"},
                                         {"{", "}"},
                                         {"{{", "}}"},
                                         {"[/", "/]"},
                                         {"[\\", "\\]"},
                                         {"[/", "\\]"},
                                         {"[\\", "/]"},
                                         {"(-", "-)"},
                                         {"[|borders:lt|", "]"}}) {
            QCOMPARE(flowchartOutcome(std::string("a") + start + "Big hall" + end + "---b"),
                     "Big hall b | Big hall-b");
            QCOMPARE(flowchartOutcome(std::string("a") + start + "\"A) [b]; {c}\"" + end + ":::wet"),
                     "A) [b]; {c} |");
        }
    }

    void everyLinkHasItsTie() {
        for (const auto& [tie, links] : std::map<std::string, std::vector<std::string>>{
                 {" a-b",
                  {"-->",
                   "---",
                   "---->",
                   "-----",
                   "==>",
                   "===",
                   "====>",
                   "--o",
                   "o--o",
                   "o==o",
                   "<-->",
                   "<==>",
                   "-- door -->",
                   "--door---",
                   "== door ==>",
                   "-->|door|",
                   "--- |\"a|b\"|",
                   "-- \"a --> b\" -->",
                   "-- en-suite -->",
                   "e1@-->",
                   "e1@== x=y ==>",
                   "<-- door -->",
                   "-.->|must|",
                   "\n -->\n"}},
                 {" a~b",
                  {"-.-", "-.->", "-...->", "<-.->", "o-.-o", "-. view .->", "-. e.g. a view ..->",
                   "-->|near|", "-- \"`**near**`\" ---"}},
                 {" a!b", {"--x", "x--x", "x==x", "x-.-x", "---x", "-- noise --x", "---|avoid|"}},
                 {" a-b*3", {"-- 3 ---", "===|3|"}},
                 {"", {"~~~", "~~~~", "---|no|"}}}) {
            for (const std::string& link : links) {
                const QString expected = QString("%1a b |%2").arg(link.c_str(), tie.c_str());
                QCOMPARE(link.c_str() + flowchartOutcome("a " + link + " b"), expected);
                QCOMPARE(link.c_str() + flowchartOutcome("a[a]" + link + "b"), expected);
            }
        }
    }

    void statementsAreRead_data() {
        addFlowchartRows({
            {"R&D --- Hall & WC", "R&D Hall WC | R&D-Hall R&D-WC"},
            {"a[A]&b[B]-->c & d", "A B c d | A-c A-d B-c B-d"},
            {"bed-1-->bed_2.a---K\u00FCche-.-1",
             "bed-1 bed_2.a K\u00FCche 1 | bed-1-bed_2.a bed_2.a-K\u00FCche K\u00FCche~1"},
            {"x --- o --- office", "x o office | x-o o-office"},
            {"a---b;b---c;", "a b c | a-b b-c"},
            {"a --- b %% a remark; no more\n%% c --- d", "a b | a-b"},
            {"a[Old] --- b\na[New]\na", "New b | New-b"},
            {"a:::wet --- b:::dry-ish & c", "a b c | a-b a-c"},
            {"a e1@--> b\ne1@{ animate: true }\nclass e1 slow", "a b | a-b"},
            {"a@{ shape: rect, label: Big hall } --- b@{label: 'Kid''s, too'}",
             "Big hall Kid's, too | Big hall-Kid's, too"},
            {"a@{ icon: \"fa:label\", label: \"A } b\", pos: t }", "A } b |"},
            {"a@{\n  shape: circle\n  label: Hall, east\n}", "Hall, east |"},
            {"a@{\n  label: |\n    Den\n    9 m2\n  shape: circle\n}", "Den:9 |"},
            {"a[Den]@{ shape: circle } --- b@{ shape: rect }", "Den b | Den-b"},
            {"a[\"Kid#39;s #quot;den#quot; #35;2 #amp; more\"]", "Kid's \"den\" #2 & more |"},
            {"a[Bed #2; caf&#233; &amp; bar]", "Bed caf\u00E9 & bar |"},
            {"a[\"`**Living** _room_\n20 m\u00B2`\"] --- b[\"`bed_2`\"]",
             "Living room:20 bed_2 | Living room-bed_2"},
            {"a[fa:fa-bed Bed] --- b[\"Store < 3\"]", "Bed Store < 3 | Bed-Store < 3"},
            {"a[Den<br/>12 m<sup>2</sup>] & b[Bed\\n9 m2] & c(Loo (2 m2))", "Den:12 Bed:9 Loo:2 |"},
            {"a[Den 4 x 3 m] & b[Bed 2 10 m2] & c[Bay 4 x 3] & Hall[6 m2]",
             "Den:12 Bed 2:10 Bay 4 x 3 Hall:6 |"},
            {"a[Den (approx. 9 m2)] & b[Dining area 8 m2] & c[Bed, area: 7 m2]",
             "Den:9 Dining area:8 Bed:7 |"},
            {"subgraph\u00A0s\na\nend\nstyle\u00A0a\u00A0fill:red", "a |"},
            {"accTitle: A; b\naccDescr: c --- d\naccDescr {\n e\n}\na", "a |"},
            {"a\nclassDef wet fill:#f9f,stroke:#333; b\nstyle a fill:#eee;color:red\nlinkStyle default "
             "stroke:red",
             "a b |"},
            {"a\nclick a \"page;b\" \"Tip\" _blank\nclick a call show()", "a |"},
            {"class --- style\nclass[Class 1]\nendless --- direction",
             "Class 1 style endless direction | Class 1-style endless-direction"},
            {"h --- n\nsubgraph n [\"Night; quiet\"]\ndirection TB\nsubgraph Two words\na --- b\nend\nend\nn "
             "--- h",
             "h a b | a-b"},
            {"subgraph one %% day\na\nend %% day\none --- b\none@{ view: collapsed }", "a b |"},
            {"\u00A0\u00A0a\u00A0--- b\r\n\tb --- c\r\n", "a b c | a-b b-c"},
        });
    }
    void statementsAreRead() {
        QFETCH(QString, source);
        QFETCH(QString, expected);
        QCOMPARE(flowchartOutcome(source.toStdString()), expected);
    }

    void faultsAreNamedWithTheirLine_data() {
        addFlowchartRows({
            {"a[Hall --- b\nb --- c[Den]", "!Line 2: \"]\" is missing"},
            {"a\nb[\"Hall]", "!Line 3: \"\"\" is missing"},
            {"Living room --- b",
             "!Line 2: expected a link such as --- at \"room --- b\". A name with spaces"},
            {"a -- b\nb --- c", "!Line 2: the link \"-- b\" is not closed"},
            {"a -->|door b\nb -->|x| c", "!Line 2: \"|\" is missing"},
            {"a -->", "!Line 2: a room is missing at the end"},
            {"a\nsubgraph s\nb", "!Line 3: this subgraph has no \"end\""},
            {"a\nend", "!Line 3: this \"end\" closes no subgraph"},
            {"a@{ label: b\nc", "!Line 2: \"}\" is missing"},
            {"a\n%%{init: {\nb", "!Line 3: \"}%%\" is missing"},
        });
    }
    void faultsAreNamedWithTheirLine() {
        QFETCH(QString, source);
        QFETCH(QString, expected);
        QCOMPARE(flowchartOutcome(source.toStdString()).left(expected.size()), expected);
    }

    void theChartIsFoundAfterAnyPreamble() {
        for (const char* start :
             {"graph TD;", "graph\n", "flowchart-elk TB\n", "graph LR ",
              "%%{init: {\n'a': 'b'\n}}%%\n%% c\nflowchart LR\n",
              "---\ntitle: graph --- x\nconfig:\n  theme: dark\n---\ngraph TD\n", "```mermaid\ngraph TD\n",
              "# House\n\n```mermaid\npie\n```\nRooms:\n~~~mermaid\n---\ntitle: a\n---\nflowchart LR\n"}) {
            for (const char* extension : {"mmd", "md"}) {
                QCOMPARE(start + outcomeOf(start + std::string("a --- b\n```\nThe rest."), extension),
                         start + std::string("a b | a-b"));
            }
        }
        QCOMPARE(outcomeOf("graph\n{ a -- b }", ""), "a b | a-b");
        QCOMPARE(outcomeOf("graph LR {\n a -- b }", ""), "a b | a-b");
    }

    void whatIsLeftOutIsNoted() {
        const Loaded loaded =
            loadBytes("graph TD\nsubgraph s\na -- hatch --- b\nend\nc --- s\nc ~~~ a", "mmd");
        QCOMPARE(loaded.notes.size(), 4U);
        VERIFY_SAYS(loaded.notes[0], "1 link to a subgraph");
        VERIFY_SAYS(loaded.notes[1], "\"hatch\"");
        VERIFY_SAYS(loaded.notes[2], "1 link: invisible");
        QVERIFY(std::get<RoomsPlan>(loaded.plan.content).looseOrder);
    }

    void listsThatMultiplyOutAreLimited() {
        std::string list = "a";
        for (int i = 0; i < 3000; ++i) {
            list += " & a";
        }
        VERIFY_SAYS(flowchartOutcome(list + " -.- " + list).toStdString(),
                    "Line 2: the graph has more than the limit");
    }
};

QTEST_APPLESS_MAIN(MermaidTest)
#include "mermaid_test.moc"
