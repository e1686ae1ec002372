// What a result says of a building.
#pragma once

#include "core/building/building.h"
#include "core/io/text/json_writer.h"

namespace rectiplan {

/// `openings`, and `unreachable` if any room is.
void writeOpenings(JsonWriter& json, const Building& building);

} // namespace rectiplan
