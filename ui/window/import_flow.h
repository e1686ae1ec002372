#pragma once

#include "core/io/formats/load.h"
#include "ui/document/workspace.h"

namespace rectiplan::ui {

/// Nothing, how to read the file, or a sketch to start in its place.
using ImportAnswer = std::variant<std::monostate, LoadOptions, WallsPlan, Notes>;

/// Whether the file is a table or a CAD drawing, of which the user has not yet said how to read it.
bool needsAsking(std::string_view bytes, std::string_view extension, const LoadOptions& options);

/// Shows the dialog for such a file. Nothing if the user cancels, and notes if the user only takes a
/// footprint for the open plan. Throws InputError.
ImportAnswer askHowToImport(std::string bytes, const std::string& extension, const LoadOptions& options,
                            Workspace& workspace, QWidget* parent);

} // namespace rectiplan::ui
