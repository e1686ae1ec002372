#include "app/console.h"

#include "core/base/errors.h"
#include "core/base/platform.h"

#include <algorithm>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <mutex>

namespace rectiplan::app {
namespace {

std::atomic<bool>& interrupted() {
    static constinit std::atomic<bool> flag = false;
    return flag;
}

/// A second Ctrl+C ends the program at once.
void onInterrupt(int /*signal*/) {
    interrupted() = true;
    std::signal(SIGINT, SIG_DFL);
}

void watch(const std::stop_token& stop, const Control& control) {
    constexpr auto tick = std::chrono::milliseconds(10);
    constexpr int quietTicks = 100;
    constexpr int ticksPerReport = 10;
    std::mutex mutex;
    std::condition_variable_any never;
    std::unique_lock lock(mutex);
    bool shown = false;
    for (int ticks = 0; !never.wait_for(lock, stop, tick, [&] { return stop.stop_requested(); }); ++ticks) {
        if (interrupted()) {
            control.cancel();
        }
        if (ticks >= quietTicks && ticks % ticksPerReport == 0 && control.steps() > 0 && isTerminal(stderr)) {
            std::fputs(("\rTried " + std::to_string(control.steps()) + "; Ctrl+C stops.").c_str(), stderr);
            shown = true;
        }
    }
    std::fputs(shown ? "\r\x1B[K" : "", stderr);
}

} // namespace

void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw InputError("Cannot write the result: " + std::generic_category().message(errno) + ".");
    }
}

void tell(std::string_view sentence) {
    std::string line(sentence);
    std::ranges::replace_if(line, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    std::fputs((line + '\n').c_str(), stderr);
}

Supervisor::Supervisor() : watcher_(watch, control_) {
    std::signal(SIGINT, onInterrupt);
}

Supervisor::~Supervisor() {
    std::signal(SIGINT, SIG_DFL);
}

} // namespace rectiplan::app
