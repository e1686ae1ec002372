#include "ui/panels/storey_strip.h"

#include "ui/document/storey_commands.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTabBar>
#include <QToolButton>

namespace rectiplan::ui {
namespace {

constexpr int narrowestNameField = 150;

QToolButton* stripButtonFor(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

} // namespace

StoreyStrip::StoreyStrip(Workspace& workspace, const QList<QAction*>& commands, QAction* view)
    : workspace_(workspace), tabs_(new QTabBar) {
    setObjectName("storeys");
    tabs_->setAccessibleName(tr("Storeys"));
    tabs_->setMovable(true);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::TabFocus);
    tabs_->setContextMenuPolicy(Qt::CustomContextMenu);
    tabs_->installEventFilter(this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 2, 8, 0);
    row->setSpacing(2);
    row->addWidget(tabs_);
    row->addSpacing(10);
    for (QAction* action : commands) {
        row->addWidget(stripButtonFor(action));
    }
    row->addStretch();
    row->addWidget(stripButtonFor(view));
    Document& document = workspace.document;
    connect(tabs_, &QTabBar::currentChanged, this, [this, &document](int tab) {
        if (!draggedFrom_) {
            document.showStorey(static_cast<std::size_t>(tab));
        }
    });
    connect(tabs_, &QTabBar::tabMoved, this,
            [this, &document] { draggedFrom_ = static_cast<int>(document.storey()); });
    connect(tabs_, &QTabBar::tabBarDoubleClicked, this, &StoreyStrip::startRenaming, Qt::QueuedConnection);
    connect(tabs_, &QWidget::customContextMenuRequested, this, [this](QPoint at) {
        tabs_->setCurrentIndex(tabs_->tabAt(at));
        emit menuWanted(tabs_->mapToGlobal(at));
    });
    connect(&document, &Document::storeysChanged, this, &StoreyStrip::follow);
    connect(&workspace.solver, &LiveSolver::solved, this, &StoreyStrip::follow);
    follow();
}

void StoreyStrip::follow() {
    const Document& document = workspace_.document;
    setVisible(document.hasStoreys());
    if (draggedFrom_) {
        return;
    }
    const QSignalBlocker quiet(tabs_);
    const auto count = static_cast<int>(document.stack().size());
    while (tabs_->count() != count) {
        tabs_->count() < count ? static_cast<void>(tabs_->addTab({})) : tabs_->removeTab(count);
    }
    const Scenes& scenes = workspace_.solver.storeyScenes();
    for (std::size_t storey = 0; storey < document.stack().size(); ++storey) {
        // What another storey misses would otherwise go unseen.
        QString trouble;
        if (scenes.size() == document.stack().size() && !document.stack()[storey].base().vertices.empty()) {
            const std::size_t missed = scenes[storey] ? scenes[storey]->floorplan().unmet.size() : 0;
            trouble = !scenes[storey] ? tr(" (no plan)")
                                      : (missed > 0 ? tr(" (misses %1)").arg(missed) : QString());
        }
        const QString name =
            QString::fromStdString(document.stack().titleOf(storey)).simplified().replace('&', "&&");
        tabs_->setTabText(static_cast<int>(storey), name + trouble);
        tabs_->setTabToolTip(static_cast<int>(storey),
                             tr("Drag to reorder the storeys, and click twice to rename one."));
    }
    tabs_->setCurrentIndex(static_cast<int>(document.storey()));
}

void StoreyStrip::startRenaming() {
    Document& document = workspace_.document;
    auto* field = new QLineEdit(QString::fromStdString(document.stack().titleOf(document.storey())), this);
    field->setAccessibleName(tr("Name of the storey"));
    QRect place = tabs_->tabRect(tabs_->currentIndex()).translated(tabs_->pos());
    place.setWidth(std::max(place.width(), narrowestNameField));
    field->setGeometry(place);
    field->installEventFilter(this);
    field->selectAll();
    field->show();
    field->setFocus();
    connect(field, &QLineEdit::editingFinished, this, [field, &document, storey = document.storey()] {
        field->disconnect();
        field->hide();
        field->deleteLater();
        if (document.storey() == storey) {
            renameStorey(document, field->text());
        }
    });
}

bool StoreyStrip::eventFilter(QObject* watched, QEvent* event) {
    if (watched == tabs_ && event->type() == QEvent::MouseButtonRelease && draggedFrom_) {
        const auto drop = [this] {
            if (const auto from = std::exchange(draggedFrom_, std::nullopt)) {
                moveStorey(workspace_.document, static_cast<std::size_t>(*from),
                           static_cast<std::size_t>(tabs_->currentIndex()));
            }
        };
        QMetaObject::invokeMethod(this, drop, Qt::QueuedConnection);
    }
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    if (watched != tabs_ && key != nullptr && key->key() == Qt::Key_Escape) {
        watched->disconnect();
        watched->deleteLater();
        event->accept();
        return true;
    }
    return false;
}

} // namespace rectiplan::ui
