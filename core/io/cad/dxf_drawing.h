// What can be seen in the model space of a DXF file, with its blocks put in their places. The libraries that
// read DXF are under the GPL, or unkept.
#pragma once

#include "core/io/cad/dxf_shapes.h"
#include "core/model/sizes.h"

namespace rectiplan {

struct DrawingUnit {
    std::string_view name;
    int code = 0; ///< As $INSUNITS has it.
    double metres = 1;
    Unit ofPlan = Unit::Metre; ///< What a plan is given in, as plans lack some of these.

    /// For a sentence, where "in in" would read badly.
    std::string spelled() const { return std::string(name == "in" ? "inches" : name); }
};

inline constexpr std::array<DrawingUnit, 9> drawingUnits{{
    {"mm", 4, 1e-3, Unit::Millimetre},
    {"cm", 5, 0.01, Unit::Centimetre},
    {"m", 6, 1, Unit::Metre},
    {"in", 1, 0.0254, Unit::Foot},
    {"ft", 2, 0.3048, Unit::Foot},
    {"dm", 14, 0.1, Unit::Metre},
    {"yd", 10, 0.9144, Unit::Foot},
    {"um", 13, 1e-6, Unit::Micrometre},
    {"nm", 12, 1e-9, Unit::Micrometre},
}};
/// The first so many are those that buildings are drawn in.
constexpr std::size_t usualDrawingUnits = 5;

/// By its symbol or its word; null for any other.
const DrawingUnit* drawingUnitNamed(std::string_view name);

struct DxfPath : DxfShape {
    std::size_t layer = 0;              ///< Its place in the drawing's list.
    std::optional<std::size_t> block{}; ///< The innermost.
    bool isDashed = false;
    std::vector<std::string> own{}; ///< What Rectiplan has noted of it.
};

/// One insertion of a block.
struct DxfBlock {
    std::string name;
    Box bounds{}; ///< Of its own paths.
};

struct DxfText {
    std::size_t layer = 0;
    Point anchor;
    Point middle; ///< A guess, from the height and the number of its letters.
    double height = 0;
    std::string text;
    std::string tag; ///< Of an attribute.
    bool isUnderlined = false;
};

struct DxfDrawing {
    /// `text` is UTF-8. Throws InputError with the line at fault. Linear in what its blocks come to.
    explicit DxfDrawing(std::string_view text);

    const DrawingUnit* unit = nullptr; ///< As the header says.
    std::vector<std::string> layers;
    std::vector<DxfPath> paths;
    std::vector<DxfBlock> blocks;
    std::vector<DxfText> texts;
    std::vector<std::string> hiddenLayers; ///< Those that are frozen or off, and hold something.
};

} // namespace rectiplan
