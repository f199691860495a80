#pragma once

#include <chrono>

namespace tabuscope::test {

/// Adds up the time of several calls, so that two rivals can take turns within one benchmark.
class Stopwatch {
public:
    template <typename Work>
    void time(Work&& work) {
        const auto began = std::chrono::steady_clock::now();
        work();
        total_ += std::chrono::steady_clock::now() - began;
    }

    double seconds() const { return total_.count(); }

private:
    std::chrono::duration<double> total_{};
};

} // namespace tabuscope::test
