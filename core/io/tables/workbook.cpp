#include "core/io/tables/workbook.h"

#include "core/base/errors.h"
#include "core/io/text/packed.h"

namespace rectiplan {

std::vector<Sheet> sheetsOfWorkbook(std::string_view bytes) {
    Archive archive(bytes);
    const bool isOds = archive.read("mimetype").starts_with("application/vnd.oasis.opendocument.spreadsheet");
    if (!isOds && !archive.has("xl/workbook.xml") && !mainPartOf(archive).ends_with("book.xml")) {
        throw InputError(archive.has("xl/workbook.bin")
                             ? "This is a binary Excel workbook (.xlsb). Save it as .xlsx."
                             : "This is an archive or a document, but no .xlsx or .ods workbook. Unpack it, "
                               "or save the table as one.");
    }
    std::vector<Sheet> sheets = isOds ? sheetsOfOds(archive) : sheetsOfXlsx(archive);
    if (sheets.empty()) {
        throw InputError("The workbook has no visible sheet.");
    }
    return sheets;
}

} // namespace rectiplan
