#include "ui/dialogs/layer_dialog.h"

#include "ui/paint/thumbnail.h"
#include "ui/panels/widgets.h"
#include "ui/sketch/sketch.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QListWidget>

namespace rectiplan::ui {
namespace {

constexpr QSize drawingSize(460, 360);

} // namespace

LayerDialog::LayerDialog(FileContent file, const LoadOptions& options, const Theme& theme, QWidget* parent)
    : ImportDialog(tr("Import a Drawing"), options, parent),
      file_(std::make_shared<const FileContent>(std::move(file))), drawing_(file_->content), theme_(theme),
      layers_(new QListWidget), footprint_(new QComboBox), picture_(new QLabel) {
    layers_->setAccessibleName(tr("Layers with walls"));
    footprint_->setAccessibleName(tr("Layer of the footprint"));
    footprint_->addItem(tr("No footprint"));
    picture_->setFixedSize(drawingSize);
    const std::vector<std::string> likely = likelyWallLayers(drawing_);
    for (const std::string& layer : layersWithLines(drawing_)) {
        (new QListWidgetItem(textOf(layer), layers_))
            ->setCheckState(std::ranges::count(likely, layer) > 0 ? Qt::Checked : Qt::Unchecked);
        if (std::ranges::any_of(drawing_.paths, [&](const DxfPath& path) {
                return path.layer == layer && path.points.size() > 3;
            })) {
            footprint_->addItem(tr("Footprint from %1").arg(textOf(layer)), textOf(layer));
        }
    }
    auto* grid = new QGridLayout;
    grid->addWidget(makeLabel(tr("Tick the layers that hold the centre lines of the walls."), "faint"), 0, 0,
                    1, 2);
    grid->addWidget(layers_, 1, 0);
    grid->addWidget(footprint_, 2, 0);
    grid->addWidget(picture_, 1, 1, 2, 1);
    choices()->addLayout(grid);
    QPushButton* alone = buttons()->addButton(tr("Footprint Only"), QDialogButtonBox::ActionRole);
    alone->setToolTip(tr("Keep the plan that is open, and give it this footprint"));
    alone->setEnabled(footprint_->count() > 1);
    connect(alone, &QPushButton::clicked, this, [this] { done(footprintOnly); });
    connect(layers_, &QListWidget::itemChanged, this, &LayerDialog::follow);
    connect(footprint_, &QComboBox::currentIndexChanged, this, &LayerDialog::follow);
    follow();
}

void LayerDialog::follow() {
    chosen().layers = {{}, footprint_->currentData().toString().toStdString()};
    for (int i = 0; i < layers_->count(); ++i) {
        if (layers_->item(i)->checkState() == Qt::Checked) {
            chosen().layers.walls.push_back(layers_->item(i)->text().toStdString());
        }
    }
    chosen().layers.walls.empty() && layers_->count() > 0 ? showFailure(tr("No layer is ticked."))
                                                          : tryOut(file_);
}

void LayerDialog::showPlan(const Plan* plan) {
    picture_->clear();
    if (plan != nullptr) {
        const auto sketch = Sketch::of(std::make_shared<const Plan>(*plan));
        picture_->setPixmap(QPixmap::fromImage(thumbnailOf(
            sketch->boundsWithSpace(0.2), [&](const Stage& stage) { sketch->paint(stage, nullptr); },
            drawingSize, devicePixelRatioF(), {&theme_})));
    }
}

} // namespace rectiplan::ui
