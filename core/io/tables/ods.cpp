#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/tables/number_format.h"
#include "core/io/tables/sheet_builder.h"
#include "core/io/tables/workbook.h"
#include "core/io/text/packed.h"
#include "core/io/text/xml.h"

#include <algorithm>
#include <set>
#include <utility>

namespace rectiplan {
namespace {

/// How often a row or a cell is repeated, or how far it spans.
std::size_t timesIn(pugi::xml_node element, std::string_view attribute) {
    return static_cast<std::size_t>(std::clamp(parseNumber(attributeOf(element, attribute)).value_or(1), 1.0,
                                               static_cast<double>(limits::cells)));
}

/// Comments and shapes, which have paragraphs of their own, are left out.
void appendText(pugi::xml_node element, std::string& text, std::size_t depth) {
    for (const pugi::xml_node child : element.children()) {
        const bool isParagraph = isCalled(child, "p") || isCalled(child, "h");
        if (depth == 0 ? !isParagraph : isParagraph || isCalled(child, "annotation")) {
            continue;
        }
        if (child.type() == pugi::node_pcdata || child.type() == pugi::node_cdata) {
            const std::string_view part = child.value();
            text += part.find_first_not_of(" \t\r\n") == std::string_view::npos ? " " : part;
        } else if (isCalled(child, "s") || isCalled(child, "tab")) {
            text += ' ';
        } else if (!isCalled(child, "frame") && !isCalled(child, "ruby-text") && depth < limits::nesting) {
            text += (isParagraph || isCalled(child, "line-break")) && !text.empty() ? "\n" : "";
            appendText(child, text, depth + 1);
        }
    }
}

std::string textOfCell(pugi::xml_node cell) {
    const std::string_view type = attributeOf(cell, "value-type");
    if (type == "boolean" || type == "date") {
        return std::string(attributeOf(cell, std::string(type) + "-value").substr(0, 10));
    }
    std::string text;
    appendText(cell, text, 0);
    if (text.starts_with('#') && !text.starts_with("##")) {
        return text;
    }
    if (type == "percentage") {
        return NumberFormat("0%").shown(attributeOf(cell, "value"));
    }
    if (type == "float") { // Its text is rounded, and in the author's locale.
        return NumberFormat::seenIn(text).shown(attributeOf(cell, "value"));
    }
    return text.empty() ? std::string(attributeOf(cell, "string-value")) : text;
}

bool isOutOfSight(pugi::xml_node rowOrColumn) {
    const std::string_view visibility = attributeOf(rowOrColumn, "visibility");
    return visibility == "collapse" || visibility == "filter";
}

class OdsTable {
public:
    explicit OdsTable(SheetBuilder& builder) : builder_(builder) {}

    /// Rows and columns may lie in groups.
    void readRows(pugi::xml_node parent, std::size_t depth) {
        for (const pugi::xml_node child : parent.children()) {
            if (isCalled(child, "table-row")) {
                readRow(child);
            } else if (isCalled(child, "table-column")) {
                const std::size_t first =
                    std::exchange(columns_, columns_ + timesIn(child, "number-columns-repeated"));
                if (isOutOfSight(child)) {
                    builder_.hideColumns(first, columns_ - 1);
                }
            } else if (depth < limits::nesting && !isCalled(child, "shapes")) {
                readRows(child, depth + 1);
            }
        }
    }

private:
    void readRow(pugi::xml_node row) {
        const std::size_t rows = timesIn(row, "number-rows-repeated");
        std::size_t column = 0;
        for (const pugi::xml_node cell : row.children()) {
            if (cell.type() != pugi::node_element) {
                continue;
            }
            const std::size_t columns = timesIn(cell, "number-columns-repeated");
            const std::string text = isCalled(cell, "table-cell") ? textOfCell(cell) : "";
            for (std::size_t i = 0; i < rows * columns && !trimmed(text).empty(); ++i) {
                builder_.set({row_ + i / columns, column + i % columns}, text);
            }
            const SheetBuilder::Place last{row_ + timesIn(cell, "number-rows-spanned") - 1,
                                           column + timesIn(cell, "number-columns-spanned") - 1};
            if (last.row > row_ || last.column > column) {
                builder_.merge({row_, column}, last);
            }
            column += columns;
        }
        if (isOutOfSight(row)) {
            builder_.hideRows(row_, row_ + rows - 1);
        }
        row_ += rows;
    }

    SheetBuilder& builder_;
    std::size_t row_ = 0;
    std::size_t columns_ = 0; ///< That have been declared.
};

} // namespace

std::vector<Sheet> sheetsOfOds(Archive& archive) {
    pugi::xml_document document;
    parseXml(archive.read("content.xml"), document, Gaps::Kept);
    std::set<std::string_view> hiddenStyles;
    for (const pugi::xml_node style : firstWithin(document, "automatic-styles").children()) {
        if (attributeOf(firstWithin(style, "table-properties"), "display") == "false") {
            hiddenStyles.insert(attributeOf(style, "name"));
        }
    }
    SheetBuilder builder;
    std::vector<Sheet> sheets;
    std::vector<std::string> hidden;
    for (const pugi::xml_node table : firstWithin(document, "spreadsheet").children()) {
        if (isCalled(table, "table") && hiddenStyles.contains(attributeOf(table, "style-name"))) {
            hidden.push_back(inQuotes(attributeOf(table, "name")));
        } else if (isCalled(table, "table")) {
            OdsTable(builder).readRows(table, 0);
            sheets.push_back(builder.finish(std::string(attributeOf(table, "name"))));
        }
    }
    remarkOnHiddenSheets(sheets, hidden);
    return sheets;
}

} // namespace rectiplan
