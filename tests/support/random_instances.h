#pragma once

#include "solver/model/random.h"
#include "solver/model/schedule.h"

#include <array>

namespace tabuscope::test {

/// Which kind of random instance to make. Small ranges give many ties.
struct Recipe {
    int jobs = 4;
    int machines = 3;
    Time longestDuration = 9;
    bool zeroDurations = false;
    bool reentrant = false;
    bool releaseDates = false;
    bool setups = false;
};

/// Uneven routes, due dates for most jobs, and weights from 0 to 4.
Instance randomShop(Random& random, const Recipe& recipe);

/// The same with one machine and one operation a job.
Instance randomSingleMachine(Random& random, Recipe recipe);

/// Durations may be 0.
Instance randomFlowShop(Random& random, int jobs, int machines, Time longestDuration = 99);

/// Each of the recipe's switches on or off at random, with up to this many jobs and machines.
Recipe randomRecipe(Random& random, int mostJobs, int mostMachines);

Sequence randomSequence(Random& random, const Instance& instance);

/// From routes of {machine, duration}.
Instance shopOf(const std::vector<std::vector<Operation>>& routes);

/// From rows of {duration, weight, due date}.
Instance singleMachineOf(const std::vector<std::array<std::int64_t, 3>>& jobs);

} // namespace tabuscope::test
