#include "core/io/formats/load.h"

#include "core/base/words.h"
#include "core/rooms/placement.h"

namespace rectiplan {
namespace {

const Format* recognised(std::string_view content, bool binary) {
    const auto found = std::ranges::find_if(allFormats(), [&](const Format& format) {
        return format.binary == binary && format.recognises != nullptr && format.recognises(content);
    });
    return found == allFormats().end() ? nullptr : &*found;
}

} // namespace

Loaded loadBytes(std::string bytes, std::string_view extension, const LoadOptions& options) {
    Notes notes;
    const Format* format = recognised(bytes, true);
    if (format == nullptr) {
        bytes = decodeText(std::move(bytes), notes);
        format = readerFor(extension);
        format = format != nullptr ? format : recognised(trimmed(bytes), false);
    }
    Plan plan = format->read(bytes, options, notes);
    if (auto* walls = std::get_if<WallsPlan>(&plan.content); walls != nullptr && !walls->isPlaced()) {
        notes.emplace_back("The file does not give every vertex a position, so the graph was laid out.");
        layOut(*walls);
    }
    return {std::move(plan), format != &planFormat(), std::move(notes)};
}

Loaded loadFile(const std::filesystem::path& path, const LoadOptions& options) {
    return loadBytes(readBytes(path), extensionOf(path), options);
}

} // namespace rectiplan
