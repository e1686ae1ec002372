#include "core/io/plan/later_keys.h"

namespace rectiplan {

void dropKey(UnknownKeys& unknown, std::string_view key) {
    const std::string object = "{" + unknown + "}";
    const JsonDocument document(object);
    unknown.clear();
    for (JsonValue name = document.root().begin(); name != document.root().end(); ++ ++name) {
        if (name.text() != key) {
            unknown += unknown.empty() ? "" : ", ";
            name.appendTo(unknown);
            unknown += ": ";
            name.end().appendTo(unknown);
        }
    }
}

} // namespace rectiplan
