#include "core/io/cad/dxf_drawing.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/graphs/graph_builder.h"
#include "core/io/text/markup.h"

#include <charconv>

namespace rectiplan {
namespace {

struct Tag {
    int code = 0;
    std::string_view value;
};

/// A tag with code 0, and those up to the next.
struct Record {
    std::span<const Tag> tags;

    std::string_view type() const { return trimmed(tags.front().value); }
    std::string_view get(int code) const {
        const auto found = std::ranges::find(tags, code, &Tag::code);
        return found == tags.end() ? "" : trimmed(found->value);
    }
    double number(int code) const { return get(code).empty() ? 0 : readCoordinate(get(code)); }
    bool hasFlag(unsigned flag) const {
        return (static_cast<unsigned>(std::clamp(number(70), 0.0, 65'535.0)) & flag) != 0;
    }
    Point point(int code) const { return {number(code), number(code + 10)}; }
};

std::vector<Tag> tagsOf(std::string_view text) {
    std::vector<Tag> tags;
    std::string_view rest = text;
    const auto takeLine = [&] {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        return line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0));
    };
    rest.remove_prefix(std::min(rest.find_first_not_of(" \r\n"), rest.size()));
    while (tags.empty() || tags.back().code != 0 || trimmed(tags.back().value) != "EOF") {
        const std::string_view code = trimmed(takeLine());
        Tag& tag = tags.emplace_back();
        if (code.empty() || std::from_chars(code.begin(), code.end(), tag.code).ptr != code.end()) {
            throw InputError(
                lineAt(text,
                       text.size() - rest.size() - std::min<std::size_t>(text.size() - rest.size(), 1)) +
                (trimmed(rest).empty() ? ": the file ends too early; it may have been cut off."
                                       : ": not valid DXF: " + inQuotes(code) + " is no group code."));
        }
        tag.value = takeLine();
    }
    return tags;
}

/// How much of `rest` a control code takes, after appending what it stands for; 0 if none starts there.
std::size_t decodeControl(std::string_view rest, bool formatted, std::string& text) {
    if (std::uint32_t code = 0; rest.starts_with("\\U+") && rest.size() >= 7 &&
                                std::from_chars(&rest[3], &rest[3] + 4, code, 16).ptr == &rest[3] + 4) {
        appendUtf8(text, std::max<char32_t>(code, ' '));
        return 7;
    }
    if (constexpr std::string_view parted = "%\u200A%";
        rest.starts_with(parted)) { // As we write two that are no code.
        text += "%%";
        return parted.size();
    }
    if (rest.starts_with("%%") && rest.size() > 2) {
        text += rest[2] == '%' ? "%" : (sameWord(rest.substr(2, 1), "d") ? "\u00B0" : "");
        return 3;
    }
    if (rest.starts_with("^ ") || rest.starts_with("^J")) {
        text += rest[1] == ' ' ? '^' : '\n';
        return 2;
    }
    if (!formatted || !rest.starts_with('\\') || rest.size() < 2) {
        return formatted && (rest.front() == '{' || rest.front() == '}') ? 1 : 0;
    }
    if (std::string_view("ACcFfHpQSTW").find(rest[1]) !=
        std::string_view::npos) { // These take a value; a stack's is its text.
        const std::string_view value = rest.substr(2, rest.find(';') - 2);
        text += rest[1] == 'S' ? value.substr(0, value.find('^')) : "";
        return value.size() + 3;
    }
    text += rest[1] == 'P'
                ? "\n"
                : (rest[1] == '~'
                       ? " "
                       : (std::string_view("\\{}").find(rest[1]) != std::string_view::npos ? rest.substr(1, 1)
                                                                                           : ""));
    return 2;
}

std::string decoded(std::string_view source, bool formatted) {
    std::string text;
    while (!source.empty()) {
        const std::size_t size = decodeControl(source, formatted, text);
        text += source.substr(0, size == 0 ? 1 : 0);
        source.remove_prefix(std::clamp<std::size_t>(size, 1, source.size()));
    }
    return text;
}

class EntityReader {
public:
    explicit EntityReader(DxfDrawing& drawing) : drawing_(drawing) {}

