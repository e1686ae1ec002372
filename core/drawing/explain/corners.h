// Why a closed plane graph whose vertices are all sound has no regular labeling.
#pragma once

#include "core/drawing/angles/rules.h"
#include "core/drawing/explain/reason.h"

namespace rectiplan {

/// At least one reason, and one for each independent fault. Failing rooms are a proof: they are connected,
/// and cannot have four corners each however their vertices are labelled. `rules` must be tightened, and
/// with the plan's outline have no labeling. About as long as a solve, and less with the `nearMiss` of a
/// LabelingAttempt, which may be empty.
std::vector<Reason> cornerReasons(const WallsPlan& plan, const Embedding& embedding, const AngleRules& rules,
                                  const Labeling& nearMiss);

} // namespace rectiplan
