#include "core/io/tables/size_text.h"

#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/tables/table.h"
#include "core/model/sizes.h"

#include <algorithm>

namespace rectiplan {

bool isHedge(std::string_view word) {
    static const std::initializer_list<std::string_view> hedges{"about",
                                                                "approx",
                                                                "approximately",
                                                                "appr",
                                                                "around",
                                                                "roughly",
                                                                "circa",
                                                                "ca",
                                                                "c",
                                                                "abt",
                                                                "say",
                                                                "maybe",
                                                                "perhaps",
                                                                "ideally",
                                                                "ish",
                                                                "each",
                                                                "ea",
                                                                "min",
                                                                "minimum",
                                                                "at",
                                                                "least",
                                                                "etwa",
                                                                "je",
                                                                "mind",
                                                                "environ",
                                                                "env",
                                                                "aprox",
                                                                "unos",
                                                                "ongeveer",
                                                                "\u00E0",
                                                                "\u043E\u043A\u043E\u043B\u043E",
                                                                "\u7D04",
                                                                "\u7EA6"};
    return std::ranges::count(hedges, word) > 0;
}

std::string bareSize(std::string_view cell) {
    const std::string plain = withPlainSigns(cell);
    std::string_view size = trimmed(plain);
    const auto hedges = [](std::string_view text) { return std::ranges::all_of(wordsOf(text), isHedge); };
    // "C12" is a code, and "-12" is negative.
    const std::string_view lead = size.substr(0, size.find_first_of("0123456789"));
    if (!lead.empty() && lead.size() < size.size() && hedges(lead) &&
        (lead == "~" || lead == "+/-" || (lead.size() > 1 && lead.back() != '-' && !lead.ends_with(" .")))) {
        size.remove_prefix(lead.size());
    }
    if (const std::size_t bracket = size.find('(');
        bracket > 0 && size.ends_with(')') && isAsciiDigit(size.front())) {
        const std::string_view inner = size.substr(std::min(bracket, size.size() - 1));
        size = hedges(inner) || inner.find_first_of("0123456789") != std::string_view::npos
                   ? trimmed(size.substr(0, bracket))
                   : size;
    }
    const std::size_t gap = size.rfind(' ');
    if (gap != std::string_view::npos && !wordsOf(size.substr(gap)).empty() && hedges(size.substr(gap))) {
        size = trimmed(size.substr(0, gap));
    }
    return std::string(size);
}

std::optional<std::array<std::string, 2>> extentsIn(std::string_view size) {
    for (const std::string_view times : {"x", "X", "*", "by", "\u0445"}) {
        const std::size_t at = size.find(times);
        if (at == std::string_view::npos) {
            continue;
        }
        std::string first(trimmed(size.substr(0, at)));
        const std::string_view second = trimmed(size.substr(at + times.size()));
        if (!parseSize(first, Unit::Metre, 1) || second.empty() || !isAsciiDigit(second.front())) {
            continue;
        }
        const std::string_view unit =
            second.substr(std::min(second.find_first_not_of("0123456789.,"), second.size()));
        if (parseSize(first, Unit::Metre, 0) && unit.find_first_of("0123456789") == std::string_view::npos) {
            first += unit;
        }
        return std::array{first, std::string(second)};
    }
    return std::nullopt;
}

bool isDate(std::string_view cell) {
    const std::vector<std::string> words = wordsOf(cell);
    const auto isNumber = [](const std::string& word) { return isAsciiDigit(word.front()); };
    if (words.size() >= 3 && isNumber(words[0]) && isNumber(words[1]) && isNumber(words[2]) &&
        words[1].size() <= 2 && cell.find_first_of(", ") > 5) {
        return words[0].size() == 4 || words[2].size() == 4;
    }
    if (words.size() < 2 || words.size() > 3 ||
        std::ranges::count_if(words, isNumber) + 1 < std::ssize(words)) {
        return false;
    }
    return std::ranges::all_of(words, isNumber)
               ? cell.find(':') != std::string_view::npos && words[1].size() == 2
               : hasWord(cell, {"jan", "feb", "mar", "mrz", "apr", "may", "mai", "jun", "jul", "aug", "sep",
                                "oct", "okt", "nov", "dec", "dez"});
}

} // namespace rectiplan
