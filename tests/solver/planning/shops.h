#pragma once

#include "solver/formats/read.h"
#include "solver/model/errors.h"
#include "solver/planning/pin_board.h"
#include "solver/planning/repair.h"
#include "tests/support/real_shops.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

namespace tabuscope::test {

struct PlannedShop {
    Instance instance;
    Schedule schedule;
};

inline PlannedShop randomPlannedShop(Random& random, Features features = Features::all()) {
    const Instance instance = randomRealShop(random, 2 + random.below(5), 4, features);
    return {instance, scheduleOf(instance, randomRealSequence(random, instance))};
}

/// Instance JSON in hours, from these members.
inline Instance shopIn(std::string_view members,
                       std::string_view machines = R"({"name": "Saw"}, {"name": "Mill"})",
                       std::string_view start = "2027-01-04 00:00") {
    return parseInput(
               fmt::format(R"({{"format": "tabuscope-instance", "version": 1, "time_unit": "hours",
                                       "start": "{}", "machines": [{}], {}}})",
                           start, machines, members),
               "shop")
        .instances.front();
}

inline Schedule repaired(const Adjusted& adjusted) {
    return repair(adjusted.instance, adjusted.plan, Objective::Makespan);
}

/// "0-4 pinned, 4-6", by operation.
inline std::string timesIn(const Adjusted& adjusted) {
    const Instance& instance = adjusted.instance;
    const Schedule schedule = repaired(adjusted);
    std::string text;
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        text += fmt::format("{}{}-{}{}", id == 0 ? "" : ", ",
                            instance.units().time(schedule.starts[id]).toString(),
                            instance.units().time(endOf(instance, schedule, id)).toString(),
                            instance.isPinned(id) ? " pinned" : "");
    }
    return text;
}

inline Adjusted settled(const Adjusted& adjusted) {
    return {adjusted.instance, planOf(adjusted.instance, repaired(adjusted))};
}

inline auto failsWith(const std::string& cause) {
    return testing::ThrowsMessage<InputError>(testing::HasSubstr(cause));
}

} // namespace tabuscope::test
