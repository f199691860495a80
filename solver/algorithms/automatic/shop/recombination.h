#pragma once

#include "solver/model/cancellation_poll.h"
#include "solver/model/instance.h"
#include "solver/model/random.h"

namespace tabuscope {

/// Ways to make a new sequence of a shop from old ones. None allocates. If the poll gives up,
/// the sequence that is left may contradict the routes.
class Recombination {
public:
    Recombination(const Instance& instance, Random& random, CancellationPoll poll = {});

    void randomise(Sequence& sequence);

    /// Takes whole jobs by their slopes, each blurred at random by up to a half, and puts each
    /// operation into the first gap that fits.
    void rankJobs(Sequence& sequence, std::span<const double> slopes);

    /// Path relinking: swaps random neighbours that `guide` has the other way round, until this
    /// share of the machines' pairs on which the two differ has been turned. About that share of
    /// the operations also go to their machines in the guide.
    void walkToward(Sequence& sequence, const Sequence& guide, double share);

    /// Moves a whole job earlier or later, or lets two trade their completions, and then puts each
    /// operation into the first gap that fits. No chain of swaps gets there easily.
    void shiftJobs(Sequence& sequence);

private:
    struct Busy {
        Time start = 0;
        Time end = 0;
    };

    ChoiceId randomChoice(OperationId operation);
    std::int64_t pairsInOtherOrder(const Sequence& sequence);
    void simulate(const Sequence& sequence, bool fillsGaps);
    void sortByStart(Sequence& sequence);

    const Instance& instance_;
    Random& random_;
    CancellationPoll poll_;
    std::vector<int> counts_;
    std::vector<Time> jobReady_;
    std::vector<std::pair<double, JobId>> ranking_;
    std::vector<int> guidePosition_;
    std::vector<std::vector<int>> positionsOn_;
    std::vector<Time> starts_;
    std::vector<std::vector<Busy>> busyOn_;
    std::vector<OperationId> lastOn_;
};

} // namespace tabuscope
