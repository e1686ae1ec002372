#include "core/drawing/layout/headings.h"

namespace rectiplan {
namespace {

/// cos 54 / cos 36: an earlier turn never beats one that is within 35 degrees of the sketch.
constexpr double nearlyAsClose = 0.727;

void turnAll(Headings& headings, int quarterTurns) {
    std::ranges::transform(headings, headings.begin(),
                           [=](Heading heading) { return turned(heading, quarterTurns); });
}

/// Headings with the outline's first wall running east. Rings are visited in storage order, for the sake of
/// the cache. A ring that has no heading yet at its turn is visited as soon as a neighbour gives it one.
Headings spreadHeadings(const Embedding& embedding, const Labeling& labeling) {
    Headings headings(embedding.darts().size());
    IndexedVector<RingIndex, DartIndex> known(embedding.rings().size());
    known[embedding.ring(DartIndex(0))] = DartIndex(0);
    std::vector<RingIndex> due(known.size() + 1);
    for (const RingIndex turn : embedding.rings()) {
        due.front() = turn;
        for (std::size_t count = known[turn].valid() ? 1 : 0; count > 0;) {
            const RingIndex r = due[--count];
            const auto darts = embedding.around(r);
            Heading heading = headings[known[r]];
            for (const DartIndex d : darts) {
                heading = turned(heading, -labeling[d] * static_cast<int>(d < known[r]));
            }
            for (const DartIndex d : darts) {
                const DartIndex twin = embedding.twin(d);
                const RingIndex next = embedding.headRing(d);
                headings[d] = heading;
                headings[twin] = reversed(heading);
                heading = turned(heading, labeling[d]);
                due[count] = next;
                count +=
                    static_cast<std::size_t>(next < turn) & static_cast<std::size_t>(!known[next].valid());
                known[next] = twin;
            }
        }
    }
    turnAll(headings, -static_cast<int>(headings[embedding.rim().front()]));
    return headings;
}

} // namespace

Headings headingsOf(const Embedding& embedding, const Labeling& labeling, const Resemblance& resemblance,
                    const EarlierDirection& earlier) {
    Headings headings = spreadHeadings(embedding, labeling);
    const Point toSketch = meanTurn(embedding, headings, [&](DartIndex d) { return resemblance.pull(d); });
    Heading turn = nearestHeading(toSketch);
    // The earlier drawing can only matter if the sketch lies about halfway between two turns.
    const double runnerUp = std::abs(cross(toSketch, unitVector(turn)));
    if (earlier && runnerUp >= nearlyAsClose * dot(toSketch, unitVector(turn))) {
        const Heading kept = nearestHeading(meanTurn(embedding, headings, earlier));
        if (dot(toSketch, unitVector(kept)) >= nearlyAsClose * dot(toSketch, unitVector(turn))) {
            turn = kept;
        }
    }
    turnAll(headings, static_cast<int>(turn));
    return headings;
}

} // namespace rectiplan
