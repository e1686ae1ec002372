#include "ui/dialogs/table_dialog.h"

#include "ui/paint/theme.h"
#include "ui/panels/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QTableWidget>

namespace rectiplan::ui {
namespace {

constexpr std::size_t mostShown = 30;

QTableWidget* previewOf(const Table& table, std::size_t firstRow) {
    const auto rows =
        std::span(table.rows).subspan(firstRow).first(std::min(table.rows.size() - firstRow, mostShown));
    auto* preview =
        new QTableWidget(static_cast<int>(rows.size()), static_cast<int>(std::min(table.width(), mostShown)));
    preview->setAccessibleName(QObject::tr("The table's first rows"));
    preview->setEditTriggers(QTableWidget::NoEditTriggers);
    preview->setSelectionMode(QTableWidget::NoSelection);
    preview->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (int r = 0; r < preview->rowCount(); ++r) {
        const TableRow& row = rows[static_cast<std::size_t>(r)];
        preview->setVerticalHeaderItem(r, new QTableWidgetItem(QString::number(row.line)));
        for (int c = 0; c < preview->columnCount(); ++c) {
            preview->setItem(
                r, c,
                new QTableWidgetItem(QString::fromStdString(std::string(row[static_cast<std::size_t>(c)]))));
        }
    }
    return preview;
}

} // namespace

std::optional<TableOptions> askAboutTable(const AmbiguousTable& doubt, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(QObject::tr("Which Columns Hold the Rooms?"));
    dialog.resize(620, 480);
    auto* form = new QFormLayout(&dialog);
    QTableWidget* preview = previewOf(doubt.table, doubt.guess.firstRow);
    form->addRow(makeLabel(QString::fromStdString(doubt.cause), "", true));
    form->addRow(preview);
    const std::array ends{new QComboBox, new QComboBox};
    for (std::size_t end = 0; end < ends.size(); ++end) {
        for (int c = 0; c < preview->columnCount(); ++c) {
            ends[end]->addItem(QObject::tr("Column %1").arg(c + 1));
        }
        ends[end]->setCurrentIndex(static_cast<int>(doubt.guess.ends[end]));
        form->addRow(end == 0 ? QObject::tr("One room") : QObject::tr("The room it touches"), ends[end]);
    }
    auto* header = new QCheckBox(QObject::tr("The first row is a header"));
    form->addRow(header);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);

    const auto showChoice = [&] {
        const QColor tint =
            blend(preview->palette().base().color(), preview->palette().link().color(), 0.18F);
        for (int r = 0; r < preview->rowCount(); ++r) {
            for (int c = 0; c < preview->columnCount(); ++c) {
                const bool read = (c == ends[0]->currentIndex() || c == ends[1]->currentIndex()) &&
                                  (r > 0 || !header->isChecked());
                QFont font = preview->font();
                font.setBold(read);
                preview->item(r, c)->setFont(font);
                preview->item(r, c)->setBackground(read ? QBrush(tint) : QBrush());
            }
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(ends[0]->currentIndex() != ends[1]->currentIndex());
    };
    for (QComboBox* end : ends) {
        QObject::connect(end, &QComboBox::currentIndexChanged, &dialog, showChoice);
    }
    QObject::connect(header, &QCheckBox::toggled, &dialog, showChoice);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    showChoice();
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return TableOptions{
        std::array{std::to_string(ends[0]->currentIndex() + 1), std::to_string(ends[1]->currentIndex() + 1)},
        header->isChecked()};
}

} // namespace rectiplan::ui
