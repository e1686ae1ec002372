// A table of all rooms that copies to, and pastes from, a spreadsheet. Its selection is linked with the
// panes.
#pragma once

#include "ui/panels/room_model.h"

#include <QTableView>

namespace rectiplan::ui {

class RoomTable : public QTableView {
    Q_OBJECT
public:
    explicit RoomTable(Workspace& workspace);

signals:
    void refused(const QString& why);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    /// The model follows the document only while the table is on show.
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void stepDown(int rows);
    void selectInDocument();
    void selectAsInDocument();

    Workspace& workspace_;
    RoomModel* rooms_ = nullptr;
    bool syncing_ = false;
};

} // namespace rectiplan::ui
