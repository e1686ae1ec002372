#include "tests/support/imports.h"

#include "core/base/numbers.h"
#include "tests/support/plans.h"

#include <set>
#include <zip.h>

namespace rectiplan::testing {

std::string digestOf(const Plan& either) {
    const RoomsPlan plan = roomsIn(either);
    std::string text = plan.unit() == Unit::Metre ? "" : std::string(nameOf(plan.unit())) + ' ';
    for (const VertexIndex v : plan.rooms.indices()) {
        const RoomInfo& room = plan.rooms[v];
        const RoomType* suggested = roomTypeSuggestedBy(plan.title(v));
        const bool isPlain =
            room.wishes.type.empty() || (suggested != nullptr && room.wishes.type == suggested->name);
        text += plan.title(v) + (isPlain ? "" : '(' + room.wishes.type + ')') +
                (room.sizes.area ? ':' + numberText(*room.sizes.area) : "") + ' ';
    }
    std::set<std::pair<Tie, RoomPair>> ties;
    for (const Edge& edge : plan.edges) {
        ties.emplace(Tie::Adjacent, std::minmax(edge.from, edge.to));
    }
    for (const PairWish& pair : plan.pairWishes) {
        ties.emplace(pair.tie, std::minmax(pair.from, pair.to));
    }
    text += '|';
    for (const auto& [tie, pair] : ties) {
        const double weight = plan.weightOf(pair.first, pair.second);
        text += ' ' + plan.title(pair.first) + "-~!"[static_cast<std::size_t>(tie)] +
                plan.title(pair.second) + (weight == 1 ? "" : '*' + numberText(weight));
    }
    return text;
}

std::string outcomeOf(std::string bytes, std::string_view extension, LoadOptions options) {
    options.as = PlanKind::Rooms;
    try {
        return digestOf(loadBytes(std::move(bytes), extension, options).plan);
    } catch (const InputError& error) {
        return std::string("!") + error.what();
    }
}

std::string zipped(const std::map<std::string, std::string>& parts) {
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t* archive = zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr);
    zip_source_keep(memory.get());
    for (const auto& [name, content] : parts) {
        const zip_int64_t index = zip_file_add(
            archive, name.c_str(), zip_source_buffer(archive, content.data(), content.size(), 0), 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_DEFLATE, 1);
    }
    zip_close(archive);
    zip_stat_t facts;
    zip_source_stat(memory.get(), &facts);
    std::string bytes(facts.size, '\0');
    zip_source_open(memory.get());
    zip_source_read(memory.get(), bytes.data(), bytes.size());
    zip_source_close(memory.get());
    return bytes;
}

} // namespace rectiplan::testing
