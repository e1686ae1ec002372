// Writes JSON that reads well and diffs well: the caller says which containers get a line for each entry.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace rectiplan {

class JsonWriter {
public:
    enum class Lines : std::uint8_t { One, EachEntry };

    JsonWriter& object(Lines lines = Lines::One) { return open('{', '}', lines); }
    JsonWriter& array(Lines lines = Lines::One) { return open('[', ']', lines); }
    JsonWriter& close();

    JsonWriter& key(std::string_view name);
    JsonWriter& text(std::string_view value);
    JsonWriter& number(double value);
    /// A value or some members that are JSON already. Nothing happens if `json` is empty.
    JsonWriter& raw(std::string_view json);

    /// The text, with a final line end.
    std::string finish();

private:
    struct Container {
        char closer;
        Lines lines;
        bool empty = true;
    };

    JsonWriter& open(char opener, char closer, Lines lines);
    void separate();
    void newLine();

    std::string json_;
    std::vector<Container> open_;
    bool afterKey_ = false;
};

constexpr auto eachEntry = JsonWriter::Lines::EachEntry;

} // namespace rectiplan
