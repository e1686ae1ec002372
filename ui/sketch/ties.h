#pragma once

#include "core/model/rooms_plan.h"
#include "ui/paint/style.h"

namespace rectiplan::ui {

/// Adjacent is a plain line, near a dashed one, and apart a dashed one that is crossed out.
void paintTie(const Stage& stage, const QLineF& line, Tie tie, double width);

} // namespace rectiplan::ui
