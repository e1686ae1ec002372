#pragma once

#include "ui/document/advisor.h"
#include "ui/document/browser.h"
#include "ui/document/site_edits.h"
#include "ui/document/teacher.h"

namespace rectiplan::ui {

/// The state of one window, without any of its widgets.
struct Workspace {
    Preferences preferences;
    Document document;
    LiveSolver solver{document, preferences};
    Advisor advisor{document, solver};
    Browser browser{document, solver};
    Teacher teacher{document, solver, preferences};
    SitePen sitePen{document};
    /// For a search that the user has started and is waiting for.
    Background search;

    const Theme& theme() const { return preferences.theme(); }
};

} // namespace rectiplan::ui
