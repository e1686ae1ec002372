#include "ui/window/name_editor.h"

#include "ui/document/edits.h"

#include <QKeyEvent>

namespace rectiplan::ui {

NameEditor::NameEditor(Document& document, const Element& room, QWidget* canvas, QPointF centre)
    : QLineEdit(QString::fromStdString(document.sketch().infoOf(room).name), canvas), document_(document),
      room_(room) {
    constexpr QSize size(150, 30);
    setAccessibleName(tr("Room name"));
    setPlaceholderText(tr("Room name"));
    setAlignment(Qt::AlignCenter);
    const QPoint corner = centre.toPoint() - QPoint(size.width() / 2, size.height() / 2);
    setGeometry({{std::clamp(corner.x(), 0, canvas->width() - size.width()),
                  std::clamp(corner.y(), 0, canvas->height() - size.height())},
                 size});
    // After any other change, the room may no longer be the one that this was opened for.
    connect(&document, &Document::changed, this, [this] { finish(false); });
    show();
    selectAll();
    setFocus();
}

void NameEditor::finish(bool keep) {
    if (std::exchange(finished_, true)) {
        return;
    }
    if (hasFocus()) {
        parentWidget()->setFocus();
    }
    hide();
    deleteLater();
    if (keep && isModified()) {
        editRooms(document_, tr("Name Room"), {&room_, 1},
                  [&](RoomInfo& info) { info.name = text().trimmed().toStdString(); });
    }
}

void NameEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape || event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        finish(event->key() != Qt::Key_Escape);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NameEditor::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason) {
        finish(true);
    }
}

} // namespace rectiplan::ui
