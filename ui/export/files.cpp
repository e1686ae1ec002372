#include "ui/export/files.h"

#include "core/base/errors.h"

#include <QSaveFile>

namespace rectiplan::ui {

QByteArray pictureBytes(const Page& page, PictureWriter writer) {
    if (writer == PictureWriter::Png) {
        return page.png();
    }
    return writer == PictureWriter::Svg ? page.svg() : page.pdf();
}

void writeAtomically(const QString& path, QByteArrayView bytes) {
    QSaveFile file(path);
    // Flushed first, so that a full disk shows before the old file is replaced.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), bytes.size()) != bytes.size() ||
        !file.flush() || !file.commit()) {
        throw InputError("Cannot write " + path.toStdString() + ": " + file.errorString().toStdString() +
                         ".");
    }
}

} // namespace rectiplan::ui
