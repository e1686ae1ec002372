#include "core/brief/sources/rows/comb.h"

namespace rectiplan {
namespace {

/// A free outline starts this much too large, so that its rooms have play.
constexpr double firstPlay = 1.06;
/// From one tooth of a comb to the next, in a tooth's thicknesses. The gap between them lets the daylight in.
constexpr double leastPitch = 1.9;
constexpr double mostPitch = 2.6;
/// A bar that is longer than this many times its thickness may get a porch.
constexpr double longBar = 4;

/// The frontages and depths of the suites whose main room would be slender in the deepest row, deepest first.
/// They are to stand out behind a row of that `depth`.
std::vector<Point> hallsDeeperThan(const Brief& brief, double depth, double deepest, Dice& dice) {
    std::vector<Point> halls;
    for (const std::vector<RoomIndex>& suite : brief.suites) {
        if (const RoomBrief& room = brief.rooms[suite.front()];
            !room.isPassage() && room.area > room.mostSlender * deepest * deepest) {
            const double own =
                std::max(std::sqrt(room.area) * dice.between(0.8, 1.1), depth + shallowestRow * brief.metre);
            halls.push_back({firstPlay * brief.areaOfRooms(suite) / own, own});
        }
    }
    std::ranges::stable_sort(halls, std::greater(), &Point::y);
    // Neighbours of nearly one depth share a back wall.
    for (std::size_t i = 1; i < halls.size(); ++i) {
        if (halls[i - 1].y - halls[i].y < shallowestRow * brief.metre) {
            halls[i] = {halls[i].x * halls[i].y / halls[i - 1].y, halls[i - 1].y};
        }
    }
    return halls;
}

class CombMaker {
public:
    CombMaker(const Brief& brief, double wayWidth, double southDepth, double northDepth, Dice& dice)
        : ruler_(brief), dice_(dice), width_(rounded(wayWidth + ruler_.step() * 0.49)),
          south_(rounded(southDepth)), thickness_(south_ + width_ + rounded(northDepth)),
          halls_(hallsDeeperThan(brief, south_, std::max(southDepth, northDepth), dice)) {
        const std::array depths{south_, rounded(northDepth)};
        west_ = dice.pick(depths);
        tooth_ = west_ + width_ + dice.pick(depths);
        pitch_ = rounded(tooth_ * dice.between(leastPitch, mostPitch));
        area_ = firstPlay * brief.totalArea;
        for (const Point hall : halls_) {
            area_ = std::max(area_ - hall.x * (hall.y - south_), 0.0);
        }
        // With so many teeth the comb is about as long as it is deep.
        const double teeth = std::sqrt(area_ / (tooth_ * pitch_)) * dice.between(0.7, 1.2);
        teeth_ = std::floor(std::max(teeth + dice.between(-1, 0.6), 0.0));
        isTwoSided_ = teeth_ > 1 && dice.chance(teeth_ > 2 ? 0.7 : 0.3);
        const double shareOfSpine = teeth_ == 1 ? dice.between(0.5, 0.7) : 1;
        length_ = rounded(teeth_ > 1 ? pitch_ * (teeth_ - 1) + tooth_
                                     : std::max(shareOfSpine * area_ / thickness_, tooth_));
    }

    Comb make() && {
        addWing(Axis::X, {0, length_}, {0, thickness_}, south_);
        addPorch(addHalls());
        addTeeth();
        comb_.outline = simplePartsOf(wings_, std::numeric_limits<std::size_t>::max()).front();
        return std::move(comb_);
    }

private:
    double rounded(double length) const { return ruler_.rounded(Axis::X, length); }
    Interval rounded(Interval range) const { return {rounded(range.low), rounded(range.high)}; }

    /// Its way lies behind a row of that depth.
    void addWing(Axis axis, Interval length, Interval across, double depth) {
        wings_.push_back(boxAlong(axis, rounded(length), rounded(across)));
        comb_.ways.push_back(
            {axis, rounded(length), rounded({across.low + depth, across.low + depth + width_})});
    }

    /// Returns how far east they reach.
    double addHalls() {
        double from = isTwoSided_ ? tooth_ : 0;
        // Between two teeth there must be room for the daylight too.
        const double end = isTwoSided_ ? pitch_ - tooth_ / 2 : length_;
        for (const Point hall : halls_) {
            if (from + hall.x <= end) {
                wings_.push_back(
                    boxAlong(Axis::X, rounded({from, from + hall.x}), rounded({south_ - hall.y, south_})));
                from += hall.x;
            }
        }
        return halls_.empty() ? 0 : from;
    }

    void addPorch(double eastOfHalls) {
        double place = teeth_ == 1 ? west_ : length_ / 2;
        if (isTwoSided_) {
            place = pitch_ * std::floor((teeth_ - 1) / 2) + (pitch_ + tooth_) / 2;
        }
        if ((teeth_ > 0 || length_ > longBar * thickness_) && place >= eastOfHalls && dice_.chance(0.6)) {
            comb_.porch = {Axis::Y, rounded({0, south_ + width_}),
                           rounded({rounded(place), rounded(place) + width_})};
        }
    }

    void addTeeth() {
        const double breadth = tooth_ * std::max(teeth_, 1.0) * (isTwoSided_ ? 2 : 1);
        const double reach = rounded(std::max((area_ - length_ * thickness_) / breadth, tooth_ / 2));
        const double first = teeth_ == 1 && dice_.chance(0.3) ? rounded((length_ - tooth_) / 2) : 0;
        for (int i = 0; i < teeth_; ++i) {
            const double left = first + pitch_ * i;
            addWing(Axis::Y, {isTwoSided_ ? -reach : south_, thickness_ + reach}, {left, left + tooth_},
                    west_);
        }
    }

    Ruler ruler_;
    Dice& dice_;
    double width_;
    double south_; ///< The depth of the spine's south row.
    double thickness_;
    std::vector<Point> halls_;
    double west_ = 0;  ///< The depth of a tooth's west row.
    double tooth_ = 0; ///< A tooth's thickness.
    double pitch_ = 0;
    double area_ = 0; ///< Without what the halls stand out.
    double teeth_ = 0;
    bool isTwoSided_ = false;
    double length_ = 0;
    Cells wings_;
    Comb comb_;
};

} // namespace

Comb someComb(const Brief& brief, double wayWidth, double southDepth, double northDepth, Dice& dice) {
    return CombMaker(brief, wayWidth, southDepth, northDepth, dice).make();
}

} // namespace rectiplan
