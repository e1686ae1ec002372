// Plan files, *.rectiplan. docs/formats.md describes them. Reading and writing are O(n), and lose nothing.
#pragma once

#include "core/io/text/json_writer.h"
#include "core/io/text/text.h"
#include "core/model/plan.h"

namespace rectiplan {

constexpr int planFormatVersion = 1;

/// `text` is UTF-8. The plan is well-formed; otherwise this throws InputError with the line at fault.
Plan readPlan(std::string_view text, Notes& notes);
Plan readPlan(std::string_view text);

std::string writePlan(const Plan& plan);
void writePlan(JsonWriter& json, const Plan& plan);

} // namespace rectiplan
