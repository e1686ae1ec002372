// The rooms as rows: a name, the sizes and wishes asked for, and the sizes drawn.
#pragma once

#include "core/io/tables/table.h"
#include "ui/document/workspace.h"
#include "ui/panels/room_columns.h"

#include <QAbstractTableModel>

namespace rectiplan::ui {

class RoomModel : public QAbstractTableModel {
    Q_OBJECT
public:
    RoomModel(Workspace& workspace, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(rooms_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    const Element& room(int row) const { return rooms_[static_cast<std::size_t>(row)]; }

    struct Entry {
        int row;
        int column;
        QString text;
    };
    /// Writes all as one undo step, or, if one makes no sense, none. In a rooms plan, rows past the end add
    /// rooms.
    bool enter(const std::vector<Entry>& entries);
    /// Text from a spreadsheet goes in from `start` on; with a header of its own it is matched by headings
    /// and by the rooms' names instead.
    void paste(const QString& text, const QModelIndex& start);
    /// The cells as tab-separated text.
    QString copy(const QModelIndexList& cells, bool withHeader) const;

signals:
    void refused(const QString& why);

private:
    void follow();
    QString measured(int row, int column) const;
    bool showsWhatIsDrawn(const std::string& heading) const;
    /// `columnCount()` if there is none.
    int columnHeaded(const std::string& heading) const;
    /// Those that show what was drawn come after these.
    int editableColumns() const { return static_cast<int>(columns_.size()); }
    const RoomColumn& columnAt(int column) const { return columns_[static_cast<std::size_t>(column)]; }
    void notePassedOver(const TableRow& header);

    Workspace& workspace_;
    /// Whose rooms these are. A view may ask for cells after the document has moved on, and before `follow`.
    std::shared_ptr<const Sketch> sketch_;
    std::vector<Element> rooms_;
    std::vector<RoomColumn> columns_;
};

} // namespace rectiplan::ui
