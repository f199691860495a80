#pragma once

#include "solver/experiment/batch.h"

namespace tabuscope::test {

/// Three small instances, three algorithms and two seeds, with no limit on time: 18 runs that
/// repeat exactly.
inline BatchRequest smallBatch(const std::string& output) {
    return {.suite = {.inputs = {"generate:wt:jobs=12:seed=1..3"}},
            .algorithms = {"tabu:starts=1,2", "annealing"},
            .allowance = {.iterations = 40},
            .seeds = 2,
            .parallelRuns = 3,
            .output = output};
}

inline BatchProgress runAll(const BatchRequest& request) {
    RunControl control;
    RecordLog log(request.output);
    return runBatch(planBatch(request, collectSuite(request.suite)), log, control);
}

inline Records recordsIn(const std::string& file) {
    return readRecords({&file, 1});
}

/// A record with only what a study looks at.
inline Record madeUpRecord(const std::string& instance, const std::string& algorithm,
                           std::uint64_t seed, Cost value, std::optional<Cost> bestKnown = {}) {
    Record record;
    record.key = {std::hash<std::string>()(instance), {algorithm}, seed};
    record.instance = instance;
    if (bestKnown) {
        record.bestKnown = {*bestKnown, 0};
    }
    record.seconds = 4;
    record.milestones = {{0, 0.5, {value + 100, 0}}, {9, static_cast<double>(seed), {value, 0}}};
    return record;
}

} // namespace tabuscope::test
