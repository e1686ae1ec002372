// JSON as RapidJSON's parser reports it, kept in one flat array together with where each value stood, so that
// every message can name a line and numbers keep their spelling.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rectiplan {

enum class JsonType : std::uint8_t { Null, Boolean, Number, String, Array, Object };

class JsonValue;

class JsonDocument {
public:
    /// `text` must outlive the document. Throws InputError with the line of a syntax error. O(n).
    explicit JsonDocument(std::string_view text);
    JsonValue root() const;

private:
    friend class JsonValue;
    class Builder;

    struct Node {
        std::uint32_t offset = 0;
        /// A container's number of descendants, a token's length, or an escaped string's index.
        std::uint32_t extent : 28 = 0;
        JsonType type : 3 = JsonType::Null;
        bool escaped : 1 = false;
    };

    std::string_view text_;
    std::vector<Node> nodes_;
    std::vector<std::string> unescaped_;
};

/// A view of one value, and also the iterator over its siblings. An object's children are its keys and
/// values in turn. The `as` functions throw InputError, in which `what` names the value.
class JsonValue {
public:
    JsonValue(const JsonDocument& document, std::size_t node) : document_(&document), node_(node) {}

    JsonType type() const { return node().type; }
    /// A string's content or another scalar's spelling.
    std::string_view text() const {
        if (type() >= JsonType::Array) {
            return type() == JsonType::Array ? "[...]" : "{...}";
        }
        return node().escaped ? document_->unescaped_[node().extent]
                              : std::string_view(document_->text_.data() + node().offset, node().extent);
    }

    JsonValue begin() const { return {*document_, node_ + 1}; }
    JsonValue end() const {
        return {*document_, node_ + 1 + (type() >= JsonType::Array ? node().extent : 0U)};
    }
    JsonValue& operator++() { return *this = end(); }
    JsonValue operator*() const { return *this; }
    bool operator==(const JsonValue&) const = default;
    // Each of these is O(children).
    std::size_t size() const;
    JsonValue at(std::size_t child) const;

    [[noreturn]] void fail(const std::string& message) const;
    /// A string, or a number as it is spelled.
    std::string_view asText(std::string_view what) const;
    /// A number within the limits, or a string that holds one.
    double asNumber(std::string_view what) const;
    int asCount(std::string_view what) const;
    bool asBoolean(std::string_view what) const;
    JsonValue asArray(std::string_view what) const;

    /// Appends the value as JSON on one line.
    void appendTo(std::string& json) const;

private:
    const JsonDocument::Node& node() const { return document_->nodes_[node_]; }
    [[noreturn]] void failAs(std::string_view what, std::string_view wanted) const;

    const JsonDocument* document_;
    std::size_t node_;
};

/// Hands out an object's members by key, and remembers which ones nobody asked for.
class JsonMembers {
public:
    JsonMembers(JsonValue object, std::string_view what);

    /// Nothing if the key is absent or null. Letter case counts only if both spellings occur.
    std::optional<JsonValue> take(std::string_view key);
    JsonValue require(std::string_view key);
    /// From now on, a key that is absent here is taken from `parent`, unless it is one of `except`. The
    /// parent's counts as taken even where this has its own. `parent` must outlive this.
    void inherit(JsonMembers& parent, std::vector<std::string_view> except) {
        parent_ = &parent;
        notInherited_ = std::move(except);
    }
    bool inherits() const { return parent_ != nullptr; }
    /// The members not taken, as JSON without the braces.
    std::string rest() const;

private:
    JsonValue object_;
    std::string_view what_;
    std::size_t size_;
    std::vector<JsonValue> taken_;
    JsonMembers* parent_ = nullptr;
    std::vector<std::string_view> notInherited_;
};

/// Appends `text` as a JSON string.
void appendJsonString(std::string& json, std::string_view text);

} // namespace rectiplan
