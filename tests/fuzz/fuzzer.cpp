#include "tests/support/fuzz_targets.h"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const target = std::getenv("TABUSCOPE_FUZZ_TARGET");
    tabuscope::test::feed(target == nullptr ? "any" : target,
                          {reinterpret_cast<const char*>(data), size});
    return 0;
}
