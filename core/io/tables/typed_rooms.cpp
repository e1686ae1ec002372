#include "core/io/tables/typed_rooms.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/tables/size_text.h"
#include "core/io/text/markup.h"

namespace rectiplan {
namespace {

constexpr std::size_t mostLinesOfRoom = 4;
/// One sentence can tie every room to every other.
constexpr std::size_t mostTypedPairs = 100'000;

bool saysAny(const Phrase& phrase, std::string_view list) {
    return std::ranges::any_of(phrase.words,
                               [&](const TypedWord& word) { return isListedIn(list, word.key); });
}

} // namespace

/// Reads one sentence, or one item of a list, from left to right.
class TypedRooms::Clause {
public:
    Clause(TypedRooms& all, std::size_t line, std::span<const Phrase> phrases, const LineContext& context)
        : all_(all), line_(line), phrases_(phrases), context_(context),
          sizes_(std::ranges::count_if(phrases, &Phrase::isSize)) {
        const auto lead = std::ranges::find(phrases, Phrase::Kind::Words, &Phrase::kind);
        inSentence_ = !context.isItem || (lead != phrases.end() && isSentence(lead->words));
    }

    void read() {
        // "Next to the hall", under a room or after it.
        const bool hasNoSubject = phrases_.front().kind == Phrase::Kind::Link ||
                                  (phrases_.size() > 1 && phrases_[1].kind == Phrase::Kind::Link &&
                                   areFillers(phrases_.front().words));
        for (std::size_t i = 0; hasNoSubject && i < all_.rooms_.size(); ++i) {
            const std::size_t line = all_.rooms_[i].line;
            current_ = line <= line_ && line + mostLinesOfRoom > line_ && (!current_ || line >= room().line)
                           ? i
                           : current_;
        }
        for (at_ = 0; at_ < phrases_.size(); ++at_) {
            const Phrase& phrase = phrases_[at_];
            if (phrase.kind == Phrase::Kind::Words) {
                readWords(phrase);
            } else if (phrase.isSize()) {
                readSize(phrase);
            } else if (phrase.kind == Phrase::Kind::Link) {
                const bool negated = at_ > 0 && isNegated(phrases_[at_ - 1].words);
                tie_ = negated ? Tie::Apart : phrase.tie;
                hasTarget_ = false;
            } else if (saysAny(phrase, "|:|") && !tie_ && current_ &&
                       !room().sizes.empty()) { // "Hall 4 m2: Den"
                tie_ = Tie::Adjacent;
                hasTarget_ = true;
            } else if (saysAny(phrase, "|)|;|") && !context_.tie) {
                tie_.reset();
            }
        }
        if (!isUsed_ || pending_ != nullptr) {
            all_.passOver(line_, textFrom(0, phrases_.size() - 1));
            return;
        }
        for (const std::string_view remark : remarks_) {
            all_.passOver(line_, remark);
        }
    }

private:
    Room& room() { return all_.rooms_[*current_]; }
    std::string_view textFrom(std::size_t first, std::size_t last) const {
        return trimmed(
            {phrases_[first].words.front().typed.begin(), phrases_[last].words.back().typed.end()});
    }
    bool follows(Phrase::Kind kind) const { return at_ > 0 && phrases_[at_ - 1].kind == kind; }
    bool precedes(Phrase::Kind kind) const {
        return at_ + 1 < phrases_.size() && phrases_[at_ + 1].kind == kind;
    }
    /// Whether only signs and fillers stand between these words and a size.
    bool leadsToSize() const {
        const auto rest = phrases_.subspan(at_ + 1);
        const auto next = std::ranges::find_if(rest, [](const Phrase& phrase) {
            return phrase.kind == Phrase::Kind::Words
                       ? !areFillers(phrase.words)
                       : phrase.kind != Phrase::Kind::Aside && phrase.kind != Phrase::Kind::Pause;
        });
        return next != rest.end() && next->isSize() &&
               !comesBeforeName(at_ + 1 + static_cast<std::size_t>(next - rest.begin()));
    }
    /// As the size in "a 25 m2 living room" does.
    bool comesBeforeName(std::size_t size) const {
        return size > 0 && size + 1 < phrases_.size() && phrases_[size + 1].kind == Phrase::Kind::Words &&
               isListedIn("|a|an|", phrases_[size - 1].words.back().key) &&
               mentionIn(phrases_[size + 1].words, true).isRoomLike;
    }

