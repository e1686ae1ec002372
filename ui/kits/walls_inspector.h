#pragma once

#include "ui/panels/inspector.h"

namespace rectiplan::ui {

/// What a plane graph and a building share: the names and marks of vertices, and the concave corners of
/// faces.
class WallsInspector : public Inspector {
protected:
    using Inspector::Inspector;

    void addConcaveCount(QFormLayout* form);
    void addVertexPage();

private:
    void addMark(QFormLayout* form);
};

class BuildingInspector : public WallsInspector {
public:
    explicit BuildingInspector(Workspace& workspace);
};

/// Nothing in it is about doors, walls or sizes.
class GraphInspector : public WallsInspector {
public:
    explicit GraphInspector(Workspace& workspace);

protected:
    QString restingText() const override;
};

} // namespace rectiplan::ui
