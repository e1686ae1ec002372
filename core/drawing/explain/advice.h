// What to tell the user about failing rooms, going by what lies around them.
#pragma once

#include "core/drawing/angles/rules.h"
#include "core/drawing/explain/reason.h"

namespace rectiplan {

/// The vertices' ids as a list: "a, b and c".
std::string idsOf(const Graph& graph, const std::vector<VertexIndex>& vertices);

/// Completes a reason about too few or too many corners, with only the advice that can be followed at its
/// faces. Names the neighbours that are drawn bent, and the marks in the way. `marked` is from
/// `markedLabels`. O(the size of the faces).
void addAdvice(Reason& reason, const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules,
               const Labeling& marked);

} // namespace rectiplan
