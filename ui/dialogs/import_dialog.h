// What the dialogs of an import share: the choices above, and under them what those would give.
#pragma once

#include "core/io/formats/load.h"
#include "ui/document/background.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QVBoxLayout;

namespace rectiplan::ui {

class ImportDialog : public QDialog {
    Q_OBJECT
public:
    const LoadOptions& options() const { return options_; }

protected:
    ImportDialog(const QString& title, LoadOptions options, QWidget* parent);

    QVBoxLayout* choices() const { return choices_; }
    QDialogButtonBox* buttons() const { return buttons_; }
    LoadOptions& chosen() { return options_; }
    /// Reads the file in the background, and shows what comes of it. Only then can it be imported.
    void tryOut(const std::shared_ptr<const FileContent>& file);
    void showFailure(const QString& why);
    /// For a dialog that tries its choices out itself.
    void showOutcome(const QString& text, bool failed);

private:
    LoadOptions options_;
    QVBoxLayout* choices_;
    QLabel* outcome_;
    QLabel* failure_;
    QDialogButtonBox* buttons_;
    Background work_;
};

} // namespace rectiplan::ui
