#include "ui/dialogs/table_dialog.h"

#include "core/io/tables/table_reader.h"
#include "core/io/tables/table_storeys.h"
#include "core/model/stack.h"
#include "ui/paint/theme.h"
#include "ui/panels/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QSpinBox>
#include <QTabBar>
#include <QTableWidget>

namespace rectiplan::ui {
namespace {

constexpr std::size_t mostRowsShown = 200;
constexpr std::size_t mostColumnsShown = 120;
constexpr int widestColumn = 220;
constexpr std::size_t mostStoreysShown = 4;

/// Returns whether there are storeys, and the user wants them.
bool offerStoreys(QCheckBox& box, const std::vector<std::string>& names) {
    QStringList shown;
    for (std::size_t i = 0; i < std::min(names.size(), mostStoreysShown); ++i) {
        shown.append(QString::fromStdString(names[i].empty() ? usualStoreyName(i) : names[i]));
    }
    if (names.size() > mostStoreysShown) {
        shown.append(QString(QChar(0x2026)));
    }
    box.setText(
        asButtonText(TableDialog::tr("Split into %1 storeys: %2").arg(names.size()).arg(shown.join(", "))));
    box.setVisible(!names.empty());
    return !names.empty() && box.isChecked();
}

} // namespace

TableDialog::TableDialog(std::string bytes, std::string extension, const LoadOptions& options,
                         QWidget* parent)
    : ImportDialog(tr("Import a Table"), options, parent), bytes_(std::move(bytes)),
      extension_(std::move(extension)), tabs_(new QTabBar), cells_(new QTableWidget),
      firstLine_(new QSpinBox), header_(new QCheckBox(tr("which is a header"))), storeys_(new QCheckBox),
      doubt_(makeLabel({}, "error", true)) {
    resize(roomOnScreen(*this).boundedTo({940, 600}));
    tabs_->setAutoHide(true);
    tabs_->setExpanding(false);
    cells_->setAccessibleName(tr("The table, under the role of each column"));
    cells_->setEditTriggers(QTableWidget::NoEditTriggers);
    cells_->setSelectionMode(QTableWidget::NoSelection);
    cells_->horizontalHeader()->hide();
    cells_->horizontalHeader()->setMaximumSectionSize(widestColumn);
    firstLine_->setAccessibleName(tr("First line"));
    QComboBox* encoding = encodingChoice();
    auto* row = new QHBoxLayout;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{makeLabel(tr("The table starts at line")), firstLine_, header_}) {
        row->addWidget(widget);
    }
    row->addStretch();
    row->addWidget(encoding);
    for (QWidget* widget : std::initializer_list<QWidget*>{
             makeLabel(tr("Check what each column holds."), "faint"), doubt_, tabs_, cells_}) {
        choices()->addWidget(widget);
    }
    choices()->addLayout(row);
    storeys_->setObjectName("Storeys");
    storeys_->setChecked(true);
    choices()->addWidget(storeys_);
    connect(storeys_, &QCheckBox::clicked, this, &TableDialog::follow);
    decode();
    encoding->setVisible(!file_ || !file_->format->binary);
    connect(tabs_, &QTabBar::currentChanged, this, &TableDialog::showSheet);
    connect(header_, &QCheckBox::clicked, this, [this](bool on) {
        reading().hasHeader = on;
        follow();
    });
    connect(firstLine_, &QSpinBox::valueChanged, this, [this](int line) {
        const auto& rows = sheets_[static_cast<std::size_t>(tabs_->currentIndex())].table.rows;
        reading().firstRow = static_cast<std::size_t>(
            std::ranges::find_if(
                rows, [=](const TableRow& any) { return any.line >= static_cast<std::size_t>(line); }) -
            rows.begin());
        follow();
    });
}

Reading& TableDialog::reading() {
    return chosen().table.readings[static_cast<std::size_t>(tabs_->currentIndex())];
}

QComboBox* TableDialog::encodingChoice() {
    auto* choice = new QComboBox;
    choice->setObjectName("Encoding");
    choice->setAccessibleName(tr("Encoding"));
    choice->addItem(tr("Encoding: automatic"), "");
    for (const auto& [script, name] :
         {std::pair(tr("Unicode"), "UTF-8"), std::pair(tr("Western"), "Windows-1252"),
          std::pair(tr("Western, Mac"), "MACINTOSH"), std::pair(tr("Central European"), "Windows-1250"),
          std::pair(tr("Cyrillic"), "Windows-1251"), std::pair(tr("Greek"), "Windows-1253"),
          std::pair(tr("Turkish"), "Windows-1254"), std::pair(tr("Hebrew"), "Windows-1255"),
          std::pair(tr("Arabic"), "Windows-1256"), std::pair(tr("Japanese"), "CP932"),
          std::pair(tr("Simplified Chinese"), "GB18030"), std::pair(tr("Traditional Chinese"), "BIG5"),
          std::pair(tr("Korean"), "CP949")}) {
        choice->addItem(QString("%1 (%2)").arg(script, name), name);
    }
    connect(choice, &QComboBox::activated, this, [=, this] {
        chosen().encoding = choice->currentData().toString().toStdString();
        decode();
    });
    return choice;
}

