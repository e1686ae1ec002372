#include "ui/dialogs/import_dialog.h"

#include "ui/panels/widgets.h"

#include <QDialogButtonBox>
#include <QVBoxLayout>

namespace rectiplan::ui {

ImportDialog::ImportDialog(const QString& title, LoadOptions options, QWidget* parent)
    : QDialog(parent), options_(std::move(options)), choices_(new QVBoxLayout),
      outcome_(makeLabel({}, "", true)), failure_(makeLabel({}, "error", true)),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    outcome_->setObjectName("outcome");
    failure_->setObjectName("failure");
    QPushButton* confirm = buttons_->button(QDialogButtonBox::Ok);
    confirm->setText(tr("Import"));
    confirm->setProperty("role", "primary");
    confirm->setDefault(true);
    // While Import is disabled the focus would fall to Cancel, and take the Enter key with it.
    setFocusPolicy(Qt::ClickFocus);
    setFocus();
    auto* column = new QVBoxLayout(this);
    column->addLayout(choices_, 1);
    for (QLabel* label : {outcome_, failure_}) {
        label->setMinimumHeight(3 * label->fontMetrics().height());
        label->setAlignment(Qt::AlignTop);
        column->addWidget(label);
    }
    column->addWidget(buttons_);
    showOutcome({}, false);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&work_, &Background::failed, this, &ImportDialog::showFailure);
}

void ImportDialog::showOutcome(const QString& text, bool failed) {
    (failed ? failure_ : outcome_)->setText(text);
    failure_->setVisible(failed);
    outcome_->setVisible(!failed);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(!failed && !text.isEmpty());
}

void ImportDialog::showFailure(const QString& why) {
    work_.abandon();
    showOutcome(why, true);
}

void ImportDialog::tryOut(const std::shared_ptr<const FileContent>& file) {
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
    work_.run(
        {}, [file, options = options_] { return load(*file, options); },
        [this](const Loaded& loaded) {
            QStringList notes;
            std::ranges::transform(loaded.notes, std::back_inserter(notes), QString::fromStdString);
            showOutcome(notes.join(' '), false);
        });
}

} // namespace rectiplan::ui
