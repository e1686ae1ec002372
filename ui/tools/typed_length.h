// A length that is typed in the middle of a gesture, and shown beside the pointer.
#pragma once

#include "core/model/sizes.h"
#include "ui/paint/style.h"

class QKeyEvent;

namespace rectiplan::ui {

class TypedLength {
public:
    bool empty() const { return text_.isEmpty(); }
    /// A length starts with a digit or a decimal sign; after that any character belongs to it, and so does
    /// Backspace.
    bool wants(const QKeyEvent& key) const;
    void type(const QKeyEvent& key);
    /// Empties it. Nothing, and a `complaint`, if it was no length above zero.
    std::optional<double> take(Unit unit, QString& complaint);
    static QString complaintAbout(const QString& text);
    void clear() { text_.clear(); }

    /// What was typed, or else `otherwise` if that is not empty.
    void paint(const Stage& stage, QPointF at, const QString& otherwise) const;

private:
    QString text_;
};

} // namespace rectiplan::ui
