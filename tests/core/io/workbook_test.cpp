#include "core/base/limits.h"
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
            const std::string rooms = "Hall(hall):7 Living(living):26 K\u00FCche(kitchen):9.5 Bed "
                                      "1(bedroom):12 Bed 2(bedroom):12 Bath(bath):5 |";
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