    void read(const Record& record) {
        const std::string_view type = record.type();
        if (type == "SECTION") {
            section_ = record.get(2);
            readUnit(record);
        } else if (section_ == "TABLES" && type == "LAYER" && (record.number(62) < 0 || record.hasFlag(1))) {
            drawing_.hiddenLayers.push_back(decoded(record.get(2), false));
        } else if (section_ == "ENTITIES" && record.number(67) == 0) {
            readEntity(record, decoded(record.get(8).empty() ? "0" : record.get(8), false));
        }
    }

private:
    void readUnit(const Record& header) {
        // By the value of $INSUNITS.
        static const std::map<double, std::pair<Unit, double>> units{
            {1, {Unit::Foot, 1.0 / 12}},    {2, {Unit::Foot, 1}},        {4, {Unit::Millimetre, 1}},
            {5, {Unit::Centimetre, 1}},     {6, {Unit::Metre, 1}},       {10, {Unit::Foot, 3}},
            {12, {Unit::Micrometre, 1e-3}}, {13, {Unit::Micrometre, 1}}, {14, {Unit::Metre, 0.1}}};
        const auto name =
            std::ranges::find(header.tags, "$INSUNITS", [](const Tag& tag) { return trimmed(tag.value); });
        if (const auto known =
                header.tags.end() - name > 1 ? units.find(readCoordinate(name[1].value)) : units.end();
            known != units.end()) {
            std::tie(drawing_.unit, factor_) = known->second;
        }
    }

    /// An entity that was mirrored lies in a plane seen from below.
    Point placed(Point p, bool mirrored) const {
        return {tidied((mirrored ? -p.x : p.x) * factor_, 14), tidied(p.y * factor_, 14)};
    }

    void readLightPolyline(const Record& record, const std::string& layer) {
        DxfPath& path = drawing_.paths.emplace_back(DxfPath{layer, {}, record.hasFlag(1)});
        const bool mirrored = record.number(230) < 0;
        bool isOwn = false;
        double x = 0;
        for (const auto [code, value] : record.tags) {
            x = code == 10 ? readCoordinate(value) : x;
            isOwn = code == 1001 ? value == "RECTIPLAN" : isOwn;
            if (code == 20) {
                path.points.push_back(placed({x, readCoordinate(value)}, mirrored));
            } else if (code == 42 && readCoordinate(value) != 0) {
                ++drawing_.unread[layer];
            } else if (code == 1000 && isOwn) {
                path.own.push_back(decoded(value, false));
            }
        }
    }

    void readText(const Record& record, const std::string& layer) {
        const bool formatted = record.type() == "MTEXT";
        std::string source;
        for (const auto [code, value] : record.tags) {
            source += code == 1 || (code == 3 && formatted) ? value : "";
        }
        const bool aligned =
            !formatted && !record.get(11).empty() &&
            (record.number(72) != 0 || record.number(record.type() == "TEXT" ? 73 : 74) != 0);
        drawing_.texts.push_back(
            {layer, placed(record.point(aligned ? 11 : 10), !formatted && record.number(230) < 0),
             decoded(source, formatted)});
    }

    void readEntity(const Record& record, const std::string& layer) {
        const std::string_view type = record.type();
        if (type == "VERTEX" && polylineIsMirrored_) {
            drawing_.paths.back().points.push_back(placed(record.point(10), *polylineIsMirrored_));
            return;
        }
        polylineIsMirrored_.reset();
        if (type == "LINE") {
            drawing_.paths.push_back(
                {layer, {placed(record.point(10), false), placed(record.point(11), false)}});
        } else if (type == "LWPOLYLINE") {
            readLightPolyline(record, layer);
        } else if (type == "POLYLINE" && !record.hasFlag(16 | 64)) { // Those two are meshes.
            drawing_.paths.push_back({layer, {}, record.hasFlag(1)});
            polylineIsMirrored_ = record.number(230) < 0;
        } else if (type == "TEXT" || type == "MTEXT" || type == "ATTRIB") {
            readText(record, layer);
        } else if (std::ranges::count(std::array{"ARC", "CIRCLE", "ELLIPSE", "SPLINE", "INSERT", "MLINE"},
                                      type) > 0) {
            ++drawing_.unread[layer];
        }
    }

    DxfDrawing& drawing_;
    std::string_view section_;
    double factor_ = 1;
    std::optional<bool> polylineIsMirrored_; ///< While its vertices come.
};

} // namespace

DxfDrawing::DxfDrawing(std::string_view text) {
    const std::vector<Tag> tags = tagsOf(text);
    EntityReader reader(*this);
    for (auto start = std::ranges::find(tags, 0, &Tag::code); start != tags.end();) {
        const auto end = std::ranges::find(std::next(start), tags.end(), 0, &Tag::code);
        atPlace([&] { return lineAt(text, static_cast<std::size_t>(start->value.data() - text.data())); },
                [&] { reader.read({{start, end}}); });
        start = end;
    }
}

std::string encodingOfDxf(std::string_view bytes) {
    const std::string_view header = bytes.substr(0, 2000);
    const std::string_view version = header.substr(std::min(header.find("AC10"), header.size()), 6);
    const std::string_view page = header.substr(std::min(header.find("ANSI_"), header.size()), 9);
    // From 2007 on, the text is UTF-8 whatever the header says.
    return page.size() < 9 || version >= "AC1021" ? "" : "CP" + std::string(trimmed(page.substr(5)));
}

} // namespace rectiplan
