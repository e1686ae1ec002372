// Opens a file of any format that Rectiplan reads. Whatever throws throws InputError, or AmbiguousTable.
#pragma once

#include "core/io/formats/formats.h"

namespace rectiplan {

/// A file's bytes, as its format's reader takes them.
struct FileContent {
    const Format* format = nullptr;
    std::string content;
    Notes notes{};
};

/// Goes by `extension`, or by the content if that says nothing.
FileContent contentOf(std::string bytes, std::string_view extension, const std::string& encoding = {});

struct Loaded {
    Plan plan;
    bool imported = false; ///< It was no plan file.
    Notes notes{};
};

/// Walls without positions are laid out.
Loaded load(const FileContent& file, const LoadOptions& options = {});
Loaded loadBytes(std::string bytes, std::string_view extension, const LoadOptions& options = {});
Loaded loadFile(const std::filesystem::path& path, const LoadOptions& options = {});

} // namespace rectiplan
