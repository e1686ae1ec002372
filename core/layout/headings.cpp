#include "core/layout/headings.h"

namespace rectiplan {
namespace {

/// cos 54 / cos 36: an earlier turn never beats one that is within 35 degrees of the sketch.
constexpr double nearlyAsClose = 0.727;

Headings spreadFromOutline(const Embedding& embedding, const Labeling& labeling) {
    Headings headings(embedding.darts().size());
    IndexedVector<VertexIndex, std::uint8_t> reached(embedding.vertices().size());
    std::vector<DartIndex> queue{embedding.boundary(embedding.outer()).front()};
    queue.reserve(reached.size());
    reached[embedding.tail(queue.front())] = 1;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        DartIndex d = queue[next];
        Heading heading = headings[d];
        for (int left = embedding.degree(embedding.tail(d)); left > 0; --left) {
            headings[d] = heading;
            if (std::exchange(reached[embedding.head(d)], 1) == 0) {
                headings[embedding.twin(d)] = reversed(heading);
                queue.push_back(embedding.twin(d));
            }
            heading = turned(heading, labeling[d]);
            d = embedding.counterclockwise(d);
        }
    }
    return headings;
}

} // namespace

Headings headingsOf(const Embedding& embedding, const Labeling& labeling, const Resemblance& resemblance,
                    const EarlierDirection& earlier) {
    Headings headings = spreadFromOutline(embedding, labeling);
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
    for (Heading& heading : headings) {
        heading = turned(heading, static_cast<int>(turn));
    }
    return headings;
}

} // namespace rectiplan
