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

bool shareStorey(const std::vector<std::size_t>& these, const std::vector<std::size_t>& those) {
    return these.empty() || those.empty() || std::ranges::find_first_of(these, those) != these.end();
}

} // namespace

bool RoomRegister::isHere(VertexIndex room) const {
    return shareStorey(here_, storeysOf_[room]);
}

bool RoomRegister::canMeet(VertexIndex a, VertexIndex b) const {
    return shareStorey(storeysOf_[a], storeysOf_[b]);
}

Namesakes RoomRegister::thoseHere(Namesakes rooms) const {
    std::erase_if(rooms, [&](VertexIndex room) { return !isHere(room); });
    return rooms;
}

void RoomRegister::settle(const Namesakes& rooms) {
    for (const VertexIndex room : rooms) {
        if (storeysOf_[room].empty()) {
            storeysOf_[room] = here_;
        }
    }
}

Namesakes RoomRegister::titled(std::string_view title) const {
    const auto others = byTitle_.find(title);
    Namesakes rooms = others == byTitle_.end() ? Namesakes() : others->second;
    if (const VertexIndex room = graph_.find(title); room.valid()) {
        rooms.insert(rooms.begin(), room);
    }
    return thoseHere(std::move(rooms));
}

VertexIndex RoomRegister::addTitled(const std::string& title) {
    std::string id = title;
    for (std::size_t number = 2; graph_.find(id).valid(); ++number) {
        id = title + " (" + std::to_string(number) + ")";
    }
    const VertexIndex room = graph_.node(id);
    storeysOf_.add(here_);
    if (id != title) {
        graph_.room(room).name = title;
        byTitle_[title].push_back(room);
    }
    return room;
}

Namesakes RoomRegister::add(std::string_view name, std::size_t count) {
    Entry& entry = bySpelling_.try_emplace(spellingKey(name), Entry{std::string(name), {}}).first->second;
    const std::size_t before = here_.empty() ? entry.rooms.size() : thoseHere(entry.rooms).size();
    if (before > 0) {
        repeated_.insert(inQuotes(entry.name));
    }
    Namesakes rooms;
    for (std::size_t number = before + 1; rooms.size() < count; ++number) {
        if (const std::string title =
                count == 1 && number == 1 ? entry.name : entry.name + ' ' + std::to_string(number);
            titled(title).empty()) {
            rooms.push_back(addTitled(title));
        }
    }
    entry.rooms.insert(entry.rooms.end(), rooms.begin(), rooms.end());
    return rooms;
}

Namesakes RoomRegister::named(std::string_view name) {
    const auto found = bySpelling_.find(spellingKey(name));
    if (found == bySpelling_.end()) {
        return titled(name);
    }
    if (found->second.name != name && found->second.name + '.' != name) {
        respelled_.insert(inQuotes(name) + " as " + inQuotes(found->second.name));
    }
    const Namesakes rooms = thoseHere(found->second.rooms);
    return rooms.empty() && !here_.empty() ? titled(name) : rooms;
}

void RoomRegister::number(std::string_view number, const Namesakes& rooms) {
    const std::string plain = withPlainSigns(number);
    if (byNumber_.emplace(plain, rooms).first->second != rooms) {
        sharedNumbers_.insert(plain);
    }
    byValue_.emplace(withoutPadding(plain), rooms);
    if (!here_.empty()) {
        Namesakes& known = byNumberOnStorey_.try_emplace({here_, plain}, rooms).first->second;
        known = known == rooms ? rooms : Namesakes();
    }
}

Namesakes RoomRegister::numberedHere(std::string_view number) const {
    const auto found =
        here_.empty() ? byNumberOnStorey_.end() : byNumberOnStorey_.find({here_, withPlainSigns(number)});
    return found == byNumberOnStorey_.end() ? Namesakes() : found->second;
}

Namesakes RoomRegister::numbered(std::string_view number) const {
    if (Namesakes own = numberedHere(number); !own.empty()) {
        return own;
    }
    const std::string plain = byNumber_.empty() ? "" : withPlainSigns(number);
    if (const auto same = byNumber_.find(plain); same != byNumber_.end()) {
        return sharedNumbers_.contains(plain) ? Namesakes() : thoseHere(same->second);
    }
    const auto equal = byValue_.find(withoutPadding(plain));
    return equal != byValue_.end() ? thoseHere(equal->second) : Namesakes();
}

Namesakes RoomRegister::calledOrNumbered(std::string_view word) {
    if (!sharedNumbers_.empty() && sharedNumbers_.contains(withPlainSigns(word)) &&
        numberedHere(word).empty()) {
        throw InputError("several rooms have the number " + inQuotes(word) + ". Give each its own.");
    }
    const Namesakes rooms = numbered(word);
    return rooms.empty() ? named(word) : rooms;
}

Namesakes RoomRegister::calledAnywhere(std::string_view word) {
    std::vector<std::size_t> storeys = std::exchange(here_, {});
    Namesakes rooms = calledOrNumbered(word);
    here_ = std::move(storeys);
    return rooms;
}

std::string RoomRegister::likelyMeantBy(std::string_view name) const {
    const RoomsPlan& plan = graph_.plan();
    if (plan.rooms.size() > mostNamesCompared) {
        return {};
    }
    for (const VertexIndex room : plan.rooms.indices()) {
        if (const std::string& title = here_.empty() ? plan.id(room) : plan.title(room);
            isHere(room) && isMistyped(name, title)) {
            return title;
        }
    }
    return {};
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
    if (!rating.tie || these == those) {
        return;
    }
    const auto meet = [&](VertexIndex a, VertexIndex b) { return canMeet(a, b); };
    const bool oneToOne = rating.tie == Tie::Adjacent && std::ranges::equal(these, those, meet);
    const bool someMeet = std::ranges::find_first_of(these, those, meet) != these.end();
    for (std::size_t i = 0; i < these.size(); ++i) {
        for (const VertexIndex other : oneToOne ? std::span(those).subspan(i, 1) : std::span(those)) {
            if (!someMeet || canMeet(these[i], other)) {
                tiePair(these[i], other, rating);
            }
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
