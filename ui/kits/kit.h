// What a kind of plan brings to the window: its tools and its inspector.
#pragma once

#include "ui/tools/tool.h"

#include <map>
#include <memory>

class QWidget;

namespace rectiplan::ui {

enum class ToolId : std::uint8_t { Select, Draw, Mark, Erase, Loop, Footprint, Scale };

struct Kit {
    /// Those that the kind lacks are missing.
    std::map<ToolId, std::unique_ptr<Tool>> tools;
    /// The likeliest first step in a plan that is not empty.
    ToolId first = ToolId::Select;
    std::function<QWidget*()> makeInspector;
};

/// `workspace` must outlive it.
Kit kitFor(SketchKind kind, Workspace& workspace);

} // namespace rectiplan::ui
