#pragma once

#include <cstdint>

namespace tabuscope::test {

/// What this thread has asked of `operator new` so far. The tests replace that operator.
struct Allocations {
    std::int64_t count = 0;
    std::int64_t bytes = 0;
};

Allocations allocationsSoFar();

} // namespace tabuscope::test
