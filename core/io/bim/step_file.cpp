#include "core/io/bim/step_file.h"

#include "core/base/control.h"
#include "core/base/numbers.h"

#include <unicode/unistr.h>

namespace rectiplan {
namespace {

std::string inHexadecimal(UChar32 letter, int digits) {
    std::string text;
    while (digits-- > 0) {
        text += "0123456789ABCDEF"[(letter >> (4 * digits)) & 15];
    }
    return text;
}

} // namespace

StepValue step::real(double value) {
    constexpr int places = 9;
    const std::string digits = roundedText(value, places);
    return digits.find('.') == std::string::npos ? digits + '.' : digits;
}

StepValue step::text(std::string_view utf8) {
    const auto letters =
        icu::UnicodeString::fromUTF8(icu::StringPiece(utf8.data(), static_cast<std::int32_t>(utf8.size())));
    std::string text = "'";
    for (std::int32_t i = 0; i < letters.length(); i = letters.moveIndex32(i, 1)) {
        const UChar32 letter = letters.char32At(i);
        // Some readers look for the ends of records and of comments without minding strings.
        if (letter >= ' ' && letter <= '~' &&
            std::string_view("'\\;#*").find(static_cast<char>(letter)) == std::string_view::npos) {
            text += static_cast<char>(letter);
        } else {
            text += (letter > 0xFFFF ? "\\X4\\" + inHexadecimal(letter, 8)
                                     : "\\X2\\" + inHexadecimal(letter, 4)) +
                    "\\X0\\";
        }
    }
    return text + '\'';
}

StepValue step::list(std::span<const StepValue> items) {
    std::string text = "(";
    for (const StepValue& item : items) {
        text.append(&item == items.data() ? "" : ",").append(item);
    }
    return text + ')';
}

StepValue StepFile::addList(std::string_view type, const StepValue& attributes) {
    checkpoint();
    StepValue reference = '#' + std::to_string(++count_);
    data_.append(reference).append("=").append(type).append(attributes).append(";\n");
    return reference;
}

std::string StepFile::finish(std::string_view description, std::string_view schema) const {
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((" + step::text(description) +
           "),'2;1');\nFILE_NAME('','1970-01-01T00:00:00',(''),(''),'Rectiplan','Rectiplan','');\nFILE_"
           "SCHEMA((" +
           step::text(schema) + "));\nENDSEC;\nDATA;\n" + data_ + "ENDSEC;\nEND-ISO-10303-21;\n";
}

} // namespace rectiplan
