// Results go to standard output, and words for people to standard error.
#pragma once

#include "core/base/control.h"

#include <string_view>
#include <thread>

namespace rectiplan::app {

/// Throws InputError if the output cannot be written.
void print(std::string_view text);
/// One line. Control characters from a file's names cannot reach the terminal.
void tell(std::string_view sentence);

/// While it lives, Ctrl+C cancels `control`, and a terminal is shown how far a long search has come.
class Supervisor {
public:
    explicit Supervisor(const Control& control);
    Supervisor(const Supervisor&) = delete;
    Supervisor& operator=(const Supervisor&) = delete;
    ~Supervisor();

private:
    std::jthread watcher_;
};

} // namespace rectiplan::app
