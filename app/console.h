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

/// While it lives, Ctrl+C stops this thread's work, and a terminal is shown how far a long search has come.
class Supervisor {
public:
    Supervisor();
    Supervisor(const Supervisor&) = delete;
    Supervisor& operator=(const Supervisor&) = delete;
    ~Supervisor();

    bool wasInterrupted() const { return control_.cancelled(); }

private:
    Control control_;
    Obeying obeying_{control_};
    std::jthread watcher_;
};

} // namespace rectiplan::app
