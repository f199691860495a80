#pragma once

#include "solver/instances/generators/flexible.h"
#include "solver/instances/generators/taillard.h"
#include "solver/instances/generators/weighted_tardiness.h"
#include "solver/instances/samples/samples.h"

namespace tabuscope::test {

inline Instance sample(std::string_view name) {
    return sampleNamed(name).make();
}

/// Made as the OR-Library's instances were, with a middling range of due dates.
inline Instance plainMachine(int jobs, double tardinessFactor = 0.6) {
    return generate(
        weightedTardinessGenerator(),
        {{"jobs", std::to_string(jobs)}, {"tf", toString(tardinessFactor)}, {"rdd", "0.6"}}, 1);
}

/// Eight steps to an order, on 20 machines with a choice, two shifts and due dates.
inline Instance factory(int orders) {
    constexpr Time day = 24 * 60;
    InstanceData data =
        generate(flexibleGenerator(),
                 {{"jobs", std::to_string(orders)}, {"machines", "20"}, {"operations", "8"}}, 1)
            .data();
    data.units = {.timeName = "minutes", .start = 1'799'020'800};
    for (Machine& machine : data.machines) {
        machine.shifts = Shifts{day, {{6 * 60, 22 * 60}}};
    }
    for (Time due = day; Job & job : data.jobs) {
        job.due = due += 30;
    }
    return Instance(std::move(data));
}

/// Seven orders fall due each day, in a shop with one short shift. Some must be late by a night or
/// more.
inline Instance fortyOrders() {
    constexpr Time day = 24 * 60;
    constexpr Interval shift{8 * 60, 12 * 60};
    InstanceData data =
        generate(flexibleGenerator(),
                 {{"jobs", "40"}, {"machines", "10"}, {"operations", "5"}, {"choices", "1"}}, 1)
            .data();
    data.units = {.timeName = "minutes"};
    for (Machine& machine : data.machines) {
        machine.shifts = Shifts{day, {shift}};
    }
    for (int place = 0; Job & job : data.jobs) {
        job.due = (1 + place / 7) * day + shift.end;
        job.weight = 1 + place++ % 4;
    }
    return Instance(std::move(data));
}

} // namespace tabuscope::test
