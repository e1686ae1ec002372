#include "core/io/graphs/caption.h"

#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/text/markup.h"

namespace rectiplan {
namespace {

constexpr std::string_view captionDigits = "0123456789";
constexpr std::size_t longestCaptionSize = 40;

std::optional<double> areaWithUnit(std::string_view text, Unit unit) {
    // Digits in groups would take the 2 of "Bed 2 120 sf" for thousands. A last digit is that of "m2".
    const std::size_t later = text.find_first_of(captionDigits, text.find(' '));
    const bool isOneNumber = later == std::string_view::npos || later + 1 == text.size();
    return isOneNumber && !parseSize(text, unit, 1) ? parseSize(text, unit, 2) : std::nullopt;
}

/// "4 x 3 m", "4m × 3m", "12' x 10'6\"".
std::optional<double> areaOfSides(std::string_view text, Unit unit) {
    const auto hasUnit = [&](std::string_view side) { return !parseSize(side, unit, 0); };
    for (const std::string_view times : {"x", "X", "\u00D7", "*"}) {
        const std::size_t at = text.find(times);
        if (at == std::string_view::npos) {
            continue;
        }
        std::string first(trimmed(text.substr(0, at)));
        const std::string_view second = trimmed(text.substr(at + times.size()));
        const std::size_t afterSpace = first.find_first_of(captionDigits, first.find(' '));
        if (afterSpace != std::string::npos && first.find('\'') == std::string::npos) {
            continue;
        }
        first += hasUnit(first) ? "" : second.substr(second.find_last_of(captionDigits) + 1);
        const auto width = parseSize(first, unit, 1);
        if (const auto depth = parseSize(second, unit, 1); width && depth && hasUnit(second)) {
            return tidied(*width * *depth);
        }
    }
    return std::nullopt;
}

/// "Den" from "Den (approx. " and from "Den - area: ".
std::string_view withoutLeadToSize(std::string_view text) {
    const auto withoutSigns = [](std::string_view some) {
        some = some.substr(0, some.find_last_not_of(" ([,:=~|/-") + 1);
        for (const std::string_view sign : {"\u2013", "\u2014", "\u00B7", "\u2248"}) {
            some.remove_suffix(some.ends_with(sign) ? sign.size() : 0);
        }
        return trimmed(some);
    };
    text = withoutSigns(text);
    const std::string_view before = text.substr(0, text.find_last_of(" ([") + 1);
    const std::string_view word = text.substr(before.size());
    const bool isHedge = std::ranges::any_of(std::array{"about", "approx", "approx.", "ca.", "c."},
                                             [&](const char* hedge) { return sameWord(word, hedge); });
    // A "Dining area" keeps its name.
    const bool isHeading =
        (sameWord(word, "area") || sameWord(word, "size")) && withoutSigns(before) != trimmed(before);
    return isHedge || isHeading || sameWord(text, "area") || sameWord(text, "size") ? withoutSigns(before)
                                                                                    : text;
}

struct CaptionSizes {
    std::optional<double> stated;
    std::optional<double> multiplied;

    /// Takes a size off the end of the line, if there is one.
    bool takeFrom(std::string_view& line, Unit unit) {
        const std::string_view bare = line.substr(0, line.find_last_not_of(")] ") + 1);
        for (std::size_t at = bare.size() - std::min(bare.size(), longestCaptionSize); at < bare.size();
             ++at) {
            const bool startsWord =
                at == 0 || std::string_view(" ([:=~").find(bare[at - 1]) != std::string_view::npos;
            if (!startsWord || captionDigits.find(bare[at]) == std::string_view::npos) {
                continue;
            }
            const auto product = areaOfSides(bare.substr(at), unit);
            if (const auto area = product ? product : areaWithUnit(bare.substr(at), unit);
                area && *area > 0) {
                (product ? multiplied : stated) = area;
                line = withoutLeadToSize(bare.substr(0, at));
                return true;
            }
        }
        return false;
    }

    /// What is left of the line.
    std::string_view takeAllFrom(std::string_view line, Unit unit) {
        // "12 m² (7.3 tatami)" gives the size once more, in a unit of its own.
        if (std::string_view before = trimmed(line.substr(0, line.find('(')));
            line.ends_with(')') && line.find_first_of(captionDigits, line.find('(')) == line.find('(') + 1 &&
            takeFrom(before, unit)) {
            line = before;
        } else if (!takeFrom(line, unit)) {
            return line;
        }
        takeFrom(line, unit);
        return line;
    }
};

std::string withPlainSpaces(std::string_view text) {
    constexpr std::string_view noBreak = "\u00A0";
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isNoBreak = text.substr(i).starts_with(noBreak);
        plain += isNoBreak ? ' ' : text[i];
        i += isNoBreak ? noBreak.size() - 1 : 0;
    }
    return singleSpaced(plain);
}

} // namespace

Caption captionIn(std::string_view lines, Unit unit) {
    CaptionSizes sizes;
    std::string name;
    while (!lines.empty()) {
        const std::string_view line = lines.substr(0, lines.find('\n'));
        lines.remove_prefix(std::min(line.size() + 1, lines.size()));
        name.append(" ").append(sizes.takeAllFrom(withPlainSpaces(line), unit));
    }
    name = singleSpaced(name);
    // A line may have been broken between a number and its unit.
    name = std::string(sizes.stated || sizes.multiplied ? name : sizes.takeAllFrom(name, unit));
    return {name, sizes.stated ? sizes.stated : sizes.multiplied};
}

} // namespace rectiplan
