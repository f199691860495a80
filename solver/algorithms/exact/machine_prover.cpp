#include "solver/algorithms/exact/job_network.h"
#include "solver/algorithms/exact/prover.h"
#include "solver/search/objections.h"

#include <fmt/core.h>

#include <cmath>
#include <numeric>
#include <ranges>

namespace tabuscope {
namespace {

/// The jobs that take time, by due date. The others go first, at a cost that is fixed.
struct TimedJobs {
    std::vector<JobId> ids;
    std::vector<PlainJob> jobs;
    Sequence instant;
    Cost fixedCost = 0;
    Time total = 0;
};

TimedJobs timedJobsOf(const Instance& instance) {
    const std::vector<PlainJob> all = plainJobsOf(instance);
    TimedJobs timed;
    for (JobId id = 0; id < instance.jobCount(); ++id) {
        (all[id].duration > 0 ? timed.ids : timed.instant).push_back(id);
        timed.fixedCost += all[id].duration > 0 ? 0 : all[id].costAt(0);
        timed.total += all[id].duration;
    }
    std::ranges::stable_sort(timed.ids, {}, [&](JobId id) { return all[id].due; });
    for (const JobId id : timed.ids) {
        timed.jobs.push_back(all[id]);
    }
    return timed;
}

/// No price need be greater than what all jobs could cost.
double largestPrice(const TimedJobs& timed) {
    double sum = 1;
    for (const PlainJob& job : timed.jobs) {
        sum += static_cast<double>(job.costAt(timed.total));
    }
    return sum * JobNetwork::scale;
}

/// Successive sublimation, after Tanaka, Fujikuma and Araki (2009). It tunes the prices on a
/// network without arcs, then on one with them, and then makes the network track more and more jobs
/// until its shortest path is an order, or is no better than the best one.
class MachineProver final : public Prover {
public:
    explicit MachineProver(Run& run)
        : run_(run), poll_(run.cancellationPoll()), timed_(timedJobsOf(run.instance())),
          network_(timed_.jobs), largestPrice_(largestPrice(timed_)), prices_(timed_.jobs.size()),
          bestPrices_(prices_), direction_(prices_.size()), visits_(prices_.size()),
          isTracked_(prices_.size()) {
        guessPrices();
    }

    bool advance(std::int64_t work) override {
        constexpr std::int64_t nanosecondsEach = 3;
        for (credit_ += work; credit_ > 0 && run_.continues() && !hasGivenUp_;) {
            credit_ -= nanosecondsEach * network_.size();
            if (evaluate(prices_)) {
                hasStalled() ? tighten() : movePrices();
            }
        }
        return !hasGivenUp_;
    }

private:
    /// What the best order would save without each job.
    void guessPrices() {
        std::vector<int> places(run_.instance().jobCount(), -1);
        for (int place = 0; const JobId id : timed_.ids) {
            places[id] = place++;
        }
        Time end = timed_.total;
        Weight lateBehind = 0;
        for (const JobId id : run_.bestSequence() | std::views::reverse) {
            if (places[id] >= 0) {
                const PlainJob& job = timed_.jobs[places[id]];
                const double saved =
                    static_cast<double>(job.costAt(end)) +
                    static_cast<double>(job.duration) * static_cast<double>(lateBehind);
                prices_[places[id]] =
                    std::llround(std::min(saved * JobNetwork::scale, largestPrice_));
                lateBehind += end > job.due ? job.weight : 0;
                end -= job.duration;
            }
        }
    }

    /// The longest path that would still be better than the best order.
    Cost limit() const { return (run_.best() - 1 - timed_.fixedCost) * JobNetwork::scale; }

    /// Finds the shortest path, and draws the conclusions. False if the run is over.
    bool evaluate(std::span<const Cost> prices) {
        length_ = network_.shorten(prices, poll_);
        if (poll_.hasGivenUp() || run_.isInterrupted()) {
            return false;
        }
        if (length_ > limit()) {
            run_.raiseLowerBound(run_.best());
            return false;
        }
        network_.writePath(path_);
        std::ranges::fill(visits_, 0);
        for (const int job : path_) {
            ++visits_[job];
        }
        if (std::ranges::count(visits_, 1) == std::ssize(visits_)) {
            Sequence sequence = timed_.instant;
            std::ranges::transform(path_, std::back_inserter(sequence),
                                   [&](int job) { return timed_.ids[job]; });
            run_.start(run_.recount(sequence).value(), sequence);
        }
        run_.raiseLowerBound(timed_.fixedCost +
                             (std::max<Cost>(length_, 0) + JobNetwork::scale - 1) /
                                 JobNetwork::scale);
        return run_.continues();
    }

