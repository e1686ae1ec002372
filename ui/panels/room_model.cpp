#include "ui/panels/room_model.h"

#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/tables/table_layout.h"
#include "ui/document/edits.h"
#include "ui/panels/widgets.h"

#include <map>

namespace rectiplan::ui {
namespace {

/// The name, then the sizes up to the aspects, then what was drawn.
constexpr int editableColumns = 8;
enum Measured : std::uint8_t { DrawnArea = editableColumns, Miss, DrawnWidth, DrawnHeight, ColumnCount };

const SizeField<RoomSizes>& fieldIn(int column) {
    return roomSizeFields[static_cast<std::size_t>(column) - 1];
}

/// Undoes the apostrophe that keeps a name from being a formula.
std::string nameIn(const QString& cell) {
    const bool guarded = cell.size() > 1 && cell[0] == '\'' && QString("=+-@").contains(cell[1]);
    return cell.mid(guarded ? 1 : 0).trimmed().toStdString();
}

} // namespace

RoomModel::RoomModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
    connect(&workspace.document, &Document::replaced, this, &RoomModel::follow);
    connect(&workspace.document, &Document::changed, this, &RoomModel::follow);
    connect(&workspace.solver, &LiveSolver::solved, this, [this] {
        if (!rooms_.empty()) {
            emit dataChanged(index(0, DrawnArea), index(rowCount() - 1, DrawnHeight));
        }
    });
    follow();
}

void RoomModel::follow() {
    if (workspace_.document.previewing()) {
        return;
    }
    if (std::vector<Element> rooms = workspace_.document.sketch().rooms(); rooms != rooms_) {
        beginResetModel();
        sketch_ = workspace_.document.shown();
        rooms_ = std::move(rooms);
        endResetModel();
    } else if (!rooms_.empty()) {
        sketch_ = workspace_.document.shown();
        emit dataChanged(index(0, 0), index(rowCount() - 1, editableColumns - 1));
    }
    emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
}

int RoomModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int{ColumnCount};
}

QString RoomModel::measured(int row, int column) const {
    const auto& floorplan = workspace_.solver.solution().floorplan();
    const auto face =
        floorplan ? indexIn<FaceIndex>(sketch_->counterpartIn(*floorplan, room(row))) : FaceIndex();
    if (!face.valid() || floorplan->measure != Measure::Real) {
        return {};
    }
    if (column == Miss) {
        const auto miss = floorplan->areaMiss(face);
        return miss ? QString::fromStdString(roundedText(100 * *miss, 1))

                    : QString();
    }
    const Box box = Box::around(floorplan->cornersOf(face));
    const double extent = column == DrawnWidth ? box.width() : box.height();
    return sizeText(tidied(column == DrawnArea ? floorplan->areaOf(face) : extent, 4));
}

QVariant RoomModel::data(const QModelIndex& index, int role) const {
    const Sketch& sketch = *sketch_;
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>((index.column() == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }
    if (role == Qt::ForegroundRole && index.column() >= editableColumns) {
        return workspace_.theme().faint;
    }
    const Element& element = room(index.row());

    if (role == Qt::DecorationRole && index.column() == 0) {
        return workspace_.theme().roomFill(sketch.colourOf(element));
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    if (index.column() == 0) {
        return QString::fromStdString(sketch.titleOf(element));
    }
    return index.column() < editableColumns
               ? sizeText(sketch.infoOf(element).sizes.*fieldIn(index.column()).member)
               : measured(index.row(), index.column());
}

QVariant RoomModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    const auto headed = [&](const QString& label, int dimension) {
        return dimension == 0
                   ? label
                   : tr("%1 (%2)").arg(label, unitText(workspace_.document.base().unit(), dimension));
    };
    if (section >= editableColumns) {
        return QStringList{headed(tr("Drawn"), 2), tr("Miss (%)"), headed(tr("Width"), 1),
                           headed(tr("Height"), 1)}[section - editableColumns];
    }
    return section == 0 ? tr("Room")
                        : headed(QString::fromStdString(std::string(fieldIn(section).label)),
                                 fieldIn(section).kind.dimension());
}

Qt::ItemFlags RoomModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() < editableColumns);
}

bool RoomModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return role == Qt::EditRole &&
           (value == data(index, role) || enter({{index.row(), index.column(), value.toString()}}));
}

