#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

namespace rectiplan::ui {

/// Says what the nodes and lines of the figure on show stand for. It is hidden while there is none.
class FigureKey : public QWidget {
public:
    explicit FigureKey(Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Workspace& workspace_;
    std::vector<Figure::KeyEntry> entries_;
};

} // namespace rectiplan::ui
