#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace rectiplan::ui {

/// A field over a room or a vertex for typing its name. Enter or a click elsewhere keeps the name, and Esc
/// does not. It deletes itself.
class NameEditor : public QLineEdit {
    Q_OBJECT
public:
    NameEditor(Document& document, const Element& element, QWidget* canvas, QPointF centre);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void finish(bool keep);

    Document& document_;
    Element element_;
    bool finished_ = false;
};

} // namespace rectiplan::ui
