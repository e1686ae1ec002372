// Opens a file of any format that Rectiplan reads.
#pragma once

#include "core/io/tables/table_layout.h"
#include "core/io/text/text.h"
#include "core/plan/plan.h"

namespace rectiplan {

enum class Format : std::uint8_t { PlanFile, GraphMl, Gml, Dot, Graph6, Flp, Tabular };

struct LoadOptions {
    std::optional<PlanKind> as{}; ///< How to take an imported graph; a plan file says what it is.
    TableOptions table{};
};

struct Loaded {
    Plan plan;
    Format format = Format::PlanFile;
    Notes notes{};
};

/// The extension in lower case, without its dot.
std::string extensionOf(const std::filesystem::path& path);

/// Goes by `extension`, or by the content if that says nothing. Throws InputError, or AmbiguousTable.
Loaded loadBytes(std::string bytes, std::string_view extension, const LoadOptions& options = {});
Loaded loadFile(const std::filesystem::path& path, const LoadOptions& options = {});

} // namespace rectiplan
