#include "core/plan/room_types.h"

#include "core/base/words.h"

#include <algorithm>

namespace rectiplan {
namespace {

/// The runs of ASCII letters.
std::vector<std::string_view> letterRuns(std::string_view text) {
    const auto isLetter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
    std::vector<std::string_view> runs;
    for (const auto* start = text.begin(); start != text.end();) {
        const auto* end = std::find_if_not(start, text.end(), isLetter);
        runs.emplace_back(start, end);
        start = std::find_if(end, text.end(), isLetter);
    }
    return runs;
}

} // namespace

const RoomType* roomTypeNamed(std::string_view type) {
    const auto* found =
        type.empty() ? roomTypes.end() : std::ranges::find_if(roomTypes, [&](const RoomType& known) {
            return sameWord(known.name, type);
        });
    return found == roomTypes.end() ? nullptr : found;
}

const RoomType* roomTypeSuggestedBy(std::string_view name) {
    const RoomType* suggested = nullptr;
    for (const std::string_view word : letterRuns(name)) {
        const auto isIt = [&](std::string_view known) { return sameWord(known, word); };
        for (const RoomType& type : roomTypes) {
            suggested =
                isIt(type.name) || std::ranges::any_of(letterRuns(type.words), isIt) ? &type : suggested;
        }
    }
    return suggested;
}

} // namespace rectiplan
