#include "solver/formats/results/read_schedule.h"

#include "solver/formats/results/schedule_builder.h"
#include "solver/system/read_file.h"

#include <fmt/core.h>

#include <utility>

namespace tabuscope {
namespace {

struct ListedJob {
    std::optional<JobId> named;
    std::vector<Placement> placements;
};

/// Jobs stand in input order, unless all their names are the instance's.
void placeListedJobs(ScheduleBuilder& builder, const std::vector<ListedJob>& jobs, int jobCount) {
    const bool byName =
        std::ranges::all_of(jobs, [](const ListedJob& job) { return job.named.has_value(); });
    if (!byName && std::ssize(jobs) > jobCount) {
        builder.report(
            fmt::format("the schedule has {} jobs, but the instance {}", jobs.size(), jobCount));
    }
    for (int index = 0; index < std::ssize(jobs) && (byName || index < jobCount); ++index) {
        int step = 0;
        for (const Placement& placement : jobs[index].placements) {
            builder.place(byName ? *jobs[index].named : index, step++, placement);
        }
    }
}

StoredSchedule scheduleInJson(const Instance& instance, const TextFile& file) {
    ScheduleBuilder builder(instance);
    const NameIndex names(instance.data().jobs, 'J');
    std::vector<ListedJob> jobs;
    std::vector<Placement> placements;
    std::optional<Objective> objective;
    const auto endJob = [&](const JsonObject& job) {
        const std::optional<Field> name = job.find("name");
        jobs.push_back(
            {name ? names.find(name->text) : std::nullopt, std::exchange(placements, {})});
    };
    const auto takeObjective = [&](const JsonObject& result) {
        const std::optional<Field> id = result.find("objective");
        objective = id ? objectiveWithId(id->text) : std::nullopt;
    };
    visitResultJson(
        file, {[&](const PlacementFields& fields) { placements.push_back(builder.parse(fields)); },
               endJob, takeObjective});
    placeListedJobs(builder, jobs, instance.jobCount());
    StoredSchedule stored = std::move(builder).finish();
    stored.objective = objective;
    return stored;
}

StoredSchedule scheduleInCsv(const Instance& instance, const TextFile& file) {
    ScheduleBuilder builder(instance);
    const NameIndex names(instance.data().jobs, 'J');
    std::vector<std::vector<Placement>> withoutStep(instance.jobCount());
    forEachScheduleRow(file, [&](const ScheduleRow& row) {
        const Placement placement = builder.parse(row.placement);
        const std::optional<JobId> job = names.find(withoutTextMark(row.job));
        if (!job) {
            builder.report(fmt::format("{} does not name one of the jobs, {} to {}",
                                       excerpt(row.job), instance.job(0).name,
                                       instance.data().jobs.back().name));
        } else if (row.step) {
            builder.place(*job, *row.step, placement);
        } else {
            withoutStep[*job].push_back(placement);
        }
    });
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        if (!withoutStep[job].empty()) {
            builder.placeInOrderOfTime(job, std::move(withoutStep[job]));
        }
    }
    return std::move(builder).finish();
}

} // namespace

StoredSchedule readSchedule(const Instance& instance, const std::string& source) {
    return parseSchedule(instance, readFile(source), displayNameOf(source));
}

StoredSchedule parseSchedule(const Instance& instance, std::string_view bytes,
                             const std::string& fileName) {
    const TextFile file(bytes, fileName);
    return looksLikeJson(file) ? scheduleInJson(instance, file) : scheduleInCsv(instance, file);
}

} // namespace tabuscope
