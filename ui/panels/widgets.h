// Small pieces that all panels share. Whatever shows a user's text shows it as plain text.
#pragma once

#include "core/model/sizes.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace rectiplan::ui {

/// `role` selects its look in the style sheet: heading, faint, error.
QLabel* makeLabel(const QString& text, const char* role = "", bool wrap = false);
inline QString textOf(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text));
}

/// The largest that a window can be. The window manager's frame and a panel need some of the screen too.
QSize roomOnScreen(const QWidget& window);

QString asToolTip(const QString& plainText);
/// For a button or a menu, where a single ampersand would mark a shortcut.
QString asButtonText(QString plainText);

/// Empty for none. The window and the exports use a decimal point everywhere, though a comma can be typed.
QString sizeText(const std::optional<double>& size);
/// With its unit; a length in feet as feet and inches.
QString sizeWithUnit(double size, Unit unit, int dimension);
/// With the decimal sign that a spreadsheet on this desktop expects.
QString forSpreadsheet(QString number);
/// "m", "m²" or nothing.
QString unitText(Unit unit, int dimension);
/// Why `parseSize` refused the text.
QString sizeComplaint(const QString& text, int dimension);

/// A button whose text takes as many lines as it needs, and which says when the pointer or the focus comes
/// and goes.
class HoverButton : public QPushButton {
    Q_OBJECT
public:
    explicit HoverButton(const QString& plainText);

signals:
    void hovered(bool on);

protected:
    bool event(QEvent* event) override;

private:
    void wrap();

    QString plainText_;
};

/// A field for a size that may be left empty, and takes either decimal sign and any unit.
class SizeEdit : public QLineEdit {
    Q_OBJECT
public:
    SizeEdit(const QString& name, int dimension);
    void display(const std::optional<double>& size, Unit unit, bool mixed = false);
    /// What it says while it is empty.
    void setBlankText(const QString& text) { setPlaceholderText(blank_ = text); }

signals:
    void entered(const std::optional<double>& size);
    void refused(const QString& why);

private:
    QString blank_;
    int dimension_;
    Unit unit_ = Unit::Metre;
};

} // namespace rectiplan::ui
