#include "core/io/formats/load.h"

#include "core/base/words.h"
#include "core/io/chips/flp.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/plan/plan_file.h"
#include "core/io/tables/table_reader.h"

namespace rectiplan {
namespace {

Format formatOf(std::string_view extension, std::string_view text) {
    constexpr std::array<std::pair<std::string_view, Format>, 12> known{{{"rectiplan", Format::PlanFile},
                                                                         {"json", Format::PlanFile},
                                                                         {"graphml", Format::GraphMl},
                                                                         {"gml", Format::Gml},
                                                                         {"dot", Format::Dot},
                                                                         {"gv", Format::Dot},
                                                                         {"g6", Format::Graph6},
                                                                         {"graph6", Format::Graph6},
                                                                         {"flp", Format::Flp},
                                                                         {"csv", Format::Tabular},
                                                                         {"tsv", Format::Tabular},
                                                                         {"edgelist", Format::Tabular}}};
    for (const auto& [name, format] : known) {
        if (name == extension) {
            return format;
        }
    }
    text = trimmed(text);
    const std::string_view start = text.substr(0, 2000);
    if (start.starts_with('{')) {
        return Format::PlanFile;
    }
    if (start.starts_with(">>graph6<<")) {
        return Format::Graph6;
    }
    if (start.starts_with('<')) {
        return Format::GraphMl;
    }
    const std::size_t graph = start.find("graph");
    const std::size_t opening = start.find_first_of("[{,;", graph);
    if (opening != std::string_view::npos && start[opening] == '{' && text.ends_with('}') &&
        !start.substr(opening).starts_with("{}")) {
        return Format::Dot;
    }
    return opening != std::string_view::npos && start[opening] == '[' && text.ends_with(']')
               ? Format::Gml
               : Format::Tabular;
}

} // namespace

std::string extensionOf(const std::filesystem::path& path) {
    std::string extension = path.extension().string();
    std::ranges::transform(extension, extension.begin(), [](char c) {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    });
    return extension.erase(0, 1);
}

Loaded loadBytes(std::string bytes, std::string_view extension, const LoadOptions& options) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(
            "This is a workbook or an archive. Save the sheet as CSV, or unpack the file first.");
    }
    Loaded loaded;
    const std::string text = decodeText(std::move(bytes), loaded.notes);
    loaded.format = formatOf(extension, text);
    GraphBuilder graph;
    switch (loaded.format) {
    case Format::PlanFile:
        loaded.plan = readPlan(text);
        return loaded;
    case Format::Flp:
        loaded.plan = readFlp(text, options.as.value_or(PlanKind::Rooms));
        return loaded;
    case Format::GraphMl:
        readGraphMl(text, graph);
        break;
    case Format::Gml:
        readGml(text, graph);
        break;
    case Format::Dot:
        readDot(text, graph, loaded.notes);
        break;
    case Format::Graph6:
        readGraph6(text, graph, loaded.notes);
        break;
    case Format::Tabular:
        readTable(text, options.table, graph, loaded.notes);
        break;
    }
    loaded.plan = std::move(graph).finish(options.as, loaded.notes);
    return loaded;
}

Loaded loadFile(const std::filesystem::path& path, const LoadOptions& options) {
    return loadBytes(readBytes(path), extensionOf(path), options);
}

} // namespace rectiplan
