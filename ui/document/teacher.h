// Keeps the figures that the panes show: a step of a lesson while one is open, and else the overlays.
#pragma once

#include "core/teach/lesson.h"
#include "core/teach/overlays.h"
#include "ui/document/live_solver.h"

#include <QTimer>

namespace rectiplan::ui {

class Teacher : public QObject {
    Q_OBJECT

public:
    Teacher(const Document& document, const LiveSolver& solver, const Preferences& preferences);

    const Illustration& illustration() const { return illustration_; }
    /// Whether the user wants the vertices' names in this kind of sketch.
    bool showsNames() const;
    Preference namesPreference() const;

    /// Those that suit the plan, the usual one first.
    std::vector<Topic> topics() const;
    /// Nothing while no lesson is open.
    std::optional<Topic> topic() const { return topic_; }
    void open(std::optional<Topic> topic);

    /// It follows every edit.
    const Lesson& lesson() const { return lesson_; }
    std::size_t step() const { return step_; }
    void goTo(std::size_t step);
    bool playing() const { return timer_.isActive(); }
    /// At the last step, it starts over.
    void play(bool on);

signals:
    void changed();
    /// The user has asked for other figures, which may need another view.
    void switched();

private:
    Overlays overlays() const;
    void rebuild();
    void show(std::size_t step);

    const Document& document_;
    const LiveSolver& solver_;
    const Preferences& preferences_;
    Overlays overlays_;
    std::optional<Topic> topic_;
    Lesson lesson_;
    std::size_t step_ = 0;
    Illustration illustration_;
    QTimer timer_;
};

} // namespace rectiplan::ui
