#include "core/io/text/json.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/text/text.h"

#include <rapidjson/error/en.h>
#include <rapidjson/memorystream.h>
#include <rapidjson/reader.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace rectiplan {
namespace {

constexpr std::uint32_t extentMask = (1U << 28U) - 1;
static_assert(limits::fileBytes <= extentMask + 1);

std::string syntaxFault(std::string_view text, const rapidjson::ParseResult& error) {
    const std::string_view rest = trimmed(text.substr(std::min(error.Offset(), text.size())));
    if (error.Code() == rapidjson::kParseErrorDocumentEmpty) {
        return "the file is empty.";
    }
    if (error.Code() == rapidjson::kParseErrorTermination) {
        return "lists and objects are nested more than " + std::to_string(limits::nesting) + " deep.";
    }
    if (rest.empty()) {
        return "the file ends too early; it may have been cut off.";
    }
    if (error.Code() == rapidjson::kParseErrorNumberTooBig || rest.starts_with("NaN") ||
        rest.starts_with("Inf") || rest.starts_with("-Inf")) {
        return "a number must be finite and at most " + numberText(limits::number) + " in size.";
    }
    return "not valid JSON at " + inQuotes(rest.substr(0, rest.find_first_of("\r\n ,", 1))) + ". " +
           rapidjson::GetParseError_En(error.Code());
}

/// RapidJSON lets a low one pass, and spells it as if it were a character.
bool hasLoneSurrogate(std::string_view text) {
    return std::ranges::adjacent_find(text, [](char a, char b) {
               return a == '\xED' && static_cast<unsigned char>(b) >= 0xA0U;
           }) != text.end();
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): RapidJSON calls these by name.
class JsonDocument::Builder : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Builder> {
public:
    Builder(JsonDocument& document, const rapidjson::MemoryStream& stream)
        : document_(document), stream_(stream) {}

    bool Null() { return token(JsonType::Null, 4); }
    bool Bool(bool value) { return token(JsonType::Boolean, value ? 4 : 5); }
    bool RawNumber(const char* /*text*/, rapidjson::SizeType size, bool /*copy*/) {
        return token(JsonType::Number, size);
    }
    bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) {
        const std::size_t start = stream_.Tell() - size - 1;
        if (document_.text_.substr(start, size) == std::string_view(text, size)) {
            add(JsonType::String, start, size);
        } else if (hasLoneSurrogate({text, size})) {
            throw InputError(lineAt(document_.text_, stream_.Tell()) +
                             ": a \\u escape in this text is half of a character.");
        } else {
            add(JsonType::String, start, document_.unescaped_.size()).escaped = true;
            document_.unescaped_.emplace_back(text, size);
        }
        return true;
    }
    bool StartObject() { return open(JsonType::Object); }
    bool StartArray() { return open(JsonType::Array); }
    bool EndObject(rapidjson::SizeType /*count*/) { return close(); }
    bool EndArray(rapidjson::SizeType /*count*/) { return close(); }

private:
    Node& add(JsonType type, std::size_t offset, std::size_t extent) {
        return document_.nodes_.emplace_back(Node{static_cast<std::uint32_t>(offset),
                                                  static_cast<std::uint32_t>(extent) & extentMask, type,
                                                  false});
    }
    bool token(JsonType type, std::size_t size) {
        add(type, stream_.Tell() - size, size);
        return true;
    }
    bool open(JsonType type) {
        checkpoint();
        open_.push_back(document_.nodes_.size());
        add(type, stream_.Tell() - 1, 0);
        return open_.size() <= limits::nesting;
    }
    bool close() {
        document_.nodes_[open_.back()].extent = (document_.nodes_.size() - open_.back() - 1) & extentMask;
        open_.pop_back();
        return true;
    }

    JsonDocument& document_;
    const rapidjson::MemoryStream& stream_;
    std::vector<std::size_t> open_;
};
// NOLINTEND(readability-identifier-naming)

JsonDocument::JsonDocument(std::string_view text) : text_(text) {
    nodes_.reserve(text.size() / 5);
    rapidjson::MemoryStream stream(text.data(), text.size());
    Builder builder(*this, stream);
    constexpr unsigned flags = rapidjson::kParseNumbersAsStringsFlag | rapidjson::kParseCommentsFlag |
                               rapidjson::kParseTrailingCommasFlag;
    if (const rapidjson::ParseResult result = rapidjson::Reader().Parse<flags>(stream, builder);
        result.IsError()) {
        throw InputError(lineAt(text, result.Offset()) + ": " + syntaxFault(text, result));
    }
}

JsonValue JsonDocument::root() const {
    return {*this, 0};
}

JsonValue JsonValue::at(std::size_t child) const {
    JsonValue value = begin();
    for (; child > 0; --child) {
        ++value;
    }
    return value;
}

