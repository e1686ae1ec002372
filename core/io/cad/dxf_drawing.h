// The lines and texts in the model space of a DXF file. The libraries that read DXF are under the GPL, or
// unkept.
#pragma once

#include "core/model/plan_base.h"

#include <map>

namespace rectiplan {

struct DxfPath {
    std::string layer;
    std::vector<Point> points;
    bool closed = false;
    std::vector<std::string> own{}; ///< What Rectiplan has noted of it.
};

struct DxfText {
    std::string layer;
    Point at;
    std::string text;
};

struct DxfDrawing {
    /// `text` is UTF-8. Throws InputError with the line at fault. O(n).
    explicit DxfDrawing(std::string_view text);

    /// Nothing if the file names none. Coordinates are in it, also where the file has a unit that plans lack.
    std::optional<Unit> unit;
    std::vector<DxfPath> paths;
    std::vector<DxfText> texts;
    /// How many entities that are not read each layer has: curves and blocks.
    std::map<std::string, long long> unread;
    std::vector<std::string> hiddenLayers;
};

/// The encoding that an old file names in its header, by iconv's name; empty if its text is UTF-8.
std::string encodingOfDxf(std::string_view bytes);

} // namespace rectiplan
