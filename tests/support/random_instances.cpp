#include "tests/support/random_instances.h"

#include <numeric>

namespace tabuscope::test {
namespace {

constexpr int familyCount = 3;

Machine randomMachine(Random& random, const Recipe& recipe) {
    Machine machine;
    if (recipe.releaseDates && random.chance(0.3)) {
        machine.availableFrom = random.between(0, recipe.longestDuration);
    }
    if (recipe.setups) {
        machine.setups = SetupTimes(familyCount);
        for (FamilyId from = SetupTimes::initialState; from < familyCount; ++from) {
            for (FamilyId to = 0; to < familyCount; ++to) {
                machine.setups.set(from, to, random.between(0, recipe.longestDuration));
            }
        }
    }
    return machine;
}

std::vector<Operation> randomRoute(Random& random, const Recipe& recipe) {
    std::vector<MachineId> machines(recipe.machines);
    std::iota(machines.begin(), machines.end(), 0);
    random.shuffle(machines);
    std::vector<Operation> route(random.between((recipe.machines + 1) / 2, recipe.machines));
    for (std::size_t step = 0; step < route.size(); ++step) {
        const bool isZero = recipe.zeroDurations && random.chance(0.35);
        route[step] = {recipe.reentrant ? random.below(recipe.machines) : machines[step],
                       isZero ? 0 : random.between(1, recipe.longestDuration),
                       random.below(familyCount)};
    }
    return route;
}

} // namespace

Instance randomShop(Random& random, const Recipe& recipe) {
    InstanceData data{.name = "random", .setupWaitsForJob = recipe.setups && random.coin()};
    for (MachineId machine = 0; machine < recipe.machines; ++machine) {
        data.machines.push_back(randomMachine(random, recipe));
    }
    const Time span = recipe.longestDuration * (recipe.jobs + recipe.machines) / 2;
    for (JobId id = 0; id < recipe.jobs; ++id) {
        Job& job = data.jobs.emplace_back(Job{.route = randomRoute(random, recipe)});
        job.release = recipe.releaseDates ? random.between(0, span / 2) : 0;
        job.weight = random.between(0, 4);
        if (id == 0 || random.chance(0.9)) {
            job.due = random.between(-1, span);
        }
    }
    return Instance(std::move(data));
}

Instance randomSingleMachine(Random& random, Recipe recipe) {
    recipe.machines = 1;
    return randomShop(random, recipe);
}

Instance randomFlowShop(Random& random, int jobs, int machines, Time longestDuration) {
    std::vector<std::vector<Operation>> routes(jobs);
    for (std::vector<Operation>& route : routes) {
        for (MachineId machine = machines; machine-- > 0;) {
            route.push_back({machine, random.between(0, longestDuration)});
        }
    }
    return shopOf(routes);
}

Recipe randomRecipe(Random& random, int mostJobs, int mostMachines) {
    return {.jobs = 1 + random.below(mostJobs),
            .machines = 1 + random.below(mostMachines),
            .longestDuration = random.coin() ? 3 : 20,
            .zeroDurations = random.coin(),
            .reentrant = random.coin(),
            .releaseDates = random.coin(),
            .setups = random.coin()};
}

Sequence randomSequence(Random& random, const Instance& instance) {
    Sequence sequence(instance.operationCount());
    std::iota(sequence.begin(), sequence.end(), 0);
    random.shuffle(sequence);
    std::vector<int> done(instance.jobCount());
    for (OperationId& operation : sequence) {
        const JobId job = instance.jobOf(operation);
        operation = instance.firstOperation(job) + done[job]++;
    }
    return sequence;
}

Instance shopOf(const std::vector<std::vector<Operation>>& routes) {
    InstanceData data;
    for (const std::vector<Operation>& route : routes) {
        data.jobs.push_back({.route = route});
        for (const Operation& operation : route) {
            data.machines.resize(
                std::max<std::size_t>(data.machines.size(), operation.machine + 1));
        }
    }
    return Instance(std::move(data));
}

Instance singleMachineOf(const std::vector<std::array<std::int64_t, 3>>& jobs) {
    InstanceData data{.machines = {Machine{}}};
    for (const auto [duration, weight, due] : jobs) {
        data.jobs.push_back({.route = {{0, duration}}, .due = due, .weight = weight});
    }
    return Instance(std::move(data));
}

} // namespace tabuscope::test
