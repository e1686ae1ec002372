#include "ui/window/proof_menu.h"

#include "ui/paint/icons.h"
#include "ui/window/menus.h"

namespace rectiplan::ui {

void addProofCommands(Workspace& workspace, QMenu* menu) {
    Teacher& teacher = workspace.teacher;
    QAction* open =
        addCommand(menu,
                   {ActionId::Proof,
                    QMenu::tr("Step through the &Proof"),
                    {Qt::Key_F8},
                    "proof",
                    QMenu::tr("Take this plan through the papers, step by step")},
                   [&teacher] {
                       teacher.open(teacher.topic() ? std::nullopt : std::optional(teacher.topics().front()));
                   });
    checkedWhile(open, &teacher, &Teacher::changed, [&teacher] {
        return teacher.topic().has_value();
    })->setIconText(QMenu::tr("Proof"));

    const auto hasSteps = [&teacher] { return teacher.lesson().steps.size() > 1; };
    QAction* play = addCommand(menu, {ActionId::PlayProof, QMenu::tr("Pl&ay or Pause"), {Qt::Key_F9}, "play"},
                               [&teacher] { teacher.play(!teacher.playing()); });
    enabledWhile(play, &teacher, &Teacher::changed, hasSteps);
    QObject::connect(&teacher, &Teacher::changed, play, [play, &teacher, shown = false]() mutable {
        if (std::exchange(shown, teacher.playing()) != teacher.playing()) {
            play->setIcon(iconNamed(shown ? "pause" : "play"));
        }
    });
    enabledWhile(addCommand(menu,
                            {ActionId::PreviousStep, QMenu::tr("Step &Back"), {Qt::Key_Comma}, "previous"},
                            [&teacher] { teacher.goTo(std::max<std::size_t>(teacher.step(), 1) - 1); }),
                 &teacher, &Teacher::changed, hasSteps);
    enabledWhile(addCommand(menu, {ActionId::NextStep, QMenu::tr("Step &Forward"), {Qt::Key_Period}, "next"},
                            [&teacher] { teacher.goTo(teacher.step() + 1); }),
                 &teacher, &Teacher::changed, hasSteps);

    menu->addSeparator();
    Preferences& preferences = workspace.preferences;
    const std::array<std::pair<ActionSpec, Preference>, 3> overlays{
        {{{ActionId::AngleLabels, QMenu::tr("Angle &Labels"), {Qt::Key_F5}}, Preference::AngleLabels},
         {{ActionId::DecisionGraph, QMenu::tr("&Decision Graph and Matching"), {Qt::Key_F6}},
          Preference::DecisionGraphOverlay},
         {{ActionId::FlowNetwork, QMenu::tr("&Network N and Flow"), {Qt::Key_F7}},
          Preference::FlowNetworkOverlay}}};
    for (const auto& [spec, preference] : overlays) {
        const auto toggle = [&preferences, &teacher, chosen = preference] {
            const bool isGraph = chosen != Preference::AngleLabels;
            // The two graphs would hide each other, and a lesson hides both.
            const bool on = !preferences[chosen] || (isGraph && teacher.topic());
            if (isGraph && on) {
                teacher.open(std::nullopt);
                preferences.set(Preference::DecisionGraphOverlay, false);
                preferences.set(Preference::FlowNetworkOverlay, false);
            }
            preferences.set(chosen, on);
        };
        QAction* action = checkedWhile(addCommand(menu, spec, toggle), &preferences, &Preferences::changed,
                                       [&preferences, chosen = preference] { return preferences[chosen]; });
        enabledWhile(action, &workspace.document, &Document::replaced,
                     [&workspace] { return workspace.document.walls() != nullptr; });
    }
}

} // namespace rectiplan::ui
