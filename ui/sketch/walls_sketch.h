// The sketch of a walls plan, whose rooms are faces.
#pragma once

#include "ui/sketch/sketch.h"

namespace rectiplan::ui {

class WallsSketch : public Sketch {
public:
    /// `walls` is what `plan` holds.
    WallsSketch(std::shared_ptr<const Plan> plan, std::shared_ptr<const WallsPlan> walls, const Sketch* like);

    const WallsPlan& walls() const { return *graph_.plan; }
    const PlaneGraph& graph() const { return graph_; }

    Wording wording() const override;
    void paint(const Stage& stage, const Embedding* drawn) const override;
    Names names(const Stage& stage) const override;
    void paintMarks(const Stage& stage, const Floorplan* solved) const override;
    std::size_t weight() const override { return walls().edges.size(); }
    std::optional<Box> differenceFrom(const Sketch& before) const override;

    std::vector<Element> rooms() const override;
    std::string titleOf(const Element& element) const override;
    bool isRoom(const Element& element) const override { return std::holds_alternative<FaceIndex>(element); }
    FaceIndex roomAt(Point p) const override;
    const RoomInfo& infoOf(const Element& room) const override {
        return graph_.roomOf(indexIn<FaceIndex>(room));
    }
    Rgb colourOf(const Element& room) const override { return faceColours_[indexIn<FaceIndex>(room)]; }
    Point labelPlace(const Element& room) const override {
        return labelBox(indexIn<FaceIndex>(room)).centre();
    }
    std::vector<DartIndex> markableAngles(const Selection& elements,
                                          std::optional<Corner> mark) const override;
    /// For a vertex that has no markable angle for `mark`.
    QString whyNotMarked(VertexIndex v, Corner mark) const;
    Element counterpartOf(const Floorplan& floorplan, const Element& drawn) const override;
    Element counterpartIn(const Floorplan& floorplan, const Element& sketched) const override;

    Plan withRoomsEdited(std::span<const Element> rooms, const RoomEdit& edit) const override;
    Plan without(const Selection& elements) const override;
    Plan withVerticesMoved(std::span<const VertexIndex> vertices, Point offset) const override;
    Plan withWallDragged(const Drawn& drawn, const WallDrag& drag, double coordinate) const override;

private:
    Box labelBox(FaceIndex room) const;
    void paintRooms(const Stage& stage, const Embedding* drawn) const;
    void paintWalls(const Stage& stage, const Embedding* drawn) const;
    void paintVertices(const Stage& stage, const Embedding* drawn) const;

    PlaneGraph graph_;
    IndexedVector<FaceIndex, Box> boxes_;
    IndexedVector<FaceIndex, Rgb> faceColours_;
};

} // namespace rectiplan::ui
