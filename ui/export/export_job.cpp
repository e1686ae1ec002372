#include "ui/export/export_job.h"

#include "core/base/lists.h"
#include "ui/export/files.h"

namespace rectiplan::ui {

QByteArray ExportJob::bytes() const {
    if (const auto* picture = std::get_if<PictureWriter>(&writer)) {
        return pictureBytes(page(), *picture);
    }
    if (storeys.size() > 1) {
        return QByteArray::fromStdString(writeStoreys(transformed(storeys, &Scene::shared)));
    }
    const auto* ofPlan = std::get_if<PlanWriter>(&writer);
    return QByteArray::fromStdString(ofPlan != nullptr
                                         ? (*ofPlan)(sketch->plan())
                                         : std::get<FloorplanWriter>(writer)(scene->floorplan()));
}

} // namespace rectiplan::ui
