// A CAD drawing as a plan. What throws here throws InputError.
#pragma once

#include "core/io/cad/survey.h"
#include "core/io/text/text.h"
#include "core/model/plan.h"

#include <functional>

namespace rectiplan {

/// Says in notes what was read and assumed. If there is no room, the error says what was seen. A drawing of
/// Rectiplan's own comes back exactly, unless the options say how to read it; any other is surveyed, and
/// `onSurvey` is told the result.
Plan planOfDrawing(const DxfDrawing& drawing, const DrawingOptions& options, PlanKind kind, Notes& notes,
                   const std::function<void(const Survey&)>& onSurvey = {});

} // namespace rectiplan
