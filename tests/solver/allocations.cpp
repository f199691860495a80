#include "tests/solver/allocations.h"

#include <cstdlib>
#include <new>

namespace {

thread_local tabuscope::test::Allocations allocations;

} // namespace

// Out of line, or GCC would see `free` meet a pointer from `new` and warn.
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    ++allocations.count;
    allocations.bytes += static_cast<std::int64_t>(size);
    return std::malloc(size == 0 ? 1 : size);
}

[[gnu::noinline]] void* operator new(std::size_t size) {
    if (void* memory = operator new(size, std::nothrow)) {
        return memory;
    }
    throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}

tabuscope::test::Allocations tabuscope::test::allocationsSoFar() {
    return allocations;
}
