#include "core/base/limits.h"
#include "core/io/tables/number_format.h"
#include "tests/support/checks.h"
#include "tests/support/imports.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// A workbook of one sheet and a hidden one.
std::string xlsxWith(const std::string& rows, const std::string& strings = {}) {
    return zipped(
        {{"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='Old' state='hidden' "
                             "r:id='b'/><sheet name='New' r:id='a'/></sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='a' Target='/xl/a.xml'/><Relationship Id='b' "
          "Target='b.xml'/></Relationships>"},
         {"xl/sharedStrings.xml", "<sst><si><t>Room</t></si><si><t>Area</t></si>" + strings + "</sst>"},
         {"xl/a.xml", "<x:worksheet xmlns:x='x'><x:sheetData><row r='3'><c r='B3' t='s'><v>0</v></c><c "
                      "r='D3' t='s'><v>1</v></c></row>" +
                          rows + "</x:sheetData></x:worksheet>"},
         {"xl/b.xml", "<worksheet><sheetData><row><c t='s'><v>0</v></c></row><row><c "
                      "t='str'><v>Gone</v></c></row></sheetData></worksheet>"}});
}

/// A row for each line, and a cell between bars. "12@1" is a number in style 1, and "~" hides a row.
std::string sheetWith(const QString& lines, const std::string& more = {}) {
    QString xml;
    for (QString line : lines.split('\n')) {
        xml += line.startsWith('~') ? "<row hidden='1'>" : "<row>";
        for (const QString& cell : line.remove('~').split('|')) {
            xml += cell.isEmpty() || !cell.front().isDigit() || cell.contains(',')
                       ? "<c t='str'><v>" + cell + "</v></c>"
                       : "<c s='" + cell.section('@', 1) + "'><v>" + cell.section('@', 0, 0) + "</v></c>";
        }
        xml += "</row>";
    }
    return "<worksheet><sheetData>" + xml.toStdString() + "</sheetData>" + more + "</worksheet>";
}

/// Its parts have unusual names. The styles 1 to 3 are square feet, three digits and a date.
std::string xlsxOf(const std::string& first, const std::string& second = "<worksheet/>") {
    return zipped({{"_rels/.rels", "<r><r Type='x/officeDocument' Target='/w/book.xml'/></r>"},
                   {"w/book.xml", "<w><sheets><sheet name='A' id='a'/><sheet name='B' id='b'/></sheets></w>"},
                   {"w/_rels/book.xml.rels",
                    "<r><r Id='a' Target='a.xml'/><r Id='b' Target='../b.xml'/><r Type='x/styles' "
                    "Target='s.xml'/><r Type='x/sharedStrings' Target='t.xml'/></r>"},
                   {"w/s.xml", "<s><numFmts><f numFmtId='164' formatCode='#,##0\" SF\"'/><f numFmtId='165' "
                               "formatCode='000'/></numFmts><cellXfs><xf/><xf numFmtId='164'/><xf "
                               "numFmtId='165'/><xf numFmtId='16'/></cellXfs></s>"},
                   {"w/t.xml", "<sst><si><t>Room</t></si><si><t>Caf_x00E9_</t></si></sst>"},
                   {"w/a.xml", first},
                   {"b.xml", second}});
}

std::string odsOf(const std::string& columns, const std::string& rows) {
    return zipped({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                   {"content.xml", "<a><spreadsheet><table name='S'>" + columns +
                                       "<table-row>\n <table-cell><p>Room</p></table-cell>\n "
                                       "<table-cell><p>Area</p></table-cell></table-row>" +
                                       rows + "</table></spreadsheet></a>"}});
}

