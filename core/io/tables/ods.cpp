#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/tables/sheet_builder.h"
#include "core/io/tables/workbook.h"
#include "core/io/text/packed.h"
#include "core/io/text/xml.h"

#include <algorithm>
#include <set>

namespace rectiplan {
namespace {

/// How often a row or a cell is repeated, or how far it spans.
std::size_t timesIn(pugi::xml_node element, std::string_view attribute) {
    return static_cast<std::size_t>(std::clamp(parseNumber(attributeOf(element, attribute)).value_or(1), 1.0,
                                               static_cast<double>(limits::cells)));
}

/// Without its comments.
void appendText(pugi::xml_node element, std::string& text, std::size_t depth) {
    for (const pugi::xml_node child : element.children()) {
        if (child.type() == pugi::node_pcdata) {
            text += child.value();
        } else if (isCalled(child, "s") || isCalled(child, "tab")) {
            text += ' ';
        } else if (!isCalled(child, "annotation") && !isCalled(child, "frame") && depth < limits::nesting) {
            text += (isCalled(child, "p") || isCalled(child, "line-break")) && !text.empty() ? "\n" : "";
            appendText(child, text, depth + 1);
        }
    }
}

class OdsTable {
public:
    explicit OdsTable(SheetBuilder& builder) : builder_(builder) {}

    /// Rows may lie in groups.
    void readRows(pugi::xml_node parent, std::size_t depth) {
        for (const pugi::xml_node child : parent.children()) {
            if (isCalled(child, "table-row")) {
                readRow(child);
            } else if (depth < limits::nesting) {
                readRows(child, depth + 1);
            }
        }
    }

private:
    void readRow(pugi::xml_node row) {
        const std::size_t rows = timesIn(row, "number-rows-repeated");
        std::size_t column = 0;
        for (const pugi::xml_node cell : row.children()) {
            const std::size_t columns = timesIn(cell, "number-columns-repeated");
            const std::string_view type = attributeOf(cell, "value-type");
            std::string text;
            appendText(cell, text, 0);
            // A number's text is rounded and in the author's locale.
            const bool isNumber = type == "float" && !text.starts_with('#');
            text = type == "boolean" ? std::string(attributeOf(cell, "boolean-value"))
                                     : (isNumber ? std::string(attributeOf(cell, "value")) : text);
            for (std::size_t i = 0;
                 i < rows * columns && !trimmed(text).empty() && isCalled(cell, "table-cell"); ++i) {
                const SheetBuilder::Place place{row_ + i / columns, column + i % columns};
                isNumber ? builder_.setNumber(place, text) : builder_.set(place, text);
            }
            if (!attributeOf(cell, "number-rows-spanned").empty()) {
                builder_.merge({row_, column}, {row_ + timesIn(cell, "number-rows-spanned") - 1,
                                                column + timesIn(cell, "number-columns-spanned") - 1});
            }
            column += columns;
        }
        row_ += rows;
    }

    SheetBuilder& builder_;
    std::size_t row_ = 0;
};

} // namespace

std::vector<Sheet> sheetsOfOds(Archive& archive) {
    pugi::xml_document document;
    parseXml(archive.read("content.xml"), document);
    std::set<std::string_view> hiddenStyles;
    for (const pugi::xml_node style : firstWithin(document, "automatic-styles").children()) {
        if (attributeOf(firstWithin(style, "table-properties"), "display") == "false") {
            hiddenStyles.insert(attributeOf(style, "name"));
        }
    }
    SheetBuilder builder;
    std::vector<Sheet> sheets;
    for (const pugi::xml_node table : firstWithin(document, "spreadsheet").children()) {
        if (isCalled(table, "table") && !hiddenStyles.contains(attributeOf(table, "style-name"))) {
            OdsTable(builder).readRows(table, 0);
            sheets.push_back(builder.finish(std::string(attributeOf(table, "name"))));
        }
    }
    return sheets;
}

} // namespace rectiplan
