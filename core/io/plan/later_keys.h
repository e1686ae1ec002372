// Keys that release 1.0 did not know. A file that it saved may have anything under them, so a value that
// makes no sense gets a note and stays among the unknown keys, and the file opens.
#pragma once

#include "core/base/errors.h"
#include "core/io/text/json.h"
#include "core/io/text/text.h"
#include "core/model/graph.h"

namespace rectiplan {

constexpr std::size_t mostNotes = 20;
constexpr std::string_view passedOver = " It was passed over.";

template <class Read>
bool succeeds(const Read& read, Notes& notes) {
    try {
        read();
        return true;
    } catch (const InputError& error) {
        if (notes.size() < mostNotes) {
            notes.push_back(error.what() + std::string(passedOver));
        }
        return false;
    }
}

/// Takes the member only if `read` throws nothing.
template <class Read>
void takeIfSound(JsonMembers& members, std::string_view key, Notes& notes, const Read& read) {
    JsonMembers taken = members;
    if (succeeds(
            [&] {
                if (const auto value = taken.take(key)) {
                    read(*value);
                }
            },
            notes)) {
        members = taken;
    }
}

/// For a key that is about to be written, as none may occur twice.
void dropKey(UnknownKeys& unknown, std::string_view key);

} // namespace rectiplan
