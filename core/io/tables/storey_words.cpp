#include "core/io/tables/storey_words.h"

#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/tables/phrases.h"
#include "core/io/tables/room_mention.h"
#include "core/io/tables/table.h"

#include <algorithm>

namespace rectiplan {
namespace {

constexpr std::size_t longestStoreyName = 60;

constexpr std::string_view storeyNouns =
    "|floor|level|storey|story|lvl|lev|flr|etage|\u00E9tage|geschoss|stock|stockwerk|ebene|niveau|piso|"
    "planta|"
    "nivel|piano|verdieping|\u044D\u0442\u0430\u0436|\u968E|\u697C\u5C42|";
constexpr std::string_view storeyLetters = "|l|f|fl|e|";
constexpr std::string_view wordsRoundStorey = "|the|on|plan|rooms|st|nd|rd|th|er|";
constexpr std::string_view storeyedBuildings =
    "|house|home|building|dwelling|cottage|villa|townhouse|block|extension|apartment|flat|school|office|";

struct LevelWords {
    std::string_view words;
    double level;
    bool isSure = true; ///< It is no name for a room.
    int step = 0;       ///< A number beside it counts storeys from the ground, in this direction.
};

constexpr std::array<LevelWords, 24> levelWords{
    {{"|ug|kg|untergeschoss|kellergeschoss|sous sol|", -1, true, -1},
     {"|basement|cellar|keller|b|", -1, false, -1},
     {"|lower ground|lower|lgf|souterrain|", -0.5},
     {"|lg|", -0.5, false},
     {"|ground|downstairs|gf|eg|erdgeschoss|parterre|rdc|rez de chauss\u00E9e|begane grond|baja|terra|", 0},
     {"|g|main|entry|entrance|street|", 0, false},
     {"|upper ground|", 0.25},
     {"|mezzanine|mezz|", 0.5, false},
     {"|og|obergeschoss|", 1, true, 1},
     {"|first|ff|", 1},
     {"|middle|", 1.25, false},
     {"|upstairs|upper|", levelOfUpstairs},
     {"|second|", 2},
     {"|third|", 3},
     {"|fourth|", 4},
     {"|fifth|", 5},
     {"|sixth|", 6},
     {"|seventh|", 7},
     {"|eighth|", 8},
     {"|ninth|", 9},
     {"|tenth|", 10},
     {"|top|penthouse|", 1000, false},
     {"|dg|dachgeschoss|", 1001},
     {"|attic|loft|roof|", 1001, false}}};

struct NamedLevel {
    double level;
    bool isSure;
};

/// A name, without the words that any storey's may have.
struct StoreyNameParts {
    std::string words;
    std::optional<double> number;
    bool hasNoun = false;
};

std::optional<StoreyNameParts> partsOfStoreyName(std::string_view name) {
    StoreyNameParts parts;
    for (const std::string& word : wordsOf(name)) {
        if (const auto number = isAsciiDigit(word.front()) || numeralNamed(word) > 0
                                    ? parseNumber(word).value_or(static_cast<double>(numeralNamed(word)))
                                    : std::optional<double>()) {
            if (std::exchange(parts.number, number)) {
                return std::nullopt;
            }
        } else if (isListedIn(storeyNouns, word)) {
            parts.hasNoun = true;
        } else if (!isListedIn(storeyLetters, word) && !isListedIn(wordsRoundStorey, word)) {
            parts.words += (parts.words.empty() ? "" : " ") + word;
        }
    }
    return parts;
}

/// As in "Level -1", but not in "Level-1".
bool hasMinusSign(std::string_view name) {
    const std::string plain = withPlainSigns(name);
    const std::size_t digit = plain.find_first_of("0123456789");
    return digit != std::string::npos && digit > 0 && plain[digit - 1] == '-' &&
           (digit <= 2 || plain[digit - 2] == ' ');
}

std::optional<NamedLevel> namedLevelOf(std::string_view name) {
    if (const auto number = parseNumber(name)) {
        return NamedLevel{*number, false};
    }
    const auto parts = name.size() > longestStoreyName ? std::nullopt : partsOfStoreyName(name);
    if (!parts || (parts->words.empty() && !parts->number)) {
        return std::nullopt;
    }
    if (parts->words.empty()) {
        return NamedLevel{hasMinusSign(name) ? -*parts->number : *parts->number, parts->hasNoun};
    }
    const auto* known = std::ranges::find_if(
        levelWords, [&](const LevelWords& any) { return isListedIn(any.words, parts->words); });
    if (known == levelWords.end()) {
        return std::nullopt;
    }
    return NamedLevel{parts->number && known->step != 0 ? known->step * *parts->number : known->level,
                      known->isSure || parts->hasNoun};
}

/// Nothing unless there are several parts, and each is a storey.
std::optional<SeveralStoreys> storeysBetween(std::string cell, std::initializer_list<std::string_view> signs,
                                             bool isRange) {
    for (const std::string_view sign : signs) {
        for (std::size_t at = 1; (at = cell.find(sign, at)) != std::string::npos; at += 2) {
            cell.replace(at, sign.size(), "\n");
        }
    }
    SeveralStoreys several{{}, isRange};
    for (std::size_t at = 0, end = 0; at < cell.size(); at = end + 1) {
        end = std::min(cell.find('\n', at), cell.size());
        const std::string_view part = trimmed(std::string_view(cell).substr(at, end - at));
        if (!levelNamed(part)) {
            return std::nullopt;
        }
        several.names.emplace_back(part);
    }
    // "01 - First floor" is one.
    return several.names.size() > 1 && levelNamed(several.names.front()) != levelNamed(several.names.back())
               ? std::optional(several)
               : std::nullopt;
}

} // namespace

std::optional<double> levelNamed(std::string_view name) {
    const auto named = namedLevelOf(name);
    return named ? std::optional(named->level) : std::nullopt;
}

std::optional<StoreyHeading> storeyHeadingIn(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of("#*_= "), text.size()));
    const std::size_t end =
        std::min({text.find_first_of(":(*="), text.find(" - "), text.find(" \u2013 "), text.size()});
    const std::string_view name = trimmed(text.substr(0, end));
    const auto named = namedLevelOf(name);
    if (!named || parseNumber(name) || name.find_first_of(",;") != std::string_view::npos) {
        return std::nullopt;
    }
    const std::string_view rest = text.substr(end);
    const bool isAlone = wordsOf(rest).empty();
    return StoreyHeading{std::string(name),
                         named->isSure || (isAlone && rest.find(':') != std::string_view::npos), isAlone};
}

