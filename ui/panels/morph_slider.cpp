#include "ui/panels/morph_slider.h"

#include "ui/panels/widgets.h"

#include <QBoxLayout>
#include <QSlider>

namespace rectiplan::ui {

MorphSlider::MorphSlider(FloorplanCanvas& canvas) {
    constexpr int steps = 100;
    constexpr int wideCanvas = 420;
    QLabel* label = makeLabel(tr("Morph"), "faint");
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("morph");
    slider->setAccessibleName(label->text());
    slider->setFocusPolicy(Qt::TabFocus);
    slider->setMinimumWidth(36);
    slider->setRange(0, steps);
    slider->setSingleStep(5);
    slider->setPageStep(25);
    slider->setValue(steps);
    label->setMinimumWidth(1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 0, 6, 0);
    row->addWidget(label);
    row->addWidget(slider);
    setToolTip(tr("Slide left to morph back into the sketch"));
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    hide();
    connect(slider, &QSlider::valueChanged, &canvas,
            [&canvas](int step) { canvas.setMorphShare(1.0 * step / steps); });
    connect(&canvas, &FloorplanCanvas::morphChanged, this, [=, this, &canvas] {
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(canvas.morphShare() * steps));
        label->setVisible(canvas.width() >= wideCanvas);
        setVisible(canvas.canMorph());
    });
}

} // namespace rectiplan::ui
