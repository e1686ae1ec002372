// Lists of rooms as they are typed in a mail.
#include "tests/support/checks.h"
#include "tests/support/import_rows.h"

using namespace rectiplan;
using namespace rectiplan::testing;

class TypedListTest : public QObject {
    Q_OBJECT

private slots:
    void items_data() {
        addColumns();
        addRow("plain", "Living room 24 m2\nBedroom 2 12 m2\nEn-suite 4 m2",
               "Living room:24 Bedroom 2:12 En-suite:4 |");
        addRow("bullets of all kinds",
               "\u2022 Hall 4 m\u00B2\n* Den 9 m\u00B2\n\u2013 WC 2 m\u00B2\n\uF0B7\tLoft 8 m\u00B2\no\tShed "
               "3 m\u00B2\n-Bed 7 m\u00B2",
               "Hall:4 Den:9 WC:2 Loft:8 Shed:3 Bed:7 |");
        addRow("numbers and letters",
               "1. Hall 4 sqm\n2) Den 9 sq. m.\n(3) WC 2 qm\na) Loft 8 square metres\niv. Shed 3m2",
               "Hall:4 Den:9 WC:2 Loft:8 Shed:3 |");
        addRow("numbers without a stop", "1 Hall 4 m2\n2 Kitchen 9 m2\n3 Stores 2 m2",
               "Hall:4 Kitchen:9 Stores:2 |");
        addRow("hedges",
               "Kitchen, about 12 sq m\nHall: approx. 6 m2\nDen ~9m\u00B2\nBath (ca. 5,5 m\u00B2)\nStudy - "
               "at least 7 m2\nWC = 2 m2 or so",
               "Kitchen:12 Hall:6 Den:9 Bath:5.5 Study:7 WC:2 |");
        addRow("leaders", "Kitchen ...... 12 m2\nHall\t\t6 m2\nDen      9 m2", "Kitchen:12 Hall:6 Den:9 |");
        addRow("square feet", "- Great room 1,200 sq ft\n- Bedroom 2 120 SF\n- Den 90 square feet",
               "ft Great room:1200 Bedroom 2:120 Den:90 |");
        addRow("metres for square metres", "Kitchen 12m\nHall 6m", "Kitchen:12 Hall:6 |");
        addRow("extents", "Kitchen 3 x 4 m\nBedroom 2 3m x 3.5m\nHall 2 by 3\nWC 100 \u00D7 200 cm",
               "Kitchen:12 Bedroom 2:10.5 Hall:6 WC:2 |");
        addRow("feet and inches", "Den 10\u2019 6\u201D x 12\u2019\nBed 10 ft 6 in by 10 ft",
               "ft Den:126 Bed:105 |");
        addRow("width and length", "- Hall 2 m wide, 5 m long\n- Den 20 m2, ceiling 3 m high",
               "Hall:10 Den:20 |");
        addRow("ranges", "Kitchen 12-14 m2\nDen 20 to 30 m2\nOffice 8 - 12 m2",
               "Kitchen:13 Den:25 Office 8:12 |");
        addRow("sizes first", "12 m2 kitchen\n6 m2 - Hall", "kitchen:12 Hall:6 |");
        addRow("some without a size", "Smith house\nKitchen 12 m2\nPantry\nZendo\nHall 6 m2",
               "Kitchen:12 Pantry Zendo Hall:6 |");
        addRow("no sizes", "- Kitchen\n- Living room\n- Bedroom 2", "Kitchen Living room Bedroom 2 |");
        addRow("names alone", "Kitchen\nLiving room\nHall\nBath", "Kitchen Living room Hall Bath |");
        addRow("bare numbers", "Living room 24\nKitchen 12\nBedroom 2 11",
               "Living room:24 Kitchen:12 Bedroom 2:11 |");
        addRow("bare numbers under a unit", "Areas in sq ft\nLiving room: 240\nKitchen: 120\nHall: 60",
               "ft Living room:240 Kitchen:120 Hall:60 |");
        addRow("names of several parts",
               "Kitchen and dining 25 m2\nBedroom (guest) 11 m2\nKid\u2019s room 9 m2\nWalk-in wardrobe 4 "
               "m2\n2 car garage 30 m2\nStore A 2 m2",
               "Kitchen and dining:25 Bedroom (guest):11 Kid\u2019s room:9 Walk-in wardrobe:4 2 car "
               "garage:30 Store A:2 |");
        addRow("remarks",
               "- Kitchen 12 m2, with an island\n- Den 20 m2 (south facing). Must be quiet.\n- Hall 5 m2 - "
               "for coats",
               "Kitchen:12 Den:20 Hall:5 |");
        addRow("storeys and totals", "Ground floor\n- Hall 4 m2\nUpstairs:\n- Bed 9 m2\nTotal 13 m2",
               "Hall:4 Bed:9 |");
        addRow("Markdown", "# Brief\n\n- **Hall**: 4 m2\n- **Den** \u2013 9 m2", "Hall:4 Den:9 |");
        addRow("one line", "Hall 4 m2, kitchen 9 m2; WC 2 m2", "Hall:4 kitchen:9 WC:2 |");
        addRow("one name twice", "Store 2 m2\nStore 3 m2", "Store:2 Store 2:3 |");
        addRow("German", "Wohnzimmer ca. 30 qm\n2 Kinderzimmer je 12,5 m\u00B2",
               "Wohnzimmer:30 Kinderzimmer 1:12.5 Kinderzimmer 2:12.5 |");
        addRow("Japanese",
               "\u30FB\u5C45\u9593\u3000\uFF12\uFF14\u33A1\n\u30FB\u5BDD\u5BA4\uFF11\uFF1A\u7D04\uFF11\uFF12"
               "\u5E73\u7C73",
               "\u5C45\u9593:24 \u5BDD\u5BA4\uFF11:12 |");
        addRow("Russian",
               "\u041A\u0443\u0445\u043D\u044F \u2014 12 \u043A\u0432. \u043C\n\u0417\u0430\u043B 20 "
               "\u043C\u00B2",
               "\u041A\u0443\u0445\u043D\u044F:12 \u0417\u0430\u043B:20 |");
        addRow("bare numbers in brackets", "Living room (24)\nKitchen (12)\nBedrooms (2)",
               "Living room:24 Kitchen:12 Bedroom 1 Bedroom 2 |");
        addRow("sizes under the names", "Kitchen\n12 m2\nDining\n10 m2", "Kitchen:12 Dining:10 |");
        addRow("a list within the list", "- Hall 4 m2\n- Bedrooms\n  - Master 15 m2\n  - Guest 10 m2",
               "Hall:4 Master:15 Guest:10 |");
        addRow("allowances and open sizes", "- Hall TBC\n- Den 9 m2\n- Circulation 15%", "Hall Den:9 |");
        addRow("a number in doubt", "Hall 4 m2\nDen 1,200 m2", "!Line 2: \"1,200 m2\" is no clear size");
    }
    void items() { checkRow(); }

