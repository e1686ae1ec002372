#include "core/model/sizes.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"

#include <algorithm>
#include <cmath>

namespace rectiplan {
namespace {

struct UnitFacts {
    double metres;
    std::array<std::string_view, 6> names;
};

constexpr std::array<UnitFacts, allUnits.size()> unitFacts{{
    {1, {"m", "metre", "meter", "metres", "meters"}},
    {0.01, {"cm", "centimetre", "centimeter", "centimetres", "centimeters"}},
    {0.001, {"mm", "millimetre", "millimeter", "millimetres", "millimeters"}},
    {0.3048, {"ft", "foot", "feet", "'"}},
    {1e-6, {"um", "\xC2\xB5m", "\xCE\xBCm", "micrometre", "micrometer", "micron"}},
}};
constexpr double metresInInch = 0.0254;

/// Accepts a point or a comma as the decimal sign, and digits in groups where that is unambiguous.
std::optional<double> parseTypedNumber(std::string text) {
    for (const std::string_view space : {" ", "\xC2\xA0", "\xE2\x80\xAF"}) {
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

/// The metres in the unit that `suffix` names.
std::optional<double> metresInSuffix(std::string_view suffix, int dimension) {
    for (const std::string_view square : {"^2", "2", "\xC2\xB2"}) {
        if (dimension == 2 && suffix.ends_with(square)) {
            suffix.remove_suffix(square.size());
        }
    }
    if (dimension == 2 && sameWord(suffix.substr(0, 2), "sq")) {
        suffix.remove_prefix(suffix.substr(2).starts_with('.') ? 3 : 2);
    }
    if (dimension == 2 && (sameWord(suffix, "sf") || sameWord(suffix, "s.f.") || sameWord(suffix, "sm"))) {
        return metresIn(sameWord(suffix, "sm") ? Unit::Metre : Unit::Foot);
    }
    suffix.remove_suffix(suffix.ends_with('.') ? 1 : 0);
    if (sameWord(suffix, "in") || suffix == "\"") {
        return metresInInch;
    }
    const auto unit = unitNamed(suffix);
    return unit ? std::optional(metresIn(*unit)) : std::nullopt;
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
    text = trimmed(text);
    if (const std::size_t feet = text.find('\'');
        dimension == 1 && feet != std::string_view::npos && text.ends_with('"') && feet == text.rfind('\'')) {
        const auto whole = parseNumber(text.substr(0, feet));
        const std::string_view rest = trimmed(text.substr(feet + 1));
        const auto inches = parseSize(rest.substr(rest.starts_with('-') ? 1 : 0), unit, 1);
        return whole && inches && *whole >= 0
                   ? std::optional(*whole * metresIn(Unit::Foot) / metresIn(unit) + *inches)
                   : std::nullopt;
    }
    std::optional<double> value;
    for (std::size_t digits = std::min<std::size_t>(text.size(), 40); digits > 0 && !value; --digits) {
        const std::string_view suffix = trimmed(text.substr(digits));
        const auto metres = suffix.empty() ? metresIn(unit) : metresInSuffix(suffix, dimension);
        const auto number =
            metres ? parseTypedNumber(std::string(trimmed(text.substr(0, digits)))) : std::nullopt;
        if (metres && number && (suffix.empty() || dimension > 0)) {
            value = tidied(*number * std::pow(*metres / metresIn(unit), dimension));
        }
    }
    return value && *value >= 0 && *value <= limits::number ? value : std::nullopt;
}

} // namespace rectiplan
