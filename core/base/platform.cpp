#include "core/base/platform.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <new>

namespace rectiplan {

File fileReading(std::string& text) {
    File file(fmemopen(text.data(), text.size(), "r"), std::fclose);
    if (!file) {
        throw std::bad_alloc();
    }
    return file;
}

bool isTerminal(std::FILE* file) {
    return isatty(fileno(file)) != 0;
}

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

void reserveHeap([[maybe_unused]] std::size_t bytes) {
#if defined(M_TRIM_THRESHOLD) && defined(MADV_HUGEPAGE)
    constexpr std::size_t hugePage = std::size_t{1} << 21U;
    constexpr std::size_t most = std::size_t{1} << 30U; // mallopt takes an int.
    const auto isCapped = [](auto resource) {
        rlimit cap{};
        return getrlimit(resource, &cap) != 0 || cap.rlim_cur != RLIM_INFINITY;
    };
    if (isCapped(RLIMIT_AS) || isCapped(RLIMIT_DATA) || mallopt(M_MMAP_MAX, 0) == 0) {
        return;
    }
    std::size_t size = std::min(bytes, most);
    mallopt(M_TRIM_THRESHOLD, static_cast<int>(size + size / 8));
    // The block is never touched. Once freed, it is the part of the heap that later allocations come from.
    void* const block = ::operator new(size, std::nothrow);
    if (void* start = block; block != nullptr && std::align(hugePage, 1, start, size) != nullptr) {
        madvise(start, size, MADV_HUGEPAGE);
    }
    ::operator delete(block);
#endif
}

} // namespace rectiplan
