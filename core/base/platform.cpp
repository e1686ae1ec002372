#include "core/base/platform.h"

#if __has_include(<malloc.h>) && __has_include(<sys/mman.h>) && __has_include(<sys/resource.h>)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

#include <memory>
#include <new>

namespace rectiplan {

void keepFreedMemory() {
#if defined(M_TRIM_THRESHOLD) && defined(MADV_HUGEPAGE)
    constexpr int megabyte = 1 << 20;
    constexpr int heapSize = 1024 * megabyte;
    constexpr std::size_t hugePage = std::size_t{2} * megabyte;
    // Under a cap on memory, address space is too dear to set aside.
    const auto isCapped = [](auto resource) {
        rlimit cap{};
        return getrlimit(resource, &cap) != 0 || cap.rlim_cur != RLIM_INFINITY;
    };
    if (isCapped(RLIMIT_AS) || isCapped(RLIMIT_DATA) || mallopt(M_MMAP_MAX, 0) == 0) {
        return;
    }
    mallopt(M_ARENA_MAX, 1);
    mallopt(M_TRIM_THRESHOLD, heapSize + heapSize / 8);
    // The block is never touched. Once freed, it is the part of the heap that later allocations come from.
    std::size_t size = heapSize;
    void* const block = ::operator new(size, std::nothrow);
    if (void* start = block; block != nullptr && std::align(hugePage, 1, start, size) != nullptr) {
        madvise(start, size, MADV_HUGEPAGE);
    }
    ::operator delete(block);
#endif
}

} // namespace rectiplan
