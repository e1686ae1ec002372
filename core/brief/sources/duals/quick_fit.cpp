#include "core/brief/sources/duals/quick_fit.h"

#include <Eigen/Cholesky>
#include <numeric>

namespace rectiplan {
namespace {

constexpr int mostFitSteps = 12;
constexpr double fitDamping = 1e-5;
/// Against 1 for an area, so that proportions only choose among fits that are about as good.
constexpr double squarenessRate = 0.012;
/// In sides of the room, were it square.
constexpr double leastSideShare = 0.2;
constexpr double leastContactShare = 0.03;

/// From one run of wall to another.
struct Distance {
    Eigen::Index low;
    Eigen::Index high;

    double at(const Eigen::VectorXd& values) const { return values[high] - values[low]; }
};

struct Bound {
    Distance distance;
    double least;
    double rate;
    FaceIndex face;
};

struct FitRoom {
    FaceIndex face;
    double area;
    std::vector<Eigen::Index> runs{}; ///< Those of its sides in turn, starting with an upright one.
};

class Fitter {
public:
    Fitter(const Brief& brief, const DualRooms& dual, const Headings& headings)
        : embedding_(dual.embedding), headings_(headings), segments_(segmentsOf(embedding_, headings)),
          size_(static_cast<Eigen::Index>(segments_.x.count + segments_.y.count)),
          unit_(std::sqrt(brief.totalArea / static_cast<double>(brief.rooms.size()))),
          strain_(embedding_.faces().size()) {
        for (const FaceIndex f : embedding_.faces()) {
            dual.roomOf[f].valid() ? addRoom(f, brief.rooms[dual.roomOf[f]]) : addOutline(f, brief);
        }
        for (const DartIndex d : dual.touches) {
            const auto areaLeftOf = [&](DartIndex wall) {
                return brief.rooms[dual.roomOf[embedding_.face(wall)]].area;
            };
            const double side = std::sqrt(std::min(areaLeftOf(d), areaLeftOf(embedding_.twin(d))));
            const Distance one = sideThrough(d);
            const Distance other = sideThrough(embedding_.twin(d));
            const double least = (brief.sizes.door.value_or(0) + leastContactShare * side) / unit_;
            bounds_.push_back({{one.low, other.high}, least, unit_ / side, embedding_.face(d)});
            bounds_.push_back(
                {{other.low, one.high}, least, unit_ / side, embedding_.face(embedding_.twin(d))});
        }
    }

    std::optional<QuickFit> fit(const Positions& start, double limit) {
        Eigen::VectorXd values = valuesNear(start);
        double misfit = measure(values);
        for (int step = 0; step < mostFitSteps; ++step) {
            const Eigen::VectorXd way = Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>>(normal_).solve(slope_);
            const double before = misfit;
            // No bound that is slack now can make the step better than its linear model.
            if (step > 0 && before - 1.3 * way.dot(slope_) > limit) {
                return std::nullopt;
            }
            double share = 1;
            while ((misfit = measure(values - share * way)) > before && share > 0.1) {
                share /= 2;
            }
            values -= share * way;
            if (before - misfit < 0.004 * misfit) {
                break;
            }
        }
        return misfit <= limit ? std::optional(QuickFit{positionsAt(values), misfit, strain_}) : std::nullopt;
    }

private:
    Eigen::Index runOf(Axis axis, VertexIndex v) const {
        return static_cast<Eigen::Index>(segments_[axis].of[v].value() +
                                         (axis == Axis::Y ? segments_.x.count : 0));
    }
    Distance distanceOf(Heading heading, VertexIndex from, VertexIndex to) const {
        const Axis axis = axisOf(heading);
        return heading == forwardAlong(axis) ? Distance{runOf(axis, from), runOf(axis, to)}
                                             : Distance{runOf(axis, to), runOf(axis, from)};
    }
    Distance sideThrough(DartIndex d) const {
        const auto before = [&](DartIndex wall) {
            return embedding_.twin(embedding_.counterclockwise(wall));
        };
        DartIndex first = d;
        DartIndex last = d;
        while (headings_[before(first)] == headings_[d]) {
            first = before(first);
        }
        while (headings_[embedding_.nextInFace(last)] == headings_[d]) {
            last = embedding_.nextInFace(last);
        }
        return distanceOf(headings_[d], embedding_.tail(first), embedding_.head(last));
    }

    void addLimits(FaceIndex f, Distance extent, const std::optional<double>& least,
                   const std::optional<double>& most) {
        if (least > 0) {
            bounds_.push_back({extent, *least / unit_, 3 * unit_ / *least, f});
        }
        if (most > 0) {
            bounds_.push_back({{extent.high, extent.low}, -*most / unit_, 3 * unit_ / *most, f});
        }
    }

