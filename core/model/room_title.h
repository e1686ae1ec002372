#pragma once

#include "core/base/words.h"
#include "core/model/graph.h"

namespace rectiplan {

/// What a message calls the room left of `wall`: its name in quotation marks, if it has one.
inline std::string roomTitle(const Graph& plan, const std::string& name, WallSide wall) {
    return name.empty() ? "the room left of " + plan.wallName(wall) : inQuotes(name);
}

} // namespace rectiplan