    void counts_data() {
        addColumns();
        addRow("in digits", "3 bedrooms\nKitchen\n2 WCs",
               "Bedroom 1 Bedroom 2 Bedroom 3 Kitchen WC 1 WC 2 |");
        addRow("in words", "Two studies, 8 m2 each\nOne hall 5 m2", "Study 1:8 Study 2:8 Hall:5 |");
        addRow("with a cross", "- 2 x Bath 5 m2\n- Cabin x2 8 m2\n- Stores 2 x 3 m2",
               "Bath 1:5 Bath 2:5 Cabin 1:8 Cabin 2:8 Store 1:3 Store 2:3 |");
        addRow("after the name", "- Bedrooms (2) 12 m2\n- Bathrooms: 2\n- Office 9 m2 x 2",
               "Bedroom 1:12 Bedroom 2:12 Bathroom 1 Bathroom 2 Office 1:9 Office 2:9 |");
        addRow("after a long name", "Bed and bath 9 m2 x 2", "Bed and bath 1:9 Bed and bath 2:9 |");
        addRow("as surveyors do", "2 no. offices @ 10 m2\nHall 4 m2", "Office 1:10 Office 2:10 Hall:4 |");
        addRow("in total", "2 bedrooms, 30 m2 in total\nHall 4 m2", "Bedroom 1:15 Bedroom 2:15 Hall:4 |");
        addRow("a size each", "3 bedrooms (14, 12 and 10 m2)\nHall 4 m2",
               "Bedroom:14 Bedroom 2:12 Bedroom 3:10 Hall:4 |");
        addRow("too few sizes", "Hall 4 m2\n3 bedrooms: 14 and 12 m2", "!Line 2 has 2 sizes for 3");
        addRow("sides and no count", "Kitchen 3 x 4 m2\nHall 5 m2", "Kitchen:12 Hall:5 |");
    }
    void counts() { checkRow(); }

