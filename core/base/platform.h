// All that Rectiplan needs beyond standard C++ and its libraries: POSIX, glibc and the compiler's built-ins.
#pragma once

#include <cstdio>
#include <memory>
#include <string>

namespace rectiplan {

/// Asks the processor to load the address into its cache, without waiting for it.
inline void prefetch(const void* address) {
    __builtin_prefetch(address);
}

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// A FILE that reads from `text`, for a library that takes only files. `text` must outlive the FILE.
File fileReading(std::string& text);

bool isTerminal(std::FILE* file);

/// Makes a write beyond the limit on file size fail, like one to a full disk, instead of ending the program.
void surviveFileSizeLimit();

/// Grows the main thread's heap by `bytes` at once, in huge pages, and keeps that memory after it is freed.
/// Otherwise a third of the time for a large plan goes on fetching small pages. This affects the whole
/// process, and does nothing if its memory is capped.
void reserveHeap(std::size_t bytes);

} // namespace rectiplan
