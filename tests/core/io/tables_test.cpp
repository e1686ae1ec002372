// Tables as people keep them: each is read whole, or refused with its cause.
#include "core/base/limits.h"
#include "core/edit/colours.h"
#include "core/io/tables/schedule.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/import_rows.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void schedules_data() {
        addColumns();
        addRow("schedule", "Room,Area\nHall,4\nDen,24", "Hall:4 Den:24 |");
        addRow("schedule under a title",
               "Flat 3,,\n\nNo.,Room name,Area (m2)\n01,Hall,4\n02,Den,24\n,Total,28", "Hall:4 Den:24 |");
        addRow("German schedule", "Raum;Fl\u00E4che\nFlur;4,5\nBad;6", "Flur:4.5 Bad:6 |");
        addRow("unknown language", "Huone;Ala\nEteinen;4,5\nSauna;6\nTupa;20", "!no heading says what");
        addRow("names and areas with units", "Hall,4 m2\nDen,24 m2", "Hall:4 Den:24 |");
        addRow("names and bare numbers", "Hall,4\nDen,24\nWC,2", "!no heading says what");
        addRow("names alone", "Room\nHall\nDen\nWC", "Hall Den WC |");
        addRow("types", "Name,Type,Area\nAnn,Bedroom,12\nLab,Dark space,30",
               "Ann(bedroom):12 Lab(Dark space):30 |");
        addRow(
            "departments first",
            "Department,Space,Qty,Area each,Total area\nAdmin,Office,2,10,20\n,Store,1,5,5\nSubtotal,,,,25",
            "Office 1:10 Office 2:10 Store:5 |");
        addRow("only a total area", "Room,Qty,Total area\nCabin,2,20\nDen,1,9",
               "Cabin 1:10 Cabin 2:10 Den:9 |");
        addRow("section titles", "Room,Area\nGROUND FLOOR,\nHall,4\nDen,9\nUPPER FLOOR,\nLoft,12",
               "Hall:4 Den:9 Loft:12 |");
        addRow("quantity in the name", "Room,Area,Next to\nCabin x 2,8,Hall\nHall,4,",
               "Cabin 1:8 Cabin 2:8 Hall:4 | Cabin 1-Hall Cabin 2-Hall");
        addRow("a number that may count", "Room,No.,Area\nDen,1,24\nBed,3,12\nBath,2,5\nHall,1,9",
               "!may be a quantity");
        addRow("a number that does count",
               "Ref,Room,No.,Area,Total area\nG1,Den,1,24,24\nG2,Bed,2,12,24\nG3,WC,1,2,2",
               "Den:24 Bed 1:12 Bed 2:12 WC:2 |");
        addRow("allowances",
               "Room,Area\nDen,24\nNet area,24\nCirculation @ 15%,3.6\nWalls and partitions,2\nGIA,29.6",
               "Den:24 |");
        addRow("existing and proposed", "Room,Existing area,Proposed area\nDen,10,18", "Den:18 |");
        addRow("millimetres without a unit", "Room,Length,Width\nDen,5000,4000\nWC,2000,1000",
               "mm Den:20000000 WC:2000000 |");
        addRow("two units", "Room,Dimensions\nDen,\"4m x 3.5m (13'1\"\" x 11'6\"\")\"", "Den:14 |");
        addRow("half a room", "Room,Qty,Area\nHall,1.5,4\nDen,1,9", "!Line 2: the quantity \"1.5\"");
        addRow("width and depth", "Room,Width,Depth\nHall,2,3\nDen,4,4.5", "Hall:6 Den:18 |");
        addRow("millimetres", "Room,Width (mm),Length (mm),Area\nHall,2000,3000,6", "Hall:6 |");
        addRow("dimensions in one cell", "Room,Size\nHall,2 x 3\nDen,4 x 4.5", "Hall:6 Den:18 |");
        addRow("square feet in the heading", "Space,Area (SF)\nHall,\"1,200\"\nDen,90",
               "ft Hall:1200 Den:90 |");
        addRow("square feet in the cells", "Space,Area\nHall,120 sq ft\nDen,90 sq. ft.",
               "ft Hall:120 Den:90 |");
        addRow("feet and inches", "Room,Width,Depth\nHall,\"10'-6\"\"\",8'", "ft Hall:84 |");
        addRow("an area to be decided", "Room,Area\nHall,4\nDen,TBC\nWC,2",
               "!Line 3: \"TBC\" is no clear size");
        addRow("a range", "Room,Area\nHall,4\nDen,12-15\nWC,2", "!Line 3: \"12-15\"");
        addRow("notes", "Room,Area,Notes\nHall,4,coats\nDen,24,\"quiet, sunny\"", "Hall:4 Den:24 |");
        addRow("floors and people", "Room,Floor,Occupants,Area\nHall,1,0,4\nDen,1,4,24", "Hall:4 Den:24 |");
        addRow("rooms along the top", "Room,Hall,Den,WC\nArea,4,24,2", "Hall:4 Den:24 WC:2 |");
        addRow("Markdown", "| Room | Area |\n|---|---:|\n| Hall | 4 |\n| Den | 24 |", "Hall:4 Den:24 |");
    }
    void schedules() { checkRow(); }

    void neighbours_data() {
        addColumns();
        addRow("neighbours", "Room,Adjacent to\nHall,Den; WC\nDen,Hall\nWC,",
               "Hall Den WC | Hall-Den Hall-WC");
        addRow("neighbours in columns",
               "Room,Area,Adj 1,Adj 2,Adj 3\nHall,4,Den,,\nDen,9,Hall,WC,Loft\nWC,2,Den,,\nLoft,8,Den,,",
               "Hall:4 Den:9 WC:2 Loft:8 | Hall-Den Den-WC Den-Loft");
        addRow("neighbours that run on", "Room,Neighbours\nHall,Den,WC\nDen,Hall\nWC,Hall",
               "Hall Den WC | Hall-Den Hall-WC");
        addRow("neighbours by number", "No,Room,Adjacent to\n1,Hall,\"2, 3\"\n2,Den,1\n3,WC,",
               "Hall Den WC | Hall-Den Hall-WC");
        addRow("neighbours by code", "Ref,Room,Adjacent to\nG.01,Hall,G.02/G.03\nG.02,Den,\nG.03,WC,",
               "Hall Den WC | Hall-Den Hall-WC");
        addRow("a number that no room has", "No,Room,Adjacent to\n1,Hall,7\n2,Den,1",
               "!Line 2: \"7\" is neither");
        addRow("a mistyped neighbour", "Room,Adjacent to\nKitchen,Hall\nHall,Kitchn",
               "!Spell it \"Kitchen\"");
        addRow("not adjacent", "Room,Not adjacent to\nHall,\nDen,WC\nWC,", "Hall Den WC | Den!WC");
        addRow("three kinds of neighbour",
               "Room,Keep away from,Close to,Must touch\nHall,,WC,Den\nDen,WC,,\nWC,,,",
               "Hall Den WC | Hall-Den Hall~WC Den!WC");
        addRow("rooms under a vague heading", "Room,Area,See\nHall,4,Den\nDen,9,WC\nWC,2,Hall",
               "!does not say whether they should touch");
        addRow("lists", "Hall: Den, WC\nDen: WC", "Hall Den WC | Hall-Den Hall-WC Den-WC");
        addRow("lists with areas", "Hall (4 m2): Den, WC\nDen (9 m2): WC\nWC (2 m2):",
               "Hall:4 Den:9 WC:2 | Hall-Den Hall-WC Den-WC");
        addRow("areas after colons", "Hall: 4 m2\nDen: 24 m2", "Hall:4 Den:24 |");
        addRow("areas after dashes", "Hall - 4 m2\nLiving room - 24 m2", "Hall:4 Living room:24 |");
    }
    void neighbours() { checkRow(); }

    void ratedPairs_data() {
        addColumns();
        addRow("rated pairs", "From,To,Relationship\nHall,Den,must\nHall,WC,near\nDen,WC,avoid",
               "Hall Den WC | Hall-Den Hall~WC Den!WC");
        addRow("lettered pairs", "Hall,Den,A\nHall,WC,I\nDen,WC,X", "Hall Den WC | Hall-Den Hall~WC Den!WC");
        addRow("unimportant pairs", "Room 1,Room 2,Rating\nHall,Den,A\nHall,WC,U\nDen,WC,O",
               "Hall Den WC | Hall-Den");
        addRow("weighted pairs", "source,target,weight\nHall,Den,3\nHall,WC,0\nDen,WC,-1",
               "Hall Den WC | Hall-Den*3 Den!WC");
        addRow("pairs with yes and no", "Room A,Room B,Adjacent\nHall,Den,yes\nHall,WC,no",
               "Hall Den WC | Hall-Den");
        addRow("an unknown rating", "From,To,Relationship\nHall,Den,must\nDen,WC,perhaps",
               "!Line 3: \"perhaps\"");
        addRow("together and apart", "From,To,Rating\nHall,Den,A\nDen,Hall,X", "!both together and apart");
    }
    void ratedPairs() { checkRow(); }

    void matrices_data() {
        addColumns();
        addRow("ticks", ",Hall,Den,WC\nHall,,x,X\nDen,x,,\nWC,X,,", "Hall Den WC | Hall-Den Hall-WC");
        addRow("letters", ",Hall,Den,WC\nHall,-,A,E\nDen,A,-,X\nWC,E,X,-",
               "Hall Den WC | Hall-Den Hall~WC*2 Den!WC");
        addRow("letters with reasons", ",Hall,Den,WC\nHall,,A/1,I/2\nDen,,,X/3\nWC,,,",
               "Hall Den WC | Hall-Den Hall~WC Den!WC");
        addRow(
            "dots and a legend",
            ",Hall,Den,WC\nHall,,\u25CF,\u25CB\nDen,,,\nWC,,,\n\nLegend\n\u25CF,must touch\n\u25CB,close by",
            "Hall Den WC | Hall-Den Hall~WC");
        addRow("lower half", ",Hall,Den,WC\nDen,1\nWC,0,2\nLoft,1,0,0",
               "Den WC Loft Hall | Den-WC*2 Den-Hall Loft-Hall");
        addRow("staircase", "Hall\nA,Den\nU,I,WC", "Hall Den WC | Hall-Den Den~WC");
        addRow("staircase to the right", "Hall,A,U\n,Den,I\n,,WC", "Hall Den WC | Hall-Den Den~WC");
        addRow("numbered", "No,Room,Area,1,2,3\n1,Hall,4,,1,0\n2,Den,9,1,,1\n3,WC,2,0,1,",
               "Hall:4 Den:9 WC:2 | Hall-Den Den-WC");
        addRow("numbers in the names", ",1,2,3\n1. Hall,,x,\n2. Den,x,,x\n3. WC,,x,",
               "Hall Den WC | Hall-Den Den-WC");
        addRow("names last", "Hall,Den,WC,Room,Area\n0,1,0,Hall,4\n1,0,1,Den,9\n0,1,0,WC,2",
               "Hall:4 Den:9 WC:2 | Hall-Den Den-WC");
        addRow("top in another order", ",WC,Hall,Den\nHall,0,0,1\nDen,1,1,0\nWC,0,0,1",
               "Hall Den WC | Hall-Den Den-WC");
        addRow("short names on top", ",Ha,De,WC\nHall,,x,\nDen,x,,x\nWC,,x,",
               "Hall Den WC | Hall-Den Den-WC");
        addRow("two rooms", ",Hall,Den\nHall,0,1\nDen,1,0", "Hall Den | Hall-Den");
        addRow("one odd cell", ",Hall,Den,WC\nHall,0,1,0\nDen,1,0,?\nWC,0,1,0",
               "!Line 3: \"?\" under \"WC\"");
        addRow("a name spelled in two ways", ",Hall,Study,WC\nHall,0,1,0\nStuddy,1,0,1\nWC,0,1,0",
               "!\"Studdy\"");
        addRow("a row that is missing", ",Hall,Den,WC,Loft\nHall,0,1,0,0\nDen,1,0,1,1\nWC,0,1,0,0",
               "!\"Loft\" looks like part of the matrix");
    }
    void matrices() { checkRow(); }

    void otherTables_data() {
        addColumns();
        addRow("a wide header alone", "No,Room,Qty,Area,Next to", "!no rooms follow it");
        addRow("colours of a terminal", "Room,Area\n\x1B[32mHall\x1B[0m,4", "Hall:4 |");
        addRow("a header alone", "Room,Area", "!no rooms follow it");
        addRow("a matrix without names", "Hall,Den,WC\n,A,E\nA,,X", "!holds ratings");
        addRow("braces", "From,To\nHall,Den {east}\nDen {east},WC",
               "Hall Den {east} WC | Hall-Den {east} Den {east}-WC");
        addRow("a total under pairs", "To\tNo\tFrom\nDen\t1\tHall\nWC\t2\tDen\nTotal\t2\t",
               "Hall Den WC | Hall-Den Den-WC");
        addRow("words without separators", "Living room Kitchen\nHall Kitchen", "!more than two words");
        addRow("another kind of table",
               "Date,Amount,Payee\n2024-01-02,12.50,Grocer\n2024-01-03,8,Baker\n2024-01-04,9,Mill",
               "!not clear");
        addRow("data under a header that is unknown",
               "file,where,kind,bulk\na.gml,web,rooms,12 m\nb.gml,web,walls,3\nc.gml,disk,walls,4",
               "!not clear");
    }
    void otherTables() { checkRow(); }

    void otherScripts_data() {
        addColumns();
        addRow("digits", "Room,Area\nHall,\uFF18\nDen,\u0661\u0662\u066B\u0665\nWC,\u0968",
               "Hall:8 Den:12.5 WC:2 |");
        addRow("brackets", "Room,Area\u3010sq ft\u3011\nHall,80", "ft Hall:80 |");
        addRow("commas in lists",
               "Room,Next to\nHall,Den\u3001WC\nDen,WC\u060C Loft\nWC,Loft\uFF1BHall\nLoft,",
               "Hall Den WC Loft | Hall-Den Hall-WC Den-WC Den-Loft WC-Loft");
        addRow("commas between cells",
               "\u623F\u95F4\uFF0C\u9762\u79EF\uFF08\u33A1\uFF09\n\u5BA2\u5385\uFF0C\uFF12\uFF14\n\u5367"
               "\u5BA4\uFF0C12",
               "\u5BA2\u5385:24 \u5367\u5BA4:12 |");
        addRow("numbers of rooms", "No,Room,Next to\n1,Hall,\uFF12\u3001003\n2,Den,\n3,WC,",
               "Hall Den WC | Hall-Den Hall-WC");
        addRow("colons", "\u7384\u95A2\uFF1A\u5C45\u9593\u3001\u5BDD\u5BA4\n\u5C45\u9593\uFF1A\u5BDD\u5BA4",
               "\u7384\u95A2 \u5C45\u9593 \u5BDD\u5BA4 | \u7384\u95A2-\u5C45\u9593 \u7384\u95A2-\u5BDD\u5BA4 "
               "\u5C45\u9593-\u5BDD\u5BA4");
        addRow("Russian headings",
               "\u2116;\u041F\u041E\u041C\u0415\u0429\u0415\u041D\u0418\u0415;"
               "\u041F\u043B\u043E\u0449\u0430\u0434\u044C, "
               "\u043C\u00B2\n1;\u0417\u0430\u043B;20,5\n2;\u041A\u0443\u0445\u043D\u044F;9",
               "\u0417\u0430\u043B:20.5 \u041A\u0443\u0445\u043D\u044F:9 |");
    }
    void otherScripts() { checkRow(); }

    void awkwardSchedules_data() {
        addColumns();
        addRow("must adjoin", "Room,Must adjoin,Must not adjoin\nHall,Den,\nDen,,WC\nWC,,",
               "Hall Den WC | Hall-Den Den!WC");
        addRow("doors to several", "Room,Door to\nHall,\"Den, WC\"\nDen,\nWC,",
               "Hall Den WC | Hall-Den Hall-WC");
        addRow("accessed from", "Room,Accessed from\nHall,\nDen,Hall", "Hall Den | Hall-Den");
        addRow("initials", "Room,L,W\nHall,2,3", "Hall:6 |");
        addRow("shares a wall", "Room,Shares a wall with\nHall,\"Den, WC\"\nDen,\nWC,",
               "Hall Den WC | Hall-Den Hall-WC");
        addRow("one name and two ids",
               "Program ID,Name,Area,Adjacent\n1,Hall,5,\"2,3\"\n2,Store,3,\n3,Store,7,",
               "Hall:5 Store:3 Store 2:7 | Hall-Store Hall-Store 2");
        addRow("one name and two ids in pairs",
               "From name,From no,To name,To no\nHall,1,Office,2\nHall,1,Office,3",
               "Hall Office 2 Office 3 | Hall-Office 2 Hall-Office 3");
        addRow("one id and two names", "No,Room,Next to\n101,Hall,\n101,Loft,\n102,Den,101",
               "!Line 4: several rooms have the number \"101\"");
        addRow("a stand-in header", "Column1,Column2\nArea,Name\n5 m2,Hall\n9 m2,Den", "Hall:5 Den:9 |");
        addRow("length and depth", "Room,Depth,Length\nHall,2,3", "Hall:6 |");
        addRow("a room that is not placed", "Name,Area\nHall,4\nCellar,Not Placed\nDen,9", "Hall:4 Den:9 |");
        addRow("a room called Notes", "Room,Area\nHall,4\nNotes,12\nDen,9", "Hall:4 Notes:12 Den:9 |");
        addRow("storeys side by side", "Ground,,,First\nRoom,Area,,Room,Area\nHall,4,,Bed,12\nDen,9",
               "Hall:4 Den:9 Bed:12 |");
        addRow("side by side in an unknown language", "Nro,Huone,Nro,Huone\n1,Tupa,1,Parvi\n2,Sauna,2,Aitta",
               "Tupa Sauna Parvi Aitta |");
        addRow("numbered stations", "Station,Area\n1,12\n2,20", "1:12 2:20 |");
        addRow("centimetres without a unit", "Room,Size\nDen,350 by 400\nWC,90 x 150",
               "cm Den:140000 WC:13500 |");
        addRow("centimetres in columns", "Room,Width,Depth\nDen,550,600", "cm Den:330000 |");
        addRow("a date", "Room,Area\nHall,4\nDen,12-May", "!Line 3: \"12-May\" under \"Area\" is a date");
        addRow("the heading in a message", "Room,Tiefe\nHall,4\nDen,big", "!no clear size for \"Tiefe\"");
    }
    void awkwardSchedules() { checkRow(); }

    void sizesAreReadAsTheyAreTyped() {
        for (const char* text : {"10'-6\"", "10' 6''", "10\u2019 6\u201D", "10\u20326\u2033", "10'6",
                                 "10 ft 6 in", "10 ft. 6 in.", "10 feet and 6 inches", "10 foot 6",
                                 "10 1/2 ft", "10\u00BD'", "126 inches", "\uFF11\uFF10\uFF0E\uFF15"}) {
            QVERIFY2(parseSize(text, Unit::Foot, 1) == 10.5, text);
        }
        for (const char* text : {"1'-1 1/2\"", "1' 1-1/2\"", "1\u2032 1\u00BD\u2033"}) {
            QVERIFY2(parseSize(text, Unit::Foot, 1) == 1.125, text);
        }
        for (const char* text : {"1200 square metres", "1200 sq.m.", "1'200 m\u00B2", "1200 metres squared",
                                 "1200\u33A1", "\u0661\u066C\u0662\u0660\u0660"}) {
            QVERIFY2(parseSize(text, Unit::Metre, 2) == 1200, text);
        }
        for (const char* text : {"12/15", "10' 14\"", "10 ft2", "3 4/2", "12\u00B2", "15%"}) {
            QVERIFY2(!parseSize(text, Unit::Foot, 1), text);
        }
    }

    void aNoteSaysInWhatUnitBareSizesWereTaken() {
        VERIFY_SAYS(loadBytes("Room,Size\nDen,350 x 400", "csv").notes.front(),
                    "Took the lengths for centimetres.");
        VERIFY_SAYS(loadBytes("Room,Area\nDen,14", "csv").notes.back(), "name no unit, and were taken as m.");
        QCOMPARE(loadBytes("Room,Area (m2)\nDen,14", "csv").notes.size(), 1U);
    }

    void ourOwnScheduleReadsBackAsItWasWritten() {
        for (const std::string name : {"=Den", "# store", "Total", "Notes", "Cabin x 3", "Walls", "Hall",
                                       "a, \"b\"", "Room", "1. Den", "A room with a very long name", "#1?"}) {
            RoomsPlan plan =
                roomsIn(loadBytes("Room,Area (sq ft),Next to\nHall,100,Den\nDen,200,", "csv").plan);
            plan.rooms[VertexIndex(1)].name = name;
            plan.rooms[VertexIndex(1)].open = true;
            const auto floorplan = solve(Plan(plan), {.effort = 0.02}).floorplan();
            const RoomsPlan back = roomsIn(loadBytes(writeSchedule(*floorplan), "csv").plan);
            QVERIFY2(back.rooms.size() == 2 && back.unit() == Unit::Foot, name.c_str());
            const VertexIndex den(back.rooms[VertexIndex(1)].open ? 1U : 0U);
            QCOMPARE(back.title(den), name);
            QVERIFY(back.rooms[den].open && std::abs(*back.rooms[den].sizes.area - 200) < 5);
        }
    }

    void tooManyRowsAreRefusedBeforeAnyIsRead() {
        std::string text = "Room,Area\n\"never closed\n";
        for (std::size_t i = 0; i < limits::vertices; ++i) {
            text += "a,1\n";
        }
        QCOMPARE(outcomeOf(text, "csv"), "!Line 2000002: the table has more than the limit of 2000000 rows.");
    }

    void aNoteSaysWhatWasReadAndPassedOver() {
        QCOMPARE(loadBytes("Client,Ward 4\nRoom,Area,Finish\nHall,4,tiles\nDen,9,\nTotal,13,", "csv")
                     .notes.front(),
                 "Read a schedule: 2 rooms and 0 adjacencies. Passed over the column \"Finish\". Passed over "
                 "lines 1 and 5: no rooms there.");
    }

    void pairsTakenAsWallsAreCountedAsWalls() {
        const Notes notes =
            loadBytes("From,To,Rating\na,b,A\nb,c,A\nc,d,A\nd,a,A\na,c,X", "csv", {.as = PlanKind::Walls})
                .notes;
        VERIFY_SAYS(notes.at(0), "Read a list of pairs: 4 vertices, 4 walls and 1 pair apart.");
        QCOMPARE(notes.at(1), "Dropped 1 pair near or apart, which walls cannot be.");
    }

    void rolesSettleAnyTable() {
        const TableOptions table{.header = true,
                                 .roles = {{}, roleKeyed("room"), roleKeyed("area"), roleKeyed("apart")}};
        QCOMPARE(outcomeOf("Krs;Huone;Ala;Ei\n1;Tupa;20;Sauna\n1;Sauna;6;", "csv", {.table = table}),
                 "Tupa:20 Sauna:6 | Tupa!Sauna");
    }

    void departmentsGiveColoursAndAreKept() {
        const RoomsPlan plan = roomsIn(loadBytes("Room,Dept,Area\na,Day,1\nb,Night,2\nc,Day,3", "csv").plan);
        const auto colourOf = [&](std::size_t room) { return bubbleColours(plan)[VertexIndex(room)]; };
        QVERIFY(colourOf(0) == colourOf(2) && colourOf(0) != colourOf(1));
        VERIFY_SAYS(writePlan(plan), "\"department\": \"Night\"");
    }

    void anEncodingCanBeChosen() {
        const std::string bytes = "Room,Area\n\xC7\xE0\xEB,20";
        QCOMPARE(outcomeOf(bytes, "csv", {.encoding = "windows-1251"}), "\u0417\u0430\u043B:20 |");
        VERIFY_SAYS(outcomeOf(bytes, "csv", {.encoding = "runes"}), "\"runes\"");
        VERIFY_SAYS(outcomeOf(bytes, "csv", {.encoding = "UTF-8"}), "!Line 2");
    }
};

QTEST_APPLESS_MAIN(TablesTest)
#include "tables_test.moc"
