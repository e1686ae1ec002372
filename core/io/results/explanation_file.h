// The `explanation` of a result: the paper's decision graph, a maximum matching, and network N.
#pragma once

#include "core/io/text/json_writer.h"
#include "core/teach/proof.h"

namespace rectiplan {

/// Writes one object. Linear in the decision graph.
void writeExplanation(JsonWriter& json, const Proof& proof);

} // namespace rectiplan
