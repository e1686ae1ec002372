#include "ui/sketch/ties.h"

namespace rectiplan::ui {

void paintTie(const Stage& stage, const QLineF& line, Tie tie, double width) {
    const Theme& theme = stage.theme();
    const QColor colour = std::array{theme.faint, theme.accent, theme.danger}[static_cast<std::size_t>(tie)];
    stage.surface.lines(
        {&line, 1}, {colour, width, tie == Tie::Adjacent ? Qt::RoundCap : Qt::FlatCap, tie != Tie::Adjacent});
    if (tie == Tie::Apart) {
        // Off the middle, where a bubble between the two often lies.
        const QPointF at = line.pointAt(0.38);
        constexpr double arm = 3.5;
        stage.surface.circle(at, 2.3 * arm, theme.sketchPaper, {colour, 1.2});
        stage.surface.lines(std::array{QLineF(at - QPointF(arm, arm), at + QPointF(arm, arm)),
                                       QLineF(at - QPointF(arm, -arm), at + QPointF(arm, -arm))},
                            {colour, 1.8, Qt::RoundCap});
    }
}

} // namespace rectiplan::ui
