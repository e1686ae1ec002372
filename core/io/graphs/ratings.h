// What a cell of a relationship chart, or the label of a link, says of two rooms.
#pragma once

#include "core/model/rooms_plan.h"

namespace rectiplan {

struct Rating {
    std::optional<Tie> tie{};
    double weight = 1;
    bool operator==(const Rating&) const = default;
};

/// An x is a tick in most tables, and "keep apart" in a chart that has graded ratings.
enum class Cross : std::uint8_t { IsTick, IsApart };

/// Nothing if it is no rating. A blank is one, without a tie.
std::optional<Rating> ratingOf(std::string_view cell, Cross cross);

bool isCross(std::string_view cell);
/// Whether it belongs to a scale, as A, near or a hollow dot do, and a tick or a number does not.
bool isGraded(std::string_view cell);
/// One of A, E, I and U.
bool isVowelRating(std::string_view cell);
/// Blank, or what people write for nothing.
bool isNothing(std::string_view cell);

} // namespace rectiplan
