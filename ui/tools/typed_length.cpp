#include "ui/tools/typed_length.h"

#include "ui/paint/chip.h"

#include <QKeyEvent>

namespace rectiplan::ui {

bool TypedLength::wants(const QKeyEvent& key) const {
    const QChar typed = key.text().isEmpty() ? QChar() : key.text().front();
    if (key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        return false;
    }
    return empty() ? typed.isDigit() || typed == '.' || typed == ','
                   : typed.isPrint() || key.key() == Qt::Key_Backspace;
}

void TypedLength::type(const QKeyEvent& key) {
    text_ = key.key() == Qt::Key_Backspace ? text_.chopped(1) : text_ + key.text();
}

std::optional<double> TypedLength::take(Unit unit, QString& complaint) {
    const QString text = std::exchange(text_, {});
    const auto size = parseSize(text.toStdString(), unit, 1);
    if (size.value_or(0) > 0) {
        return size;
    }
    complaint = complaintAbout(text);
    return std::nullopt;
}

QString TypedLength::complaintAbout(const QString& text) {
    return QObject::tr("\u201C%1\u201D is no clear length. Write it like 2.4 or 240 cm.").arg(text);
}

void TypedLength::paint(const Stage& stage, QPointF at, const QString& otherwise) const {
    const Theme& theme = stage.theme();
    if (!empty()) {
        paintChip(stage, at, text_ + '|', theme.accent, theme.paper);
    } else if (!otherwise.isEmpty()) {
        paintChip(stage, at, otherwise, theme.border, theme.ink);
    }
}

} // namespace rectiplan::ui
