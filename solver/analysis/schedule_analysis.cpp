#include "solver/analysis/schedule_analysis.h"

#include "solver/analysis/disjunctive_graph.h"

namespace tabuscope {
namespace {

/// Longest runs can overlap, so the partition is made unique by scanning from the left.
std::vector<Block> earlyAndTardyBlocks(const Instance& instance, const Schedule& schedule) {
    std::vector<Block> blocks;
    Time blockStart = 0;
    Time earliestDue = 0;
    for (const JobId job : schedule.orders[instance.operation(0).machine]) {
        const Time due = instance.dueOrHorizon(job);
        const Time completion = completionOf(instance, schedule, job);
        earliestDue = std::min(earliestDue, due);
        const bool extendsBlock =
            !blocks.empty() && (blocks.back().kind == BlockKind::Early
                                    ? completion <= earliestDue
                                    : due <= blockStart + instance.totalDuration(job));
        if (!extendsBlock) {
            blocks.push_back({completion <= due ? BlockKind::Early : BlockKind::Tardy, {}});
            blockStart = schedule.starts[job];
            earliestDue = due;
        }
        blocks.back().operations.push_back(job);
    }
    return blocks;
}

/// The job that ends last, or the late job that costs most.
std::optional<JobId> decisiveJob(const Instance& instance, const Schedule& schedule,
                                 Objective objective) {
    std::optional<JobId> decisive;
    Cost highest = objective == Objective::Makespan ? -1 : 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const Cost cost = objective == Objective::Makespan
                              ? completionOf(instance, schedule, job)
                              : instance.job(job).weight * tardinessOf(instance, schedule, job);
        if (cost > highest) {
            highest = cost;
            decisive = job;
        }
    }
    return decisive;
}

/// By job: the last completion that leaves the objective's value as it is.
std::vector<Time> deadlinesOf(const Instance& instance, const Schedule& schedule,
                              Objective objective) {
    std::vector<Time> deadlines(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        deadlines[job] = completionOf(instance, schedule, job);
    }
    const Time makespan = std::ranges::max(deadlines);
    for (JobId id = 0; id < instance.jobCount(); ++id) {
        const Job& job = instance.job(id);
        // A job whose lateness costs nothing could wait for ever; the makespan stands in for that.
        const bool dueDateCounts = objective != Objective::Makespan && job.due && job.weight > 0;
        deadlines[id] = std::max(deadlines[id], dueDateCounts ? *job.due : makespan);
    }
    return deadlines;
}

} // namespace

ScheduleAnalysis analyse(const Instance& instance, const Schedule& schedule, Objective objective,
                         std::optional<JobId> job) {
    const DisjunctiveGraph graph(instance, schedule.orders);
    ScheduleAnalysis analysis;
    if (!graph.isAcyclic()) {
        throw std::invalid_argument("a schedule with a cycle cannot be analysed");
    }
    analysis.slack = graph.latestStarts(deadlinesOf(instance, schedule, objective));
    std::ranges::transform(analysis.slack, schedule.starts, analysis.slack.begin(), std::minus{});

    const bool forTardiness = objective == Objective::WeightedTardiness;
    if (forTardiness && instance.shape() == Shape::SingleMachine && !instance.hasSetups() &&
        !instance.hasReleaseDates()) {
        analysis.blocks = earlyAndTardyBlocks(instance, graph.schedule());
        return analysis;
    }
    analysis.pathJob = forTardiness && job ? job : decisiveJob(instance, schedule, objective);
    if (analysis.pathJob) {
        analysis.criticalPath = graph.criticalPathTo(instance.lastOperation(*analysis.pathJob));
        analysis.blocks = graph.blocksOf(analysis.criticalPath);
    }
    return analysis;
}

} // namespace tabuscope
