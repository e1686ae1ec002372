// Plan files, *.rectiplan. docs/formats.md describes them. Reading and writing are O(n), and lose nothing.
#pragma once

#include "core/io/text/json_writer.h"
#include "core/io/text/text.h"
#include "core/model/stack.h"

namespace rectiplan {

/// A plan of one storey is saved in the first version, so that earlier releases open it.
constexpr int planFormatVersion = 1;
constexpr int storeysFormatVersion = 2;

/// `text` is UTF-8. The plan is well-formed; otherwise this throws InputError with the line at fault.
std::variant<Plan, Stack> readPlanOrStack(std::string_view text, Notes& notes);
/// These two refuse a file with storeys.
Plan readPlan(std::string_view text, Notes& notes);
Plan readPlan(std::string_view text);

std::string writePlan(const Plan& plan);
void writePlan(JsonWriter& json, const Plan& plan);
/// The plan of a stack of one storey, with the unknown keys of both.
Plan onlyStoreyOf(Stack stack);

std::string writeStack(const Stack& stack);
void writeStack(JsonWriter& json, const Stack& stack);

} // namespace rectiplan
