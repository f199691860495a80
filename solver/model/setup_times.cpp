#include "solver/model/setup_times.h"

#include "solver/model/errors.h"
#include "solver/model/limits.h"

#include <fmt/core.h>

#include <algorithm>

namespace tabuscope {

SetupTimes::SetupTimes(int familyCount) : familyCount_(familyCount) {
    if (familyCount < 0 || familyCount > limits::familiesPerMachine) {
        throw InputError(fmt::format("a machine has {} setup families; the limit is {}",
                                     familyCount, limits::familiesPerMachine));
    }
    times_.resize((familyCount + 1) * familyCount);
}

Time SetupTimes::shortest() const {
    return empty() ? 0 : std::ranges::min(times_);
}

Time SetupTimes::longest() const {
    return empty() ? 0 : std::ranges::max(times_);
}

} // namespace tabuscope
