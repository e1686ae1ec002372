// Why a closed plane graph has no regular labeling, though each vertex on its own has labels. The reasons are
// sets of faces that violate Hall's condition; see violators.h.
#pragma once

#include "core/drawing/angles/rules.h"
#include "core/drawing/explain/reason.h"

namespace rectiplan {

/// At least one reason, and one for each independent fault. The rooms that a reason names are a proof: they
/// are connected, and cannot have four corners each however their vertices are labelled. `rules` must be
/// tightened, and must have no labeling with the plan's outline. It takes about as long as a solve, or less
/// given the `nearMiss` of a LabelingAttempt, which may be empty.
std::vector<Reason> cornerReasons(const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules,
                                  const Labeling& nearMiss);

} // namespace rectiplan
