// Opens a file of any format that Rectiplan reads.
#pragma once

#include "core/io/formats/formats.h"

namespace rectiplan {

struct Loaded {
    Plan plan;
    bool imported = false; ///< It was no plan file.
    Notes notes{};
};

/// Goes by `extension`, or by the content if that says nothing. Walls without positions are laid out. Throws
/// InputError, or AmbiguousTable.
Loaded loadBytes(std::string bytes, std::string_view extension, const LoadOptions& options = {});
Loaded loadFile(const std::filesystem::path& path, const LoadOptions& options = {});

} // namespace rectiplan
