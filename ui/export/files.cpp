#include "ui/export/files.h"

#include "core/base/errors.h"
#include "core/io/cad/dxf.h"
#include "core/io/chips/flp.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/plan/plan_file.h"
#include "core/io/tables/schedule.h"

#include <QSaveFile>

namespace rectiplan::ui {

bool isOneOf(std::span<const FileType> types, std::string_view extension) {
    return std::ranges::any_of(types, [&](const FileType& type) { return type.extension == extension; });
}

QByteArray pictureBytes(const Page& page, std::string_view extension) {
    if (extension == "png") {
        return page.png();
    }
    return extension == "svg" ? page.svg() : page.pdf();
}

QByteArray floorplanBytes(const Floorplan& floorplan, std::string_view extension) {
    if (extension == "dxf") {
        return QByteArray::fromStdString(writeDxf(floorplan));
    }
    return QByteArray::fromStdString(extension == "csv" ? writeSchedule(floorplan) : writeFlp(floorplan));
}

QByteArray graphBytes(const Plan& plan, std::string_view extension) {
    if (extension == "rectiplan") {
        return QByteArray::fromStdString(writePlan(plan));
    }
    return QByteArray::fromStdString(extension == "graphml" ? writeGraphMl(plan) : writeDot(plan));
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
