// Schedules, lists of pairs and matrices, from text or from the sheets of a workbook. docs/formats.md says
// what is recognised.
#pragma once

#include "core/edit/sharing.h"
#include "core/io/graphs/graph_builder.h"
#include "core/io/tables/reading.h"

namespace rectiplan {

/// One for each sheet, which must be tidied up. Beside a sheet that is certain, those in doubt are passed
/// over.
std::vector<Reading> readingsOf(std::span<const Sheet> sheets, const TableOptions& options);

/// Says in a note what it read. Throws AmbiguousTable rather than guess, and InputError with the place at
/// fault. Returns the storeys, if the options ask for them and the sheets name several.
ListedStoreys readSheets(std::span<const Sheet> sheets, const TableOptions& options, PlanKind kind,
                         GraphBuilder& graph, Notes& notes);

} // namespace rectiplan
