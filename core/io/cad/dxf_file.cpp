#include "core/io/cad/dxf_file.h"

#include "core/base/numbers.h"

#include <array>
#include <charconv>

namespace rectiplan {
namespace {

/// Above every handle in use; it has to be written before they are known.
constexpr std::string_view handleSeed = "7FFFFFFF";

std::string literal(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::string_view rest = text.substr(i);
        if (rest.starts_with('%') && text.find("%%") != std::string_view::npos) {
            result += "%%%";
        } else if (rest.starts_with('^')) {
            result += "^ ";
        } else if (rest.starts_with("\\U+") || rest.starts_with("\\M+")) {
            result += "\\U+005C";
        } else {
            result += static_cast<unsigned char>(text[i]) < ' ' ? ' ' : text[i];
        }
    }
    return result;
}

} // namespace

DxfFile::DxfFile(std::span<const Layer> layers, int units, const Box& extent) {
    constexpr int feet = 2;
    tag(0, "SECTION")
        .tag(2, "HEADER")
        .tag(9, "$ACADVER")
        .tag(1, "AC1024")
        .tag(9, "$HANDSEED")
        .tag(5, handleSeed);
    tag(9, "$INSUNITS").tag(70, units).tag(9, "$MEASUREMENT").tag(70, units == feet ? 0 : 1);
    tag(9, "$EXTMIN")
        .point(10, extent.low)
        .tag(30, 0.0)
        .tag(9, "$EXTMAX")
        .point(10, extent.high)
        .tag(30, 0.0);
    tag(0, "ENDSEC").tag(0, "SECTION").tag(2, "CLASSES").tag(0, "ENDSEC");
    writeTables(layers, extent);
    tag(0, "SECTION").tag(2, "ENTITIES");
}

DxfFile& DxfFile::tag(int code, std::string_view value) {
    text_.append(std::to_string(code)).append("\n").append(value).append("\n");
    return *this;
}

DxfFile& DxfFile::tag(int code, double value) {
    return tag(code, numberText(value));
}

