// After each solve, works out which shapes the plan can take and how its problems can be fixed.
#pragma once

#include "core/repair/fixes.h"
#include "ui/document/live_solver.h"

namespace rectiplan::ui {

class Advisor : public QObject {
    Q_OBJECT
public:
    Advisor(Document& document, LiveSolver& solver);

    /// Nothing while they are not known.
    const std::optional<std::vector<Shape>>& shapes() const { return shapes_; }
    /// For the reasons of the present solution; nothing while they are not known.
    const std::optional<Fixes>& fixes() const { return fixes_; }
    Background& fixWork() { return fixWork_; }

signals:
    void shapesChanged();
    void fixesChanged();

private:
    void advise();

    Document& document_;
    LiveSolver& solver_;
    std::optional<std::vector<Shape>> shapes_;
    std::optional<Fixes> fixes_;
    Background shapeWork_;
    Background fixWork_;
};

} // namespace rectiplan::ui
