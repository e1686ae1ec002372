#include "core/space/solution.h"

#include "core/space/space.h"

namespace rectiplan {

std::shared_ptr<const DrawingSpace> Solution::space() const {
    if (const auto* failed = std::get_if<NotDrawn>(&state)) {
        return failed->space;
    }
    return drawn() != nullptr ? drawn()->space : nullptr;
}

std::shared_ptr<const PlaneGraph> Solution::walls() const {
    if (const auto* failed = std::get_if<ImpossibleMarks>(&state)) {
        return failed->walls;
    }
    return space() ? space()->walls() : nullptr;
}

} // namespace rectiplan