void TableDialog::decode() {
    QString failure;
    sheets_.clear();
    chosen().table.readings.clear();
    try {
        file_ = std::make_shared<const FileContent>(contentOf(bytes_, extension_, chosen().encoding));
        sheets_ = file_->format->sheetsOf != nullptr ? file_->format->sheetsOf(file_->content)
                                                     : std::vector<Sheet>();
        chosen().table.readings = readingsOf(sheets_, chosen().table);
    } catch (const InputError& error) {
        sheets_.clear();
        failure = QString::fromUtf8(error.what());
    }
    const QSignalBlocker quiet(tabs_);
    while (tabs_->count() > 0) {
        tabs_->removeTab(0);
    }
    QStringList doubts;
    for (std::size_t i = 0; i < sheets_.size(); ++i) {
        Reading& guess = chosen().table.readings[i];
        guess.roles.resize(sheets_[i].table.width());
        tabs_->addTab(asButtonText(QString::fromStdString(sheets_[i].name)));
        doubts.append(QString::fromStdString(std::exchange(guess.doubt, {})));
        if (guess.has(Holds::Room) && !reading().has(Holds::Room)) {
            tabs_->setCurrentIndex(static_cast<int>(i));
        }
    }
    doubt_->setText(doubts.join(' ').trimmed());
    doubt_->setVisible(!doubt_->text().isEmpty());
    for (QWidget* widget : std::initializer_list<QWidget*>{cells_, firstLine_, header_}) {
        widget->setEnabled(!sheets_.empty());
    }
    storeys_->hide();
    sheets_.empty() ? showFailure(failure) : showSheet();
}

QComboBox* TableDialog::roleChoice(std::size_t column) {
    auto* choice = new QComboBox;
    choice->setObjectName(QString("Column %1").arg(column + 1));
    choice->setAccessibleName(tr("What column %1 holds").arg(column + 1));
    choice->setMaxVisibleItems(static_cast<int>(allRoles().size()));
    for (const NamedRole& role : allRoles()) {
        choice->addItem(textOf(role.label));
    }
    const Role now = reading().roles[column];
    const auto same = std::ranges::find(allRoles(), now, &NamedRole::role);
    choice->setCurrentIndex(static_cast<int>(
        (same != allRoles().end() ? same
                                  : std::ranges::find(allRoles(), now.holds,
                                                      [](const NamedRole& any) { return any.role.holds; })) -
        allRoles().begin()));
    connect(choice, &QComboBox::activated, this, [this, column](int index) {
        reading().roles[column] = allRoles()[static_cast<std::size_t>(index)].role;
        follow();
    });
    return choice;
}

void TableDialog::showSheet() {
    const Table& table = sheets_[static_cast<std::size_t>(tabs_->currentIndex())].table;
    cells_->clear();
    cells_->setRowCount(1 + static_cast<int>(std::min(table.rows.size(), mostRowsShown)));
    cells_->setColumnCount(static_cast<int>(std::min(table.width(), mostColumnsShown)));
    cells_->setVerticalHeaderItem(0, new QTableWidgetItem);
    for (int r = 1; r < cells_->rowCount(); ++r) {
        const TableRow& row = table.rows[static_cast<std::size_t>(r - 1)];
        cells_->setVerticalHeaderItem(
            r, new QTableWidgetItem(row.line > 0 ? QString::number(row.line) : QString()));
        for (int c = 0; c < cells_->columnCount(); ++c) {
            cells_->setItem(r, c,
                            new QTableWidgetItem(textOf(row[static_cast<std::size_t>(c)]).simplified()));
        }
    }
    cells_->resizeColumnsToContents();
    for (int c = 0; c < cells_->columnCount(); ++c) {
        QComboBox* choice = roleChoice(static_cast<std::size_t>(c));
        cells_->setCellWidget(0, c, choice);
        cells_->setColumnWidth(
            c, std::max(cells_->columnWidth(c), fontMetrics().horizontalAdvance(choice->currentText()) + 48));
    }
    cells_->setRowHeight(0, 2 * fontMetrics().height());
    const QSignalBlocker quiet(firstLine_);
    firstLine_->setRange(
        0, table.rows.empty() ? 0 : static_cast<int>(std::min<std::size_t>(table.rows.back().line, 9999)));
    firstLine_->setValue(
        table.rows.empty()
            ? 0
            : static_cast<int>(std::min<std::size_t>(
                  table.rows[std::min(reading().firstRow, table.rows.size() - 1)].line, 9999)));
    header_->setChecked(reading().hasHeader);
    follow();
}

/// What is passed over is greyed, and the header bold.
void TableDialog::follow() {
    const QColor ink = palette().text().color();
    for (int r = 1; r < cells_->rowCount(); ++r) {
        const auto row = static_cast<std::size_t>(r - 1);
        for (int c = 0; c < cells_->columnCount(); ++c) {
            const bool read =
                row >= reading().firstRow && reading().roles[static_cast<std::size_t>(c)] != Role();
            QFont font = cells_->font();
            font.setBold(reading().hasHeader && row == reading().firstRow);
            cells_->item(r, c)->setFont(font);
            cells_->item(r, c)->setForeground(read ? ink : withAlpha(ink, 0.35F));
        }
    }
    chosen().table.splitsStoreys = offerStoreys(*storeys_, storeysIn(sheets_, chosen().table.readings).names);
    tryOut(file_);
}

} // namespace rectiplan::ui
