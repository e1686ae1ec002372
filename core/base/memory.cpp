#include "core/base/memory.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace rectiplan {

void keepFreedMemory() {
#ifdef M_TRIM_THRESHOLD
    constexpr int megabyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 16 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 128 * megabyte);
#endif
}

} // namespace rectiplan
