#include "core/io/graphs/ratings.h"

#include "core/base/words.h"

namespace rectiplan {
namespace {

bool isAnyOf(std::string_view cell, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return sameWord(cell, word); });
}

/// Muther's charts give the numbers of reasons after the letter: "A/1", "E (2, 3)".
std::string_view withoutReasons(std::string_view cell) {
    const std::string_view rest = trimmed(cell.substr(std::min<std::size_t>(cell.size(), 1)));
    const bool isReasons = rest.size() > 1 &&
                           rest.find_first_not_of("0123456789/(), ") == std::string_view::npos &&
                           (rest.front() == '/' || rest.front() == '(');
    return isReasons && isAnyOf(cell.substr(0, 1), {"a", "e", "i", "o", "u", "x"}) ? cell.substr(0, 1) : cell;
}

bool isTick(std::string_view cell) {
    return isAnyOf(cell, {"y", "yes", "true", "ja", "*", "+", "\u2713", "\u2714", "\u221A", "\u25CF",
                          "\u2022", "\u2B24", "\u25A0", "\u25C6"});
}

std::optional<Rating> gradeOf(std::string_view cell) {
    cell = withoutReasons(cell);
    if (isAnyOf(cell, {"a", "must", "adjacent", "direct", "door", "touch", "required", "essential",
                       "mandatory", "primary", "must touch"})) {
        return Rating{Tie::Adjacent};
    }
    if (isAnyOf(cell, {"e", "i", "near", "nearby", "close", "should", "desirable", "preferred", "secondary",
                       "indirect", "\u25CB", "\u25EF", "\u25E6", "\u25D0", "\u25A1"})) {
        return Rating{Tie::Near, sameWord(cell, "e") ? 2.0 : 1.0};
    }
    if (isAnyOf(cell, {"xx", "avoid", "apart", "separate", "never", "undesirable", "not adjacent", "must not",
                       "keep apart"})) {
        return Rating{Tie::Apart};
    }
    return isAnyOf(cell, {"u", "neutral", "ordinary", "unimportant"}) ? std::optional(Rating())
                                                                      : std::nullopt;
}

} // namespace

bool isCross(std::string_view cell) {
    return isAnyOf(withoutReasons(cell), {"x", "\u00D7", "\u2715", "\u2717"});
}

bool isGraded(std::string_view cell) {
    return gradeOf(cell).has_value();
}

bool isVowelRating(std::string_view cell) {
    return isAnyOf(withoutReasons(cell), {"a", "e", "i", "u"});
}

bool isNothing(std::string_view cell) {
    return isAnyOf(cell, {"", "-", "--", ".", "/", "n/a", "none", "\u2013", "\u2014"});
}

std::optional<Rating> ratingOf(std::string_view cell, Cross cross) {
    for (const std::string_view minus : {"-", "\u2212"}) {
        if (const auto size = cell.starts_with(minus) ? parseSize(cell.substr(minus.size()), Unit::Metre, 0)
                                                      : std::nullopt) {
            return *size > 0 ? Rating{Tie::Apart} : Rating();
        }
    }
    if (const auto weight = parseSize(cell, Unit::Metre, 0)) {
        return *weight > 0 ? Rating{Tie::Adjacent, *weight} : Rating();
    }
    if (isNothing(cell) || isAnyOf(withoutReasons(cell), {"o", "n", "no", "false", "nein"})) {
        return Rating();
    }
    if (isCross(cell) || isTick(cell)) {
        return Rating{isCross(cell) && cross == Cross::IsApart ? Tie::Apart : Tie::Adjacent};
    }
    return gradeOf(cell);
}

} // namespace rectiplan
