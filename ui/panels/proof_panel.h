// Under the panes while a lesson is open: its controls, the theorem in force, and the step's sentence.
#pragma once

#include "ui/document/workspace.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QSlider;

namespace rectiplan::ui {

class ProofPanel : public QFrame {
    Q_OBJECT

public:
    /// `controls` step and play.
    ProofPanel(Workspace& workspace, const QList<QAction*>& controls);

private:
    void refresh();

    Teacher& teacher_;
    QComboBox* topic_;
    QSlider* scrubber_;
    QLabel* position_;
    QLabel* theorem_;
    QLabel* sentence_;
};

} // namespace rectiplan::ui
