// The table of rooms on a sheet.
#pragma once

#include "ui/paint/scene.h"

namespace rectiplan::ui {

struct ScheduleRow {
    QString number; ///< Only for a room whose name does not fit into it.
    QString name;
    QString size{};
    QString area{};
    bool isTotal = false;
    bool isHeading = false; ///< The name of a storey.
};

// In pixels.
constexpr double scheduleWidth = 264;
constexpr double scheduleRowHeight = 17;

/// The rooms in the plan's order, and then the totals. `numbers` has one for each face, which may be empty.
std::vector<ScheduleRow> scheduleOf(const Scene& scene, const IndexedVector<FaceIndex, QString>& numbers);

/// One column, under its headings, which take a row too.
void paintSchedule(const Stage& stage, QPointF topLeft, std::span<const ScheduleRow> rows,
                   const Floorplan& floorplan);

} // namespace rectiplan::ui
