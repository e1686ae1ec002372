// The tags of a DXF file, and its way of writing text.
#pragma once

#include "core/geometry/point.h"

#include <span>
#include <string>
#include <vector>

namespace rectiplan {

struct DxfTag {
    int code = 0;
    std::string_view value;
};

/// A tag with code 0, and those up to the next. What reads a number throws InputError if it is none.
struct DxfRecord {
    std::span<const DxfTag> tags;

    std::string_view type() const { return get(0); }
    /// The first with this code; empty if there is none.
    std::string_view get(int code) const;
    double number(int code, double otherwise = 0) const;
    bool hasFlag(unsigned flag) const {
        return (static_cast<unsigned>(std::clamp(number(70), 0.0, 65'535.0)) & flag) != 0;
    }
    Point point(int code) const { return {number(code), number(code + 10)}; }
};

/// They point into `text`. Throws InputError with the line at fault. O(n).
std::vector<DxfTag> dxfTagsOf(std::string_view text);

/// Without control codes and escapes. `isFormatted` is for an MTEXT, which also has fonts and paragraphs.
std::string plainTextOfDxf(std::string_view source, bool isFormatted = false);

/// The encoding that an old file names in its header, by iconv's name; empty if its text is UTF-8.
std::string encodingOfDxf(std::string_view bytes);

} // namespace rectiplan
