// Edits of the document's storeys. Each is one step of undo, and shows the storey that it concerns.
#pragma once

#include "ui/document/document.h"

namespace rectiplan::ui {

/// These two put it above the storey on show.
void addStorey(Document& document);
void copyStorey(Document& document);
void removeStorey(Document& document);
void renameStorey(Document& document, const QString& name);
void moveStorey(Document& document, std::size_t from, std::size_t to);

/// Whether rooms of a brief are selected, and that storey is another brief.
bool canSendSelection(const Document& document, std::size_t storey);
void sendSelection(Document& document, std::size_t storey);

/// Whether all storeys are briefs, and have rooms to share.
bool canShareRooms(const Document& document);
/// Shares all rooms out anew. Throws InputError.
void shareRooms(Document& document, std::size_t storeys);

/// Changes every storey alike.
void editStoreys(Document& document, const QString& title, const std::function<Plan(const Sketch&)>& edited);

/// Gives bubbles without positions some. The order of those of a table is nobody's wish.
void layOutStoreys(Stack& stack, bool isFromTable);

} // namespace rectiplan::ui