std::string storeyNameOf(std::string_view cell) {
    const auto number = parseNumber(cell);
    return number ? "Level " + numberText(*number) : std::string(cell);
}

std::optional<SeveralStoreys> severalStoreysIn(std::string_view cell) {
    if (cell.size() > longestStoreyName) {
        return std::nullopt;
    }
    if (const auto words = wordsOf(cell);
        !words.empty() && words.size() <= 2 && isListedIn("|all|both|every|each|alle|", words.front())) {
        return SeveralStoreys();
    }
    const auto list = storeysBetween(std::string(cell), {",", ";", "/", "&", "+", " and ", " und "}, false);
    // "1 - Ground floor" is a storey with its number.
    const bool isNumbered = !cell.empty() && isAsciiDigit(cell.front()) && !isAsciiDigit(cell.back());
    return list || isNumbered
               ? list
               : storeysBetween(std::string(cell), {" to ", " bis ", "..", "\u2013", "-"}, true);
}

std::size_t storeyCountIn(std::string_view text) {
    const std::vector<std::string> words = wordsOf(text);
    for (auto word = words.begin(); word != words.end() && word + 1 != words.end(); ++word) {
        const std::size_t count = *word == "double" ? 2 : numeralNamed(*word);
        // A "two-storey hall" is one high room.
        const bool isOfBuilding =
            isListedIn("|storey|story|storeyed|storied|", word[1]) &&
            (word + 2 == words.end() || std::any_of(word + 2, words.end(), [](const std::string& later) {
                 return isListedIn(storeyedBuildings, later);
             }));
        const bool isPlural =
            isListedIn("|storeys|stories|storys|floors|levels|geschosse|etagen|", word[1]) &&
            (word + 2 == words.end() || !isListedIn("|high|tall|", word[2]) ||
             hasWord(text, {"house", "home", "building"}));
        if (count > 0 && (isOfBuilding || isPlural)) {
            return count;
        }
    }
    return 0;
}

bool headsStoreys(std::string_view heading) {
    std::vector<std::string> words = wordsOf(heading);
    std::erase_if(words, [](const std::string& word) {
        return isListedIn("|no|nr|number|name|id|building|which|", word);
    });
    return !words.empty() && std::ranges::all_of(words, [](const std::string& word) {
        return isListedIn(storeyNouns, word) || isListedIn("|floors|levels|storeys|stories|", word);
    });
}

} // namespace rectiplan
