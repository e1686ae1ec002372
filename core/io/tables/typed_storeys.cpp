#include "core/io/tables/typed_storeys.h"

#include "core/io/tables/storey_words.h"

#include <algorithm>
#include <map>

namespace rectiplan {
namespace {

/// Whether it is set off from the line below as a heading is, so that "Attic" is no room.
bool standsOverList(std::span<const TypedLine> lines, std::size_t index) {
    if (index + 1 == lines.size()) {
        return false;
    }
    const TypedLine& line = lines[index];
    const TypedLine& next = lines[index + 1];
    return (line.mark.empty() && !next.mark.empty()) || next.indent > line.indent ||
           (line.mark.empty() && (index == 0 || line.followsGap) && !next.followsGap);
}

} // namespace

void noteTypedStoreys(std::span<const TypedLine> lines, Table& table) {
    std::map<std::size_t, StoreyHeading> ofLine;
    std::string current;
    bool followsHeading = false;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const TypedLine& line = lines[i];
        auto heading = storeyHeadingIn(line.text);
        if (heading && !heading->isSure && !(heading->isAlone && standsOverList(lines, i))) {
            heading.reset();
        }
        if (heading) {
            current = heading->name;
        } else if (line.followsGap && !followsHeading && line.mark.empty() &&
                   isSentence(line.phrases.front().words)) {
            current.clear(); // The list is over.
        }
        followsHeading = heading && heading->isAlone;
        ofLine[line.number] = {.name = current, .isAlone = followsHeading};
        table.storeyCount = table.storeyCount > 0 ? table.storeyCount : storeyCountIn(line.text);
    }
    for (TableRow& row : std::span(table.rows).subspan(1)) {
        const StoreyHeading& above = ofLine[row.line];
        row.storey = above.name;
        row.isAboutStoreys =
            above.isAlone || storeyCountIn(row[0]) > 0 || (!above.name.empty() && row[0] == above.name);
    }
}

} // namespace rectiplan