    void readWords(const Phrase& phrase) {
        if (current_ && saysAny(phrase, "|total|altogether|together|combined|") && areFillers(phrase.words)) {
            room().sizeIsTotal = true;
        }
        const bool isLead = !current_ && subject_.empty();
        if (current_ && saysAny(phrase, "|each|apiece|je|")) {
            room().sizeIsOfEach = true;
        }
        RoomMention mention = mentionIn(phrase.words, inSentence_ || tie_ || isSentence(phrase.words));
        if (mention.name.empty()) {
            readNumber(mention, phrase);
        } else if (tie_ && pending_ == nullptr &&
                   (!leadsToSize() || mention.isDefinite || (current_ && room().sizes.empty()))) {
            addLink(mention.name, *tie_);
        } else if (context_.tie && sizes_ == 0 && isLead) {
            subject_ = mention.name;
        } else if (context_.tie && sizes_ == 0) {
            addLink(mention.name, *context_.tie);
        } else {
            readRoom(std::move(mention), phrase, isLead);
        }
    }

    void readRoom(RoomMention mention, const Phrase& phrase, bool isLead) {
        if (mention.isWhole || (isNegated(phrase.words) && !precedes(Phrase::Kind::Link))) {
            remarks_.push_back(typedTextOf(phrase.words));
            current_ = leadsToSize() ? std::nullopt : current_;
            isAboutOther_ = !current_;
        } else if (isLead ? !inSentence_ || mention.isRoomLike || leadsToSize() || pending_ != nullptr
                          : startsRoom(mention)) {
            startRoom(std::move(mention), phrase);
        } else if (isLead) {
            subject_ = precedes(Phrase::Kind::Link) ? mention.name : "";
        } else if (!extendName()) {
            remarks_.push_back(typedTextOf(phrase.words));
        }
    }

    /// A count as in "Bedrooms (3)", or an area without its unit.
    void readNumber(const RoomMention& mention, const Phrase& phrase) {
        if (!current_ || tie_ || (mention.count == 0 && mention.number.empty())) {
            return;
        }
        const RoomMention& named = room().mention;
        const bool counts =
            named.count == 0 &&
            (mention.count > 0 || (named.isPlural && mention.number.size() == 1 && mention.number != "0" &&
                                   (!context_.endsInArea || named.isRoomLike)));
        if (counts) {
            countAfterwards(room().mention, mention.count > 0
                                                ? mention.count
                                                : static_cast<std::size_t>(mention.number.front() - '0'));
        } else if (named.count > 1 || (context_.endsInArea && room().sizes.empty())) {
            room().sizes.push_back(mention.number);
        } else if (!extendName()) {
            remarks_.push_back(typedTextOf(phrase.words));
        }
    }

    /// For words after the first room of the clause.
    bool startsRoom(const RoomMention& mention) {
        if (saysAny(phrases_[at_], "|ceiling|ceilings|height|window|windows|door|doors|island|table|") &&
            !mention.isIntroduced && !mention.isRoomLike) {
            return false;
        }
        const bool isSized = current_ && !room().sizes.empty();
        if (pending_ != nullptr ||
            (leadsToSize() && (isSized || (inSentence_ && mention.isRoomLike) || !current_))) {
            return true;
        }
        const bool isWith = at_ > 0 && saysAny(phrases_[at_ - 1], "|with|mit|");
        const bool isListed = follows(Phrase::Kind::Pause) || (follows(Phrase::Kind::Joiner) && !isWith);
        if (!isListed || !mention.isRoomLike) {
            return inSentence_ && mention.isRoomLike && mention.count > 0 && !isWith;
        }
        // "Kitchen, dining and living 40 m2" is one room.
        return inSentence_ || mention.isIntroduced || isSized || sizes_ > 1 || started_ > 1 ||
               (sizes_ == 0 && follows(Phrase::Kind::Pause));
    }

