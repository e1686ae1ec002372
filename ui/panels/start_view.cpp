#include "ui/panels/start_view.h"

#include "ui/document/storey_commands.h"
#include "ui/paint/icons.h"
#include "ui/paint/thumbnail.h"
#include "ui/panels/widgets.h"

#include <QAction>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QToolButton>

namespace rectiplan::ui {
namespace {

constexpr QSize exampleSize(78, 66);

QImage thumbnailOf(const Example& example, const Theme& theme, double pixelRatio) {
    const Loaded loaded = loadExample(example);
    const PaintStyle style{.theme = &theme, .labels = false, .dimensions = !loaded.stack};
    if (loaded.stack) {
        const StoreyRow row(scenesOf(solveStack(*loaded.stack).floorplans()));
        return thumbnailOf(
            row.bounds(), [&](const Stage& stage) { row.paint(stage); }, exampleSize, pixelRatio, style);
    }
    const auto plan = std::make_shared<const Plan>(loaded.plan);
    const auto floorplan = example.asSketch ? nullptr : solve(plan, {.lengths = Lengths::Sketch}).floorplan();
    if (floorplan) {
        const Scene scene(floorplan);
        return thumbnailOf(
            scene.bounds(), [&](const Stage& stage) { scene.paint(stage); }, exampleSize, pixelRatio, style);
    }
    const auto sketch = Sketch::of(plan);
    return thumbnailOf(
        sketch->boundsWithSpace(0.2), [&](const Stage& stage) { sketch->paint(stage, nullptr); }, exampleSize,
        pixelRatio, style);
}

} // namespace

Loaded loadExample(const Example& example) {
    QFile file(QString(":/examples/%1.rectiplan").arg(example.file));
    Loaded loaded =
        loadBytes(file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string(), "rectiplan");
    if (loaded.stack) {
        layOutStoreys(*loaded.stack, false);
    }
    return loaded;
}

Plan examplePlan(const Example& example) {
    return loadExample(example).plan;
}

StartView::StartView(const Workspace& workspace, const QList<QAction*>& starts)
    : workspace_(workspace), list_(new QListWidget) {
    setObjectName("start");
    setAccessibleName(tr("Start"));
    constexpr int buttonRows = 3;
    auto* buttons = new QGridLayout;
    buttons->setSpacing(0);
    for (QAction* action : starts) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        buttons->addWidget(button, buttons->count() % buttonRows, buttons->count() / buttonRows);
    }
    list_->setAccessibleName(tr("Examples"));
    list_->setViewMode(QListView::IconMode);
    list_->setMovement(QListView::Static);
    list_->setWrapping(false);
    list_->setIconSize(exampleSize);
    list_->setGridSize(exampleSize + QSize(12, 32));
    list_->setFixedHeight(list_->gridSize().height() + 14);
    list_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setHorizontalScrollMode(QListView::ScrollPerPixel);
    for (const Example& example : examples) {
        list_->addItem(tr(example.title));
        list_->item(list_->count() - 1)->setSizeHint(list_->gridSize() - QSize(2, 2));
    }
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(list_, signal, this, [this](const QListWidgetItem* item) {
            emit exampleWanted(examples[static_cast<std::size_t>(list_->row(item))]);
        });
    }
    auto* close = new QToolButton;
    close->setIcon(iconNamed("close"));
    close->setToolTip(tr("Hide the start view"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this, &StartView::dismissed);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 6, 6, 4);
    layout->setSpacing(12);
    layout->addLayout(buttons);
    layout->addWidget(list_, 1);
    layout->addWidget(close, 0, Qt::AlignTop);
    connect(&workspace.preferences, &Preferences::changed, this, &StartView::paintThumbnails);
}

void StartView::showEvent(QShowEvent* /*event*/) {
    paintThumbnails();
}

void StartView::paintThumbnails() {
    if (!isVisible() || std::exchange(paintedIn_, &workspace_.theme()) == &workspace_.theme()) {
        return;
    }
    for (std::size_t i = 0; i < examples.size(); ++i) {
        list_->item(static_cast<int>(i))
            ->setIcon(untinted(thumbnailOf(examples[i], workspace_.theme(), devicePixelRatioF())));
    }
}

} // namespace rectiplan::ui
