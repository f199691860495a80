#include "solver/algorithms/automatic/general/job_reinsertion.h"
#include "solver/algorithms/automatic/general/searches.h"

#include <numeric>

namespace tabuscope {
namespace {

class StepPlacer {
public:
    explicit StepPlacer(Run& run)
        : run_(run), instance_(run.instance()), goal_(run), orders_(instance_, goal_),
          reinsertion_(instance_, goal_, orders_, run.random()) {
        orders_.assign(run.bestSequence());
        goal_.follow(orders_.completions());
    }

    void run() {
        // Counted in visits to operations. The jobs that are left over stay in their gaps.
        const std::int64_t allWork =
            600'000 + 400 * std::int64_t{std::min(instance_.operationCount(), 20'000)};
        const std::vector<JobId> jobs = jobsToPlace();
        for (std::int64_t turn = 1; const JobId job : jobs) {
            if (work_ < allWork) {
                place(job, allWork * turn++ / std::ssize(jobs));
            }
        }
        run_.polish(orders_.value(), orders_.sequence());
    }

private:
    std::vector<JobId> jobsToPlace() const {
        std::vector<JobId> jobs;
        for (OperationId id = 0; id < instance_.operationCount(); ++id) {
            if (orders_[id].isMovable && (jobs.empty() || jobs.back() != orders_[id].job)) {
                jobs.push_back(orders_[id].job);
            }
        }
        std::ranges::stable_sort(jobs, {}, [&](JobId job) { return instance_.dueOrHorizon(job); });
        return jobs;
    }

    /// First as a whole, and then each step alone at every place.
    void place(JobId job, std::int64_t untilWork) {
        constexpr int mostReinsertions = 12;
        price_ = priceFor(job);
        for (int tries = 0; tries == 0 || (tries < mostReinsertions && work_ < untilWork);
             ++tries) {
            keepIfCheaper(reinsertion_.reinsertAnywhere(job), job);
        }
        for (OperationId id = instance_.firstOperation(job); id <= instance_.lastOperation(job);
             ++id) {
            for (int index = 0; index < instance_.choiceCountOf(id) && orders_[id].isMovable;
                 ++index) {
                const ChoiceId choice = instance_.choice(id, index);
                const MachineId machine = instance_.operation(choice).machine;
                keepIfCheaper(orders_.relocate(choice, noOperation), job);
                for (OperationId previous = orders_.firstOn(machine);
                     previous != noOperation && work_ < untilWork;
                     previous = orders_[previous].next) {
                    keepIfCheaper(orders_.relocate(choice, previous), job);
                }
            }
        }
    }

    std::array<Cost, 3> priceFor(JobId job) const {
        const std::span<const Time> completions = orders_.completions();
        return {orders_.value(),
                std::reduce(completions.begin(), completions.end()) - completions[job],
                completions[job]};
    }

    void keepIfCheaper(bool hasMoved, JobId job) {
        if (hasMoved && orders_.retime() && priceFor(job) < price_) {
            price_ = priceFor(job);
            orders_.keep();
            orders_.sortByStart();
        } else {
            orders_.undo();
        }
        work_ += 1 + orders_.takeWork();
    }

    Run& run_;
    const Instance& instance_;
    Goal goal_;
    TimedOrders orders_;
    JobReinsertion reinsertion_;
    std::array<Cost, 3> price_{};
    std::int64_t work_ = 0;
};

} // namespace

void placeMovableSteps(Run& run) {
    StepPlacer(run).run();
}

} // namespace tabuscope
