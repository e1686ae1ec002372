// "outline" and "footprint" in a plan file. The readers throw InputError with the line at fault.
#pragma once

#include "core/io/text/json.h"
#include "core/io/text/json_writer.h"
#include "core/io/text/text.h"
#include "core/model/plan_base.h"

namespace rectiplan {

void readOutline(JsonValue value, PlanSettings& settings);
/// With its key, or nothing if the outline is free.
void writeOutline(JsonWriter& json, const PlanSettings& settings);

/// The corners of a courtyard or a fixed room, which may run either way round. `what` names it in messages.
Polygon readPolygon(JsonValue list, const std::string& what);

Footprint readFootprint(JsonValue value, Notes& notes);
void writeFootprint(JsonWriter& json, const Footprint& footprint);
/// From a file that is a footprint, or has one under that key, as a plan does.
Footprint readFootprintFile(std::string_view text, Notes& notes);

} // namespace rectiplan
