// Every colour of the editor and of exports.
#pragma once

#include "core/model/plan.h"

#include <QColor>

namespace rectiplan::ui {

struct Theme {
    bool dark = false;
    QColor window;
    QColor border;
    QColor sketchPaper;
    QColor paper;
    QColor ink;
    QColor faint; ///< For secondary text, and what is left out.
    QColor accent;
    QColor danger;
    QColor concave;

    static const Theme& light();
    static const Theme& night();

    /// The colour as a fill that `inkOn` can be read against.
    QColor roomFill(Rgb colour) const;
    QColor inkOn(const QColor& fill) const;
    QColor colourOf(Corner corner) const;
};

inline QColor withAlpha(QColor colour, float alpha) {
    colour.setAlphaF(alpha);
    return colour;
}

QColor blend(const QColor& from, const QColor& to, float share);

} // namespace rectiplan::ui
