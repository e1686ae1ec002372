// Keeps a floorplan of whatever the document shows, and remembers the last good one.
#pragma once

#include "core/solve/solve.h"
#include "ui/document/background.h"
#include "ui/document/document.h"
#include "ui/document/preferences.h"
#include "ui/paint/scene.h"

#include <deque>

namespace rectiplan::ui {

/// What an edit would give, shown while the pointer rests on it.
struct Glimpse {
    QString caption;
    std::shared_ptr<const Sketch> sketch{}; ///< Null to leave the sketch as it is.
    std::shared_ptr<const Scene> scene{};   ///< Null if there would be no floorplan.
    bool citesVertices = false;             ///< Whether a text on show names those that it changes.
};

class LiveSolver : public QObject {
    Q_OBJECT
public:
    LiveSolver(Document& document, const Preferences& preferences);

    /// Of `solvedPlan()`, which lags behind the document while the solver works.
    const Solution& solution() const { return solution_; }
    const std::shared_ptr<const Plan>& solvedPlan() const { return solvedPlan_; }
    bool upToDate() const { return solvedPlan_ == document_.shown()->sharedPlan(); }
    bool settled() const { return upToDate() && !work_.busy(); }
    /// Why the solver gave no answer at all; empty if it gave one.
    const QString& error() const { return error_; }
    /// The last good floorplan; null if there has been none.
    const std::shared_ptr<const Scene>& scene() const { return scene_; }

    /// What a save or an autosave must hold for the floorplan on show to come back. Edits may have moved that
    /// away
    /// from the alternative that was chosen, or from what a new search would find.
    std::shared_ptr<const Plan> planToKeep() const;
    /// What every solve in the editor starts from.
    SolveOptions options() const;
    Background& work() { return work_; }

    const std::optional<Glimpse>& glimpse() const { return glimpse_; }
    void showGlimpse(Glimpse glimpse);
    /// Solves `plan` in the background and then shows it, with `sketch` if that is given.
    void glimpseAt(Plan plan, const QString& caption, const std::shared_ptr<const Sketch>& sketch = nullptr);
    void endGlimpse();

signals:
    void solved();
    void glimpseChanged();

private:
    struct Solved {
        explicit Solved(Solution result);

        Solution solution;
        std::shared_ptr<const Scene> scene;
    };

    void solveShown(bool withSizes);
    SolveOptions optionsFor(const Plan& plan) const;
    void take(const std::shared_ptr<const Plan>& plan, Solved result);
    void stop();
    void giveUp(const QString& why);

    Document& document_;
    const Preferences& preferences_;
    Lengths lengthsSolved_ = Lengths::Sketch;
    std::shared_ptr<const Plan> solvedPlan_;
    Solution solution_;
    QString error_;
    std::shared_ptr<const Scene> scene_;
    std::shared_ptr<const Floorplan> unsized_; ///< The last quick drawing of a large plan, shown or not.
    /// What a search gives depends on what was on show, so an undo finds its floorplan here. The latest is
    /// last.
    std::deque<std::pair<std::shared_ptr<const Plan>, Solved>> searched_;
    std::optional<Glimpse> glimpse_;
    Background work_;
    Background glimpseWork_;
};

} // namespace rectiplan::ui
