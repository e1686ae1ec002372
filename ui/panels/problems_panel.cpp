#include "ui/panels/problems_panel.h"

#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/brief/score/terms.h"
#include "core/drawing/layout/annotations.h"
#include "ui/document/brief_edits.h"
#include "ui/panels/widgets.h"

#include <QCheckBox>
#include <QKeyEvent>

namespace rectiplan::ui {
namespace {

constexpr qsizetype mostChangesInToolTip = 8;
constexpr std::size_t mostWishesListed = 200;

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
    list_->setContentsMargins(0, 10, 0, 0);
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

QString ProblemsPanel::said(const std::string& text) const {
    return workspace_.document.sketch().say(QString::fromStdString(text));
}

void ProblemsPanel::rebuild() {
    emit lit({});
    while (const std::unique_ptr<QLayoutItem> item{list_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const LiveSolver& solver = workspace_.solver;
    const Solution& solution = solver.solution();
    const bool empty = workspace_.document.base().vertices.empty();
    if (!solver.error().isEmpty()) {
        list_->addWidget(new ProblemCard(said(solver.error().toStdString()), {}, "error"));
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
        addNotes(*solution.floorplan());
    }
    setVisible(list_->count() > 0);
    list_->insertWidget(0, makeLabel(solution.floorplan() ? tr("Notes") : tr("Problems"), "heading"));
}

void ProblemsPanel::addReason(std::size_t index, const Reason& reason, std::vector<const Fix*>& offered) {
    auto* card = new ProblemCard(said(reason.message), said(reason.advice),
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

void ProblemsPanel::addNote(const QString& message, const QString& advice,
                            const std::vector<FaceIndex>& rooms) {
    auto* card = new ProblemCard(message, advice, "remark");
    const auto inSketch = [this, rooms, floorplan = workspace_.solver.solution().floorplan()] {
        Selection selection;
        std::ranges::transform(rooms, std::back_inserter(selection), [&](FaceIndex f) {
            return workspace_.document.sketch().counterpartOf(*floorplan, f);
        });
        return selection;
    };
    connect(card, &ProblemCard::hovered, this,
            [=, this](bool on) { emit lit(on ? inSketch() : Selection()); });
    connect(card, &ProblemCard::clicked, this, [=, this] { workspace_.document.select(inSketch()); });
    list_->addWidget(card);
}

void ProblemsPanel::addWalk(const Scene& scene) {
    const Floorplan& floorplan = scene.floorplan();
    const WalkOut* walk = floorplan.plan().doors.empty() ? nullptr : scene.longestWalk();
    if (walk == nullptr) {
        return;
    }
    const std::string title = floorplan.graph->titleOf(walk->room);
    const double share = circulationShareOf(floorplan);
    const QString text =
        (share > 0 ? tr("Circulation takes %1% of the floor. ").arg(std::lround(100 * share)) : QString()) +
        tr("The longest walk is %1, from %2 to %3.")
            .arg(QString::fromStdString(SizeText(floorplan).length(tidied(walk->length, 3))),
                 title.empty() ? tr("an unnamed room") : QString::fromStdString(inQuotes(title)),
                 walk->endsAtStair ? tr("a stair") : tr("the front door"));
    list_->addWidget(makeLabel(text, "faint", true));
    auto* shown = new QCheckBox(tr("Draw the longest walk"));
    shown->setObjectName("Draw the longest walk");
    shown->setFocusPolicy(Qt::TabFocus);
    Preferences& preferences = workspace_.preferences;
    const auto follow = [shown, &preferences] { shown->setChecked(preferences[Preference::LongestWalk]); };
    follow();
    connect(&preferences, &Preferences::changed, shown, follow);
    connect(shown, &QCheckBox::clicked, this,
            [&preferences](bool on) { preferences.set(Preference::LongestWalk, on); });
    list_->addWidget(shown);
}

void ProblemsPanel::addNotes(const Floorplan& floorplan) {
    const PlaneGraph& graph = *floorplan.graph;
    const auto roomsWhere = [&](const auto& holds) {
        std::vector<FaceIndex> rooms;
        std::ranges::copy_if(graph.embedding.faces(), std::back_inserter(rooms), holds);
        return rooms;
    };
    if (floorplan.verdict) {
        list_->addWidget(makeLabel(QString::fromStdString(*floorplan.verdict), "faint", true));
    }
    if (const std::string note = areaScaleNote(floorplan); !note.empty()) {
        addNote(QString::fromStdString(note), {},
                roomsWhere([&](FaceIndex f) { return floorplan.areaMiss(f).has_value(); }));
    }
    if (floorplan.sizingWasCutShort) {
        addNote(cutShortNote, {}, {});
    }
    if (const double miss = floorplan.worstAreaMiss(); floorplan.missesAnArea()) {
        addNote(tr("This arrangement misses a target area by %1%.").arg(100 * miss, 0, 'f', 1),
                floorplan.areasHaveGive()
                    ? tr("A finer module may do better.")
                    : tr("Each room shows its miss. Best Fit looks for an arrangement that does better."),
                roomsWhere(
                    [&](FaceIndex f) { return std::abs(floorplan.areaMiss(f).value_or(0)) > reportedMiss; }));
    }
    const auto addEach = [&](const auto& notes, std::size_t most) {
        for (const auto& note : std::span(notes).first(std::min(notes.size(), most))) {
            std::vector<FaceIndex> rooms;
            std::ranges::transform(note.rooms, std::back_inserter(rooms),
                                   [&](SpecIndex room) { return graph.faceOf(room); });
            addNote(QString::fromStdString(note.message), {}, rooms);
        }
        if (notes.size() > most) {
            list_->addWidget(makeLabel(tr("\u2026 and %1 more.").arg(notes.size() - most), "faint"));
        }
    };
    if (const BubbleSketch* sketch = workspace_.document.bubbles();
        sketch != nullptr && sketch->bubbles().circulation == Circulation::Given &&
        std::ranges::count(floorplan.unmet, factsOf(Term::Reach).key, &Unmet::kind) > 0) {
        auto* button = new HoverButton(tr("Let Rectiplan add corridors and doors"));
        button->setProperty("role", "fix");
        button->setAccessibleName(tr("Let Rectiplan add corridors and doors"));
        connect(button, &QPushButton::clicked, this,
                [this] { setCirculation(workspace_.document, Circulation::Auto); });
        list_->addWidget(button);
    }
    addEach(floorplan.unmet, mostWishesListed);
    if (!floorplan.unmet.empty() && floorplan.verdict) {
        list_->addWidget(makeLabel(tr("Best Fit searches for longer, and may meet more."), "faint", true));
    }
    addEach(floorplan.remarks, mostReasonsFixed);
    if (const Building* building = workspace_.solver.scene()->building()) {
        for (const BuildingNote& note :
             std::span(building->notes()).first(std::min(building->notes().size(), mostReasonsFixed))) {
            // A brief has listed the rooms that cannot be reached among its wishes.
            if (const bool isOfReach = !note.rooms.empty() && note.rooms == building->unreachable();
                !isOfReach || !floorplan.verdict) {
                addNote(QString::fromStdString(note.message),
                        isOfReach ? tr("Click a wall to add a door.") : QString(), note.rooms);
            }
        }
    }
    addWalk(*workspace_.solver.scene());
}

QWidget* ProblemsPanel::fixButton(const std::shared_ptr<const Fix>& fix) {
    const QString title = said(fix->title);
    auto* button = new HoverButton(title);
    button->setProperty("role", "fix");
    button->setAccessibleName(title);
    button->setFocusPolicy(Qt::TabFocus);
    QStringList changes;
    std::ranges::transform(fix->changes, std::back_inserter(changes),
                           [this](const std::string& change) { return said(change); });
    button->setToolTip(asToolTip(tr("After this fix:") + '\n' +
                                 changes.mid(0, mostChangesInToolTip).join('\n') +
                                 (changes.size() > mostChangesInToolTip ? "\n\u2026" : "")));
    connect(button, &HoverButton::hovered, this, [this, button, fix, title](bool on) {
        if (on && button->isVisible()) {
            const auto& floorplan = fix->solution.floorplan();
            workspace_.solver.showGlimpse({tr("Preview: %1").arg(title), Sketch::of(fix->plan),
                                           floorplan ? std::make_shared<const Scene>(floorplan) : nullptr,
                                           true});
        } else {
            workspace_.solver.endGlimpse();
        }
    });
    connect(button, &QPushButton::clicked, this,
            [this, fix, title] { workspace_.document.apply(title, *fix->plan); });
    return button;
}

} // namespace rectiplan::ui
