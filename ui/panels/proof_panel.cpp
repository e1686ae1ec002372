#include "ui/panels/proof_panel.h"

#include "ui/paint/icons.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSlider>
#include <QToolButton>

namespace rectiplan::ui {

ProofPanel::ProofPanel(Workspace& workspace, const QList<QAction*>& controls)
    : teacher_(workspace.teacher), topic_(new QComboBox), scrubber_(new QSlider(Qt::Horizontal)),
      position_(makeLabel({}, "faint")), theorem_(makeLabel({}, "heading")),
      sentence_(makeLabel({}, "sentence", true)) {
    setObjectName("proof");
    setAccessibleName(tr("Proof"));
    topic_->setAccessibleName(tr("Paper"));
    topic_->setObjectName("topic");
    topic_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    scrubber_->setAccessibleName(tr("Step"));
    scrubber_->setObjectName("scrubber");
    scrubber_->setPageStep(5);
    theorem_->setObjectName("theorem");
    sentence_->setObjectName("sentence");
    sentence_->setAlignment(Qt::AlignTop);
    sentence_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // The panes above must not jump from step to step.
    sentence_->setFixedHeight(2 * sentence_->fontMetrics().lineSpacing() + 6);
    position_->setMinimumWidth(position_->fontMetrics().horizontalAdvance("888 of 888"));
    position_->setAlignment(Qt::AlignCenter);
    for (QLabel* label : {theorem_, sentence_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QAction* action : controls) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        row->addWidget(button);
    }
    auto* close = new QToolButton;
    close->setIcon(iconNamed("close"));
    close->setToolTip(tr("Close the proof"));
    close->setAccessibleName(close->toolTip());
    row->addWidget(scrubber_, 1);
    row->addWidget(position_);
    row->addWidget(topic_);
    row->addWidget(close);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 6, 6, 0);
    column->setSpacing(2);
    column->addLayout(row);
    column->addWidget(theorem_);
    column->addWidget(sentence_);

    connect(close, &QToolButton::clicked, this, [this] { teacher_.open(std::nullopt); });
    connect(topic_, &QComboBox::activated, this,
            [this](int index) { teacher_.open(teacher_.topics()[static_cast<std::size_t>(index)]); });
    connect(scrubber_, &QSlider::valueChanged, this,
            [this](int step) { teacher_.goTo(static_cast<std::size_t>(step)); });
    connect(&teacher_, &Teacher::changed, this, &ProofPanel::refresh);
    refresh();
}

void ProofPanel::refresh() {
    setVisible(teacher_.topic().has_value());
    if (!teacher_.topic()) {
        return;
    }
    const std::array titles{tr("Perfect matching"), tr("Linear time"), tr("Dual graph")};
    const std::array sources{
        tr("Miura, Haga and Nishizeki: Theorems 1 to 3"),
        tr("Rahman, Nakano and Nishizeki: legged cycles, corners and partitioning paths"),
        tr("Miura, Haga and Nishizeki: from an adjacency graph to a floor plan")};
    const std::vector<Topic> topics = teacher_.topics();
    if (topic_->count() != std::ssize(topics)) {
        topic_->clear();
        for (const Topic topic : topics) {
            topic_->addItem(titles[static_cast<std::size_t>(topic)]);
            topic_->setItemData(topic_->count() - 1, sources[static_cast<std::size_t>(topic)],
                                Qt::ToolTipRole);
        }
    }
    const auto open = static_cast<std::size_t>(*teacher_.topic());
    topic_->setCurrentText(titles[open]);

    const Lesson& lesson = teacher_.lesson();
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setEnabled(!lesson.steps.empty());
    scrubber_->setMaximum(std::max(static_cast<int>(lesson.steps.size()) - 1, 0));
    scrubber_->setValue(static_cast<int>(teacher_.step()));
    const Lesson::Step* step = lesson.steps.empty() ? nullptr : &lesson.steps[teacher_.step()];
    position_->setText(step != nullptr ? tr("%1 of %2").arg(teacher_.step() + 1).arg(lesson.steps.size())
                                       : QString());
    theorem_->setText(step != nullptr ? textOf(step->theorem) : sources[open]);
    sentence_->setText(textOf(step != nullptr ? step->sentence : lesson.whyNone));
}

} // namespace rectiplan::ui
