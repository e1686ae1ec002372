// What the heading of a column says that it holds.
#pragma once

#include "core/io/tables/reading.h"

namespace rectiplan {

/// By the heading alone. Any heading that may be of rooms gives Holds::Room.
Role roleHeaded(std::string_view heading);

/// How surely a heading is that of the rooms' names: 0 if it is not, and from `plainHeading` on it can be no
/// room's own name.
int roomHeadingRank(std::string_view heading);
constexpr int plainHeading = 3;

bool namesSource(std::string_view heading);

/// The size that a column with this heading holds, such as "Min. width (m)"; null if it holds none.
const SizeField<RoomSizes>* sizeNamed(std::string_view heading);
/// That of a heading such as "Area (sq ft)", or of a cell such as "40 SF".
std::optional<Unit> unitIn(std::string_view typed);

} // namespace rectiplan
