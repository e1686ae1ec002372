// The room that some typed words speak of. Each function is O(words).
#pragma once

#include "core/io/tables/phrases.h"

namespace rectiplan {

struct RoomMention {
    std::string name{};      ///< In the singular, if it is counted. Empty if the words name nothing.
    std::size_t count = 0;   ///< 0 if none is given.
    std::string number{};    ///< The bare number that the words end in, which may be a count or an area.
    bool isRoomLike = false; ///< It ends in a word for a room.
    bool isPlural = false;
    bool isDefinite = false;   ///< "the kitchen", which is known already.
    bool isIntroduced = false; ///< By an article or a count.
    bool isWhole = false;      ///< The house, the plot, a storey or a total.
};

/// Whether the words have a pronoun or a verb that no room's name has.
bool isSentence(TypedWords words);
bool isNegated(TypedWords words);
/// Whether they only lead to a size or a link: "of about", "should be".
bool areFillers(TypedWords words);

/// From "two" or "2", in lower case; 0 for any other word, and from 100 on.
std::size_t numeralNamed(std::string_view word);

/// From an item of a list, or from a part of a sentence.
RoomMention mentionIn(TypedWords words, bool inSentence);

/// For a count that comes later, as in "Bedrooms (3)".
void countAfterwards(RoomMention& mention, std::size_t count);

/// The words of a name in lower case and in the singular, without a final "room", for comparing it.
std::vector<std::string> stemsOf(std::string_view name);

} // namespace rectiplan
