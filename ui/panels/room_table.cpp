#include "ui/panels/room_table.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace rectiplan::ui {

RoomTable::RoomTable(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Room table"));
    setSelectionMode(ContiguousSelection);
    setFrameShape(NoFrame);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(26);
    // A narrow window scrolls rather than cut the headings.
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setResizeContentsPrecision(0);
    horizontalHeader()->setMinimumSectionSize(64);
    horizontalHeader()->setStretchLastSection(true);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setHighlightSections(false);
    connect(&workspace.document, &Document::selectionChanged, this, &RoomTable::selectAsInDocument);
}

void RoomTable::showEvent(QShowEvent* event) {
    if (rooms_ == nullptr) {
        rooms_ = new RoomModel(workspace_, this);
        setModel(rooms_);
        horizontalHeader()->setSectionResizeMode(0, QHeaderView::Interactive);
        setColumnWidth(0, 150);
        connect(rooms_, &RoomModel::refused, this, &RoomTable::refused);
        connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &RoomTable::selectInDocument);
        selectAsInDocument();
    }
    QTableView::showEvent(event);
}

void RoomTable::hideEvent(QHideEvent* event) {
    setModel(nullptr);
    delete std::exchange(rooms_, nullptr);
    QTableView::hideEvent(event);
}

void RoomTable::selectInDocument() {
    if (!syncing_ && rooms_ != nullptr) {
        const QScopedValueRollback guard(syncing_, true);
        Selection selection;
        std::ranges::transform(selectedIndexes(), std::back_inserter(selection),
                               [&](const QModelIndex& cell) { return rooms_->room(cell.row()); });
        workspace_.document.select(std::move(selection));
    }
}

void RoomTable::selectAsInDocument() {
    if (syncing_ || rooms_ == nullptr || isAncestorOf(window()->focusWidget()) || hasFocus()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    QItemSelection rows;
    for (int row = 0; row < rooms_->rowCount(); ++row) {
        if (std::ranges::binary_search(workspace_.document.selection(), rooms_->room(row))) {
            rows.select(rooms_->index(row, 0), rooms_->index(row, rooms_->columnCount() - 1));
        }
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty()) {
        scrollTo(rows.front().topLeft());
    }
}

bool RoomTable::event(QEvent* event) {
    // While the table has the focus, the window's one-key shortcuts and its clipboard commands are the
    // table's.
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && event->type() == QEvent::ShortcutOverride &&
        (!key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) ||
         key->matches(QKeySequence::Copy) || key->matches(QKeySequence::Cut) ||
         key->matches(QKeySequence::Paste) || key->matches(QKeySequence::SelectAll))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void RoomTable::stepDown(int rows) {
    if (const QModelIndex next = currentIndex().siblingAtRow(currentIndex().row() + rows); next.isValid()) {
        selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
    }
}

void RoomTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache) { // What Enter ends an edit with.
        stepDown(1);
    }
}

void RoomTable::keyPressEvent(QKeyEvent* event) {
    const QModelIndexList cells = selectedIndexes();
    const bool cut = event->matches(QKeySequence::Cut);
    if (cut || event->matches(QKeySequence::Copy)) {
        QGuiApplication::clipboard()->setText(
            rooms_->copy(cells, cells.size() == qsizetype{rooms_->rowCount()} * rooms_->columnCount()));
    } else if (event->matches(QKeySequence::Paste)) {
        rooms_->paste(QGuiApplication::clipboard()->text(),
                      cells.empty() ? QModelIndex() : *std::ranges::min_element(cells, std::less<>()));
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (state() != EditingState) {
            stepDown(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
        }
    } else if (!event->matches(QKeySequence::Delete)) {
        QTableView::keyPressEvent(event);
    }
    if (cut || event->matches(QKeySequence::Delete)) {
        std::vector<RoomModel::Entry> blanks;
        std::ranges::transform(cells, std::back_inserter(blanks), [](const QModelIndex& cell) {
            return RoomModel::Entry{cell.row(), cell.column(), {}};
        });
        rooms_->enter(blanks);
    }
}

} // namespace rectiplan::ui
