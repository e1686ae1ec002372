// The sketch of a rooms plan: a bubble diagram, whose rooms are vertices.
#pragma once

#include "ui/sketch/sketch.h"

namespace rectiplan::ui {

class BubbleSketch : public Sketch {
public:
    /// `bubbles` is what `plan` holds.
    BubbleSketch(std::shared_ptr<const Plan> plan, std::shared_ptr<const RoomsPlan> bubbles,
                 const Sketch* like);

    const RoomsPlan& bubbles() const { return *bubbles_; }

    Wording wording() const override;
    void paint(const Stage& stage, const Embedding* drawn) const override;
    std::size_t weight() const override { return bubbles().edges.size() + bubbles().rooms.size(); }
    Box boundsWithSpace(double share) const override { return bounds().grown(share * typicalLength()); }
    std::optional<double> vertexReach(VertexIndex v, const View& view) const override {
        return bubbleRadius(v, view) + 2;
    }
    double largestVertexReach() const override { return 64; }

    std::vector<Element> rooms() const override;
    const IndexedVector<PairIndex, PairWish>& pairWishes() const override { return bubbles().pairWishes; }
    std::string titleOf(const Element& element) const override;
    bool isRoom(const Element& element) const override {
        return std::holds_alternative<VertexIndex>(element);
    }
    const RoomInfo& infoOf(const Element& room) const override {
        return bubbles().rooms[indexIn<VertexIndex>(room)];
    }
    Rgb colourOf(const Element& room) const override { return colours_[indexIn<VertexIndex>(room)]; }
    Point labelPlace(const Element& room) const override {
        return bubbles().position(indexIn<VertexIndex>(room));
    }
    Element counterpartOf(const Floorplan& floorplan, const Element& drawn) const override;
    Element counterpartIn(const Floorplan& floorplan, const Element& sketched) const override;

    Plan withRoomsEdited(std::span<const Element> rooms, const RoomEdit& edit) const override;
    Plan without(const Selection& elements) const override;
    Plan withVerticesMoved(std::span<const VertexIndex> vertices, Point offset) const override;
    Plan withWallDragged(const Drawn& drawn, const WallDrag& drag, double coordinate) const override;
    std::optional<Plan> withRoomsAdded(std::size_t count) const override;

private:
    /// In pixels.
    double bubbleRadius(VertexIndex room, const View& view) const;
    void paintBubbles(const Stage& stage) const;
    void paintTies(const Stage& stage) const;
    FaceIndex faceOf(const Floorplan& floorplan, VertexIndex room) const;

    std::shared_ptr<const RoomsPlan> bubbles_;
    IndexedVector<VertexIndex, Rgb> colours_;
    double typicalArea_ = 0;
};

} // namespace rectiplan::ui
