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

    /// From now on rooms are added to these storeys, and looked for only there. None stands for any.
    void enter(std::vector<std::size_t> storeys) { here_ = std::move(storeys); }
    /// Puts those that have no storey yet on the ones entered.
    void settle(const Namesakes& rooms);
    /// For each room, its storeys.
    const IndexedVector<VertexIndex, std::vector<std::size_t>>& storeys() const { return storeysOf_; }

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
    /// The same, on any storey.
    Namesakes calledAnywhere(std::string_view word);
    /// A known name that this may be a slip for; empty if there is none.
    std::string likelyMeantBy(std::string_view name) const;

    /// Two groups of one size are made adjacent one to one, as bedrooms and their baths are. Of two ratings
    /// for a pair the closer holds, but one that is apart contradicts any other. Rooms on different
    /// storeys are tied only if no two share one.
    void tie(const Namesakes& these, const Namesakes& those, const Rating& rating);
    std::size_t tieCount(Tie kind) const;

    /// Hands the ties to the graph, and says what was respelled and numbered.
    void finish(Notes& notes);

private:
    struct Entry {
        std::string name;
        Namesakes rooms;
    };

    bool isHere(VertexIndex room) const;
    Namesakes thoseHere(Namesakes rooms) const;
    Namesakes titled(std::string_view title) const;
    Namesakes numberedHere(std::string_view number) const;
    bool canMeet(VertexIndex a, VertexIndex b) const;
    /// A room whose id is its title, unless another storey has that.
    VertexIndex addTitled(const std::string& title);
    void tiePair(VertexIndex a, VertexIndex b, const Rating& rating);

    GraphBuilder& graph_;
    std::unordered_map<std::string, Entry> bySpelling_;
    std::vector<std::size_t> here_;
    IndexedVector<VertexIndex, std::vector<std::size_t>> storeysOf_;
    std::map<std::string, Namesakes, std::less<>> byTitle_; ///< Those with another id.
    std::map<std::string, Namesakes, std::less<>> byNumber_;
    /// Storeys may each number their rooms from 1.
    std::map<std::pair<std::vector<std::size_t>, std::string>, Namesakes> byNumberOnStorey_;
    std::map<std::string, Namesakes> byValue_;
    std::set<std::string> sharedNumbers_;
    std::map<RoomPair, Rating> ties_;
    std::vector<WallSide> tieOrder_;
    std::set<std::string> respelled_;
    std::set<std::string> repeated_;
};

} // namespace rectiplan
