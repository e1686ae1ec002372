// The rooms that the sheets of one file speak of, by name and by number, and what ties them.
#pragma once

#include "core/io/graphs/graph_builder.h"
#include "core/io/graphs/ratings.h"

#include <unordered_map>

namespace rectiplan {

/// The rooms that one name stands for: several, where a row has a quantity or a schedule repeats the name.
using Namesakes = std::vector<VertexIndex>;

/// Whatever throws throws InputError, without a place.
class RoomRegister {
public:
    /// `graph` must outlive this.
    explicit RoomRegister(GraphBuilder& graph) : graph_(graph) {}

    /// `count` further rooms of this name, which are numbered where that is needed.
    Namesakes add(std::string_view name, std::size_t count);
    /// "007" and "7" are one number, unless both are given.
    void number(std::string_view number, const Namesakes& rooms);
    /// Empty if no room has that number, or several do.
    Namesakes numbered(std::string_view number) const;
    /// By a name in any spelling; empty if there is none.
    Namesakes named(std::string_view name);
    /// The same, or by a number. Throws for a number that several rows have.
    Namesakes calledOrNumbered(std::string_view word);
    /// A known name that this may be a slip for; empty if there is none.
    std::string likelyMeantBy(std::string_view name) const;

    /// Two groups of one size are made adjacent one to one, as bedrooms and their baths are. Of two ratings
    /// for a pair the closer holds, but one that is apart contradicts any other.
    void tie(const Namesakes& these, const Namesakes& those, const Rating& rating);
    std::size_t tieCount(Tie kind) const;

    /// Hands the ties to the graph, and says what was respelled and numbered.
    void finish(Notes& notes);

private:
    struct Entry {
        std::string name;
        Namesakes rooms;
    };

    void tiePair(VertexIndex a, VertexIndex b, const Rating& rating);

    GraphBuilder& graph_;
    std::unordered_map<std::string, Entry> bySpelling_;
    std::map<std::string, Namesakes, std::less<>> byNumber_;
    std::map<std::string, Namesakes> byValue_;
    std::set<std::string> sharedNumbers_;
    std::map<RoomPair, Rating> ties_;
    std::vector<WallSide> tieOrder_;
    std::set<std::string> respelled_;
    std::set<std::string> repeated_;
};

} // namespace rectiplan
