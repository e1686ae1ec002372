#include "ui/dialogs/drawing_dialog.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/drawing/layout/floorplan.h"
#include "core/edit/colours.h"
#include "core/geometry/free_space.h"
#include "ui/panels/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace rectiplan::ui {

DrawingDialog::DrawingDialog(const FileContent& file, const LoadOptions& options, const Theme& theme,
                             QWidget* parent)
    : ImportDialog(tr("Import a Drawing"), options, parent),
      drawing_(std::make_shared<const DxfDrawing>(file.content)), layers_(new QListWidget),
      unit_(new QComboBox), part_(new QComboBox), footprint_(new QComboBox),
      trace_(buttons()->addButton(tr("Trace Over It"), QDialogButtonBox::ActionRole)),
      view_(new DrawingView(*drawing_, theme)) {
    chosen().isConfirmed = true;
    fillChoices();
    layers_->setMaximumWidth(240);
    auto* grid = new QGridLayout;
    grid->addWidget(makeLabel(tr("Layers with walls"), "faint"), 0, 0);
    grid->addWidget(
        makeLabel(tr("Click a gap in a wall to close it. Scroll to zoom, and drag to pan."), "faint"), 0, 1);
    int row = 1;
    for (QWidget* widget : std::initializer_list<QWidget*>{layers_, unit_, part_, footprint_}) {
        widget->setMaximumWidth(layers_->maximumWidth());
        grid->addWidget(widget, row++, 0);
    }
    grid->addWidget(view_, 1, 1, row - 1, 1);
    grid->setColumnStretch(1, 1);
    choices()->addLayout(grid);
    resize(roomOnScreen(*this).boundedTo({1040, 700}));

    trace_->setToolTip(tr("Start a sketch with this drawing behind it"));
    trace_->setEnabled(false);
    QPushButton* alone = buttons()->addButton(tr("Footprint Only"), QDialogButtonBox::ActionRole);
    alone->setToolTip(tr("Keep the plan that is open, and give it this footprint"));
    alone->setEnabled(footprint_->count() > 1);
    connect(alone, &QPushButton::clicked, this, [this] { done(footprintOnly); });
    connect(trace_, &QPushButton::clicked, this, [this] { done(traceOver); });
    connect(layers_, &QListWidget::itemChanged, this, &DrawingDialog::takeTickedLayers);
    connect(view_, &DrawingView::clicked, this, &DrawingDialog::toggleGapAt);
    connect(unit_, &QComboBox::currentIndexChanged, this, [this](int index) {
        chosen().drawing.unit = index > 0 ? &drawingUnits.at(static_cast<std::size_t>(index - 1)) : nullptr;
        chosen().drawing.part = 0;
        follow(true);
    });
    connect(part_, &QComboBox::currentIndexChanged, this, [this](int index) {
        chosen().drawing.part = static_cast<std::size_t>(index);
        follow(true);
    });
    connect(footprint_, &QComboBox::currentIndexChanged, this, [this] {
        chosen().drawing.footprint = footprint_->currentData().toString().toStdString();
        follow(false);
    });
    connect(&trials_, &Background::failed, this, &DrawingDialog::showFailure);
    follow(true);
}

void DrawingDialog::fillChoices() {
    layers_->setAccessibleName(tr("Layers with walls"));
    layers_->setTextElideMode(Qt::ElideLeft); // The name of a linked drawing comes first.
    layers_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const auto& [box, name, label] :
         {std::tuple(unit_, "unit", tr("Unit of the drawing")), std::tuple(part_, "part", tr("Plan to read")),
          std::tuple(footprint_, "footprint", tr("Layer of the footprint"))}) {
        box->setObjectName(name);
        box->setAccessibleName(label);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    }
    unit_->addItem(tr("Unit as found"));
    for (const DrawingUnit& unit : drawingUnits) {
        unit_->addItem(tr("Drawn in %1").arg(textOf(unit.spelled())));
        unit_->setCurrentIndex(&unit == options().drawing.unit ? unit_->count() - 1 : unit_->currentIndex());
    }
    part_->hide();
    footprint_->addItem(tr("No footprint"));
    for (const std::size_t layer : layersWithLines(*drawing_)) {
        const QString name = textOf(drawing_->layers[layer]);
        auto* item = new QListWidgetItem(name, layers_);
        item->setCheckState(Qt::Unchecked);
        item->setData(Qt::UserRole, QVariant::fromValue(layer));
        if (std::ranges::any_of(drawing_->paths,
                                [=](const DxfPath& path) { return path.layer == layer && isRing(path); })) {
            footprint_->addItem(tr("Footprint from %1").arg(name), name);
        }
    }
}

