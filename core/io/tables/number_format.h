// What a spreadsheet's number format adds to a number: a unit, padding, or the meaning of a date.
#pragma once

#include <string>
#include <string_view>

namespace rectiplan {

/// Everything is O(length of its text).
class NumberFormat {
public:
    NumberFormat() = default;
    /// A format code of ECMA-376, part 1, 18.8.31. Only its first section with digits counts.
    explicit NumberFormat(std::string_view code);
    static NumberFormat builtIn(std::size_t id);
    /// The one that shows some number as `text`.
    static NumberFormat seenIn(std::string_view text);

    /// The stored `value` with the format's words and zeros, but never rounded, grouped or in a locale. A
    /// date is written as in ISO 8601.
    std::string shown(std::string_view value, bool countsFrom1904 = false) const;

private:
    /// Takes one sign, word or bracket off the code.
    void take(std::string_view& code);
    /// One of 0, # and ?.
    void addPlace(char sign);
    /// What stood in square brackets.
    void addBracketed(std::string_view inner);
    void addLiteral(std::string_view text);
    std::string padded(double value) const;

    std::string before_;
    std::string whole_; ///< The places before the point, with any dashes and dots among them.
    std::string after_;
    std::size_t decimals_ = 0; ///< That are shown even if 0.
    double scale_ = 1;
    bool hasPoint_ = false;
    bool hasDay_ = false;
    bool hasTime_ = false;
};

} // namespace rectiplan
