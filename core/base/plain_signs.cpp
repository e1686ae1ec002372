#include "core/base/plain_signs.h"

#include <algorithm>
#include <array>
#include <optional>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

namespace rectiplan {
namespace {

/// The signs that Unicode's properties do not tie to their ASCII twins.
constexpr std::array<std::pair<std::u32string_view, std::string_view>, 13> signsAlike{{
    {U"\u2018\u2019\u2032\u02B9\u02BC\u00B4\u05F3", "'"},
    {U"\u201C\u201D\u2033\u02BA\u05F4", "\""},
    {U"\u3001\uFF64\uFE51\u060C", ","},
    {U"\u061B", ";"},
    {U"\u3002\uFF61\u066B", "."},
    {U"\u066C", "'"},
    {U"\u2044\u2215", "/"},
    {U"\u00D7\u2715\u2716\u2A2F", "x"},
    {U"\u2248\u301C\u223C\u00B1", "~"},
    {U"\u2212", "-"},
    {U"\u3010\u3014\u3016", "("},
    {U"\u3011\u3015\u3017", ")"},
    {U"\u2192\u2194", "->"},
}};

/// Nothing for a character that stays as it is.
std::optional<std::string> plainSignFor(UChar32 character, bool followsDigit) {
    for (const auto& [signs, plain] : signsAlike) {
        if (signs.find(static_cast<char32_t>(character)) != std::u32string_view::npos) {
            return std::string(plain);
        }
    }
    switch (u_charType(character)) {
    case U_DECIMAL_DIGIT_NUMBER:
        return std::to_string(u_charDigitValue(character));
    case U_SPACE_SEPARATOR:
        return " ";
    case U_DASH_PUNCTUATION:
        return "-";
    case U_FORMAT_CHAR:
        return "";
    default:
        break;
    }
    // A raised digit after another is a power or a footnote, and no part of the number.
    const int form = u_getIntPropertyValue(character, UCHAR_DECOMPOSITION_TYPE);
    const bool isVariant = form == U_DT_WIDE || form == U_DT_SMALL || form == U_DT_SQUARE ||
                           form == U_DT_FRACTION || (form == U_DT_SUPER && !followsDigit);
    UErrorCode status = U_ZERO_ERROR;
    const icu::Normalizer2* forms = isVariant ? icu::Normalizer2::getNFKCInstance(status) : nullptr;
    if (forms == nullptr) {
        return std::nullopt;
    }
    std::string parts = form == U_DT_FRACTION && followsDigit ? " " : "";
    return forms->normalize(icu::UnicodeString(character), status)
        .findAndReplace(icu::UnicodeString(u'\u2044'), icu::UnicodeString(u'/'))
        .toUTF8String(parts);
}

} // namespace

int nextCharacter(std::string_view text, std::size_t& at) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
    UChar32 character = 0;
    U8_NEXT(bytes, at, text.size(), character); // NOLINT(bugprone-inc-dec-in-conditions): ICU's macro
    return character;
}

std::string withPlainSigns(std::string_view text, std::vector<std::size_t>* origins) {
    if (origins == nullptr &&
        std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80U; })) {
        return std::string(text);
    }

    std::string plain;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        const UChar32 character = nextCharacter(text, at);
        const auto sign = character < 0x80
                              ? std::nullopt
                              : plainSignFor(character, !plain.empty() && isAsciiDigit(plain.back()));
        plain += sign ? std::string_view(*sign) : text.substr(start, at - start);
        if (origins != nullptr) {
            origins->resize(plain.size(), start);
        }
    }
    if (origins != nullptr) {
        origins->push_back(text.size());
    }
    return plain;
}

} // namespace rectiplan