std::string DxfFile::newHandle() {
    std::array<char, 16> digits{};
    std::string handle(digits.data(), std::to_chars(digits.begin(), digits.end(), ++handles_, 16).ptr);
    std::ranges::transform(handle, handle.begin(),
                           [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
    return handle;
}

std::string DxfFile::openTable(std::string_view name, std::size_t entries) {
    std::string handle = newHandle();
    tag(0, "TABLE")
        .tag(2, name)
        .tag(5, handle)
        .tag(330, "0")
        .tag(100, "AcDbSymbolTable")
        .tag(70, static_cast<double>(entries));
    return handle;
}

std::string DxfFile::tableEntry(std::string_view type, const std::string& table, std::string_view subclass,
                                std::string_view name) {
    std::string handle = newHandle();
    tag(0, type).tag(type == "DIMSTYLE" ? 105 : 5, handle).tag(330, table).tag(100, "AcDbSymbolTableRecord");
    tag(100, subclass).tag(2, name).tag(70, 0.0);
    return handle;
}

DxfFile& DxfFile::entity(std::string_view type, const std::string& owner, std::string_view layer) {
    return tag(0, type).tag(5, newHandle()).tag(330, owner).tag(100, "AcDbEntity").tag(8, layer);
}

void DxfFile::writeTables(std::span<const Layer> layers, const Box& extent) {
    tag(0, "SECTION").tag(2, "TABLES");
    tableEntry("VPORT", openTable("VPORT", 1), "AcDbViewportTableRecord", "*Active");
    point(10, {0, 0})
        .point(11, {1, 1})
        .point(12, extent.centre())
        .tag(40, 1.3 * std::max(extent.width(), extent.height()));
    tag(41, 1.5).tag(0, "ENDTAB");
    std::string table = openTable("LTYPE", 3);
    for (const char* name : {"ByBlock", "ByLayer", "Continuous"}) {
        tableEntry("LTYPE", table, "AcDbLinetypeTableRecord", name);
        tag(3, "").tag(72, 65).tag(73, 0.0).tag(40, 0.0);
    }
    table = tag(0, "ENDTAB").openTable("LAYER", layers.size());
    for (const Layer& layer : layers) {
        tableEntry("LAYER", table, "AcDbLayerTableRecord", layer.name);
        tag(62, layer.colour).tag(6, "Continuous").tag(370, -3).tag(390, plotStyle_);
    }
    tableEntry("STYLE", tag(0, "ENDTAB").openTable("STYLE", 1), "AcDbTextStyleTableRecord", "Standard");
    tag(40, 0.0).tag(41, 1).tag(50, 0.0).tag(71, 0.0).tag(42, 1).tag(3, "arial.ttf").tag(4, "");
    tag(0, "ENDTAB").openTable("VIEW", 0);
    tag(0, "ENDTAB").openTable("UCS", 0);
    table = tag(0, "ENDTAB").openTable("APPID", 2);
    for (const char* name : {"ACAD", "RECTIPLAN"}) {
        tableEntry("APPID", table, "AcDbRegAppTableRecord", name);
    }
    table = tag(0, "ENDTAB").openTable("DIMSTYLE", 1);
    tag(100, "AcDbDimStyleTable").tableEntry("DIMSTYLE", table, "AcDbDimStyleTableRecord", "Standard");
    table = tag(0, "ENDTAB").openTable("BLOCK_RECORD", 2);
    modelSpace_ = tableEntry("BLOCK_RECORD", table, "AcDbBlockTableRecord", "*Model_Space");
    const std::string paperSpace = tableEntry("BLOCK_RECORD", table, "AcDbBlockTableRecord", "*Paper_Space");
    tag(0, "ENDTAB").tag(0, "ENDSEC").tag(0, "SECTION").tag(2, "BLOCKS");
    for (const auto& [name, owner] :
         {std::pair("*Model_Space", modelSpace_), std::pair("*Paper_Space", paperSpace)}) {
        entity("BLOCK", owner, "0")
            .tag(100, "AcDbBlockBegin")
            .tag(2, name)
            .tag(70, 0.0)
            .point(10, {})
            .tag(30, 0.0);
        tag(3, name).tag(1, "").entity("ENDBLK", owner, "0").tag(100, "AcDbBlockEnd");
    }
    tag(0, "ENDSEC");
}

void DxfFile::writeObjects() {
    const std::string root = newHandle();
    const std::string groups = newHandle();
    const std::string styles = newHandle();
    tag(0, "SECTION")
        .tag(2, "OBJECTS")
        .tag(0, "DICTIONARY")
        .tag(5, root)
        .tag(330, "0")
        .tag(100, "AcDbDictionary");
    tag(3, "ACAD_GROUP").tag(350, groups).tag(3, "ACAD_PLOTSTYLENAME").tag(350, styles);
    tag(0, "DICTIONARY").tag(5, groups).tag(330, root).tag(100, "AcDbDictionary");
    tag(0, "ACDBDICTIONARYWDFLT").tag(5, styles).tag(330, root).tag(100, "AcDbDictionary").tag(3, "Normal");
    tag(350, plotStyle_).tag(100, "AcDbDictionaryWithDefault").tag(340, plotStyle_);
    tag(0, "ACDBPLACEHOLDER").tag(5, plotStyle_).tag(330, styles).tag(0, "ENDSEC");
}

void DxfFile::line(std::string_view layer, Point from, Point to) {
    entity("LINE", modelSpace_, layer).tag(100, "AcDbLine").point(10, from).point(11, to);
}

void DxfFile::polyline(std::string_view layer, std::span<const Point> points,
                       std::span<const std::string> own) {
    entity("LWPOLYLINE", modelSpace_, layer)
        .tag(100, "AcDbPolyline")
        .tag(90, static_cast<double>(points.size()));
    tag(70, 1);
    for (const Point p : points) {
        point(10, p);
    }
    if (!own.empty()) {
        tag(1001, "RECTIPLAN");
    }
    for (const std::string& note : own) {
        tag(1000, note);
    }
}

void DxfFile::text(std::string_view layer, Point at, double height, double degrees,
                   std::string_view content) {
    entity("TEXT", modelSpace_, layer)
        .tag(100, "AcDbText")
        .point(10, at)
        .tag(40, height)
        .tag(1, literal(content));
    tag(50, degrees).tag(72, 1).point(11, at).tag(100, "AcDbText").tag(73, 2);
}

std::string DxfFile::finish() && {
    tag(0, "ENDSEC").writeObjects();
    tag(0, "EOF");
    return std::move(text_);
}

} // namespace rectiplan
