#include "core/base/parallel.h"

#include "core/base/control.h"

#include <algorithm>
#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace rectiplan {

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& task) {
    std::vector<std::exception_ptr> errors(count);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t i = next++; i < count; i = next++) {
            try {
                task(i);
            } catch (...) {
                errors[i] = std::current_exception();
            }
        }
    };
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min<std::size_t>(count, std::thread::hardware_concurrency())) {
        try {
            helpers.emplace_back([&work, employer = Obeying::ofThisThread()] {
                const Obeying obeying(employer);
                work();
            });
        } catch (const std::system_error&) {
            break; // Fewer threads give the same result.
        }
    }
    work();
    helpers.clear();
    for (const std::exception_ptr& error : errors) {
        if (error) {
            std::rethrow_exception(error);
        }
    }
}

} // namespace rectiplan
