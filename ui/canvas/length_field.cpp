#include "ui/canvas/length_field.h"

#include "core/base/numbers.h"
#include "ui/tools/typed_length.h"

#include <QKeyEvent>

namespace rectiplan::ui {

LengthField::LengthField(QWidget* canvas, QPoint centre, double length, Unit unit)
    : QLineEdit(QString::fromStdString(numberText(tidied(length, 7))), canvas), unit_(unit) {
    constexpr QSize extent(80, 28);
    setAccessibleName(tr("Length"));
    setAlignment(Qt::AlignCenter);
    const QSize slack = (canvas->size() - extent).expandedTo({0, 0});
    setGeometry({QPoint(std::clamp(centre.x() - extent.width() / 2, 0, slack.width()),
                        std::clamp(centre.y() - extent.height() / 2, 0, slack.height())),
                 extent});
    connect(this, &QLineEdit::editingFinished, this, &LengthField::finish);
    show();
    selectAll();
    setFocus();
}

void LengthField::dismiss() {
    setModified(false);
    if (hasFocus()) {
        parentWidget()->setFocus();
    }
    hide();
    deleteLater();
}

void LengthField::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Escape ? dismiss() : QLineEdit::keyPressEvent(event);
}

void LengthField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason) {
        dismiss();
    }
}

void LengthField::finish() {
    const bool modified = isModified();
    const double length = parseSize(text().toStdString(), unit_, 1).value_or(0);
    dismiss();
    if (modified && length > 0) {
        emit typed(length);
    } else if (modified) {
        emit misread(TypedLength::complaintAbout(text()));
    }
}

} // namespace rectiplan::ui
