#include "ui/kits/kit.h"

#include "ui/kits/bubble_inspector.h"
#include "ui/kits/walls_inspector.h"
#include "ui/tools/draw_tool.h"
#include "ui/tools/erase_tool.h"
#include "ui/tools/link_tool.h"
#include "ui/tools/mark_tool.h"
#include "ui/tools/outline_tool.h"
#include "ui/tools/scale_tool.h"
#include "ui/tools/select_tool.h"

namespace rectiplan::ui {
namespace {

Kit wallsKit(Workspace& workspace) {
    Kit kit{{}, ToolId::Mark, [&workspace] { return new WallsInspector(workspace); }};
    kit.tools[ToolId::Select] = std::make_unique<WallsSelectTool>(workspace);
    kit.tools[ToolId::Draw] = std::make_unique<DrawTool>(workspace);
    kit.tools[ToolId::Mark] = std::make_unique<MarkTool>(workspace);
    kit.tools[ToolId::Erase] = std::make_unique<EraseTool>(
        workspace, Tool::tr("Click a wall, a vertex or a room to erase it, or drag across walls. Erasing a "
                            "wall merges its two rooms."));

    kit.tools[ToolId::Scale] = std::make_unique<ScaleTool>(workspace);
    return kit;
}

Kit bubbleKit(Workspace& workspace) {
    Kit kit{{}, ToolId::Select, [&workspace] { return new BubbleInspector(workspace); }};
    kit.tools[ToolId::Select] = std::make_unique<BubbleSelectTool>(workspace);
    kit.tools[ToolId::Draw] = std::make_unique<LinkTool>(workspace);
    kit.tools[ToolId::Erase] = std::make_unique<EraseTool>(
        workspace, Tool::tr("Click a room or a link to erase it, or drag across links."));
    return kit;
}

} // namespace

Kit kitFor(PlanKind kind, Workspace& workspace) {
    Kit kit = kind == PlanKind::Walls ? wallsKit(workspace) : bubbleKit(workspace);
    kit.tools[ToolId::Loop] = std::make_unique<OutlineTool>(workspace, OutlineTool::Result::Loop);
    kit.tools[ToolId::Footprint] = std::make_unique<OutlineTool>(workspace, OutlineTool::Result::Footprint);
    return kit;
}

} // namespace rectiplan::ui
