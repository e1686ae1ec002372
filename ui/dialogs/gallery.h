// Thumbnails of a plan's drawings. It fills as the user scrolls, and a click chooses one.
#pragma once

#include "ui/document/workspace.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace rectiplan::ui {

class Gallery : public QDialog {
    Q_OBJECT
public:
    /// Gives the next drawing, or nothing after the last. It is called on another thread, one call at a time.
    using Source = std::function<std::optional<Drawn>()>;

    Gallery(Workspace& workspace, const QString& title, const QString& caption, Source source,
            QWidget* parent);

    /// All drawings of the present solution, in the order of previous and next.
    static Source alternativesOf(const Workspace& workspace);
    static Source listOf(std::vector<Drawn> drawings);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fill();

    Workspace& workspace_;
    Source source_;
    QListWidget* list_;
    std::vector<Drawn> drawings_;
    bool exhausted_ = false;
    Background work_;
};

} // namespace rectiplan::ui