    /// Keeps the best prices, and shortens the step when they do not improve.
    bool hasStalled() {
        constexpr int patience = 5;
        if (length_ > bestLength_) {
            bestLength_ = length_;
            bestPrices_ = prices_;
            vainPasses_ = 0;
            step_ = std::min(1.1 * step_, 2.0);
        } else if (++vainPasses_ % patience == 0) {
            step_ *= 0.7;
        }
        // Passes without arcs are slow, and once jobs are tracked, prices add little.
        return step_ < (network_.hasArcs() ? 0.01 : 0.3) || ++passes_ >= (tracks_ ? 10 : 3000);
    }

    /// A subgradient step that keeps much of the last direction.
    void movePrices() {
        pruneIfItPays();
        double squares = 0;
        for (std::size_t job = 0; job < prices_.size(); ++job) {
            direction_[job] = 0.8 * direction_[job] + (1 - visits_[job]);
            squares += direction_[job] * direction_[job];
        }
        const double stride = step_ *
                              static_cast<double>(limit() + JobNetwork::scale - bestLength_) /
                              std::max(squares, 1.0);
        for (std::size_t job = 0; job < prices_.size(); ++job) {
            prices_[job] = std::llround(
                std::clamp(static_cast<double>(prices_[job]) + stride * direction_[job],
                           -largestPrice_, largestPrice_));
        }
    }

    void pruneIfItPays() {
        constexpr int passesBetween = 20;
        const Cost gap = limit() - length_;
        if (network_.hasArcs() && !tracks_ && passes_ % passesBetween == 0 &&
            gap < prunedGap_ / 10 * 9) {
            prunedGap_ = gap;
            credit_ -= 10 * network_.size();
            hasGivenUp_ = !network_.prune(prices_, limit(), poll_);
        }
    }

    void tighten() {
        prices_ = bestPrices_;
        if (!evaluate(prices_)) {
            return;
        }
        tracks_ = network_.hasArcs();
        hasGivenUp_ =
            !network_.track(tracks_ ? jobsToTrack() : std::vector<int>(), prices_, limit(), poll_);
        credit_ -= 20 * network_.size();
        step_ = 0.5;
        passes_ = vainPasses_ = 0;
        bestLength_ = -JobNetwork::unreachable;
    }

    /// Those that the path misses or repeats; of these, the ones with the fewest nodes.
    std::vector<int> jobsToTrack() {
        constexpr std::size_t atOnce = 3;
        const std::vector<int> counts = network_.nodeCounts();
        std::vector<int> jobs(counts.size());
        std::iota(jobs.begin(), jobs.end(), 0);
        std::erase_if(jobs, [&](int job) { return isTracked_[job]; });
        std::ranges::stable_sort(
            jobs, {}, [&](int job) { return std::pair(visits_[job] == 1, counts[job]); });
        jobs.resize(std::min(jobs.size(), atOnce));
        for (const int job : jobs) {
            isTracked_[job] = true;
        }
        return jobs;
    }

    Run& run_;
    CancellationPoll poll_;
    TimedJobs timed_;
    JobNetwork network_;
    double largestPrice_;
    // By job.
    std::vector<Cost> prices_;
    std::vector<Cost> bestPrices_;
    std::vector<double> direction_;
    std::vector<int> visits_;
    std::vector<bool> isTracked_;

    std::vector<int> path_;
    Cost length_ = 0;
    Cost bestLength_ = -JobNetwork::unreachable;
    Cost prunedGap_ = JobNetwork::unreachable;
    double step_ = 1;
    int passes_ = 0;
    int vainPasses_ = 0;
    bool tracks_ = false;
    bool hasGivenUp_ = false;
    std::int64_t credit_ = 0;
};

} // namespace

Objection objectionToMachineProof(const Instance& instance, Objective objective) {
    if (!instance.isClassic()) {
        return "for a sum over the jobs, it cannot handle " + instance.features().text();
    }
    if (Objection objection = unlessPlainSingleMachineTardiness(instance, objective)) {
        return objection;
    }
    const TimedJobs timed = timedJobsOf(instance);
    const auto total = static_cast<double>(timed.total);
    if (total * static_cast<double>(timed.jobs.size()) > JobNetwork::mostNodes) {
        return fmt::format("the number of jobs times their total duration must not pass {}",
                           JobNetwork::mostNodes);
    }
    // A path has at most one node for each unit of time.
    if (4 * (total + 1) * largestPrice(timed) > JobNetwork::unreachable) {
        return "the costs are too large for it";
    }
    return std::nullopt;
}

std::unique_ptr<Prover> machineProver(Run& run) {
    return std::make_unique<MachineProver>(run);
}

} // namespace tabuscope
