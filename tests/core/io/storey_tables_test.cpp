// Tables and typed lists that name storeys.
#include "core/io/tables/schedule.h"
#include "tests/support/checks.h"
#include "tests/support/imports.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

Loaded splitTable(const std::string& bytes, std::string_view extension = "csv", LoadOptions options = {}) {
    options.table.splitsStoreys = true;
    return loadBytes(bytes, extension, options);
}

/// "[Ground floor] Hall:4 Stair | [Attic] Den:9 Stair |", or the complaint after an exclamation mark.
QString storeysOfTable(const std::string& bytes, std::string_view extension = "csv",
                       const LoadOptions& options = {}) {
    try {
        QStringList digests;
        for (const Storey& storey : splitTable(bytes, extension, options).whole().storeys) {
            digests.append(QString::fromStdString('[' + storey.name + "] " + digestOf(*storey.plan)));
        }
        return digests.join(' ');
    } catch (const InputError& error) {
        return QString("!") + error.what();
    }
}

bool hasNoteWith(const Loaded& loaded, std::string_view words) {
    return std::ranges::any_of(
        loaded.notes, [&](const std::string& note) { return note.find(words) != std::string::npos; });
}

/// Each sheet has a row for each line, and a cell between commas.
std::string workbookOfSheets(const std::vector<std::pair<QString, QString>>& sheets) {
    QString xml;
    for (const auto& [name, lines] : sheets) {
        xml += "<table:table table:name='" + name + "'>";
        for (QString line : lines.split('\n')) {
            xml += "<table:table-row><table:table-cell><text:p>" +
                   line.replace(",", "</text:p></table:table-cell><table:table-cell><text:p>") +
                   "</text:p></table:table-cell></table:table-row>";
        }
        xml += "</table:table>";
    }
    return zipped(
        {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
         {"content.xml", "<office:document-content><office:body><office:spreadsheet>" + xml.toStdString() +
                             "</office:spreadsheet></office:body></office:document-content>"}});
}

} // namespace

