#include "ui/window/look.h"

#include "ui/paint/surface.h"

#include <QApplication>
#include <QFile>
#include <QLocale>
#include <QPalette>
#include <QProxyStyle>
#include <QToolTip>

namespace rectiplan::ui {

namespace {

/// A click on a slider's track goes to that place, as in a player.
class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_Slider_AbsoluteSetButtons ? static_cast<int>(Qt::LeftButton)
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

void applyLook(const Theme& theme) {
    const QColor field = theme.dark ? theme.sketchPaper : theme.paper;
    const QColor dimmed = blend(theme.faint, theme.window, 0.4F);
    QPalette palette(theme.window, theme.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, dimmed);
    }
    palette.setColor(QPalette::Base, field);
    palette.setColor(QPalette::ToolTipBase, field);
    palette.setColor(QPalette::Highlight, blend(field, theme.accent, 0.28F));
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::PlaceholderText, dimmed);

    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::array<std::pair<const char*, QColor>, 13> colours{
        {{"@window", theme.window},
         {"@border", theme.border},
         {"@field", field},
         {"@ink", theme.ink},
         {"@faint", theme.faint},
         {"@dimmed", dimmed},
         {"@accent", theme.accent},
         {"@onAccent", theme.paper},
         {"@danger", theme.danger},
         {"@caution", theme.concave},
         {"@hover", blend(theme.window, theme.ink, 0.07F)},
         {"@chosen", blend(theme.window, theme.accent, 0.16F)},
         {"@notice", blend(field, theme.accent, 0.12F)}}};
    for (const auto& [name, colour] : colours) {
        sheet.replace(name, colour.name());
    }
    if (qApp->styleSheet() == sheet) {
        return;
    }
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(new Style);
        // A point that groups thousands would be taken for our decimal sign.
        QLocale::setDefault(QLocale(QLocale::English));
        QFont font = QApplication::font();
        font.setFamilies(labelFont(1, false).families());
        font.setPointSizeF(std::max(font.pointSizeF(), 9.75));
        QApplication::setFont(font);
    }
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    qApp->setStyleSheet(sheet);
}

} // namespace rectiplan::ui
