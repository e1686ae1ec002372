// The members of "alternative" in the file of a rooms plan.
#pragma once

#include "core/io/text/json.h"
#include "core/io/text/json_writer.h"
#include "core/model/arrangement.h"

namespace rectiplan {

/// Takes the members that it knows. Throws InputError with the line at fault. O(n log n).
RoomsChoice readChoice(JsonMembers& members);
void writeChoice(JsonWriter& json, const RoomsChoice& choice);

} // namespace rectiplan
