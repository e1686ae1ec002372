// Owns the tools, and hands the chosen one to the sketch.
#pragma once

#include "ui/canvas/sketch_canvas.h"
#include "ui/tools/draw_tool.h"
#include "ui/tools/erase_tool.h"
#include "ui/tools/link_tool.h"
#include "ui/tools/mark_tool.h"
#include "ui/tools/outline_tool.h"
#include "ui/tools/select_tool.h"

class QMenu;

namespace rectiplan::ui {

class ToolBox : public QObject {
    Q_OBJECT
public:
    ToolBox(Workspace& workspace, SketchCanvas& canvas, QObject* parent);

    /// Adds an action for each tool, and returns them.
    QList<QAction*> addActions(QMenu* menu);
    QString hint() const { return current_->hint(); }

signals:
    void changed();
    void remark(const QString& text);
    void nameWanted(const Element& room);

private:
    void choose(Tool* tool);
    Tool* drawingTool() { return document_.plan().holdsRooms() ? static_cast<Tool*>(&link_) : &draw_; }

    Document& document_;
    SketchCanvas& canvas_;
    SelectTool select_;
    DrawTool draw_;
    LinkTool link_;
    MarkTool mark_;
    EraseTool erase_;
    OutlineTool outline_;
    Tool* current_ = nullptr;
};

} // namespace rectiplan::ui
