#pragma once

#include "ui/panels/inspector.h"

namespace rectiplan::ui {

/// Besides sizes it has the marks of vertices, and the concave corners of rooms.
class WallsInspector : public Inspector {
public:
    explicit WallsInspector(Workspace& workspace);

private:
    void addConcaveCount(QFormLayout* form);
    void addVertexPage();
};

} // namespace rectiplan::ui
