#include "ui/window/editor.h"

#include "ui/window/file_controller.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace rectiplan::ui {

int runEditor(char* program, const QString& file, const LoadOptions& options) {
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty)) {
        throw InputError("The editor needs a display. Without one there are draw, count and convert; see "
                         "rectiplan --help.");
    }
    int count = 1;
    std::array<char*, 2> words{program, nullptr};
    const QApplication application(count, words.data());
    QApplication::setOrganizationName("rectiplan");
    QApplication::setApplicationName("rectiplan");
    QApplication::setDesktopFileName("org.rectiplan.Rectiplan");
    Workspace workspace;
    MainWindow window(workspace);
    if (file.isEmpty()) {
        window.welcome();
    } else {
        window.files().open(file, options);
    }
    window.files().offerRecovery();
    window.show();
    return QApplication::exec();
}

} // namespace rectiplan::ui
