#include "solver/algorithms/dispatch/mean_setup.h"

namespace tabuscope {

double meanSetup(const Instance& instance, CancellationPoll& poll) {
    constexpr std::size_t mostSampled = 100;
    double total = 0;
    double pairs = 0;
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        const std::span<const OperationId> operations = instance.operationsOn(machine);
        const std::size_t stride = 1 + operations.size() / mostSampled;
        for (std::size_t from = 0; from < operations.size(); from += stride) {
            for (std::size_t to = 0; to < operations.size(); to += stride) {
                total +=
                    static_cast<double>(instance.setupBetween(operations[from], operations[to]));
                ++pairs;
            }
        }
        const auto sampled = static_cast<std::int64_t>(operations.size() / stride);
        if (poll.givesUpAfter(sampled * sampled)) {
            break;
        }
    }
    return total / std::max(pairs, 1.0);
}

} // namespace tabuscope
