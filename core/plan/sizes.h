// What a room asks of its size.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace rectiplan {

/// In the plan's unit. The area is a target; the rest are hard limits on the room's extent in x and y.
struct RoomSizes {
    std::optional<double> area{};
    std::optional<double> minWidth{};
    std::optional<double> minHeight{};
    bool operator==(const RoomSizes&) const = default;
};

struct SizeField {
    std::string_view key; ///< As in plan files.
    std::optional<double> RoomSizes::*member;
};
inline constexpr std::array sizeFields{SizeField{"area", &RoomSizes::area}, SizeField{"min_width", &RoomSizes::minWidth},
                                SizeField{"min_height", &RoomSizes::minHeight}};

} // namespace rectiplan