    void startRoom(RoomMention mention, const Phrase& phrase) {
        const std::optional<std::size_t> last = current_;
        const std::vector<std::size_t> known =
            inSentence_ ? all_.roomsCalled(mention.name, mention.isPlural) : std::vector<std::size_t>();
        const bool isSized = leadsToSize() || pending_ != nullptr;
        const bool isSame = !known.empty() && all_.rooms_[known.front()].line != line_ &&
                            !saysAny(phrase, "|another|more|second|") &&
                            (!isSized || mention.isDefinite || all_.rooms_[known.front()].sizes.empty());
        subject_ = mention.name;
        isAboutOther_ = false;
        if (isSame || (inSentence_ && mention.isDefinite && !isSized)) {
            current_ = known.size() == 1 ? std::optional(known.front()) : std::nullopt;
            return;
        }
        std::vector<std::string> sizes;
        if (context_.endsInArea && !mention.number.empty() && at_ + 1 == phrases_.size()) {
            sizes.push_back(mention.number);
            mention = mentionIn(TypedWords(phrase.words).first(phrase.words.size() - 1), false);
        }
        if (mention.name.empty()) {
            return;
        }
        if (last && (tie_ ? !hasTarget_ : saysAny(phrases_[at_ - 1], "|with|mit|"))) {
            all_.links_.push_back({line_, "", mention.name, tie_.value_or(Tie::Adjacent), last});
        }
        current_ = all_.rooms_.size();
        all_.rooms_.push_back({line_, mention, stemsOf(mention.name), sizes});
        room().sizeIsTotal = saysAny(phrase, "|total|totalling|altogether|");
        nameStart_ = at_;
        tie_.reset();
        isUsed_ = true;
        ++started_;
        if (pending_ != nullptr) {
            giveSize(*std::exchange(pending_, nullptr));
        }
    }

    /// "Kitchen and dining" and "Bedroom (guest)" are names.
    bool extendName() {
        const bool isBracketed = at_ > 0 && saysAny(phrases_[at_ - 1], "|(|") && at_ + 1 < phrases_.size() &&
                                 saysAny(phrases_[at_ + 1], "|)|");
        const bool isJoined =
            follows(Phrase::Kind::Joiner) ||
            (follows(Phrase::Kind::Pause) && sizes_ == 1 && mentionIn(phrases_[at_].words, false).isRoomLike);
        const bool qualifies = isBracketed && leadsToSize() && phrases_[at_].words.size() <= 2;
        if (inSentence_ || started_ == 0 || !current_ || !room().sizes.empty() || room().mention.count > 1 ||
            isSentence(phrases_[at_].words) || (!isJoined && !qualifies)) {
            return false;
        }
        std::vector<TypedWord> words;
        for (const Phrase& part : phrases_.subspan(nameStart_, at_ + (isBracketed ? 2 : 1) - nameStart_)) {
            words.insert(words.end(), part.words.begin(), part.words.end());
        }
        if (context_.endsInArea && at_ + 1 == phrases_.size() &&
            parseSize(words.back().key, Unit::Metre, 0)) {
            room().sizes.push_back(words.back().key);
            words.pop_back();
        }
        room().mention.name = mentionIn(words, false).name;
        room().stems = stemsOf(room().mention.name);
        return true;
    }

    void addLink(const std::string& target, Tie tie) {
        if (current_ || !subject_.empty()) {
            all_.links_.push_back({line_, subject_, target, tie, current_});
            isUsed_ = true;
        }
        hasTarget_ = true;
    }

    void readSize(const Phrase& size) {
        const bool leads = !current_ && subject_.empty() && !isAboutOther_;
        if (leads || comesBeforeName(at_)) {
            pending_ = &size;
        } else if (!current_ || !giveSize(size)) {
            remarks_.push_back(typedTextOf(size.words));
        }
    }

