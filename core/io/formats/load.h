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
    Plan plan;             ///< The lowest storey, if there are several.
    bool imported = false; ///< It was no plan file.
    Notes notes{};
    std::optional<Stack> stack{}; ///< Nothing for a plan of one storey.

    Stack whole() && { return stack ? std::move(*stack) : Stack::of(std::move(plan)); }
};

/// Walls without positions are laid out.
Loaded load(const FileContent& file, const LoadOptions& options = {});
Loaded loadBytes(std::string bytes, std::string_view extension, const LoadOptions& options = {});
Loaded loadFile(const std::filesystem::path& path, const LoadOptions& options = {});

} // namespace rectiplan
