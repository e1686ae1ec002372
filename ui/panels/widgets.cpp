#include "ui/panels/widgets.h"

#include "core/base/numbers.h"

#include <QEvent>
#include <QLocale>
#include <QScreen>
#include <QTextLayout>
#include <cmath>

namespace rectiplan::ui {

QLabel* makeLabel(const QString& text, const char* role, bool wrap) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    label->setWordWrap(wrap);
    return label;
}

QSize roomOnScreen(const QWidget& window) {
    return window.screen()->availableSize() - QSize(16, 48);
}

QString asToolTip(const QString& plainText) {
    return "<qt>" + plainText.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString asButtonText(QString plainText) {
    return plainText.replace('&', "&&");
}

QString sizeText(const std::optional<double>& size) {
    return size ? QString::fromStdString(numberText(tidied(*size, 7))) : QString();
}

QString sizeWithUnit(double size, Unit unit, int dimension) {
    if (unit != Unit::Foot || dimension != 1) {
        return (sizeText(size) + ' ' + unitText(unit, dimension)).trimmed();
    }
    const double hundredths = std::round(1200 * size);
    const QString inches = sizeText(std::fmod(hundredths, 1200) / 100);
    return hundredths < 1200 ? inches + " in" : sizeText(std::floor(hundredths / 1200)) + "'-" + inches + '"';
}

QString forSpreadsheet(QString number) {
    // With a comma and three more digits, it would read as thousands.
    if (QLocale::system().decimalPoint() == "," && number.contains('.')) {
        number += number.size() - number.indexOf('.') == 4 && !number.contains('e') && !number.startsWith('0')
                      ? "0"
                      : "";
        number.replace('.', ',');
    }
    return number;
}

QString unitText(Unit unit, int dimension) {
    return dimension == 0 ? QString()
                          : QString::fromStdString(std::string(nameOf(unit))).replace('u', u'\u00B5') +
                                (dimension == 2 ? "\u00B2" : "");
}

QString sizeComplaint(const QString& text, int dimension) {
    const std::array spellings{"1.5", "2.4, 2,4 or 240 cm", "12.5, 12,5 or 130 ft2"};
    return QObject::tr("\u201C%1\u201D is no clear size. Write it like %2.")
        .arg(text, spellings[static_cast<std::size_t>(dimension)]);
}

HoverButton::HoverButton(const QString& plainText)
    : QPushButton(asButtonText(plainText)), plainText_(plainText) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void HoverButton::wrap() {
    constexpr int padding = 24; // As in the style sheet, with the border.
    QTextLayout layout(plainText_, font());
    QTextOption breaking;
    breaking.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(breaking);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width() - padding);
        lines.append(plainText_.mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    setText(asButtonText(lines.join('\n')));
}

bool HoverButton::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange) {
        wrap();
    }
    if (event->type() == QEvent::Enter || event->type() == QEvent::FocusIn) {
        emit hovered(true);
    } else if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
        emit hovered(false);
    }
    return QPushButton::event(event);
}

SizeEdit::SizeEdit(const QString& name, int dimension) : dimension_(dimension) {
    setAccessibleName(name);
    setObjectName(name);
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (!isModified()) {
            return;
        }
        const auto size = parseSize(text().toStdString(), unit_, dimension_);
        if (size || text().trimmed().isEmpty()) {
            setModified(false);
            emit entered(size);
        } else {
            emit refused(sizeComplaint(text(), dimension_));
        }
    });
}

void SizeEdit::display(const std::optional<double>& size, Unit unit, bool mixed) {
    unit_ = unit;
    setPlaceholderText(mixed ? tr("mixed") : blank_);
    setText(size && !mixed ? sizeWithUnit(*size, unit, dimension_) : QString());
    if (!hasFocus()) {
        setCursorPosition(0);
    }
}

} // namespace rectiplan::ui
