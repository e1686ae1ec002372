// Copy and paste of parts of a plan, and of lists of adjacent rooms.
#pragma once

#include "core/io/tables/reading.h"
#include "core/io/text/text.h"
#include "ui/document/document.h"

namespace rectiplan::ui {

void copySelection(const Document& document);

/// Pastes a copied part beside the plan, or text that lists pairs of rooms, and selects what is new. An empty
/// document takes on the kind of what is pasted. Returns what the reader assumed or left out. Throws
/// InputError, or AmbiguousTable.
/// `beforeList` is called once a list or a diagram has been read, and may replace the document's plan.
Notes paste(Document& document, const TableOptions& options, const std::function<void()>& beforeList);

} // namespace rectiplan::ui
