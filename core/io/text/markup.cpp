#include "core/io/text/markup.h"

#include "core/base/words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <unicode/unistr.h>

namespace rectiplan {
namespace {

/// From U+00A0 on.
constexpr std::string_view latinNames = " nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo "
                                        "not shy reg macr deg plusmn sup2 sup3 acute"
                                        " micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
                                        "iquest Agrave Aacute Acirc Atilde Auml Aring"
                                        " AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH "
                                        "Ntilde Ograve Oacute Ocirc Otilde Ouml"
                                        " times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave "
                                        "aacute acirc atilde auml aring aelig ccedil"
                                        " egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
                                        "ograve oacute ocirc otilde ouml divide oslash"
                                        " ugrave uacute ucirc uuml yacute thorn yuml ";
constexpr std::array<std::pair<std::string_view, char32_t>, 13> otherNames{{{"amp", '&'},
                                                                            {"lt", '<'},
                                                                            {"gt", '>'},
                                                                            {"quot", '"'},
                                                                            {"apos", '\''},
                                                                            {"oelig", 0x153},
                                                                            {"ndash", 0x2013},
                                                                            {"mdash", 0x2014},
                                                                            {"lsquo", 0x2018},
                                                                            {"rsquo", 0x2019},
                                                                            {"ldquo", 0x201C},
                                                                            {"rdquo", 0x201D},
                                                                            {"euro", 0x20AC}}};
constexpr std::size_t longestEntity = 10;

/// 0 if it stands for none.
char32_t characterNamed(std::string_view name) {
    if (name.starts_with('#')) {
        const bool hex = name.starts_with("#x") || name.starts_with("#X");
        std::uint32_t code = 0;
        return std::from_chars(name.begin() + (hex ? 2 : 1), name.end(), code, hex ? 16 : 10).ptr ==
                       name.end()
                   ? code
                   : 0;
    }
    if (const std::size_t at = latinNames.find(' ' + std::string(name) + ' ');
        at != std::string_view::npos && name.find(' ') == std::string_view::npos) {
        return static_cast<char32_t>(0xA0 + std::ranges::count(latinNames.substr(0, at), ' '));
    }
    const auto* other = std::ranges::find(otherNames, name, &std::pair<std::string_view, char32_t>::first);
    return other == otherNames.end() ? 0 : other->second;
}

/// Of the tag, comment or style sheet at the start; 0 for anything else, such as the sign in "< 12".
std::size_t sizeOfTag(std::string_view html) {
    const char first = html.size() > 2 && html.front() == '<' ? html[1] : ' ';
    if (first != '/' && first != '!' && (first < 'a' || first > 'z') && (first < 'A' || first > 'Z')) {
        return 0;
    }
    for (const auto& [start, end] :
         {std::pair<std::string_view, std::string_view>("<!--", "-->"), {"<style", "</style>"}}) {
        if (html.starts_with(start)) {
            const std::size_t at = html.find(end);
            return at == std::string_view::npos ? html.size() : at + end.size();
        }
    }
    const std::size_t last = html.find_first_of("<>", 1);
    return last != std::string_view::npos && html[last] == '>' ? last + 1 : 0;
}

bool breaksLine(std::string_view tag) {
    tag.remove_prefix(tag.starts_with("</") ? 2 : 1);
    const std::string_view name = tag.substr(0, tag.find_first_of(" \t\r\n/>"));
    return std::ranges::any_of(std::array{"br", "hr", "div", "p", "tr", "td", "th", "li", "h1", "h2", "h3",
                                          "h4", "h5", "h6", "pre", "blockquote", "center"},
                               [&](const char* breaking) { return sameWord(name, breaking); });
}

} // namespace

void appendUtf8(std::string& text, char32_t character) {
    icu::UnicodeString(static_cast<UChar32>(character)).toUTF8String(text);
}

std::string withoutEntities(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::size_t size =
            text[i] == '&' ? text.substr(i + 1, longestEntity).find(';') : std::string_view::npos;
        if (const char32_t character =
                size == std::string_view::npos ? 0 : characterNamed(text.substr(i + 1, size));
            character != 0) {
            appendUtf8(plain, character);
            i += size + 1;
        } else {
            plain += text[i];
        }
    }
    return plain;
}

std::string singleSpaced(std::string_view text) {
    std::string spaced;
    for (const char c : trimmed(text)) {
        const bool isSpace = static_cast<unsigned char>(c) <= ' ';
        spaced += isSpace ? (spaced.ends_with(' ') ? "" : " ") : std::string(1, c);
    }
    return spaced;
}

std::string plainLinesOfHtml(std::string_view html) {
    std::string text;
    while (!html.empty()) {
        const std::size_t size = sizeOfTag(html);
        if (size == 0) {
            text += html.front();
        } else if (breaksLine(html.substr(0, size))) {
            text += '\n';
        }
        html.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return withoutEntities(text);
}

std::string plainTextOfHtml(std::string_view html) {
    return singleSpaced(plainLinesOfHtml(html));
}

} // namespace rectiplan
