// Owns the kits of all kinds of sketch, and hands the chosen tool of the present one to the sketch.
#pragma once

#include "ui/canvas/sketch_canvas.h"
#include "ui/kits/kit.h"

class QMenu;

namespace rectiplan::ui {

class ToolBox : public QObject {
    Q_OBJECT

public:
    ToolBox(Workspace& workspace, SketchCanvas& canvas, QObject* parent);

    /// Adds an action for each tool, and returns those for the toolbar.
    QList<QAction*> addActions(QMenu* menu);
    /// The present kit must have it.
    void choose(ToolId id);
    const Kit& kit() const { return *kit_; }

signals:
    void changed();
    void kitChanged();
    void remark(const QString& text);
    void nameWanted(const Element& room);
    void proposed(const QString& question, const QString& title, const std::shared_ptr<const Plan>& plan);

private:
    void begin();

    /// Null if the present kit lacks it.
    Tool* toolOf(ToolId id) const { return kit_->tools.contains(id) ? kit_->tools.at(id).get() : nullptr; }

    Document& document_;
    SketchCanvas& canvas_;
    std::map<SketchKind, Kit> kits_;
    const Kit* kit_ = nullptr;
    Tool* current_ = nullptr;
};

} // namespace rectiplan::ui
