#include "ui/window/name_editor.h"

#include "ui/document/edits.h"
#include "ui/document/walls_edits.h"

#include <QKeyEvent>

namespace rectiplan::ui {

NameEditor::NameEditor(Document& document, const Element& element, QWidget* canvas, QPointF centre)
    : QLineEdit(canvas), document_(document), element_(element) {
    const Sketch& sketch = document.sketch();
    const bool isRoom = sketch.isRoom(element);
    const QSize size(isRoom ? 150 : 90, 30);
    setText(QString::fromStdString(sketch.titleOf(element)));
    setAccessibleName(isRoom ? sketch.say(tr("Room name")) : tr("Vertex name"));
    setPlaceholderText(accessibleName());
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
    if (!keep || !isModified()) {
        return;
    }
    if (document_.sketch().isRoom(element_)) {
        editRooms(document_, tr("Name Room"), {&element_, 1},
                  [&](RoomInfo& info) { info.name = text().trimmed().toStdString(); });
    } else {
        renameVertex(document_, indexIn<VertexIndex>(element_), text());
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
