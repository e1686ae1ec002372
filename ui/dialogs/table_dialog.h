// Shows the tables of a file with the role of each column, to be corrected.
#pragma once

#include "ui/dialogs/import_dialog.h"

class QCheckBox;
class QComboBox;
class QSpinBox;
class QTabBar;
class QTableWidget;

namespace rectiplan::ui {

class TableDialog : public ImportDialog {
    Q_OBJECT
public:
    TableDialog(std::string bytes, std::string extension, const LoadOptions& options, QWidget* parent);

private:
    QComboBox* encodingChoice();
    void decode();
    void showSheet();
    QComboBox* roleChoice(std::size_t column);
    void follow();
    Reading& reading();

    std::string bytes_;
    std::string extension_;
    std::shared_ptr<const FileContent> file_;
    std::vector<Sheet> sheets_;
    QTabBar* tabs_;
    QTableWidget* cells_;
    QSpinBox* firstLine_;
    QCheckBox* header_;
    QCheckBox* storeys_;
    QLabel* doubt_;
};

} // namespace rectiplan::ui
