// The members that describe one plan, whether they fill a file or are one of its storeys.
#pragma once

#include "core/io/text/json.h"
#include "core/io/text/json_writer.h"
#include "core/io/text/text.h"
#include "core/model/plan.h"

namespace rectiplan {

/// Takes all the members. The plan is one of rooms if there are `rooms`, which may be several lists.
Plan readPlanBody(JsonMembers& members, std::span<const JsonValue> rooms, Notes& notes);
/// The faces of a storey keep their ids even without doors, since a stair is told by its id.
void writePlanBody(JsonWriter& json, const Plan& plan, bool isStorey = false);

/// Takes "format" and "version", and returns the version.
int readVersion(JsonMembers& file);
JsonWriter& writeVersion(JsonWriter& json, int version);

} // namespace rectiplan
