// The cells that describe a row's room: its sizes and its wishes.
#pragma once

#include "core/io/graphs/graph_builder.h"
#include "core/io/tables/reading.h"

namespace rectiplan {

class RoomCells {
public:
    /// All must outlive this. Gives the plan the unit of the table's areas, or else of its lengths, unless it
    /// has one.
    RoomCells(const Table& table, const Reading& reading, GraphBuilder& graph);

    /// For one of the `count` rooms of a row of the table. An area that is merged over rows is shared between
    /// them. Throws InputError, without a place.
    void describe(const TableRow& row, VertexIndex room, std::size_t count);
    void describeOther(const TableRow& row, VertexIndex room);

    /// Sentences on what was assumed.
    std::string remarks() const;
    /// Whether sizes were read, of which none named a unit or gave cause to guess one.
    bool lacksUnit() const;

private:
    /// For lengths that name no unit, and are far too large for metres.
    void guessUnitOfLengths();
    /// The rooms' rows that the cell is merged over.
    std::size_t rowsSharing(const TableRow& row, std::size_t column) const;
    std::string nameOfColumn(std::size_t column) const;
    /// In the plan's unit.
    std::optional<double> sizeIn(std::string_view text, std::size_t column,
                                 const SizeField<RoomSizes>& field) const;
    /// For a cell such as "3 x 4" in a column of areas. Returns whether it is one.
    bool takeExtents(std::string_view cell, std::size_t column, VertexIndex room);
    void setSize(VertexIndex room, const SizeField<RoomSizes>& field, std::optional<double> size,
                 const TableRow& row, std::size_t column);
    void setWish(VertexIndex room, const WishField& field, std::string_view cell, std::size_t column);

    const Table& table_;
    const Reading& reading_;
    GraphBuilder& graph_;
    std::vector<std::optional<Unit>> units_; ///< Of each column.
    std::optional<Unit> guessed_;
    std::set<std::size_t> linesSharing_;
    bool hasSizes_ = false;
};

} // namespace rectiplan