void DrawingDialog::takeTickedLayers() {
    DrawingOptions& asked = chosen().drawing;
    asked.walls.clear();
    asked.part = 0;
    for (int i = 0; i < layers_->count(); ++i) {
        if (layers_->item(i)->checkState() == Qt::Checked) {
            asked.walls.push_back(layers_->item(i)->text().toStdString());
        }
    }
    if (asked.walls.empty()) {
        trials_.abandon();
        view_->display({}, {}, asked.closedGaps);
        showFailure(tr("No layer is ticked."));
    } else {
        follow(false);
    }
}

/// A click on a gap that was closed opens it again.
void DrawingDialog::toggleGapAt(Point at) {
    constexpr double reachInPixels = 8;
    std::vector<Point>& gaps = chosen().drawing.closedGaps;
    if (std::erase_if(
            gaps, [&](Point gap) { return distance(gap, at) * view_->view().scale < reachInPixels; }) == 0) {
        gaps.push_back(at);
    }
    follow(false);
}

DrawingDialog::Trial DrawingDialog::tried(const DxfDrawing& drawing, const DrawingOptions& options) {
    Trial trial;
    try {
        Notes notes;
        const PlaneGraph graph(std::make_shared<const WallsPlan>(std::get<WallsPlan>(
            planOfDrawing(drawing, options, PlanKind::Walls, notes, [&](const Survey& survey) {
                trial.survey = survey;
            }).content)));
        const auto placed = [&](Point p) {
            return trial.survey ? trial.survey->squaring.toDrawing(p * (1 / trial.survey->metreInPlan())) : p;
        };
        const auto colours = roomColours(*graph.plan, graph.embedding);
        for (const FaceIndex face : graph.roomsInOrder()) {
            Polygon corners = withoutStraights(polygonOf(*graph.plan, graph.embedding, face));
            const Point middle = placed(labelBoxOf(corners).centre());
            std::ranges::transform(corners, corners.begin(), placed);
            trial.rooms.push_back({std::move(corners), middle, textOf(graph.titleOf(face)), colours[face]});
        }
        for (const std::string& note : notes) {
            trial.outcome += textOf(note) + ' ';
        }
    } catch (const InputError& error) {
        trial.outcome = error.what();
        trial.failed = true;
    }
    return trial;
}

void DrawingDialog::follow(bool refit) {
    buttons()->button(QDialogButtonBox::Ok)->setEnabled(false);
    trials_.run(
        {}, [drawing = drawing_, asked = options().drawing] { return tried(*drawing, asked); },
        [this, refit](Trial trial) {
            present(std::move(trial));
            if (refit) {
                view_->fit();
            }
        });
}

void DrawingDialog::present(Trial trial) {
    survey_ = std::move(trial.survey);
    // Without a survey, it is a drawing of our own.
    const std::vector<std::size_t> read = survey_        ? survey_->layers
                                          : trial.failed ? std::vector<std::size_t>()
                                                         : std::vector{layerNamed(*drawing_, "ROOMS")};
    const std::array quiet{QSignalBlocker(layers_), QSignalBlocker(part_)};
    for (int i = 0; i < layers_->count() && options().drawing.walls.empty(); ++i) {
        QListWidgetItem* item = layers_->item(i);
        item->setCheckState(std::ranges::count(read, item->data(Qt::UserRole).value<std::size_t>()) > 0
                                ? Qt::Checked
                                : Qt::Unchecked);
    }
    if (survey_ && options().drawing.unit == nullptr) {
        unit_->setItemText(0, tr("Unit as found: %1").arg(textOf(survey_->unit->spelled())));
    }
    part_->clear();
    const auto parts = survey_ ? std::ssize(survey_->tracing.plans) : 0;
    for (std::ptrdiff_t i = 0; i < parts; ++i) {
        part_->addItem(tr("Plan %1 of %2, with %3")
                           .arg(i + 1)
                           .arg(parts)
                           .arg(textOf(counted(
                               std::ssize(survey_->tracing.plans[static_cast<std::size_t>(i)]), "room"))));
    }
    part_->setCurrentIndex(static_cast<int>(options().drawing.part));

    part_->setVisible(parts > 1);
    trace_->setEnabled(survey_ && !drawing_->paths.empty());
    view_->display(std::move(trial.rooms), read, options().drawing.closedGaps);
    showOutcome(trial.outcome, trial.failed);
}

WallsPlan DrawingDialog::sketchToTrace() const {
    WallsPlan sketch;
    sketch.settings.unit = survey_->unit->ofPlan;
    sketch.settings.scale = 1;
    sketch.settings.bends = Bends::AsDrawn;
    sketch.settings.backdrop = backdropOfDrawing(*drawing_, *survey_);
    return sketch;
}

} // namespace rectiplan::ui
