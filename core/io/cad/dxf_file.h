// The parts that every DXF file needs around its entities. The libraries that write DXF are under the GPL.
#pragma once

#include "core/plan/geometry.h"

#include <string>
#include <string_view>

namespace rectiplan {

class DxfFile {
public:
    struct Layer {
        std::string_view name;
        int colour = 0;
    };

    /// `units` is a value of $INSUNITS.
    DxfFile(std::span<const Layer> layers, int units, const Box& extent);

    void line(std::string_view layer, Point from, Point to);
    /// Closed. `own` are notes for Rectiplan's reader, as extended data.
    void polyline(std::string_view layer, std::span<const Point> points,
                  std::span<const std::string> own = {});
    /// One line of text, centred on `at`. Nothing in it is taken for a control code.
    void text(std::string_view layer, Point at, double height, double degrees, std::string_view content);

    std::string finish() &&;

private:
    DxfFile& tag(int code, std::string_view value);
    DxfFile& tag(int code, double value);
    DxfFile& point(int code, Point p) { return tag(code, p.x).tag(code + 10, p.y); }
    std::string newHandle();
    std::string openTable(std::string_view name, std::size_t entries);
    std::string tableEntry(std::string_view type, const std::string& table, std::string_view subclass,
                           std::string_view name);
    DxfFile& entity(std::string_view type, const std::string& owner, std::string_view layer);
    void writeTables(std::span<const Layer> layers, const Box& extent);
    void writeObjects();

    std::string text_;
    std::size_t handles_ = 0;
    std::string plotStyle_ = newHandle();
    std::string modelSpace_;
};

} // namespace rectiplan
