// The user's text as LaTeX source that prints it, and runs none of it.
#pragma once

#include <QString>
#include <set>

namespace rectiplan::ui {

/// Accented and Greek letters become commands. Characters that pdfLaTeX does not know stay as they are, and
/// are added to `foreign`.
QString texOf(const QString& text, std::set<char32_t>& foreign);

/// The same, but a letter, a number, or a letter with an index such as v12, is set as mathematics.
QString texOfSymbol(const QString& text, std::set<char32_t>& foreign);

} // namespace rectiplan::ui