std::size_t JsonValue::size() const {
    std::size_t count = 0;
    for (JsonValue child = begin(); child != end(); ++child) {
        ++count;
    }
    return count;
}

void JsonValue::fail(const std::string& message) const {
    throw InputError(lineAt(document_->text_, node().offset) + ": " + message);
}

void JsonValue::failAs(std::string_view what, std::string_view wanted) const {
    fail(std::string(what) + " must be " + std::string(wanted) + ", not " + inQuotes(text()) + ".");
}

std::string_view JsonValue::asText(std::string_view what) const {
    if (type() != JsonType::String && type() != JsonType::Number) {
        failAs(what, "text");
    }
    return text();
}

double JsonValue::asNumber(std::string_view what) const {
    const auto value = parseNumber(text());
    if (!value || std::abs(*value) > limits::number) {
        failAs(what, value || type() == JsonType::Number
                         ? "at most " + numberText(limits::number) + " in size"
                         : "a number such as 2.5");
    }
    return *value;
}

int JsonValue::asCount(std::string_view what) const {
    const auto value = parseNumber(text());
    if (!value || *value < 0 || *value > limits::vertices || *value != std::floor(*value)) {
        failAs(what, "a whole number from 0 to " + std::to_string(limits::vertices));
    }
    return static_cast<int>(*value);
}

bool JsonValue::asBoolean(std::string_view what) const {
    if (!sameWord(text(), "true") && !sameWord(text(), "false")) {
        failAs(what, "true or false");
    }
    return sameWord(text(), "true");
}

JsonValue JsonValue::asArray(std::string_view what) const {
    if (type() != JsonType::Array) {
        failAs(what, "a list in [ ]");
    }
    return *this;
}

void JsonValue::appendTo(std::string& json) const {
    if (type() == JsonType::String) {
        appendJsonString(json, text());
    } else if (type() < JsonType::Array) {
        json += text();
    } else {
        const bool object = type() == JsonType::Object;
        json += object ? '{' : '[';
        std::size_t index = 0;
        for (const JsonValue child : *this) {
            if (index > 0) {
                json += object && index % 2 == 1 ? ": " : ", ";
            }
            child.appendTo(json);
            ++index;
        }
        json += object ? '}' : ']';
    }
}

JsonMembers::JsonMembers(JsonValue object, std::string_view what)
    : object_(object), what_(what), size_(object.size() / 2) {
    if (object.type() != JsonType::Object) {
        object.fail(std::string(what) + " must be an object in { }, not " + inQuotes(object.text()) + ".");
    }
    checkpoint();
    taken_.reserve(4);
}

std::optional<JsonValue> JsonMembers::take(std::string_view key) {
    std::optional<JsonValue> found;
    for (JsonValue name = object_.begin(); name != object_.end(); ++ ++name) {
        if (name.text() == key && std::exchange(found, name)) {
            name.fail(std::string(what_) + " has " + inQuotes(key) + " twice.");
        }
    }
    for (JsonValue name = object_.begin(); name != object_.end() && !found && taken_.size() < size_;
         ++ ++name) {
        if (sameWord(name.text(), key)) {
            found = name;
        }
    }
    const auto inherited =
        parent_ != nullptr && std::ranges::count(notInherited_, key) == 0 ? parent_->take(key) : std::nullopt;
    if (!found) {
        return inherited;
    }
    if (std::ranges::find(taken_, *found) == taken_.end()) {
        taken_.push_back(*found);
    }
    return found->end().type() == JsonType::Null ? std::nullopt : std::optional(found->end());
}

JsonValue JsonMembers::require(std::string_view key) {
    const auto value = take(key);
    if (!value) {
        object_.fail(std::string(what_) + " has no " + inQuotes(key) + ".");
    }
    return *value;
}

std::string JsonMembers::rest() const {
    std::string json;
    for (JsonValue name = object_.begin(); name != object_.end() && taken_.size() < size_; ++ ++name) {
        if (std::ranges::find(taken_, name) == taken_.end()) {
            json += json.empty() ? "" : ", ";
            name.appendTo(json);
            json += ": ";
            name.end().appendTo(json);
        }
    }
    return json;
}

void appendJsonString(std::string& json, std::string_view text) {
    json += '"';
    const auto isPlain = [](char c) {
        return c != '"' && c != '\\' && static_cast<unsigned char>(c) >= 0x20U;
    };
    const auto plain = static_cast<std::size_t>(std::ranges::find_if_not(text, isPlain) - text.begin());
    json += text.substr(0, plain);
    for (const char c : text.substr(plain)) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\') {
            json += '\\';
        }
        if (byte >= 0x20U) {
            json += c;
        } else {
            json += byte < 0x10U ? "\\u000" : "\\u001";
            json += "0123456789abcdef"[byte % 16U];
        }
    }
    json += '"';
}

} // namespace rectiplan
