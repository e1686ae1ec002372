#include "core/model/stacking.h"

namespace rectiplan {

std::vector<Landing> StoreyStair::landingsOf(const Flight& laid) const {
    std::vector<Landing> landings;
    if (riseBelow > 0) {
        landings.push_back(laid.head());
    }
    if (riseUp > 0) {
        landings.push_back(laid.foot());
    }
    return landings;
}

const StoreyStair* Stacking::stairIn(std::string_view room) const {
    const auto found = std::ranges::find(stairs, room, &StoreyStair::room);
    return found == stairs.end() ? nullptr : &*found;
}

} // namespace rectiplan
