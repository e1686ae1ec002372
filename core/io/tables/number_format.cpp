#include "core/io/tables/number_format.h"

#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

namespace rectiplan {
namespace {

/// Spreadsheets allow no longer format.
constexpr std::size_t longestFormat = 255;
constexpr double serialOfYear10000 = 2'958'466;

std::string twoDigits(unsigned number) {
    return (number < 10 ? "0" : "") + std::to_string(number);
}

std::string dateOfSerial(double serial, bool countsFrom1904) {
    using namespace std::chrono;
    const sys_days epoch = countsFrom1904 ? 1904y / January / 1 : 1899y / December / 30;
    const year_month_day date(epoch + days(static_cast<int>(serial)));
    return std::to_string(static_cast<int>(date.year())) + '-' +
           twoDigits(static_cast<unsigned>(date.month())) + '-' +
           twoDigits(static_cast<unsigned>(date.day()));
}

std::string timeOfSerial(double serial) {
    const auto minutes = static_cast<unsigned>(std::llround(serial * 24 * 60));
    return twoDigits(minutes / 60) + ':' + twoDigits(minutes % 60);
}

} // namespace

NumberFormat::NumberFormat(std::string_view code) {
    for (code = code.substr(0, longestFormat); !code.empty();) {
        if (code.front() != ';') {
            take(code);
        } else if (whole_.empty() && !hasDay_ && !hasTime_) {
            *this = {};
            code.remove_prefix(1);
        } else {
            break;
        }
    }
}

NumberFormat NumberFormat::builtIn(std::size_t id) {
    const auto within = [=](std::size_t first, std::size_t last) { return id >= first && id <= last; };
    if (within(18, 21) || within(45, 47)) {
        return NumberFormat("h:mm");
    }
    // From 27 on they are the dates of East Asia and Thailand.
    if (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81)) {
        return NumberFormat("d-m-y");
    }
    if (within(9, 10)) {
        return NumberFormat("0%");
    }
    return NumberFormat(id == 2 ? "0.00" : "");
}

NumberFormat NumberFormat::seenIn(std::string_view text) {
    const std::string plain = withPlainSigns(text.substr(0, longestFormat));
    const std::size_t first = plain.find_first_of("0123456789");
    NumberFormat format;
    if (first == std::string::npos || plain.find("E+") != std::string::npos ||
        plain.find("E-") != std::string::npos) {
        return format;
    }
    const std::size_t end =
        plain.find_last_of("0123456789", plain.find_first_not_of("0123456789.,'/- ", first)) + 1;
    const std::string digits = plain.substr(first, end - first);
    const std::size_t point = std::min(digits.find_first_not_of("0123456789"), digits.size());
    format.before_ = plain.substr(0, first);
    format.whole_.assign(digits.front() == '0' ? point : 1, '0');
    format.after_ = plain.substr(end);
    // Three digits may be a group of thousands.
    format.decimals_ = point + 3 == digits.size() && digits[point] == '.' ? 2 : 0;
    return format;
}

void NumberFormat::addLiteral(std::string_view text) {
    (whole_.empty() ? before_ : after_) += text;
}

void NumberFormat::addPlace(char sign) {
    const std::string between = std::exchange(after_, {});
    decimals_ += hasPoint_ && sign == '0' && between.empty() ? 1U : 0U;
    whole_ += hasPoint_ ? "" : (between == "-" || between == "." ? between : "") + sign;
}

void NumberFormat::addBracketed(std::string_view inner) {
    hasTime_ = hasTime_ || inner.find_first_not_of("hms") == std::string_view::npos;
    if (inner.starts_with('$')) { // A currency is followed by its locale.
        addLiteral(inner.substr(1, inner.find('-') - 1));
    }
}

void NumberFormat::take(std::string_view& code) {
    const char sign = code.front();
    const auto drop = [&](std::size_t count) {
        const std::string_view part = code.substr(0, count);
        code.remove_prefix(part.size());
        return part;
    };
    const auto isAmong = [=](std::string_view signs) { return signs.find(sign) != std::string_view::npos; };
    if (sameWord(code.substr(0, 7), "general")) {
        drop(7);
        whole_ = "#";
        return;
    }
    drop(1);
    if (sign == '"') {
        addLiteral(drop(code.find('"')));
        drop(1);
    } else if (sign == '[') {
        addBracketed(drop(code.find(']')));
        drop(1);
    } else if (sign == '\\') {
        addLiteral(drop(1));
    } else if (isAmong("_*") && !code.empty()) { // They pad with the next character.
        std::size_t length = 0;
        nextCharacter(code, length);
        drop(length);
    } else if (isAmong("0#?")) {
        addPlace(sign);
    } else if (sign == '.' && after_.empty()) {
        hasPoint_ = true;
        whole_ += whole_.empty() ? "#" : "";
    } else if (isAmong("eE") && code.find_first_of("+-") == 0) { // The number is written out instead.
        drop(code.find_first_not_of("+-0#"));
    } else if (sign == ',' && !whole_.empty() && after_.empty()) {
        scale_ /= code.find_first_of("0#?") == 0 ? 1 : 1000;
    } else if (whole_.empty() && isAmong("dDyYmMhHsS")) {
        (isAmong("hHsS") || (hasTime_ && isAmong("mM")) ? hasTime_ : hasDay_) = true;
    } else if (sign != '@') {
        scale_ *= sign == '%' ? 100 : 1;
        addLiteral({&sign, 1});
    }
}

std::string NumberFormat::padded(double value) const {
    std::string text = numberText(tidied(value, 14));
    if (text.find_first_not_of("0123456789.") != std::string::npos) {
        return text;
    }
    const std::size_t point = std::min(text.find('.'), text.size());
    std::string digits = text.substr(0, point);
    std::size_t at = digits.size();
    for (const char place : std::string(whole_.rbegin(), whole_.rend())) {
        if (place == '-' || place == '.') {
            digits.insert(at, 1, place);
        } else if (at > 0) {
            --at;
        } else if (place == '0') {
            digits.insert(0, 1, '0');
        }
    }
    std::string fraction = text.substr(std::min(point + 1, text.size()));
    fraction.resize(std::max(fraction.size(), decimals_), '0');
    return fraction.empty() ? digits : digits + '.' + fraction;
}

std::string NumberFormat::shown(std::string_view value, bool countsFrom1904) const {
    const auto number = parseNumber(value);
    if (!number) {
        return std::string(value);
    }
    const bool isMoment = hasDay_ || hasTime_;
    if (isMoment && *number >= 0 && *number < serialOfYear10000) {
        return hasDay_ ? dateOfSerial(*number, countsFrom1904) : timeOfSerial(*number);
    }
    if (isMoment || whole_.empty() || *number < 0 || !std::isfinite(*number * scale_)) {
        return numberText(tidied(*number, 14));
    }
    return before_ + padded(*number * scale_) + after_;
}

} // namespace rectiplan
