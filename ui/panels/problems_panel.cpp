#include "ui/panels/problems_panel.h"

#include "ui/panels/widgets.h"

#include <QKeyEvent>

namespace rectiplan::ui {
namespace {

constexpr qsizetype mostChangesInToolTip = 8;
constexpr int widestButtonText = 225;

} // namespace

ProblemCard::ProblemCard(const QString& message, const QString& advice, const char* tone) {
    setProperty("tone", tone);
    setAccessibleName(message);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 10, 10);
    layout->addWidget(makeLabel(message, "", true));
    if (!advice.isEmpty()) {
        layout->addWidget(makeLabel(advice, "faint", true));
    }
}

bool ProblemCard::event(QEvent* event) {
    const QEvent::Type type = event->type();
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (type == QEvent::Enter || type == QEvent::Leave || type == QEvent::FocusIn ||
        type == QEvent::FocusOut) {
        emit hovered(type == QEvent::Enter || type == QEvent::FocusIn);
    } else if (type == QEvent::MouseButtonPress ||
               (type == QEvent::KeyPress && key != nullptr && key->key() == Qt::Key_Return)) {
        emit clicked();
    }
    return QFrame::event(event);
}

ProblemsPanel::ProblemsPanel(Workspace& workspace) : workspace_(workspace), list_(new QVBoxLayout(this)) {
    setAccessibleName(tr("Problems"));
    list_->setContentsMargins(0, 0, 0, 10);
    list_->setSpacing(8);
    // In a drag the list would only flicker; the sketch shows what goes wrong meanwhile.
    const auto follow = [this] {
        if (!workspace_.document.previewing()) {
            rebuild();
        }
    };
    connect(&workspace.solver, &LiveSolver::solved, this, follow);
    connect(&workspace.advisor, &Advisor::fixesChanged, this, follow);
    rebuild();
}

void ProblemsPanel::rebuild() {
    while (const std::unique_ptr<QLayoutItem> item{list_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const LiveSolver& solver = workspace_.solver;
    const Solution& solution = solver.solution();
    const bool empty = workspace_.document.base().vertices.empty();
    if (!solver.error().isEmpty()) {
        list_->addWidget(new ProblemCard(solver.error(), {}, "error"));
    }
    std::vector<const Fix*> offered;
    for (std::size_t i = 0; i < std::min(solution.reasons.size(), mostReasonsFixed) && !empty; ++i) {
        addReason(i, solution.reasons[i], offered);
    }
    if (solution.reasons.size() > mostReasonsFixed) {
        list_->addWidget(
            makeLabel(tr("\u2026 and %1 more.").arg(solution.reasons.size() - mostReasonsFixed), "faint"));
    }
    if (const auto& fixes = workspace_.advisor.fixes(); fixes && fixes->everything) {
        list_->insertWidget(0, fixButton(fixes->everything));
    }
    if (solution.floorplan()) {
        addMissNote(*solution.floorplan());
        const auto remarks = std::span(solution.floorplan()->remarks);
        std::ranges::for_each(remarks.first(std::min(remarks.size(), mostReasonsFixed)),
                              [this](const Remark& remark) { addRemark(remark); });
    }
    setVisible(list_->count() > 0);
    list_->insertWidget(0, makeLabel(solution.floorplan() ? tr("Notes") : tr("Problems"), "heading"));
}

void ProblemsPanel::addReason(std::size_t index, const Reason& reason, std::vector<const Fix*>& offered) {
    auto* card =
        new ProblemCard(QString::fromStdString(reason.message), QString::fromStdString(reason.advice),
                        reason.kind == ReasonKind::NotBiconnected ? "hint" : "error");
    connect(card, &ProblemCard::hovered, this,
            [this, index](bool on) { emit stressed(on ? std::optional(index) : std::nullopt); });
    connect(card, &ProblemCard::clicked, this, [this, index] { emit zoomWanted(index); });
    if (const auto& fixes = workspace_.advisor.fixes(); fixes && index < fixes->ofReason.size()) {
        bool shared = false;
        for (const auto& fix : fixes->ofReason[index]) {
            shared = std::ranges::count(offered, fix.get()) > 0;
            if (!shared) {
                offered.push_back(fix.get());
                card->layout()->addWidget(fixButton(fix));
            }
        }
        if (shared) {
            card->layout()->addWidget(makeLabel(tr("The fixes above settle this too."), "faint", true));
        }
    }
    list_->addWidget(card);
}

void ProblemsPanel::addRemark(const Remark& remark) {
    auto* card = new ProblemCard(QString::fromStdString(remark.message), {}, "remark");
    connect(card, &ProblemCard::clicked, this, [this, rooms = remark.rooms] {
        if (workspace_.solver.upToDate() && !workspace_.document.previewing()) {
            const Floorplan& floorplan = *workspace_.solver.solution().floorplan();
            Selection selection;
            for (const SpecIndex room : rooms) {
                selection.push_back(
                    workspace_.document.sketch().counterpartOf(floorplan, floorplan.graph->faceOf(room)));
            }
            workspace_.document.select(std::move(selection));
        }
    });
    list_->addWidget(card);
}

void ProblemsPanel::addMissNote(const Floorplan& floorplan) {
    if (const double miss = floorplan.worstAreaMiss(); miss > reportedMiss) {
        list_->addWidget(new ProblemCard(
            tr("This arrangement misses a target area by %1%.").arg(100 * miss, 0, 'f', 1),
            tr("Each room shows its miss. Best Fit looks for an arrangement that does better."), "remark"));
    }
}

QWidget* ProblemsPanel::fixButton(const std::shared_ptr<const Fix>& fix) {
    const QString title = QString::fromStdString(fix->title);
    auto* button =
        new HoverButton(asButtonText(fontMetrics().elidedText(title, Qt::ElideMiddle, widestButtonText)));
    button->setProperty("role", "fix");
    button->setAccessibleName(title);
    button->setFocusPolicy(Qt::TabFocus);
    QStringList changes;
    std::ranges::transform(fix->changes, std::back_inserter(changes), QString::fromStdString);
    button->setToolTip(asToolTip(changes.mid(0, mostChangesInToolTip).join('\n') +
                                 (changes.size() > mostChangesInToolTip ? "\n\u2026" : "")));
    connect(button, &HoverButton::hovered, this, [this, button, fix, title](bool on) {
        if (on && button->isVisible()) {
            const auto& floorplan = fix->solution.floorplan();
            workspace_.solver.showGlimpse({tr("Preview: %1").arg(title), Sketch::of(fix->plan),
                                           floorplan ? std::make_shared<const Scene>(floorplan) : nullptr});
        } else {
            workspace_.solver.endGlimpse();
        }
    });
    connect(button, &QPushButton::clicked, this,
            [this, fix, title] { workspace_.document.apply(title, *fix->plan); });
    return button;
}

} // namespace rectiplan::ui
