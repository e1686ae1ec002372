// A floorplan on paper, at a true scale, with a title, a north arrow, a scale bar and the schedule of its
// rooms.
#pragma once

#include "ui/export/room_schedule.h"
#include "ui/paint/storey_row.h"

namespace rectiplan::ui {

constexpr double pixelsInMillimetre = 96 / 25.4;

struct Paper {
    QString name;
    QSizeF millimetres; ///< Upright. The sheet turns it if that suits the plan.
};

/// A4, A3 and Letter.
std::span<const Paper> usualPapers();

class PaperSheet {
public:
    /// `scale` is 100 for 1:100; without one, it takes the largest usual scale that fits. Throws InputError
    /// if the plan does not fit. A plan without sizes just fills the page. Each storey has a page,
    /// unless all are to be on one.
    PaperSheet(const Scenes& storeys, bool onOnePage, Paper paper, std::optional<double> scale, QString title,
               const PaintStyle& style);

    /// In pixels.
    QSizeF size() const { return layout_.page; }
    /// A long schedule runs on to further pages.
    int pageCount() const;
    /// "1:50 on A4", or that it has no scale.
    QString scaleText() const;
    void paint(Surface& surface, int page) const;

private:
    struct Layout {
        QSizeF page;
        QRectF body;    ///< Between the title and the foot.
        QRectF drawing; ///< Without the dimensions.
        QRectF schedule;
        double mostScale = 0; ///< In pixels for each unit.
    };

    /// What starts on a page of its own.
    struct Part {
        StoreyRow row;
        std::vector<IndexedVector<FaceIndex, QString>> numbers{}; ///< For each of its storeys.
        std::vector<ScheduleRow> rows{};
    };

    Layout layoutOn(QSizeF page) const;
    int pagesOf(const Part& part) const;
    static void listRooms(Part& part);
    double pixelsPerUnitAt(double scale) const;
    double usualScaleFor(const Layout& layout) const;
    void numberRooms(Part& part) const;
    void paintFrame(const Stage& stage, const Part& part, int page, bool hasPlan) const;
    void paintPlan(const Stage& stage, const Part& part) const;

    std::shared_ptr<const Scene> scene_; ///< The lowest storey.
    Paper paper_;
    QString title_;
    PaintStyle style_;
    std::vector<Part> parts_; ///< All have the same bounds.
    Layout layout_;
    double scale_ = 0;
    View view_;
};

} // namespace rectiplan::ui