class StoreyTablesTest : public QObject {
    Q_OBJECT
private slots:
    void splits_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* name, const QString& text, const QString& expected) {
            QTest::newRow(name) << text << expected;
        };
        const auto two = [](const char* low, const char* high) {
            return QString("[%1] Hall:4 Den:9 Stair | [%2] Bed:12 Stair |").arg(low, high);
        };
        const QString usual = two("Ground floor", "First floor");
        add("numbers", "Room,Level,Area\nBed,2,12\nHall,1,4\nDen,1,9", two("Level 1", "Level 2"));
        add("spellings", "Room,Floor,Area\nHall,Ground,4\nDen,G,9\nBed,1st,12", two("Ground", "1st"));
        add("German", "Raum,Geschoss,Fläche\nBed,1.OG,12\nHall,EG,4\nDen,EG,9", two("EG", "1.OG"));
        add("American", "Room,Story,Area\nBed,Second floor,12\nHall,First floor,4\nDen,First floor,9",
            two("First floor", "Second floor"));
        add("other names", "Room,Storey,Area\nHall,Red,4\nDen,Red,9\nBed,Blue,12", two("Red", "Blue"));
        add("carried down", "Floor,Room,Area\nGround floor,Hall,4\n,Den,9\nFirst floor,Bed,12\nTotal,,25",
            usual);
        add("alone in the column", "Floor,Room,Area\nGround floor\n,Hall,4\n,Den,9\nFirst floor\n,Bed,12",
            usual);
        add("stray blank", "Room,Level,Area\nHall,0,4\nDen,0,9\nBed,1,12\nKitchen,,8",
            "[Level 0] Hall:4 Den:9 Kitchen:8 Stair | [Level 1] Bed:12 Stair |");
        add("finishes", "Room,Floor,Floor finish,Floor area\nHall,Tile,1,4\nBed,Carpet,2,12",
            "[] Hall:4 Bed:12 |");
        add("one storey", "Room,Level,Area\nHall,1,4\nBed,1,12", "[] Hall:4 Bed:12 |");
        add("heading rows", "Room,Area\nGround floor\nHall,4\nDen,9\nFirst floor\nBed,12", usual);
        add("repeated header", "Ground floor\nRoom,Area\nHall,4\nDen,9\nFirst floor\nRoom,Area\nBed,12",
            usual);
        add("attic as heading", "Room,Area\nGround floor\nHall,4\nDen,9\nAttic\nBed,12",
            two("Ground floor", "Attic"));
        add("side by side", "Ground,,,First\nRoom,Area,,Room,Area\nHall,4,,Bed,12\nDen,9",
            two("Ground", "First"));
        add("typed", "Ground floor:\n- Hall 4 m2\n- Den 9 m2\n\n1st floor\n- Bed 12 m2",
            two("Ground floor", "1st floor"));
        add("typed codes", "EG\nHall 4 m2\nDen 9 m2\nOG\nBed 12 m2", two("EG", "OG"));
        add("typed levels", "Level 1\nHall 4\nDen 9\nLevel 2\nBed 12", two("Level 1", "Level 2"));
        add("typed in line", "Ground floor: Hall 4 m2, Den 9 m2\nFirst floor: Bed 12 m2", usual);
        add("only upstairs", "Hall 4 m2\nDen 9 m2\nUpstairs:\nBed 12 m2", two("Ground floor", "Upstairs"));
        add("attic as room", "Hall 4 m2\nAttic\nCellar: 9 m2", "[] Hall:4 Attic Cellar:9 |");
        add("bare names", "Ground floor\nKitchen\nLiving room\nFirst floor\nBed\nBath",
            "[Ground floor] Kitchen Living room Stair | [First floor] Bed Bath Stair |");
        add("names in line", "Ground floor: Kitchen, WC\nFirst floor: Bed and WC",
            "[Ground floor] Kitchen WC Stair | [First floor] Bed WC Stair |");
        add("namesakes", "Room,Level,Area,Adjacent\nHall,0,4,Bath\nBath,0,3\nHall,1,5,Bath\nBath,1,6",
            "[Level 0] Hall:4 Bath:3 Stair | Hall-Bath [Level 1] Hall:5 Bath:6 Stair | Hall-Bath");
        add("numbered on each",
            "No,Room,Level,Area,Adjacent\nR1,Hall,0,4,R2\nR2,Den,0,9\nR1,Bath,1,5,R2\nR2,Bed,1,12",
            "[Level 0] Hall:4 Den:9 Stair | Hall-Den [Level 1] Bath:5 Bed:12 Stair | Bath-Bed");
        add("pairs", "From,To,Level\nHall,Bath,0\nHall,Stair,0\nStair,Bath,1",
            "[Level 0] Hall Bath Stair | Hall-Bath Hall-Stair [Level 1] Stair Bath | Stair-Bath");
        add("stair listed once", "Room,Level,Area,Adjacent\nStair,0,5\nBed,1,12,Stair",
            "[Level 0] Stair:5 | [Level 1] Stair:5 Bed:12 | Stair-Bed");
        add("several", "Room,Level,Area\nStair,all,5\nLift,\"0, 1\",3\nHall,0,4\nDen,1,9\nBed,2,12",
            "[Level 0] Stair:5 Lift:3 Hall:4 | [Level 1] Stair:5 Lift:3 Den:9 | [Level 2] Stair:5 Bed:12 |");
        add("range", "Room,Level,Area\nLift,0-2,3\nDen,1,9",
            "[Level 0] Lift:3 Stair | [Level 1] Lift:3 Den:9 Stair | [Level 2] Lift:3 Stair |");
        add("own schedule",
            QString::fromStdString(std::string(scheduleHeader)) +
                ",Storey\nStair,4,,,2,2,0,0,no,m,Top\nStair,4,,,2,2,0,0,no,m,Ground",
            "[Top] Stair:4 | [Ground] Stair:4 |");
    }
    void splits() {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QCOMPARE(storeysOfTable(text.toStdString()), expected);
    }

    void aSentenceGivesTheNumber() {
        const auto count = [](const std::string& text) { return splitTable(text).whole().size(); };
        const std::string list = "Kitchen 12 m2\nLiving room 20 m2\n3 bedrooms 11 m2\nBath 6 m2\n";
        QCOMPARE(count("A 3-storey house\n" + list), 3U);
        QCOMPARE(count(list + "Two-storey hall 9 m2"), 1U);
        for (const char* words : {"two storeys", "over two floors", "We would like it on 2 levels."}) {
            QCOMPARE(storeysOfTable(list + words), storeysOfTable("Two storeys\n" + list));
            QCOMPARE(count(list + words), 2U);
        }
        QCOMPARE(count("Kitchen\nLiving room\nBedroom\nBath\ntwo storeys"), 2U);
        QCOMPARE(count("Two storeys\nKitchen\nLiving room\nBedroom\nBath"), 2U);
        QCOMPARE(count("Kitchen, living room, 3 bedrooms, bath, two storeys"), 2U);
    }

    void sheetsAreStoreys() {
        QCOMPARE(
            storeysOfTable(workbookOfSheets({{"First floor", "Room,Area\nBath,6\nBed,12"},
                                             {"Ground floor", "Room,Area\nBath,3\nHall,4"},
                                             {"Links", "From,To\nBath,Hall\nBath,Bed"}}),
                           "ods"),
            "[Ground floor] Bath:3 Hall:4 Stair | Bath-Hall [First floor] Bath:6 Bed:12 Stair | Bath-Bed");
    }

    void onlyStairsAreShafts() {
        const auto shafts =
            shaftsOf(splitTable("Room,Level,Area\nStair,0,5\nBath,0,3\nStair,1,5\nBath,1,6").whole());
        QCOMPARE(shafts.size(), 1U);
        QCOMPARE(shafts.front().title, "Stair");
    }

    void aRoleChoosesTheColumn() {
        LoadOptions options;
        options.table.roles = {roleKeyed("room"), roleKeyed("storey"), roleKeyed("area")};
        QCOMPARE(storeysOfTable("Room,Deck,Area\nHall,Red,4\nBed,Blue,12", "csv", options),
                 "[Red] Hall:4 Stair | [Blue] Bed:12 Stair |");
    }

    void notesSayWhatHappened() {
        const std::string table = "Room,Level,Area,Near\nBath,0,4\nWC,-1,9\nDen,0,9,Store\nStore,-1,5";
        const Loaded whole = loadBytes(table, "csv");
        QVERIFY(!whole.stack && hasNoteWith(whole, "names 2 storeys; --storeys"));
        QCOMPARE(digestOf(whole.plan), "Bath:4 WC:9 Den:9 Store:5 | Den~Store");
        const Loaded split = splitTable(table);
        QVERIFY(hasNoteWith(split, "front door") && hasNoteWith(split, "with 3 rooms"));
        QVERIFY(hasNoteWith(split, "Dropped 1 pair"));
    }

    void refusesWhatCannotBeBuilt() {
        QVERIFY(storeysOfTable("Room,Level,Adjacent\nHall,0,Bed\nBed,1").contains("cannot share a wall"));
        std::string tower = "Room,Level,Area\n";
        for (int level = 0; level < 300; ++level) {
            tower += "Den," + std::to_string(level) + ",9\n";
        }
        QVERIFY(storeysOfTable(tower).contains("limit"));
    }
};

QTEST_APPLESS_MAIN(StoreyTablesTest)
#include "storey_tables_test.moc"
