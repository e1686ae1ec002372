// Carries out a reading of one table. It accounts for every row, or throws InputError with the line at fault.
#pragma once

#include "core/io/tables/room_cells.h"
#include "core/io/tables/room_register.h"
#include "core/io/tables/table_storeys.h"

namespace rectiplan {

class SheetReader {
public:
    /// The reading has a column of rooms. `storeys` has those of each row, or none if the table is not
    /// split. All must outlive this.
    SheetReader(const Table& table, const Reading& reading, std::span<const RowStoreys> storeys,
                GraphBuilder& graph, RoomRegister& rooms);

    /// The rooms that have rows. Those of every sheet come before any links.
    void readRooms();
    void readLinks();

    /// Least for a schedule with names, then one of numbers alone, then a matrix, then a list of pairs.
    int authority() const;
    bool lacksUnit() const { return cells_.lacksUnit(); }
    /// "a schedule", and sentences about what was passed over or assumed.
    std::string kind() const;
    std::string remarks() const;

private:
    const RowStoreys& storeysOf(const TableRow& row) const;
    bool isPassedOver(const TableRow& row) const;
    bool isSectionTitle(const TableRow& row) const;
    bool continuesRoom(const TableRow& row) const;
    Namesakes knownRoomsOf(const TableRow& row, std::string_view name);
    void readRoom(const TableRow& row);
    void readRoomsOfStorey(const TableRow& row);
    Namesakes knownRoomsCalled(std::string_view name);
    Namesakes roomsCalled(std::string_view name);
    std::vector<Namesakes> roomsListed(std::string_view cell);
    Rating ratingIn(const TableRow& row, std::size_t column) const;
    void findMeaningOfCross();
    void readLinksOf(const TableRow& row, const Namesakes& rooms);
    void readMatrix();

    const Table& table_;
    const Reading& reading_;
    std::span<const RowStoreys> storeys_;
    Rows body_;
    std::size_t names_;
    RoomRegister& register_;
    RoomCells cells_;
    bool hasNumberedNames_;
    bool isSchedule_ = false; ///< Each row is a room of its own, and not one of several about it.
    bool isNumberedList_ = false;
    bool hasAllRooms_ = false;    ///< The rows of every sheet have been read.
    std::size_t roomsBefore_ = 0; ///< That earlier sheets have.
    GraphBuilder& graph_;
    std::optional<Cross> cross_; ///< If there is any.
    std::vector<Namesakes> ofRow_;
    std::vector<std::string> linesPassedOver_;
    std::vector<std::string> rowless_;
};

} // namespace rectiplan
