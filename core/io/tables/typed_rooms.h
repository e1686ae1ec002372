// The rooms and links that the phrases of a typed list add up to.
#pragma once

#include "core/io/tables/room_mention.h"
#include "core/io/tables/table.h"

namespace rectiplan {

struct TypedLine {
    std::size_t number = 0;
    std::string mark{}; ///< Its bullet or number.
    std::string_view text{};
    std::vector<Phrase> phrases{};
    std::size_t indent = 0;
    bool followsGap = false;
};

/// How the lines round it say that a line is to be taken.
struct LineContext {
    bool isItem = false;      ///< It names a room, even by a word that is not known.
    bool endsInArea = false;  ///< A bare number at its end is an area.
    std::optional<Tie> tie{}; ///< It stands under a title such as "Must adjoin:", and names rooms to be tied.
};

class TypedRooms {
public:
    /// Sentences can speak only of rooms that were read before them. O(phrases x rooms).
    void read(const TypedLine& line, const LineContext& context);
    /// A greeting or a title.
    void passOver(std::size_t line) { linesPassedOver_.push_back(std::to_string(line)); }
    /// For a text of nothing but links, which has no other way to name rooms.
    void addLinkedRooms();
    /// With a header, and remarks on all that was assumed or passed over.
    Table table(const std::string& areaHeading);

private:
    struct Room {
        std::size_t line;
        RoomMention mention;
        std::vector<std::string> stems;
        std::vector<std::string> sizes{}; ///< One for all, or one each.
        std::string width{};
        std::string depth{};
        bool sizeIsTotal = false;
        bool sizeIsOfEach = false;          ///< If neither is said, this is assumed.
        std::array<std::string, 3> links{}; ///< For each Tie, a name on each line.
    };
    struct Link {
        std::size_t line;
        std::string from;
        std::string to;
        Tie tie;
        std::optional<std::size_t> room;
    };
    class Clause;

    /// Those of that name, or else those whose names have its words, if it is plural or there is only one.
    std::vector<std::size_t> roomsCalled(std::string_view name, bool isPlural = false) const;
    void passOver(std::size_t line, std::string_view text);
    std::string remarks();
    void tieRooms();
    void addRows(const Room& room, Table& table);

    std::vector<Room> rooms_;
    std::vector<Link> links_;
    std::vector<std::pair<std::size_t, std::string>> passedOver_;
    std::vector<std::string> linesPassedOver_;
    std::vector<std::string> ranges_;
};

} // namespace rectiplan