    /// Returns whether the room had a use for it.
    bool giveSize(const Phrase& size) {
        const auto hasBeside = [&](std::string_view list) {
            const bool after =
                at_ + 1 < phrases_.size() && isListedIn(list, phrases_[at_ + 1].words.front().key);
            return size.kind == Phrase::Kind::Length &&
                   (after || (at_ > 0 && saysAny(phrases_[at_ - 1], list)));
        };
        if (hasBeside("|high|tall|height|ceiling|ceilings|")) {
            return false;
        }
        const bool mayBeArea = size.kind == Phrase::Kind::Area || parseSize(size.size, Unit::Metre, 2);
        const bool lacksSize = room().sizes.empty() || (room().sizes.size() < room().mention.count &&
                                                        !saysAny(phrases_[at_ - 1], "|(|"));
        if (const bool isWidth = hasBeside("|wide|width|");
            isWidth || hasBeside("|long|deep|length|depth|")) {
            (isWidth ? room().width : room().depth) = size.size;
        } else if (mayBeArea && lacksSize) {
            room().sizes.push_back(size.size);
            room().sizeIsOfEach = room().sizeIsOfEach || size.times > 0;
            if (size.times > 0 && room().mention.count == 0) {
                countAfterwards(room().mention, static_cast<std::size_t>(size.times));
            }
        } else {
            return false;
        }
        if (size.isRange) {
            all_.ranges_.push_back(inQuotes(typedTextOf(size.words)));
        }
        isUsed_ = true;
        return true;
    }

