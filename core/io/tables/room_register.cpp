#include "core/io/tables/room_register.h"

#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/text/spelling.h"

namespace rectiplan {
namespace {

/// Beyond this many names, looking for a slip would take too long.
constexpr std::size_t mostNamesCompared = 2000;

std::string withoutPadding(const std::string& number) {
    return number.substr(
        std::min(number.find_first_not_of('0'), std::max<std::size_t>(number.size(), 1) - 1));
}

} // namespace

Namesakes RoomRegister::add(std::string_view name, std::size_t count) {
    Entry& entry = bySpelling_.try_emplace(spellingKey(name), Entry{std::string(name), {}}).first->second;
    if (!entry.rooms.empty()) {
        repeated_.insert(inQuotes(entry.name));
    }
    Namesakes rooms;
    for (std::size_t number = entry.rooms.size() + 1; rooms.size() < count; ++number) {
        if (const std::string id =
                count == 1 && number == 1 ? entry.name : entry.name + ' ' + std::to_string(number);
            !graph_.find(id).valid()) {
            rooms.push_back(graph_.node(id));
        }
    }
    entry.rooms.insert(entry.rooms.end(), rooms.begin(), rooms.end());
    return rooms;
}

Namesakes RoomRegister::named(std::string_view name) {
    const auto found = bySpelling_.find(spellingKey(name));
    if (found == bySpelling_.end()) {
        return graph_.find(name).valid() ? Namesakes{graph_.find(name)} : Namesakes();
    }
    if (found->second.name != name && found->second.name + '.' != name) {
        respelled_.insert(inQuotes(name) + " as " + inQuotes(found->second.name));
    }
    return found->second.rooms;
}

void RoomRegister::number(std::string_view number, const Namesakes& rooms) {
    const std::string plain = withPlainSigns(number);
    if (byNumber_.emplace(plain, rooms).first->second != rooms) {
        sharedNumbers_.insert(plain);
    }
    byValue_.emplace(withoutPadding(plain), rooms);
}

Namesakes RoomRegister::numbered(std::string_view number) const {
    const std::string plain = byNumber_.empty() ? "" : withPlainSigns(number);
    if (const auto same = byNumber_.find(plain); same != byNumber_.end()) {
        return sharedNumbers_.contains(plain) ? Namesakes() : same->second;
    }
    const auto equal = byValue_.find(withoutPadding(plain));
    return equal != byValue_.end() ? equal->second : Namesakes();
}

Namesakes RoomRegister::calledOrNumbered(std::string_view word) {
    if (!sharedNumbers_.empty() && sharedNumbers_.contains(withPlainSigns(word))) {
        throw InputError("several rooms have the number " + inQuotes(word) + ". Give each its own.");
    }
    const Namesakes rooms = numbered(word);
    return rooms.empty() ? named(word) : rooms;
}

std::string RoomRegister::likelyMeantBy(std::string_view name) const {
    const auto& rooms = graph_.plan().vertices;
    const auto like =
        rooms.size() > mostNamesCompared
            ? rooms.end()
            : std::ranges::find_if(rooms, [&](const Vertex& room) { return isMistyped(name, room.id); });
    return like == rooms.end() ? std::string() : like->id;
}

void RoomRegister::tiePair(VertexIndex a, VertexIndex b, const Rating& rating) {
    if (a == b) {
        return;
    }
    if (ties_.size() == limits::edges) {
        throw InputError("the table has more than the limit of " + counted(limits::edges, "pair") + ".");
    }
    const auto [known, isNew] = ties_.emplace(std::minmax(a, b), rating);
    if (isNew) {
        tieOrder_.push_back({a, b});
    } else if ((known->second.tie == Tie::Apart) != (rating.tie == Tie::Apart)) {
        throw InputError(inQuotes(graph_.plan().id(a)) + " and " + inQuotes(graph_.plan().id(b)) +
                         " are to be both together and apart.");
    } else if (std::pair(rating.tie, -rating.weight) < std::pair(known->second.tie, -known->second.weight)) {
        known->second = rating;
    }
}

void RoomRegister::tie(const Namesakes& these, const Namesakes& those, const Rating& rating) {
    const bool oneToOne = these.size() == those.size() && rating.tie == Tie::Adjacent;
    for (std::size_t i = 0; i < these.size() && rating.tie && these != those; ++i) {
        for (const VertexIndex other : oneToOne ? std::span(those).subspan(i, 1) : std::span(those)) {
            tiePair(these[i], other, rating);
        }
    }
}

std::size_t RoomRegister::tieCount(Tie kind) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(ties_, [=](const auto& entry) { return entry.second.tie == kind; }));
}

void RoomRegister::finish(Notes& notes) {
    for (const auto [a, b] : tieOrder_) {
        const Rating& rating = ties_.at(std::minmax(a, b));
        graph_.addTie(a, b, *rating.tie, rating.weight);
    }
    if (!repeated_.empty()) {
        notes.push_back("Numbered the rooms that share a name: " +
                        listed(std::vector(repeated_.begin(), repeated_.end())) + ".");
    }
    if (!respelled_.empty()) {
        notes.push_back("Took " + listed(std::vector(respelled_.begin(), respelled_.end())) + ".");
    }
}

} // namespace rectiplan
