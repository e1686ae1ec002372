// A small field over a canvas, to type one length into.
#pragma once

#include "core/model/sizes.h"

#include <QLineEdit>

namespace rectiplan::ui {

class LengthField : public QLineEdit {
    Q_OBJECT

public:
    /// Shows itself around `centre`, and takes the focus. It deletes itself when it is done.
    LengthField(QWidget* canvas, QPoint centre, double length, Unit unit);

    /// Closes it without an answer.
    void dismiss();

signals:
    /// At most one of these comes, and neither if the text was left as it was.
    void typed(double length);
    void misread(const QString& complaint);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void finish();

    Unit unit_;
};

} // namespace rectiplan::ui
