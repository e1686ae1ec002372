// The bytes of a picture, and how a file is written.
#pragma once

#include "core/io/formats/formats.h"
#include "ui/export/page.h"

namespace rectiplan::ui {

/// Needs a QGuiApplication. Throws InputError.
QByteArray pictureBytes(const Page& page, PictureWriter writer);

/// The file is either whole and new or as it was. Throws InputError with the system's reason.
void writeAtomically(const QString& path, QByteArrayView bytes);

} // namespace rectiplan::ui