bool RoomModel::enter(const std::vector<Entry>& entries) {
    Document& document = workspace_.document;
    int rowsNeeded = rowCount();
    std::vector<std::optional<double>> sizes;
    for (const auto& [row, column, text] : entries) {
        const bool isSize = column > 0 && column < editableColumns && !text.trimmed().isEmpty();
        sizes.push_back(
            isSize ? parseSize(text.toStdString(), document.base().unit(), fieldIn(column).kind.dimension())
                   : std::nullopt);
        if (isSize && !sizes.back()) {
            const QString name = row < rowCount() ? index(row, 0).data().toString() : QString();
            emit refused(tr("%1: %2").arg(name.isEmpty() ? tr("Row %1").arg(row + 1) : name,
                                          sizeComplaint(text, fieldIn(column).kind.dimension())));
            return false;
        }
        rowsNeeded = std::max(rowsNeeded, row + 1);
    }
    std::shared_ptr<const Sketch> grown;
    if (rowsNeeded > rowCount()) {
        auto plan = document.sketch().withRoomsAdded(static_cast<std::size_t>(rowsNeeded - rowCount()));
        if (!plan) {
            emit refused(tr("That is more rows than the plan has rooms. Draw the rooms first."));
            return false;
        }
        grown = Sketch::of(std::make_shared<const Plan>(std::move(*plan)));
    }
    const Sketch& sketch = grown ? *grown : document.sketch();
    const std::vector<Element> rooms = sketch.rooms();
    std::vector<Element> targets;
    std::ranges::transform(entries, std::back_inserter(targets),
                           [&](const Entry& entry) { return rooms[static_cast<std::size_t>(entry.row)]; });
    document.apply(tr("Edit Rooms"), sketch.withRoomsEdited(targets, [&](RoomInfo& info, std::size_t i) {
        if (entries[i].column == 0) {
            info.name = nameIn(entries[i].text);
        } else if (entries[i].column < editableColumns) {
            info.sizes.*fieldIn(entries[i].column).member = sizes[i];
        }
    }));
    return true;
}

int RoomModel::columnHeaded(const std::string& heading) {
    const std::vector<std::string> words = wordsOf(heading.substr(0, heading.find_first_of("([")));
    if (words == std::vector<std::string>{"room"} || words == std::vector<std::string>{"name"} ||
        words == std::vector<std::string>{"room", "name"}) {
        return 0;
    }
    const auto* size = sizeNamed(heading);
    return size != nullptr && size - roomSizeFields.begin() + 1 < editableColumns
               ? static_cast<int>(size - roomSizeFields.begin()) + 1
               : ColumnCount;
}

void RoomModel::paste(const QString& text, const QModelIndex& start) {
    std::vector<TableRow> rows;
    try {
        rows = parseTable(text.toStdString(), '\t').rows;
    } catch (const InputError& error) {
        emit refused(QString::fromUtf8(error.what()));
    }
    if (rows.empty()) {
        return;
    }
    std::vector<int> columns;
    std::ranges::transform(rows.front().cells, std::back_inserter(columns),
                           [&](const std::string& cell) { return columnHeaded(cell); });
    const bool headed = rows.size() > 1 && std::ranges::any_of(columns, [](int column) {
                            return column > 0 && column < editableColumns;
                        });
    const auto nameColumn = static_cast<std::size_t>(std::ranges::find(columns, 0) - columns.begin());
    std::multimap<std::string, int> unmatched;
    for (int row = 0; row < rowCount(); ++row) {
        unmatched.emplace(data(index(row, 0), Qt::DisplayRole).toString().toStdString(), row);
    }
    int added = rowCount();
    std::vector<Entry> entries;
    for (const TableRow& line : std::span(rows).subspan(headed ? 1 : 0)) {
        int row = std::max(start.row(), 0) + static_cast<int>(line.line) - (headed ? 2 : 1);
        if (headed && nameColumn < columns.size()) { // A new name goes to a room that has none yet.
            auto match = unmatched.extract(nameIn(QString::fromStdString(std::string(line[nameColumn]))));
            match = match ? std::move(match) : unmatched.extract("");
            row = match ? match.mapped() : added++;
        }
        for (std::size_t c = 0; c < (headed ? columns.size() : line.cells.size()); ++c) {
            entries.push_back({row, headed ? columns[c] : std::max(start.column(), 0) + static_cast<int>(c),
                               QString::fromStdString(std::string(line[c]))});
        }
    }
    if (enter(entries) && headed) {
        notePassedOver(rows.front());
    }
}

void RoomModel::notePassedOver(const TableRow& header) {
    QStringList unused;
    for (const std::string& cell : header.cells) {
        bool isOwn = false;
        for (int column = editableColumns; column < ColumnCount; ++column) {
            isOwn = isOwn || headerData(column, Qt::Horizontal, Qt::DisplayRole) == cell.c_str();
        }
        if (!cell.empty() && !isOwn && columnHeaded(cell) == ColumnCount) {
            unused.append(QString::fromStdString(inQuotes(cell)));
        }
    }
    if (!unused.empty()) {
        emit refused(tr("The table has no column for %1, so that was passed over.").arg(unused.join(", ")));
    }
}

QString RoomModel::copy(const QModelIndexList& cells, bool withHeader) const {
    std::map<int, std::map<int, QString>> rows;
    for (const QModelIndex& cell : cells) {
        const QString text = data(cell, Qt::DisplayRole).toString();
        rows[cell.row()][cell.column()] =
            cell.column() == 0 ? QString::fromStdString(csvText(text.toStdString())) : forSpreadsheet(text);
        if (withHeader) {
            rows[-1][cell.column()] = headerData(cell.column(), Qt::Horizontal, Qt::DisplayRole).toString();
        }
    }
    QString text;
    for (const auto& [row, line] : rows) {
        for (const auto& [column, cell] : line) {
            text += cell + '\t';
        }
        text.back() = '\n';
    }
    return text;
}

} // namespace rectiplan::ui
