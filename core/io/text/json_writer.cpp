#include "core/io/text/json_writer.h"

#include "core/base/numbers.h"
#include "core/io/text/json.h"

#include <utility>

namespace rectiplan {

void JsonWriter::newLine() {
    json_ += '\n';
    json_.append(2 * open_.size(), ' ');
}

void JsonWriter::separate() {
    if (std::exchange(afterKey_, false) || open_.empty()) {
        return;
    }
    const bool first = std::exchange(open_.back().empty, false);
    if (!first) {
        json_ += ',';
    }
    if (open_.back().lines == Lines::EachEntry) {
        newLine();
    } else if (!first) {
        json_ += ' ';
    }
}

JsonWriter& JsonWriter::open(char opener, char closer, Lines lines) {
    separate();
    json_ += opener;
    open_.push_back({closer, lines});
    return *this;
}

JsonWriter& JsonWriter::close() {
    const Container container = open_.back();
    open_.pop_back();
    if (container.lines == Lines::EachEntry && !container.empty) {
        newLine();
    }
    json_ += container.closer;
    return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    text(name);
    json_ += ':';
    json_ += ' ';
    afterKey_ = true;
    return *this;
}

JsonWriter& JsonWriter::text(std::string_view value) {
    separate();
    appendJsonString(json_, value);
    return *this;
}

JsonWriter& JsonWriter::number(double value) {
    separate();
    appendNumber(json_, value);
    return *this;
}

JsonWriter& JsonWriter::raw(std::string_view json) {
    if (!json.empty()) {
        separate();
        json_ += json;
    }
    return *this;
}

std::string JsonWriter::finish() {
    json_ += '\n';
    return std::move(json_);
}

} // namespace rectiplan
