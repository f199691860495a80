#pragma once

#include "solver/algorithms/automatic/general/route_finder.h"

namespace tabuscope {

/// The large move: takes a costly job out of a schedule, with its neighbours or with the jobs that
/// are in its way, closes up, and puts each back. It looks only at a window of the order, and
/// allocates only when it is made.
class JobReinsertion {
public:
    JobReinsertion(const Instance& instance, const Goal& goal, TimedOrders& orders, Random& random);

    /// False if there was no move. Either way the schedule is left to be retimed or undone.
    bool draw();
    /// The same for one job, with the whole order as its window.
    bool reinsertAnywhere(JobId job);

    /// Those of the last move.
    std::span<const JobId> jobs() const { return jobs_; }
    /// The energy that the first of them has lost.
    double gainOfFirstJob() const { return energyBefore_ - energyOf(jobs_.front()); }

private:
    double energyOf(JobId job) const { return goal_.energyOf(job, orders_.completions()[job]); }
    /// Between 1 and `most`, with all orders of magnitude as likely.
    double drawFactor(double most);
    JobId drawJob();
    void addNeighbours(JobId job);
    bool addJobsInTheWay(JobId job);
    /// Its job joins those of the move, if it is new and can move from this step on.
    bool add(OperationId step);
    /// Past its last step if none can move. Those that can are the end of its route.
    OperationId firstMovableOf(JobId job) const;
    /// The window grows to `reach` positions beyond their steps.
    void takeOut(std::span<const JobId> jobs, int reach);
    bool putAllBack();

    const Instance& instance_;
    const Goal& goal_;
    TimedOrders& orders_;
    Random& random_;
    RouteFinder finder_;
    std::vector<JobId> jobs_;
    RouteFinder::Window window_;
    double energyBefore_ = 0;
};

} // namespace tabuscope
