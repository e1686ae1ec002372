// A walls plan as a student of the paper sees it: vertices, edges and faces.
#pragma once

#include "ui/sketch/walls_sketch.h"

namespace rectiplan::ui {

class GraphSketch : public WallsSketch {
public:
    GraphSketch(std::shared_ptr<const Plan> plan, std::shared_ptr<const WallsPlan> walls, const Sketch* like);

    Wording wording() const override;
    QString say(const QString& text) const override;
    /// Takes away just these, and a vertex's edges with it.
    Plan without(const Selection& elements) const override;

private:
    bool hasNameLikeAWord_; ///< Such as "wall", which must not be reworded.
};

} // namespace rectiplan::ui
