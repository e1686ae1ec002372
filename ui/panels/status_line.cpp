#include "ui/panels/status_line.h"

#include "ui/panels/widgets.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace rectiplan::ui {

StatusLine::StatusLine(Workspace& workspace)
    : workspace_(workspace), hint_(makeLabel({}, "faint")), summary_(makeLabel({})),
      activityText_(makeLabel({})), activity_(new QWidget) {
    setSizeGripEnabled(false);
    setContentsMargins(10, 0, 10, 0);
    setMinimumHeight(32);
    hint_->setObjectName("hint");
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // In a narrow window it takes two lines, and the bar must not jump.
    hint_->setWordWrap(true);
    hint_->setFixedHeight(2 * hint_->fontMetrics().height());
    summary_->setObjectName("summary");
    summary_->setMinimumWidth(1);
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    bar->setFixedSize(70, 6);
    bar->setTextVisible(false);
    auto* cancel = new QToolButton;
    cancel->setText(tr("Stop"));
    cancel->setObjectName("cancel");
    connect(cancel, &QToolButton::clicked, this, [this] {
        if (Background* work = busyWork()) {
            work->cancel();
        }
    });
    auto* row = new QHBoxLayout(activity_);
    row->setContentsMargins(0, 0, 12, 0);
    row->addWidget(activityText_);
    row->addWidget(bar);
    row->addWidget(cancel);
    addWidget(hint_, 1);
    addPermanentWidget(activity_);
    addPermanentWidget(summary_);
    activity_->hide();
    tick_.setInterval(300);
    connect(&tick_, &QTimer::timeout, this, &StatusLine::showActivity);
    connect(&workspace.solver, &LiveSolver::solved, this, &StatusLine::summarise);
    for (Background* work : {&workspace.search, &workspace.solver.work(), &workspace.browser.countWork(),
                             &workspace.advisor.fixWork()}) {
        watch(*work);
    }
}

void StatusLine::setHint(const QString& hint) {
    hint_->setText(workspace_.document.sketch().say(hint));
}

/// In a narrow window the hint gets all the space.
void StatusLine::resizeEvent(QResizeEvent* event) {
    constexpr int widthForBoth = 860;
    QStatusBar::resizeEvent(event);
    summary_->setVisible(width() >= widthForBoth);
}

void StatusLine::watch(Background& work) {
    watched_.push_back(&work);
    connect(&work, &Background::busyChanged, this, [this] {
        if (busyWork() == nullptr) {
            tick_.stop();
            activity_->hide();
        } else if (!tick_.isActive()) {
            tick_.start();
        }
    });
}

Background* StatusLine::busyWork() const {
    const auto found = std::ranges::find_if(
        watched_, [](const Background* work) { return work->busy() && !work->activity().isEmpty(); });
    return found == watched_.end() ? nullptr : *found;
}

void StatusLine::showActivity() {
    if (const Background* work = busyWork()) {
        activityText_->setText(work->steps() > 1 ? tr("%1: %L2").arg(work->activity()).arg(work->steps())
                                                 : work->activity());
        activity_->show();
    }
}

void StatusLine::summarise() {
    const LiveSolver& solver = workspace_.solver;
    const Solution& solution = solver.solution();
    if (solution.floorplan()) {
        const int concave = solution.floorplan()->concaveCorners();
        summary_->setText(tr("%1 convex, %2 concave  \u00B7  %3")
                              .arg(concave + 4)
                              .arg(concave)
                              .arg(summaryOf(*solution.floorplan())));
    } else if (solution.walls()) {
        const Embedding& embedding = solution.walls()->embedding;
        const auto marked = [&](Corner corner) {
            return std::ranges::count(embedding.boundary(embedding.outer()), corner, [&](DartIndex d) {
                return solution.walls()->plan->vertices[embedding.tail(d)].mark;
            });
        };
        summary_->setText(tr("%1 marked convex, %2 concave  \u00B7  No floorplan")
                              .arg(marked(Corner::Convex))
                              .arg(marked(Corner::Concave)));
    } else {
        summary_->setText(solver.solvedPlan() && !solver.solvedPlan()->base().vertices.empty()
                              ? tr("No floorplan")
                              : QString());
    }
    summary_->setText(workspace_.document.sketch().say(summary_->text()));
}

} // namespace rectiplan::ui
