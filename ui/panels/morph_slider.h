#pragma once

#include "ui/canvas/floorplan_canvas.h"

namespace rectiplan::ui {

/// Morphs the sketch into its floorplan. It is hidden while the canvas cannot show that.
class MorphSlider : public QWidget {
public:
    explicit MorphSlider(FloorplanCanvas& canvas);
};

} // namespace rectiplan::ui
