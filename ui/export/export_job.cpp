#include "ui/export/export_job.h"

#include "ui/export/files.h"

namespace rectiplan::ui {

QByteArray ExportJob::bytes() const {
    if (const auto* picture = std::get_if<PictureWriter>(&writer)) {
        return pictureBytes(page(), *picture);
    }
    const auto* ofPlan = std::get_if<PlanWriter>(&writer);
    return QByteArray::fromStdString(ofPlan != nullptr
                                         ? (*ofPlan)(sketch->plan())
                                         : std::get<FloorplanWriter>(writer)(scene->floorplan()));
}

} // namespace rectiplan::ui
