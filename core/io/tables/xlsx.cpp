#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/tables/sheet_builder.h"
#include "core/io/tables/workbook.h"
#include "core/io/text/packed.h"
#include "core/io/text/xml.h"

#include <charconv>

namespace rectiplan {
namespace {

using pugi::xml_node;

/// The runs of a rich text, without their phonetic hints.
std::string runsOf(xml_node item) {
    std::string text;
    for (const xml_node child : item.children()) {
        if (isCalled(child, "t") || isCalled(child, "r")) {
            text += (isCalled(child, "t") ? child : firstWithin(child, "t")).text().get();
        }
    }
    for (std::size_t at = 0; (at = text.find("_x000D_", at)) != std::string::npos;) {
        text.erase(at, 7);
    }
    return text;
}

std::size_t wholeIn(std::string_view text, std::size_t otherwise) {
    std::from_chars(text.begin(), text.end(), otherwise);
    return otherwise;
}

/// From "B12"; what it does not say is as in `otherwise`.
SheetBuilder::Place placeNamed(std::string_view name, SheetBuilder::Place otherwise) {
    const std::size_t letters = std::min({name.find_first_of("0123456789"), name.size(), std::size_t{4}});
    std::size_t column = 0;
    for (const char letter : name.substr(0, letters)) {
        column = 26 * column + (static_cast<unsigned char>(letter) & 31U);
    }
    return {std::max<std::size_t>(wholeIn(name.substr(letters), otherwise.row + 1), 1) - 1,
            column > 0 ? column - 1 : otherwise.column};
}

class XlsxReader {
public:
    explicit XlsxReader(Archive& archive) : archive_(archive) {}

    std::vector<Sheet> read() {
        pugi::xml_document strings;
        for (const xml_node item : rootOf("xl/sharedStrings.xml", strings).children()) {
            shared_.push_back(runsOf(item));
        }
        pugi::xml_document relations;
        std::map<std::string_view, std::string> parts;
        for (const xml_node relation : rootOf("xl/_rels/workbook.xml.rels", relations).children()) {
            const std::string target = relation.attribute("Target").value();
            parts.emplace(relation.attribute("Id").value(),
                          target.starts_with('/') ? target.substr(1) : "xl/" + target);
        }
        pugi::xml_document workbook;
        std::vector<Sheet> sheets;
        for (const xml_node sheet : firstWithin(rootOf("xl/workbook.xml", workbook), "sheets").children()) {
            if (const auto part = parts.extract(attributeOf(sheet, "id"));
                part && !attributeOf(sheet, "state").ends_with("idden")) {
                pugi::xml_document content;
                readCells(rootOf(part.mapped(), content));
                sheets.push_back(builder_.finish(std::string(attributeOf(sheet, "name"))));
            }
        }
        return sheets;
    }

private:
    xml_node rootOf(const std::string& part, pugi::xml_document& document) {
        if (archive_.has(part)) {
            try {
                parseXml(archive_.read(part), document);
            } catch (const InputError& error) {
                throw InputError("In " + inQuotes(part) + ": " + error.what());
            }
        }
        return document.document_element();
    }

    void readCell(xml_node cell, SheetBuilder::Place place) {
        const std::string_view type = attributeOf(cell, "t");
        const xml_node value = firstWithin(cell, "v");
        if (type == "s") {
            const std::size_t index = wholeIn(value.text().get(), shared_.size());
            builder_.set(place, index < shared_.size() ? shared_[index] : "#REF!");
        } else if (type == "inlineStr") {
            builder_.set(place, runsOf(firstWithin(cell, "is")));
        } else if (type == "b") {
            builder_.set(place, value.text().as_bool() ? "yes" : "no");
        } else if (type != "str" && value.text().empty() &&
                   firstWithin(cell, "f")) { // Some programs save formulas that were never calculated.
            builder_.set(place, std::string("=") + firstWithin(cell, "f").text().get());
        } else {
            type.empty() || type == "n" ? builder_.setNumber(place, value.text().get())
                                        : builder_.set(place, value.text().get());
        }
    }

    void readCells(xml_node sheet) {
        SheetBuilder::Place place;
        for (const xml_node row : firstWithin(sheet, "sheetData").children()) {
            place = placeNamed(attributeOf(row, "r"), {place.row, 0});
            for (const xml_node cell : row.children()) {
                place = placeNamed(attributeOf(cell, "r"), place);
                readCell(cell, place);
                ++place.column;
            }
            ++place.row;
        }
        for (const xml_node merged :
             sheet.find_child([](xml_node child) { return isCalled(child, "mergeCells"); }).children()) {
            const std::string_view range = attributeOf(merged, "ref");
            builder_.merge(placeNamed(range, {}), placeNamed(range.substr(range.find(':') + 1), {}));
        }
    }

    Archive& archive_;
    std::vector<std::string> shared_;
    SheetBuilder builder_;
};

} // namespace

std::vector<Sheet> sheetsOfXlsx(Archive& archive) {
    return XlsxReader(archive).read();
}

} // namespace rectiplan
