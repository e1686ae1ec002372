#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/tables/number_format.h"
#include "core/io/tables/sheet_builder.h"
#include "core/io/tables/workbook.h"
#include "core/io/text/markup.h"
#include "core/io/text/packed.h"
#include "core/io/text/xml.h"

#include <charconv>
#include <filesystem>

namespace rectiplan {
namespace {

using pugi::xml_node;

/// Characters that XML cannot hold are written like "_x000D_".
std::string withoutEscapes(std::string_view text) {
    constexpr std::size_t length = 7;
    std::string plain;
    while (!text.empty()) {
        unsigned code = 0;
        if (text.size() >= length && text.starts_with("_x") && text[length - 1] == '_' &&
            std::from_chars(&text[2], &text[length - 1], code, 16).ptr == &text[length - 1] &&
            (code < 0xD800 || code > 0xDFFF)) {
            if (code >= ' ' || code == '\n' || code == '\t') {
                appendUtf8(plain, code);
            }
            text.remove_prefix(length);
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

/// The runs of a rich text, without their phonetic hints.
std::string runsOf(xml_node item) {
    std::string text;
    for (const xml_node child : item.children()) {
        if (isCalled(child, "t") || isCalled(child, "r")) {
            text += (isCalled(child, "t") ? child : firstWithin(child, "t")).text().get();
        }
    }
    return withoutEscapes(text);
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

bool isSet(xml_node element, std::string_view attribute) {
    return attributeOf(element, attribute) == "1" || attributeOf(element, attribute) == "true";
}

xml_node childCalled(xml_node parent, std::string_view name) {
    return parent.find_child([=](xml_node child) { return isCalled(child, name); });
}

xml_node rootOfPart(Archive& archive, const std::string& part, pugi::xml_document& document) {
    if (archive.has(part)) {
        try {
            parseXml(archive.read(part), document);
        } catch (const InputError& error) {
            throw InputError("In " + inQuotes(part) + ": " + error.what());
        }
    }
    return document.document_element();
}

/// The parts that one part refers to.
struct RelatedParts {
    std::map<std::string, std::string, std::less<>> byId;
    std::map<std::string, std::string> byKind;

    RelatedParts(Archive& archive, const std::filesystem::path& part) {
        const std::filesystem::path folder = part.parent_path();
        pugi::xml_document list;
        for (const xml_node relation :
             rootOfPart(archive, (folder / "_rels" / part.filename()).string() + ".rels", list).children()) {
            const std::string target =
                (folder / attributeOf(relation, "Target")).lexically_normal().relative_path().string();
            const std::string_view type = attributeOf(relation, "Type");
            byId.emplace(attributeOf(relation, "Id"), target);
            byKind.emplace(type.substr(type.rfind('/') + 1), target);
        }
    }
    std::string ofKind(const std::string& kind, const std::string& usual) const {
        return byKind.contains(kind) ? byKind.at(kind) : usual;
    }
};

class XlsxReader {
public:
    explicit XlsxReader(Archive& archive) : archive_(archive) {}

    std::vector<Sheet> read() {
        const std::string main = archive_.has("xl/workbook.xml") ? "xl/workbook.xml" : mainPartOf(archive_);
        RelatedParts parts(archive_, main);
        pugi::xml_document document;
        for (const xml_node item :
             rootOfPart(archive_, parts.ofKind("sharedStrings", "xl/sharedStrings.xml"), document)
                 .children()) {
            shared_.push_back(runsOf(item));
        }
        document.reset();
        readFormats(rootOfPart(archive_, parts.ofKind("styles", "xl/styles.xml"), document));
        document.reset();
        const xml_node workbook = rootOfPart(archive_, main, document);
        countsFrom1904_ = isSet(childCalled(workbook, "workbookPr"), "date1904");
        std::vector<Sheet> sheets;
        std::vector<std::string> hidden;
        for (const xml_node sheet : firstWithin(workbook, "sheets").children()) {
            const auto part = parts.byId.extract(std::string(attributeOf(sheet, "id")));
            if (attributeOf(sheet, "state").ends_with("idden")) {
                hidden.push_back(inQuotes(attributeOf(sheet, "name")));
            } else if (part) {
                pugi::xml_document content;
                readCells(rootOfPart(archive_, part.mapped(), content));
                sheets.push_back(builder_.finish(std::string(attributeOf(sheet, "name"))));
            }
        }
        remarkOnHiddenSheets(sheets, hidden);
        return sheets;
    }

private:
    void readFormats(xml_node styles) {
        std::map<std::size_t, NumberFormat> custom;
        for (const xml_node format : childCalled(styles, "numFmts").children()) {
            custom.emplace(wholeIn(attributeOf(format, "numFmtId"), 0),
                           NumberFormat(attributeOf(format, "formatCode")));
        }
        for (const xml_node style : childCalled(styles, "cellXfs").children()) {
            const std::size_t id = wholeIn(attributeOf(style, "numFmtId"), 0);
            formats_.push_back(custom.contains(id) ? custom.at(id) : NumberFormat::builtIn(id));
        }
    }

    std::string numberIn(xml_node cell, std::string_view value) const {
        const std::size_t style = wholeIn(attributeOf(cell, "s"), 0);
        return (style < formats_.size() ? formats_[style] : NumberFormat()).shown(value, countsFrom1904_);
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
            builder_.set(place, type.empty() || type == "n" ? numberIn(cell, value.text().get())
                                                            : withoutEscapes(value.text().get()));
        }
    }

    void readCells(xml_node sheet) {
        for (const xml_node columns : childCalled(sheet, "cols").children()) {
            if (const std::size_t first = wholeIn(attributeOf(columns, "min"), 0);
                first > 0 && (isSet(columns, "hidden") || attributeOf(columns, "width") == "0")) {
                builder_.hideColumns(first - 1, std::max(first, wholeIn(attributeOf(columns, "max"), 0)) - 1);
            }
        }
        SheetBuilder::Place place;
        for (const xml_node row : firstWithin(sheet, "sheetData").children()) {
            place = placeNamed(attributeOf(row, "r"), {place.row, 0});
            if (isSet(row, "hidden") || attributeOf(row, "ht") == "0") {
                builder_.hideRows(place.row, place.row);
            }
            for (const xml_node cell : row.children()) {
                place = placeNamed(attributeOf(cell, "r"), place);
                readCell(cell, place);
                ++place.column;
            }
            ++place.row;
        }
        for (const xml_node merged : childCalled(sheet, "mergeCells").children()) {
            const std::string_view range = attributeOf(merged, "ref");
            builder_.merge(placeNamed(range, {}), placeNamed(range.substr(range.find(':') + 1), {}));
        }
    }

    Archive& archive_;
    std::vector<std::string> shared_;
    std::vector<NumberFormat> formats_; ///< Of each style.
    bool countsFrom1904_ = false;
    SheetBuilder builder_;
};

} // namespace

std::string mainPartOf(Archive& archive) {
    return RelatedParts(archive, "").ofKind("officeDocument", "");
}

std::vector<Sheet> sheetsOfXlsx(Archive& archive) {
    return XlsxReader(archive).read();
}

} // namespace rectiplan
