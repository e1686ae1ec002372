#include "core/geometry/predicates.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <array>

namespace rectiplan {
namespace {

using BigInteger =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

} // namespace

int exactOrientation(Point a, Point b, Point c) {
    // The common ways to be collinear, such as on a line along an axis, need no big integers.
    if (((b.x == a.x || c.y == a.y) && (b.y == a.y || c.x == a.x)) || b == c) {
        return 0;
    }
    constexpr int mantissaBits = std::numeric_limits<double>::digits;
    const std::array values{a.x, a.y, b.x, b.y, c.x, c.y};
    std::array<int, values.size()> exponents{};
    std::array<BigInteger, values.size()> scaled;
    for (std::size_t i = 0; i < values.size(); ++i) {
        scaled[i] = static_cast<std::int64_t>(std::ldexp(std::frexp(values[i], &exponents[i]), mantissaBits));
    }
    const int lowest = std::ranges::min(exponents);
    for (std::size_t i = 0; i < values.size(); ++i) {
        scaled[i] *= BigInteger(1) << static_cast<unsigned>(exponents[i] - lowest);
    }
    const auto& [ax, ay, bx, by, cx, cy] = scaled;
    return ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)).sign();
}

bool liesInside(Point p, Point a, Point b) {
    return Box::around(a, b).contains(p) && p != a && p != b && orientation(a, b, p) == 0;
}

bool crossProperly(Point a, Point b, Point c, Point d) {
    return Box::around(a, b).meets(Box::around(c, d)) && orientation(a, b, c) * orientation(a, b, d) < 0 &&
           orientation(c, d, a) * orientation(c, d, b) < 0;
}

Point crossingPoint(Point a, Point b, Point c, Point d) {
    const double divisor = cross(b - a, d - c);
    Point p = lerp(a, b, divisor != 0 ? std::clamp(cross(c - a, d - c) / divisor, 0.0, 1.0) : 0.5);
    for (const Box& box : {Box::around(a, b), Box::around(c, d)}) {
        p = {std::clamp(p.x, box.low.x, box.high.x), std::clamp(p.y, box.low.y, box.high.y)};
    }
    return p;
}

} // namespace rectiplan
