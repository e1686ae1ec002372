// What people write into the bubble or the box of a room.
#pragma once

#include "core/model/sizes.h"

#include <string>

namespace rectiplan {

struct Caption {
    std::string name; ///< On one line. Empty if there was nothing but a size.
    std::optional<double> area;
};

/// An area, or a width times a depth, may end a line or have one of its own. It needs a unit: any other
/// number belongs to the name. O(n).
Caption captionIn(std::string_view lines, Unit unit);

} // namespace rectiplan
