#include "solver/algorithms/automatic/shared/evolution.h"
#include "solver/algorithms/automatic/shop/recombination.h"
#include "solver/algorithms/automatic/shop/searches.h"
#include "solver/algorithms/automatic/shop/tardiness_moves.h"

namespace tabuscope {
namespace {

/// What it costs to delay a typical job by a typical operation.
double typicalCost(const Instance& instance) {
    double work = 0;
    double weight = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        work += static_cast<double>(instance.totalDuration(job));
        weight += static_cast<double>(instance.job(job).weight);
    }
    return std::max(1.0, work / instance.operationCount() * weight / instance.jobCount());
}

class TardinessBreeder : public Breeder {
public:
    explicit TardinessBreeder(Run& run)
        : run_(run), recombination_(run.instance(), run.random(), run.cancellationPoll()),
          search_(run) {}

    /// A large shop has one founder for each thread, as annealing it takes most of the budget.
    EvolutionSettings settings() const override {
        if (isLarge()) {
            return {.mostMembers = 8, .foundingShare = 0, .closeShare = 0.15};
        }
        return {.mostMembers = 30, .foundingShare = 0.002, .closeShare = 0.3};
    }

    void randomise(Sequence& sequence) override { recombination_.randomise(sequence); }

    void cross(Sequence& sequence, const Sequence& other) override {
        Random& random = run_.random();
        if (sequence == other || random.chance(0.7)) {
            recombination_.shiftJobs(sequence);
        } else {
            recombination_.walkToward(sequence, other, 0.3 + 0.2 * random.fraction());
        }
    }

    void improve(Solution& solution, double control) override {
        search_.improve(solution, isLarge() ? 100 : 50, control);
    }

    void mature(Solution& solution, double control) override {
        if (isLarge()) {
            const double unit = typicalCost(run_.instance());
            search_.anneal(solution, {.first = 5 * unit, .last = 0.5 * unit, .budgetShare = 0.55},
                           control);
        } else {
            improve(solution, control);
        }
    }

private:
    bool isLarge() const { return run_.instance().operationCount() > 150; }

    Run& run_;
    Recombination recombination_;
    TardinessSearch search_;
};

} // namespace

std::unique_ptr<Breeder> tardinessBreeder(Run& run) {
    return std::make_unique<TardinessBreeder>(run);
}

} // namespace tabuscope