    void addRoom(FaceIndex f, const RoomBrief& wanted) {
        FitRoom& room = rooms_.emplace_back(FitRoom{f, wanted.area / (unit_ * unit_)});
        std::vector<FaceSide> sides = sidesOf(embedding_, headings_, f);
        std::ranges::rotate(sides, sides.begin() + (isHorizontal(sides.front().heading) ? 1 : 0));
        const bool isBox = sides.size() == 4;
        const double square = std::sqrt(room.area);
        for (const FaceSide& side : sides) {
            room.runs.push_back(runOf(otherAxis(axisOf(side.heading)), side.from));
            const Distance extent = distanceOf(side.heading, side.from, side.to);
            if (!isBox || room.runs.size() <= 2) {
                bounds_.push_back({extent, leastSideShare * square, 2 / square, f});
            }
            if (isBox && room.runs.size() <= 2) {
                const bool flat = isHorizontal(side.heading);
                addLimits(f, extent, flat ? wanted.sizes.minWidth : wanted.sizes.minHeight,
                          flat ? wanted.sizes.maxWidth : wanted.sizes.maxHeight);
                bounds_.push_back({extent, wanted.minSide / unit_, 0.5 / square, f});
            }
        }
    }

    void addOutline(FaceIndex f, const Brief& brief) {
        const std::vector<FaceSide> sides = sidesOf(embedding_, headings_, f);
        const Box footprint = brief.site.footprint ? Box::around(brief.site.footprint->corners) : Box();
        for (const FaceSide& side : sides) {
            const Distance extent = distanceOf(side.heading, side.from, side.to);
            if (sides.size() > 4) {
                bounds_.push_back({extent, 0.2 * std::sqrt(brief.totalArea) / unit_, 0.3, f});
            } else if (brief.site.footprint) {
                const double fixed = extentOf(footprint, axisOf(side.heading));
                addLimits(f, extent, fixed, fixed);
            } else {
                addLimits(f, extent, {},
                          isHorizontal(side.heading) ? brief.sizes.plotWidth : brief.sizes.plotHeight);
            }
        }
    }

    Eigen::VectorXd valuesNear(const Positions& positions) const {
        Eigen::VectorXd sums = Eigen::VectorXd::Zero(size_);
        Eigen::VectorXd counts = sums;
        for (const VertexIndex v : positions.indices()) {
            for (const Axis axis : bothAxes) {
                sums[runOf(axis, v)] += along(axis, positions[v]);
                counts[runOf(axis, v)] += 1;
            }
        }
        return sums.cwiseQuotient(counts);
    }

    Positions positionsAt(const Eigen::VectorXd& values) const {
        Positions positions;
        for (const VertexIndex v : embedding_.vertices()) {
            positions.add({values[runOf(Axis::X, v)], values[runOf(Axis::Y, v)]});
        }
        return positions;
    }

    using Derivative = std::pair<Eigen::Index, double>;

    void addMiss(FaceIndex face, double miss, std::span<const Derivative> row) {
        strain_[face] += miss * miss;
        for (const auto& [i, byI] : row) {
            slope_[i] += byI * miss;
            for (const auto& [j, byJ] : row) {
                normal_(i, j) += byI * byJ;
            }
        }
    }

    void measureRoom(const FitRoom& room, const Eigen::VectorXd& values) {
        const std::vector<Eigen::Index>& runs = room.runs;
        double area = 0;
        row_.clear();
        for (std::size_t i = 0; i < runs.size(); ++i) {
            const double side =
                values[runs[(i + 1) % runs.size()]] - values[runs[(i + runs.size() - 1) % runs.size()]];
            row_.emplace_back(runs[i], (i % 2 == 0 ? side : -side) / room.area);
            area += i % 2 == 0 ? side * values[runs[i]] : 0;
        }
        addMiss(room.face, area / room.area - 1, row_);
        if (runs.size() == 4) {
            const double rate = squarenessRate / std::sqrt(room.area);
            double miss = 0;
            for (std::size_t i = 0; i < 4; ++i) {
                row_[i].second = (values[runs[i]] > values[runs[i ^ 2U]]) == (i % 2 == 0) ? rate : -rate;
                miss += row_[i].second * values[runs[i]];
            }
            addMiss(room.face, miss, row_);
        }
    }

    /// Also sets up the next step.
    double measure(const Eigen::VectorXd& values) {
        normal_.setZero(size_, size_);
        normal_.diagonal().setConstant(fitDamping);
        slope_.setZero(size_);
        std::ranges::fill(strain_, 0);
        for (const FitRoom& room : rooms_) {
            measureRoom(room, values);
        }
        for (const auto& [distance, least, rate, face] : bounds_) {
            if (const double miss = rate * (distance.at(values) - least); miss < 0) {
                addMiss(face, miss,
                        std::array{Derivative(distance.high, rate), Derivative(distance.low, -rate)});
            }
        }
        return std::accumulate(strain_.begin(), strain_.end(), 0.0);
    }

    const Embedding& embedding_;
    const Headings& headings_;
    PerAxis<Segments> segments_;
    Eigen::Index size_;
    double unit_;
    std::vector<FitRoom> rooms_;
    std::vector<Bound> bounds_;
    std::vector<Derivative> row_;
    Eigen::MatrixXd normal_;
    Eigen::VectorXd slope_;
    IndexedVector<FaceIndex, double> strain_;
};

} // namespace

std::optional<QuickFit> quickFit(const Brief& brief, const DualRooms& dual, const Headings& headings,
                                 const Positions& start, double limit) {
    return Fitter(brief, dual, headings).fit(start, limit);
}

} // namespace rectiplan
