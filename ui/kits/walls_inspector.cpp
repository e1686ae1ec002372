#include "ui/kits/walls_inspector.h"

#include "ui/document/walls_edits.h"
#include "ui/sketch/marks.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace rectiplan::ui {

WallsInspector::WallsInspector(Workspace& workspace) : Inspector(workspace) {
    QFormLayout* plan = addPlanPage();
    for (const auto& field : planSizeFields) {
        SizeEdit* edit = addPlanSize(plan, field);
        if (field.kind.quantity == Quantity::Doorway) {
            onUpdate([=, this] { plan->setRowVisible(edit, !document().walls()->walls().doors.empty()); });
        }
    }
    addConstruction(plan);
    auto* rectangular = new QCheckBox(tr("Rectangular rooms only"));
    rectangular->setToolTip(tr("Rooms bend only where they are marked, as in the paper"));
    plan->addRow(rectangular);
    connect(rectangular, &QCheckBox::clicked, this, [this](bool on) { setRectangularRooms(document(), on); });
    onUpdate([=, this] { rectangular->setChecked(document().base().settings.bends != Bends::AsDrawn); });

    QFormLayout* room = addRoomPage();
    addType(room);
    auto* switches = new QHBoxLayout;
    for (QCheckBox* box : openingSwitches()) {
        switches->addWidget(box);
    }
    room->addRow(QString(), switches);
    addRoomSizes(room);
    addConcaveCount(room);
    addRoomLooks(room);
    addVertexPage();
    refresh();
}

void WallsInspector::addConcaveCount(QFormLayout* form) {
    QSpinBox* concave = countEdit(tr("Concave corners of the room"));
    concave->setSpecialValueText(tr("as marked"));
    form->addRow(tr("Concave"), concave);
    connect(concave, &QSpinBox::valueChanged, this, [this](int count) {
        setConcaveCount(document(), indexIn<FaceIndex>(selectedRooms().front()),
                        count < 0 ? std::nullopt : std::optional(count));
    });
    onUpdate([=, this] {
        const std::vector<FaceIndex> faces = only<FaceIndex>(document().selection());
        const FaceSpec* spec = faces.empty() ? nullptr : document().walls()->graph().specOf(faces.front());
        const QSignalBlocker quiet(concave);
        concave->setValue(spec != nullptr ? spec->concave.value_or(-1) : -1);
        form->setRowVisible(concave, faces.size() == 1);
    });
}

void WallsInspector::addVertexPage() {
    const auto angles = [this](std::optional<Corner> mark) {
        return document().sketch().markableAngles(document().selection(), mark);
    };
    QFormLayout* form = addPage([=] { return !angles(std::nullopt).empty(); });
    auto* mark = new QComboBox;
    mark->setAccessibleName(tr("Mark"));
    mark->setPlaceholderText(tr("mixed"));
    form->addRow(tr("Mark"), mark);
    connect(mark, &QComboBox::activated, this, [=, this] {
        const auto corner = cornerNamed(mark->currentText().toStdString());
        setMark(document(), angles(corner), corner);
    });
    onUpdate([=, this] {
        const auto markAt = [this](DartIndex angle) {
            return ui::markAt(document().walls()->graph(), angle);
        };
        const std::vector<DartIndex> all = angles(std::nullopt);
        const auto set = markAt(all.front());
        mark->clear();
        mark->addItem(tr("automatic"));
        mark->setCurrentIndex(0);
        for (const Corner corner : allCorners) {
            if (corner == set || !angles(corner).empty()) {
                mark->addItem(textOf(nameOf(corner)));
            }
        }
        mark->setCurrentText(set ? textOf(nameOf(*set)) : QString());
        if (std::ranges::count(all, set, markAt) < std::ssize(all)) {
            mark->setCurrentIndex(-1);
        }
    });
}

} // namespace rectiplan::ui
