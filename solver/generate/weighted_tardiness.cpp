#include "solver/generate/weighted_tardiness.h"

#include "solver/model/limits.h"
#include "solver/model/random.h"

#include <fmt/core.h>

#include <cmath>

namespace tabuscope {
namespace {

InstanceData makeWeightedTardiness(const ParameterValues& values, std::uint64_t seed) {
    const double tardinessFactor = values.real("tf");
    const double range = values.real("rdd");
    InstanceData data{.name = fmt::format("wt-{}-tf{}-rdd{}-seed{}", values.integer("jobs"),
                                          tardinessFactor, range, seed)};
    data.machines.resize(1);
    data.jobs.resize(values.integer("jobs"));

    Random random(seed);
    Time total = 0;
    for (Job& job : data.jobs) {
        job.route = {{.duration = random.between(1, 100)}};
        job.weight = random.between(1, 10);
        total += job.route.front().duration;
    }
    const auto shareOfTotal = [&](double share) {
        return std::llround(static_cast<double>(total) * share);
    };
    const Time earliest = shareOfTotal(1 - tardinessFactor - range / 2);
    const Time latest = shareOfTotal(1 - tardinessFactor + range / 2);
    for (Job& job : data.jobs) {
        // As in the published instances, a due date that would be negative is 0.
        job.due = std::max<Time>(0, random.between(earliest, latest));
    }
    return data;
}

} // namespace

Generator weightedTardinessGenerator() {
    return {
        .id = "wt",
        .title = "One machine with due dates (Crauwels, Potts, Van Wassenhove)",
        .summary = "Durations from 1 to 100, weights from 1 to 10, and due dates spread around "
                   "a share of the total duration: the recipe of the OR-Library's instances.",
        .citation = "H. A. J. Crauwels, C. N. Potts and L. N. Van Wassenhove, Local search "
                    "heuristics for the single machine total weighted tardiness scheduling "
                    "problem (1998)",
        .parameters = {{.name = "jobs",
                        .title = "Jobs",
                        .help = "The number of jobs.",
                        .defaultValue = std::int64_t{40},
                        .minimum = 1,
                        .maximum = limits::jobs},
                       {.name = "tf",
                        .title = "Tardiness factor",
                        .help = "Roughly the share of the jobs that are late in a random order.",
                        .defaultValue = 0.6,
                        .maximum = 1},
                       {.name = "rdd",
                        .title = "Range of due dates",
                        .help = "How widely due dates spread, as a share of the total duration.",
                        .defaultValue = 0.6,
                        .maximum = 1}},
        .make = makeWeightedTardiness};
}

} // namespace tabuscope