std::string workbookBytes(const std::string& extension) {
    return readBytes(TEST_DATA "import/brief." + extension);
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    /// Both were saved by LibreOffice: a cover, a schedule with merged cells and formulas, and a matrix.
    void sheetsAreReadTogether() {
        for (const char* extension : {"xlsx", "ods"}) {
            const std::string rooms = "Hall:7 Living:26 K\u00FCche(kitchen):9.5 Bed 1:12 Bed 2:12 Bath:5 |";
            QCOMPARE(outcomeOf(workbookBytes(extension), ""),
                     rooms + " Hall-Living Hall-Bed 1 Hall-Bed 2 Hall-Bath Living-K\u00FCche K\u00FCche~Bath "
                             "K\u00FCche!Bed 1 K\u00FCche!Bed 2");
            QCOMPARE(outcomeOf(workbookBytes(extension), extension, {.table = {.sheet = "rooms"}}), rooms);
            VERIFY_SAYS(loadBytes(workbookBytes(extension), extension).notes.front(),
                        "Passed over the sheet \"Cover\"");
            VERIFY_SAYS(outcomeOf(workbookBytes(extension), extension, {.table = {.sheet = "Costs"}}),
                        "only \"Cover\", \"Rooms\" and \"Relations\"");
        }
    }

    void cellsAreReadAsExcelSavesThem() {
        QCOMPARE(
            outcomeOf(
                xlsxWith("<row r='4'><c r='B4' t='s'><v>2</v></c><c "
                         "r='D4'><f>0.1*3</f><v>0.30000000000000004</v></c></row>"
                         "<row r='9'><c r='B9' t='inlineStr'><is><t>Den</t></is></c><c "
                         "r='D9'><v>1.2E1</v></c></row>",
                         "<si><r><t>Ha</t></r><r><rPr><b/></rPr><t>ll</t></r><rPh><t>hint</t></rPh></si>"),
                "xlsx"),
            "Hall:0.3 Den:12 |");
    }

    void aFormulaWithoutAValueIsNamed() {
        const std::string good = "<row r='4'><c r='B4' t='str'><v>Hall</v></c><c "
                                 "r='D4'><v>4</v></c></row><row r='5'><c r='B5' t='str'><v>Den</v></c>";
        VERIFY_SAYS(outcomeOf(xlsxWith(good + "<c r='D5' t='e'><v>#DIV/0!</v></c></row>"), "xlsx"),
                    "5: \"#DIV/0!\"");
        VERIFY_SAYS(outcomeOf(xlsxWith(good + "<c r='D5'><f>D4*2</f></c></row>"), "xlsx"), "5: \"=D4*2\"");
    }

    void aFormatGivesUnitsAndZerosButNeverRounds() {
        for (const auto& [code, value, shown] :
             std::initializer_list<std::array<const char*, 3>>{{"General", "12.345", "12.345"},
                                                               {"#,##0\" SF\"", "1200.5", "1200.5 SF"},
                                                               {"0.0\\ \\m\\2", "12", "12.0 m2"},
                                                               {"0 m\u00B2", "9", "9 m\u00B2"},
                                                               {"General\" sq ft\"", "9", "9 sq ft"},
                                                               {"000", "7", "007"},
                                                               {"\"G-\"00", "3", "G-03"},
                                                               {"0\\-00", "101", "1-01"},
                                                               {"0.00", "1.1", "1.10"},
                                                               {"0.0,,\" m2\"", "12500000", "12.5 m2"},
                                                               {"0%", "0.15", "15%"},
                                                               {"[Red][>5]0\" ft\";0", "8", "8 ft"},
                                                               {"_-* #,##0_-;-* #,##0_-", "8", "8"},
                                                               {"[$\u20AC-407]0", "8", "\u20AC8"},
                                                               {"\"yes\";;", "1", "1"},
                                                               {"0.00E+00", "1200", "1200.00"},
                                                               {"# ?/?", "12.5", "12.5"},
                                                               {"@", "5", "5"},
                                                               {"d.mmm", "46154", "2026-05-12"},
                                                               {"[$-409]mmm\\-yy;@", "46154", "2026-05-12"},
                                                               {"[h]:mm", "0.5", "12:00"}}) {
            QCOMPARE(NumberFormat(code).shown(value), shown);
        }
        QCOMPARE(outcomeOf(xlsxOf(sheetWith(
                               "No|Room|Area|Next to\n1@2|Hall|80@1|002, 3\n2@2|Den|1200@1\n3@2|WC|20@1")),
                           "xlsx"),
                 "ft Hall:80 Den:1200 WC:20 | Hall-Den Hall-WC");
    }

    void aDateIsNoSizeAndNoRoom() {
        VERIFY_SAYS(outcomeOf(xlsxOf(sheetWith("Room|Area\nHall|46154@3")), "xlsx"),
                    "Line 2: \"2026-05-12\" under \"Area\" is a date");
        VERIFY_SAYS(outcomeOf(xlsxOf(sheetWith("Room|Next to\nHall|46154@3\nDen|Hall")), "xlsx"),
                    "Line 2: \"2026-05-12\" is a date");
        VERIFY_SAYS(
            outcomeOf(odsOf("",
                            "<table-row><table-cell><p>Hall</p></table-cell><table-cell value-type='date' "
                            "date-value='2026-05-12'><p>12.05</p></table-cell></table-row>"),
                      "ods"),
            "is a date");
    }

    void whatIsHiddenIsLeftOutWithANote() {
        const Loaded loaded =
            loadBytes(xlsxOf(sheetWith("Room|Area|Area\nHall|99|4\n~Shed|99|9\nDen|99|8",
                                       "<cols><col min='2' max='2' hidden='true'/></cols>")),
                      "xlsx");
        QCOMPARE(digestOf(loaded.plan), "Hall:4 Den:8 |");
        VERIFY_SAYS(loaded.notes.front(), "Passed over the hidden row 3. Passed over the hidden column B.");
        QCOMPARE(outcomeOf(
                     odsOf("<table-column/><table-column visibility='collapse'/>",
                           "<table-row><table-cell><p>Hall</p></table-cell><table-cell><p>4</p></"
                           "table-cell></table-row>"
                           "<table-row visibility='filter'><table-cell><p>Shed</p></table-cell></table-row>"),
                     "ods"),
                 "Hall |");
    }

    void aMergedAreaIsSharedAndAMergedNameIsOneRoom() {
        const Loaded loaded = loadBytes(
            xlsxOf(sheetWith("Room|Area|Next to\nHall|8|Den\n||WC\nDen|30\nWC",
                             "<mergeCells><m ref='A2:A3'/><m ref='B2:B3'/><m ref='B4:B5'/></mergeCells>")),
            "xlsx");
        QCOMPARE(digestOf(loaded.plan), "Hall:8 Den:15 WC:15 | Hall-Den Hall-WC");
        VERIFY_SAYS(loaded.notes.front(), "Shared merged areas equally, on lines 4 and 5.");
    }

    void sizesMayHaveASheetOfTheirOwn() {
        const std::string rooms = sheetWith("No|Room|Next to\n1|Hall|2, 3\n2|Store\n3|Store");
        for (const char* sizes : {"No|Area\n3|7\n2|3\n1|5", "Bay|Area\n3|7\n2|3\n1|5",
                                  "No|Room|Area\n1|Hall|5\n3|Store|7\n2|Store|3"}) {
            QCOMPARE(outcomeOf(xlsxOf(rooms, sheetWith(sizes)), "xlsx"),
                     "Hall:5 Store:3 Store 2:7 | Hall-Store Hall-Store 2");
        }
        QCOMPARE(outcomeOf(xlsxOf(sheetWith("No|Area\n3|7\n2|3\n1|5"), rooms), "xlsx"),
                 "Hall:5 Store:3 Store 2:7 | Hall-Store Hall-Store 2");
    }

    void aCommentIsNoHeader() {
        QCOMPARE(outcomeOf(xlsxOf(sheetWith("# Source: Ann\nA small flat\nFirst sketch"),
                                  sheetWith("Room|Area\nHall|4")),
                           "xlsx"),
                 "Hall:4 |");
    }

    void partsAreFoundByTheirRelations() {
        QCOMPARE(outcomeOf(xlsxOf("<w><sheetData><row><c t='s'><v>0</v></c></row><row><c "
                                  "t='s'><v>1</v></c></row></sheetData></w>"),
                           "xlsx"),
                 "Caf\u00E9 |");
    }

    void anOdsCellIsItsOwnParagraphs() {
        QCOMPARE(outcomeOf(odsOf("", "<table-row><table-cell><custom-shape><p>check</p></"
                                     "custom-shape><p><span>Living</span> <span>room</span></p></table-cell>"
                                     "<table-cell value-type='float' value='1200.5'><p>1,201 sq "
                                     "ft</p></table-cell></table-row>"),
                           "ods"),
                 "ft Living room:1200.5 |");
    }

    void damageAndExcessAreRefused() {
        VERIFY_SAYS(outcomeOf(workbookBytes("xlsx").substr(0, 3000), "xlsx"), "cut off");
        VERIFY_SAYS(outcomeOf(zipped({{"letters/first.xml", "<a/>"}}), "xlsx"), "no .xlsx or .ods workbook");
        VERIFY_SAYS(outcomeOf(xlsxWith(std::string(limits::unpackedBytes, ' ')), "xlsx"), "limit of 64 MB");
        VERIFY_SAYS(
            outcomeOf(zipped({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                              {"content.xml",
                               "<a><spreadsheet><table><table-row number-rows-repeated='999999'><table-cell "
                               "number-columns-repeated='999'><p>x</p></table-cell></table-row></table></"
                               "spreadsheet></a>"}}),
                      "ods"),
            "more than the limit");
    }
};

QTEST_APPLESS_MAIN(WorkbookTest)
#include "workbook_test.moc"
