#include "core/model/room_types.h"

#include "core/base/words.h"

#include <algorithm>
#include <cmath>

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

bool isCalled(const RoomType& type, std::string_view word) {
    for (std::string_view rest = type.words; !rest.empty();) {
        const std::size_t end = std::min(rest.find(' '), rest.size());
        if (end == word.size() && sameWord(rest.substr(0, end), word)) {
            return true;
        }
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return sameWord(type.name, word);
}

} // namespace

double RoomType::minSideFor(double roomArea, double metre, double wall) const {
    constexpr double mostOfSquare = 0.82;
    return std::max(std::min(minSide * metre, mostOfSquare * std::sqrt(roomArea)) - 2 * wall, 0.0);
}

const RoomType* roomTypeNamed(std::string_view type) {
    const auto* found =
        type.empty()
            ? roomTypes.end()
            : std::ranges::find_if(roomTypes, [&](const RoomType& known) { return isCalled(known, type); });
    return found == roomTypes.end() ? nullptr : found;
}

const RoomType* roomTypeSuggestedBy(std::string_view name) {
    const RoomType* suggested = nullptr;
    for (const std::string_view word : letterRuns(name)) {
        const RoomType* type = roomTypeNamed(word);
        suggested = type != nullptr ? type : suggested;
    }
    return suggested;
}

} // namespace rectiplan