    TypedRooms& all_;
    std::size_t line_;
    std::span<const Phrase> phrases_;
    const LineContext& context_;
    std::ptrdiff_t sizes_;
    bool inSentence_ = false;
    std::size_t at_ = 0;
    std::optional<std::size_t> current_; ///< The room that sizes and links go to.
    std::string subject_;                ///< Its name, though it may be no known room yet.
    std::size_t nameStart_ = 0;
    std::size_t started_ = 0;
    const Phrase* pending_ = nullptr; ///< A size that waits for its room.
    std::optional<Tie> tie_;          ///< With the rooms that are named next.
    bool hasTarget_ = false;
    bool isAboutOther_ = false; ///< Sizes are of the house or the plot.
    bool isUsed_ = false;
    std::vector<std::string_view> remarks_;
};

void TypedRooms::read(const TypedLine& line, const LineContext& context) {
    LineContext ofClause = context;
    for (std::span<const Phrase> rest = line.phrases; !rest.empty(); ofClause.isItem = false) {
        checkpoint();
        const auto length = static_cast<std::size_t>(
            std::ranges::find(rest, Phrase::Kind::FullStop, &Phrase::kind) - rest.begin());
        if (length > 0) {
            Clause(*this, line.number, rest.first(length), ofClause).read();
        }
        rest = rest.subspan(std::min(length + 1, rest.size()));
    }
}

void TypedRooms::passOver(std::size_t line, std::string_view text) {
    passedOver_.emplace_back(line, inQuotes(singleSpaced(text)));
}

std::vector<std::size_t> TypedRooms::roomsCalled(std::string_view name, bool isPlural) const {
    checkpoint();
    const std::vector<std::string> stems = stemsOf(name);
    std::vector<std::size_t> same;
    std::vector<std::size_t> wider;
    for (std::size_t i = 0; i < rooms_.size() && !stems.empty(); ++i) {
        if (!std::ranges::search(rooms_[i].stems, stems).empty()) {
            (rooms_[i].stems == stems ? same : wider).push_back(i);
        }
    }
    const std::vector<std::string> words = wordsOf(name);
    if (isPlural || (!words.empty() && words.back().ends_with('s') && stems.back() != words.back())) {
        same.insert(same.end(), wider.begin(), wider.end());
    }
    return same.empty() && wider.size() == 1 ? wider : same;
}

void TypedRooms::addLinkedRooms() {
    for (const Link& link : links_) {
        for (const std::string& name : {link.from, link.to}) {
            if (!name.empty() && roomsCalled(name).empty()) {
                rooms_.push_back({link.line, {name}, stemsOf(name)});
            }
        }
    }
}

void TypedRooms::tieRooms() {
    std::size_t pairs = 0;
    for (const Link& link : links_) {
        const std::vector<std::size_t> these = link.room ? std::vector{*link.room} : roomsCalled(link.from);
        const std::vector<std::size_t> those = roomsCalled(link.to);
        if (these.empty() || those.empty()) {
            passedOver_.emplace_back(link.line,
                                     "the link to " + inQuotes(these.empty() ? link.from : link.to));
        }
        if (pairs += these.size() * those.size(); pairs > mostTypedPairs) {
            throw InputError("Line " + std::to_string(link.line) + ": the list has more than the limit of " +
                             counted(mostTypedPairs, "pair") + ".");
        }
        for (const std::size_t from : these) {
            for (const std::size_t to : those) {
                std::string& cell = rooms_[from].links[static_cast<std::size_t>(link.tie)];
                cell.append(cell.empty() ? "" : "\n").append(rooms_[to].mention.name);
            }
        }
    }
}

void TypedRooms::addRows(const Room& room, Table& table) {
    const std::size_t count = std::max<std::size_t>(room.mention.count, 1);
    if (room.sizes.size() > 1 && room.sizes.size() != count) {
        throw InputError("Line " + std::to_string(room.line) + " has " +
                         counted(std::ssize(room.sizes), "size") + " for " + std::to_string(count) + " of " +
                         inQuotes(room.mention.name) + ". Give one for all, or one each.");
    }
    const std::size_t rows = std::max<std::size_t>(room.sizes.size(), 1);
    for (std::size_t i = 0; i < rows; ++i) {
        const std::string size = room.sizes.empty() ? "" : room.sizes[i];
        const bool isShared = room.sizeIsTotal && count > rows && !extentsIn(size);
        table.rows.push_back(
            {room.line,
             {room.mention.name, isShared ? "" : size, count > rows ? std::to_string(count) : "",
              isShared ? size : "", room.width, room.depth, room.links[0], room.links[1], room.links[2]}});
    }
}

Table TypedRooms::table(const std::string& areaHeading) {
    tieRooms();
    std::ranges::stable_sort(rooms_, {}, &Room::line);
    Table table{{{0,
                  {"Room", areaHeading, "Quantity", "Total " + areaHeading, "Width", "Depth", "Adjacent to",
                   "Near", "Away from"}}},
                false,
                TableOrigin::TypedList};
    for (const Room& room : rooms_) {
        addRows(room, table);
    }
    for (std::size_t c = table.width(); c-- > 2;) {
        if (std::ranges::all_of(Rows(table.rows).subspan(1),
                                [=](const TableRow& row) { return row[c].empty(); })) {
            for (TableRow& row : table.rows) {
                row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(c));
            }
        }
    }
    for (TableRow& row : table.rows) {
        while (!row.cells.empty() && row.cells.back().empty()) {
            row.cells.pop_back();
        }
    }
    table.remarks = remarks();
    return table;
}

std::string TypedRooms::remarks() {
    std::ranges::stable_sort(passedOver_, {}, &std::pair<std::size_t, std::string>::first);
    std::vector<std::string> unread;
    unread.reserve(passedOver_.size());
    for (const auto& [line, text] : passedOver_) {
        unread.push_back(text + " (line " + std::to_string(line) + ")");
    }
    std::vector<std::string> counted;
    for (const Room& room : rooms_) {
        if (room.mention.count > 1 && room.sizes.size() == 1 && !room.sizeIsTotal && !room.sizeIsOfEach) {
            counted.push_back(inQuotes(room.mention.name));
        }
    }
    const auto sentence = [](const std::string& start, const std::vector<std::string>& items) {
        return items.empty() ? "" : start + listed(items) + ".";
    };
    return sentence(" Took the middle of ", ranges_) + sentence(" Gave the whole size to each ", counted) +
           sentence(linesPassedOver_.size() == 1 ? " Found no rooms on line " : " Found no rooms on lines ",
                    linesPassedOver_) +
           sentence(" Passed over ", unread);
}

} // namespace rectiplan
