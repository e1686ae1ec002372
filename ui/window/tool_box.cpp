#include "ui/window/tool_box.h"

#include "ui/window/menus.h"

namespace rectiplan::ui {

ToolBox::ToolBox(Workspace& workspace, SketchCanvas& canvas, QObject* parent)
    : QObject(parent), document_(workspace.document), canvas_(canvas) {
    for (const PlanKind kind : {PlanKind::Walls, PlanKind::Rooms}) {
        for (const auto& [id, tool] : kits_.emplace(kind, kitFor(kind, workspace)).first->second.tools) {
            connect(tool.get(), &Tool::remark, this, &ToolBox::remark);
            connect(tool.get(), &Tool::nameWanted, this, &ToolBox::nameWanted);
        }
    }
    connect(&document_, &Document::replaced, this, &ToolBox::begin);
    begin();
}

void ToolBox::begin() {
    const Kit* before = std::exchange(kit_, &kits_.at(document_.plan().kind()));
    if (kit_ != before) {
        emit kitChanged();
    }
    choose(document_.base().vertices.empty() ? ToolId::Draw : kit_->first);
}

void ToolBox::choose(ToolId id) {
    current_ = toolOf(id);
    canvas_.setTool(current_);
    emit changed();
}

QList<QAction*> ToolBox::addActions(QMenu* menu) {
    QList<QAction*> actions;
    const auto add = [&](const ActionSpec& spec, ToolId id) {
        QAction* action = addCommand(menu, spec, [this, id] { choose(id); });
        checkedWhile(action, this, &ToolBox::changed, [this, id] { return current_ == toolOf(id); });
        actions.append(
            enabledWhile(action, this, &ToolBox::changed, [this, id] { return toolOf(id) != nullptr; }));
    };
    add({ActionId::Select, tr("&Select"), {Qt::Key_V}, "select", tr("Select and move")}, ToolId::Select);
    add({ActionId::Draw, tr("&Draw"), {Qt::Key_D}, "draw", tr("Draw rooms")}, ToolId::Draw);
    add({ActionId::Mark, tr("&Mark"), {Qt::Key_M}, "mark", tr("Mark corners convex, concave or straight")},
        ToolId::Mark);
    add({ActionId::Erase, tr("&Erase"), {Qt::Key_E}, "erase"}, ToolId::Erase);
    add({ActionId::Loop, tr("&Loop"), {Qt::Key_O}, "loop", tr("Sketch the outline as a rough loop")},
        ToolId::Loop);
    return actions;
}

} // namespace rectiplan::ui
