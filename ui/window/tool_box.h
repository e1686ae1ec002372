// Owns the kits of both kinds of plan, and hands the chosen tool of the present one to the sketch.
#pragma once

#include "ui/canvas/sketch_canvas.h"
#include "ui/kits/kit.h"

class QMenu;

namespace rectiplan::ui {

class ToolBox : public QObject {
    Q_OBJECT

public:
    ToolBox(Workspace& workspace, SketchCanvas& canvas, QObject* parent);

    /// Adds an action for each tool, and returns them.
    QList<QAction*> addActions(QMenu* menu);
    QString hint() const { return current_->hint(); }
    const Kit& kit() const { return *kit_; }

signals:
    void changed();
    void kitChanged();
    void remark(const QString& text);
    void nameWanted(const Element& room);

private:
    void begin();
    void choose(ToolId id);
    /// Null if the present kit lacks it.
    Tool* toolOf(ToolId id) const { return kit_->tools.contains(id) ? kit_->tools.at(id).get() : nullptr; }

    Document& document_;
    SketchCanvas& canvas_;
    std::map<PlanKind, Kit> kits_;
    const Kit* kit_ = nullptr;
    Tool* current_ = nullptr;
};

} // namespace rectiplan::ui
