#include "ui/window/tool_box.h"

#include "ui/window/menus.h"

namespace rectiplan::ui {

ToolBox::ToolBox(Workspace& workspace, SketchCanvas& canvas, QObject* parent)
    : QObject(parent), document_(workspace.document), canvas_(canvas), select_(workspace), draw_(workspace),
      link_(workspace), mark_(workspace), erase_(workspace), outline_(workspace) {
    for (const Tool* tool :
         std::initializer_list<Tool*>{&select_, &draw_, &link_, &mark_, &erase_, &outline_}) {
        connect(tool, &Tool::remark, this, &ToolBox::remark);
        connect(tool, &Tool::nameWanted, this, &ToolBox::nameWanted);
    }
    // The likeliest first step: drawing in an empty plan, and marking in a finished one.
    const auto begin = [this] {
        Tool* const finished = document_.plan().holdsRooms() ? static_cast<Tool*>(&select_) : &mark_;
        choose(document_.plan().vertices.empty() ? drawingTool() : finished);
    };
    connect(&document_, &Document::replaced, this, begin);
    begin();
}

void ToolBox::choose(Tool* tool) {
    current_ = tool;
    canvas_.setTool(tool);
    emit changed();
}

QList<QAction*> ToolBox::addActions(QMenu* menu) {
    QList<QAction*> actions;
    const auto add = [&](const ActionSpec& spec, const std::function<Tool*()>& tool, bool forRooms) {
        QAction* action = addCommand(menu, spec, [this, tool] { choose(tool()); });
        checkedWhile(action, this, &ToolBox::changed, [this, tool] { return current_ == tool(); });
        actions.append(enabledWhile(action, this, &ToolBox::changed,
                                    [this, forRooms] { return forRooms || !document_.plan().holdsRooms(); }));
    };
    add(
        {ActionId::Select, tr("&Select"), {Qt::Key_V}, "select", tr("Select and move")},
        [this] { return &select_; }, true);
    add(
        {ActionId::Draw, tr("&Draw"), {Qt::Key_D}, "draw", tr("Draw rooms")},
        [this] { return drawingTool(); }, true);
    add(
        {ActionId::Mark, tr("&Mark"), {Qt::Key_M}, "mark", tr("Mark corners convex, concave or straight")},
        [this] { return &mark_; }, false);
    add({ActionId::Erase, tr("&Erase"), {Qt::Key_E}, "erase"}, [this] { return &erase_; }, true);
    add(
        {ActionId::Loop, tr("&Loop"), {Qt::Key_O}, "loop", tr("Sketch the outline as a rough loop")},
        [this] { return &outline_; }, false);
    return actions;
}

} // namespace rectiplan::ui
