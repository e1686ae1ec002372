#include "core/model/sizes.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"

#include <algorithm>
#include <cmath>

namespace rectiplan {
namespace {

struct UnitFacts {
    double metres;
    std::array<std::string_view, 8> names;
};

constexpr std::array<UnitFacts, allUnits.size()> unitFacts{{
    {1, {"m", "metre", "meter", "metres", "meters", "\u043C", "\u7C73", "\u0645"}},
    {0.01, {"cm", "centimetre", "centimeter", "centimetres", "centimeters", "\u0441\u043C"}},
    {0.001, {"mm", "millimetre", "millimeter", "millimetres", "millimeters", "\u043C\u043C"}},
    {0.3048, {"ft", "foot", "feet", "'"}},
    {1e-6, {"um", "\xC2\xB5m", "\xCE\xBCm", "micrometre", "micrometer", "micron"}},
}};
constexpr double metresInInch = 0.0254;
constexpr double metresInYard = 0.9144;
/// No size is typed in more bytes.
constexpr std::size_t longestSize = 80;

using Spellings = std::initializer_list<std::string_view>;

bool isSpelled(std::string_view text, Spellings spellings) {
    return std::ranges::any_of(spellings, [&](std::string_view one) { return sameWord(one, text); });
}

/// Accepts a point or a comma as the decimal sign, and digits in groups where that is unambiguous.
std::optional<double> parseTypedNumber(std::string text) {
    for (const std::string_view space : {" ", "'"}) {
        for (std::size_t at = text.find(space); at != std::string::npos; at = text.find(space)) {
            if (std::min(text.find_first_not_of("0123456789", at + space.size()), text.size()) !=
                at + space.size() + 3) {
                return std::nullopt;
            }
            text.erase(at, space.size());
        }
    }
    const std::size_t last = text.find_last_of(".,");
    if (last == std::string::npos) {
        return parseNumber(text);
    }
    const char sign = text[last];
    const char other = sign == '.' ? ',' : '.';
    const bool threeDigitsFollow = last + 4 == text.size();
    if (text.find(sign) != last) {
        std::erase(text, sign);
        return threeDigitsFollow && text.find(other) == std::string::npos ? parseNumber(text) : std::nullopt;
    }
    if (sign == ',' && threeDigitsFollow && last >= 1 && last <= 3 && text.front() != '0') {
        return std::nullopt;
    }
    std::erase(text, other);
    std::ranges::replace(text, ',', '.');
    return parseNumber(text);
}

/// "3 1/2" or "3-1/2". "1/2" alone is one only of inches, as "12/15" offers two sizes.
std::optional<double> parseFraction(std::string_view text, bool mayLackWhole) {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t gap = text.find_last_of(" -", slash);
    const bool hasWhole = gap != std::string_view::npos;
    const auto whole = hasWhole ? parseNumber(text.substr(0, gap)) : 0.0;
    const auto above = parseNumber(text.substr(0, slash).substr(hasWhole ? gap + 1 : 0));
    const auto below = parseNumber(text.substr(slash + 1));
    return whole && above && below && *above > 0 && *above < *below && (hasWhole || mayLackWhole)
               ? std::optional(*whole + *above / *below)
               : std::nullopt;
}

/// The metres in the side of a unit of area that is one word.
std::optional<double> metresInAreaWord(std::string_view word) {
    if (isSpelled(word, {"sf", "sft", "nsf", "gsf", "usf", "asf"})) {
        return metresIn(Unit::Foot);
    }
    if (isSpelled(word, {"sm", "qm", "mq", "kvm", "quadratmeter", "\u5E73\u7C73"})) {
        return 1;
    }
    // The tsubo, and the mat as estate agents reckon it.
    if (word == "\u576A") {
        return std::sqrt(400.0 / 121);
    }
    return word == "\u5E16" || word == "\u7573" ? std::optional(std::sqrt(1.62)) : std::nullopt;
}

/// The metres in the unit that `suffix` names.
std::optional<double> metresInSuffix(std::string_view suffix, int dimension) {
    if (suffix.starts_with('.')) {
        return std::nullopt;
    }
    std::string word(suffix);
    std::erase_if(word, [](char c) { return c == '.' || c == ' '; });
    if (dimension == 2) {
        if (const auto metres = metresInAreaWord(word)) {
            return metres;
        }
        for (const std::string_view square :
             {"^2", "2", "squared", "square", "sq", "\u043A\u0432", "\u5E73\u65B9"}) {
            if (word.size() <= square.size()) {
                continue;
            }
            const bool ends = sameWord(word.substr(word.size() - square.size()), square);
            if (ends || (!square.ends_with('2') && sameWord(word.substr(0, square.size()), square))) {
                word.erase(ends ? word.size() - square.size() : 0, square.size());
                break;
            }
        }
    }
    if (isSpelled(word, {"in", "ins", "inch", "inches", "\"", "''"})) {
        return metresInInch;
    }
    if (isSpelled(word, {"yd", "yds", "yard", "yards"})) {
        return metresInYard;
    }
    const auto unit = unitNamed(isSpelled(word, {"mt", "mts", "mtr", "mtrs"}) ? "m" : word);
    return unit ? std::optional(metresIn(*unit)) : std::nullopt;
}

/// One number, with or without a unit. `bare` is the metres in the unit of one without.
std::optional<double> parseOneSize(std::string_view text, double bare, double wanted, int dimension) {
    for (std::size_t digits = std::min<std::size_t>(text.size(), 40); digits > 0; --digits) {
        if (!isAsciiDigit(text[digits - 1]) && text[digits - 1] != '.') {
            continue;
        }
        const std::string_view suffix = trimmed(text.substr(digits));
        const bool isShare = dimension == 0 && suffix == "%";
        const auto metres = suffix.empty() || isShare ? bare : metresInSuffix(suffix, dimension);
        if (!metres || (dimension == 0 && !suffix.empty() && !isShare)) {
            continue;
        }
        auto number = parseTypedNumber(std::string(text.substr(0, digits)));
        if (!number && dimension > 0) {
            number = parseFraction(text.substr(0, digits), *metres == metresInInch);
        }
        if (number) {
            return tidied(*number * (isShare ? 0.01 : std::pow(*metres / wanted, dimension)));
        }
    }
    return std::nullopt;
}

/// In metres, from 10'-6", 10 ft 6 in, 10'6 and the like.
std::optional<double> parseFeetAndInches(std::string_view text) {
    const std::size_t mark = text.find_first_not_of("0123456789");
    const std::size_t next = text.find_first_of("0123456789", mark);
    if (mark == 0 || next == std::string_view::npos) {
        return std::nullopt;
    }
    std::string_view between = text.substr(mark, next - mark);
    between = between.substr(0, between.find(" and "));
    between = between.substr(0, between.find_last_not_of(" -.,") + 1);
    // "10 ft2" is an area.
    if (unitNamed(between) != Unit::Foot || (text.substr(next) == "2" && text[next - 1] >= 'A')) {
        return std::nullopt;
    }
    const auto feet = parseNumber(text.substr(0, mark));
    const auto inches = parseOneSize(text.substr(next), metresInInch, 1, 1);
    return feet && inches && *inches <= metresIn(Unit::Foot)
               ? std::optional(*feet * metresIn(Unit::Foot) + *inches)
               : std::nullopt;
}

} // namespace

std::string_view nameOf(Unit unit) {
    return unitFacts[static_cast<std::size_t>(unit)].names.front();
}

std::optional<Unit> unitNamed(std::string_view name) {
    for (const Unit unit : allUnits) {
        for (const std::string_view known : unitFacts[static_cast<std::size_t>(unit)].names) {
            if (!known.empty() && sameWord(known, name)) {
                return unit;
            }
        }
    }
    return std::nullopt;
}

double metresIn(Unit unit) {
    return unitFacts[static_cast<std::size_t>(unit)].metres;
}

std::optional<double> parseSize(std::string_view text, Unit unit, int dimension) {
    if (trimmed(text).size() > longestSize) {
        return std::nullopt;
    }
    const std::string plain = withPlainSigns(text);
    text = trimmed(plain);
    const auto metres = dimension == 1 ? parseFeetAndInches(text) : std::nullopt;
    const auto value = metres ? tidied(*metres / metresIn(unit))
                              : parseOneSize(text, metresIn(unit), metresIn(unit), dimension);
    return value && *value >= 0 && *value <= limits::number ? value : std::nullopt;
}

} // namespace rectiplan