    void sentences_data() {
        addColumns();
        addRow("a letter",
               "Subject: 3 bedroom house\n\nDear Ann,\n\nWe want a house of about 120 m2 with 2 "
               "bedrooms:\n\n- Bedroom 1 14 m2\n- Bedroom 2 10 m2\n\nKind regards,\nJo Hall\n07700 900123",
               "Bedroom 1:14 Bedroom 2:10 |");
        addRow("bare numbers in a letter",
               "Dear Sir,\nI would like these rooms.\n\nLiving room 24\nHall 5\n\nYours,\nAnn",
               "Living room:24 Hall:5 |");
        addRow("a title like a header", "Brief, rooms, sizes\n* Kitchen, 12 m2\n* Hall, 5 m2",
               "Kitchen:12 Hall:5 |");
        addRow("a quoted mail", "> Hi Ann,\n> - Hall 4 m2\n> - Den 9 m2\n> Thanks", "Hall:4 Den:9 |");
        addRow(
            "prose",
            "We would like 2 bedrooms of about 12 sq m each, a kitchen of 15 sq m and a 25 m2 living room.",
            "Bedroom 1:12 Bedroom 2:12 Kitchen:15 Living room:25 |");
        addRow("wrapped prose",
               "We have thought about it, and we would like a large living\nroom of 30 m2. The kitchen "
               "should be around 12 m2.",
               "Large living room:30 Kitchen:12 |");
        addRow("an afterthought",
               "- Hall 4 m2\n- Den 9 m2\n\nWe would also like a study. We don't need a garage. The plot is "
               "600 m2.",
               "Hall:4 Den:9 Study |");
        addRow("a size in a later sentence", "- Hall\n- Den 9 m2\nThe hall should be 5 m2.",
               "Hall:5 Den:9 |");
        addRow("links in items",
               "- Kitchen 12 m2, next to the dining room and hall\n- Dining 14 m2 (near hall)\n- Hall 5 "
               "m2\n- Study 8 m2, away from the kitchen",
               "Kitchen:12 Dining:14 Hall:5 Study:8 | Kitchen-Dining Kitchen-Hall Dining~Hall Kitchen!Study");
        addRow("links in sentences",
               "Hall 5 m2\n2 bedrooms 10 m2\nKitchen 9 m2\n\nThe bedrooms should open onto the hall. The "
               "kitchen must not be next to the bedrooms.",
               "Hall:5 Bedroom 1:10 Bedroom 2:10 Kitchen:9 | Hall-Bedroom 1 Hall-Bedroom 2 Bedroom 1!Kitchen "
               "Bedroom 2!Kitchen");
        addRow("links under a title",
               "Hall 5 m2\nDen 9 m2\nWC 2 m2\n\nMust adjoin:\n- Hall - Den\n- Hall and WC\n\nKeep "
               "apart:\nDen, WC",
               "Hall:5 Den:9 WC:2 | Hall-Den Hall-WC Den!WC");
        addRow("a room with another", "Bedroom 15 m2 with en-suite 4 m2\nHall 5 m2",
               "Bedroom:15 en-suite:4 Hall:5 | Bedroom-en-suite");
        addRow("a link before the size", "- Utility off the kitchen, 6 sq m\n- Kitchen 12 sq m",
               "Utility:6 Kitchen:12 | Utility-Kitchen");
        addRow("a link under its room", "Kitchen 12 m2\n  adjacent to: Dining, Hall\nDining 10 m2\nHall 5 m2",
               "Kitchen:12 Dining:10 Hall:5 | Kitchen-Dining Kitchen-Hall");
        addRow("links after a colon", "Hall 4 m2: Den, WC\nDen 9 m2\nWC 2 m2",
               "Hall:4 Den:9 WC:2 | Hall-Den Hall-WC");
        addRow("links alone", "Kitchen next to Dining\nDining next to Zendo\nZendo away from Kitchen",
               "Kitchen Dining Zendo | Kitchen-Dining Dining-Zendo Kitchen!Zendo");
    }
    void sentences() { checkRow(); }

    void tablesAndPairsAreNoLists_data() {
        addColumns();
        addRow("aligned columns", "Room         Area   Next to\nLiving room  24 m2  Hall\nHall         4 m2",
               "Living room:24 Hall:4 | Living room-Hall");
        addRow("weighted pairs", "Hall Kitchen 5\nKitchen Bath 7\nBath Hall 9",
               "Hall Kitchen Bath | Hall-Kitchen*5 Hall-Bath*9 Kitchen-Bath*7");
        addRow("a weighted star", "Hall Kitchen 5\nHall Bath 7",
               "Hall Kitchen Bath | Hall-Kitchen*5 Hall-Bath*7");
        addRow("bulleted neighbours", "- Hall: Den, WC\n- Den: WC", "Hall Den WC | Hall-Den Hall-WC Den-WC");
        addRow("numbered rooms in pairs", "Hall, Bed 1\nHall, Bed 2\nHall, Bath 7",
               "Hall Bed 1 Bed 2 Bath 7 | Hall-Bed 1 Hall-Bed 2 Hall-Bath 7");
        addRow("hedges in cells", "Room,Area\nHall,about 4\nDen,~9 m2 (97 sq ft)", "Hall:4 Den:9 |");
        addRow("a size in a name", "Hall\tDen\nDen\tWC\nWC\tStore 3m",
               "Hall Den WC Store 3m | Hall-Den Den-WC WC-Store 3m");
    }
    void tablesAndPairsAreNoLists() { checkRow(); }

    void aNoteNamesAllThatWasAssumedOrLeftOut() {
        QCOMPARE(
            loadBytes("Hello,\n- Kitchen 12-14 m2, with an island\n- 2 beds 9 m2, next to the garden", "")
                .notes,
            (Notes{"Read a list: 3 rooms and 0 adjacencies. Took the middle of \"12-14 m2\". Gave the whole "
                   "size to each \"Bed\". Found no rooms on line 1. Passed over \"an island\" (line 2) and "
                   "the link to \"Garden\" (line 3).",
                   "The links leave rooms unconnected, so Rectiplan adds the corridors and the doors."}));
    }
};

QTEST_APPLESS_MAIN(TypedListTest)
#include "typed_list_test.moc"
