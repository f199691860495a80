#pragma once

#include "solver/formats/read.h"
#include "solver/model/errors.h"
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

inline auto failsWith(const std::string& cause) {
    return testing::ThrowsMessage<InputError>(testing::HasSubstr(cause));
}

} // namespace tabuscope::test
