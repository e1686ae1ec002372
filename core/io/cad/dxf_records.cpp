#include "core/io/cad/dxf_records.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/graphs/graph_builder.h"
#include "core/io/text/markup.h"
#include "core/io/text/text.h"

#include <charconv>

namespace rectiplan {
namespace {

/// The four hexadecimal digits that follow `prefix`.
std::optional<char32_t> codeAfter(std::string_view prefix, std::string_view rest) {
    std::uint32_t code = 0;
    const std::string_view digits = rest.starts_with(prefix) ? rest.substr(prefix.size(), 4) : "";
    return digits.size() == 4 && std::from_chars(digits.begin(), digits.end(), code, 16).ptr == digits.end()
               ? std::optional<char32_t>(code)
               : std::nullopt;
}

/// A letter by its number in UTF-16, or in one of five East Asian code pages. Returns its length, or 0.
std::size_t decodeEscape(std::string_view rest, std::string& text) {
    constexpr std::size_t length = 7;
    if (const auto code = codeAfter("\\U+", rest)) {
        const auto second = *code >> 10U == 0x36 ? codeAfter("\\U+", rest.substr(length)) : std::nullopt;
        const bool isPair = second && *second >> 10U == 0x37;
        appendUtf8(text, isPair ? 0x10000 + ((*code & 0x3FFU) << 10U) + (*second & 0x3FFU)
                                : std::max<char32_t>(*code, ' '));
        return isPair ? 2 * length : length;
    }
    constexpr std::array pages{"CP932", "CP950", "CP949", "JOHAB", "CP936"};
    for (std::size_t page = 0; page < pages.size() && rest.starts_with("\\M+"); ++page) {
        if (const auto code = codeAfter("\\M+" + std::to_string(page + 1), rest)) {
            try {
                Notes none;
                text += decodeText({static_cast<char>(*code >> 8U), static_cast<char>(*code & 0xFFU)}, none,
                                   pages[page]);
            } catch (const InputError&) { // One odd letter should not cost the drawing.
                text += "\uFFFD";
            }
            return length + 1;
        }
    }
    return 0;
}

/// How much of `rest` a control code takes, after appending what it stands for; 0 if none starts there.
std::size_t decodeControl(std::string_view rest, bool formatted, std::string& text) {
    if (const std::size_t size = decodeEscape(rest, text); size > 0) {
        return size;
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

} // namespace

std::string_view DxfRecord::get(int code) const {
    const auto found = std::ranges::find(tags, code, &DxfTag::code);
    return found == tags.end() ? "" : trimmed(found->value);
}

double DxfRecord::number(int code, double otherwise) const {
    const std::string_view text = get(code);
    return text.empty() ? otherwise : readCoordinate(text);
}

std::vector<DxfTag> dxfTagsOf(std::string_view text) {
    std::vector<DxfTag> tags;
    std::string_view rest = text;
    const auto takeLine = [&] {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        return line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0));
    };
    rest.remove_prefix(std::min(rest.find_first_not_of(" \r\n"), rest.size()));
    while (tags.empty() || tags.back().code != 0 || trimmed(tags.back().value) != "EOF") {
        checkpoint();
        const std::string_view code = trimmed(takeLine());
        DxfTag& tag = tags.emplace_back();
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

std::string plainTextOfDxf(std::string_view source, bool isFormatted) {
    std::string text;
    while (!source.empty()) {
        const std::size_t size = decodeControl(source, isFormatted, text);
        text += source.substr(0, size == 0 ? 1 : 0);
        source.remove_prefix(std::clamp<std::size_t>(size, 1, source.size()));
    }
    return text;
}

std::string encodingOfDxf(std::string_view bytes) {
    std::string header(bytes.substr(0, 2000));
    std::ranges::transform(header, header.begin(), [](char c) {
        return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    });
    const std::string version = header.substr(std::min(header.find("AC10"), header.size()), 6);
    const std::string page = header.substr(std::min(header.find("ANSI_"), header.size()), 9);
    // From 2007 on, the text is UTF-8 whatever the header says.
    return page.size() < 9 || version >= "AC1021" ? "" : "CP" + std::string(trimmed(page.substr(5)));
}

} // namespace rectiplan
