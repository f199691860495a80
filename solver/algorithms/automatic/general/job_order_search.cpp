#include "solver/algorithms/automatic/general/cooling_schedule.h"
#include "solver/algorithms/automatic/general/goal.h"
#include "solver/algorithms/automatic/general/job_ranking.h"
#include "solver/algorithms/automatic/general/rank_dispatcher.h"
#include "solver/algorithms/automatic/general/searches.h"
#include "solver/algorithms/automatic/general/stage_decoder.h"

namespace tabuscope {
namespace {

class JobOrderSearch {
public:
    JobOrderSearch(Run& run, JobOrderDecoder& decoder)
        : run_(run), random_(run.random()), goal_(run), decoder_(decoder), log_(run.instance()),
          order_(run.instance().jobCount()), changed_(order_),
          sequence_(run.instance().operationCount()) {}

    /// Tries settings of the ranking rule, and leaves the best order. The first few correct the
    /// prices; each later one is near the best so far.
    void tuneRanking(double untilShare) {
        constexpr int mostTries = 1500;
        constexpr int repricings = 4;
        JobRanking ranking(run_.instance(), goal_.valuation());
        JobRanking::Knobs tried = ranking.firstGuess();
        tried.penalties = decoder_.usualPenalties();
        JobRanking::Knobs best = tried;
        std::vector<Time> starts(sequence_.size());
        run_.beginPhase("Ranking jobs");
        for (int tries = 0; run_.continues() &&
                            (tries == 0 || (tries < mostTries && run_.budgetUsed() < untilShare));
             ++tries) {
            ranking.rank(tried, changed_);
            penalties_ = tried.penalties;
            const std::optional<CostDelta> cost = decode(tries < repricings);
            if (!cost) {
                return;
            }
            if (tries == 0 || isWithin(*cost, 0)) {
                best = tried;
                accept(*cost);
            }
            endIteration(0);
            if (tries < repricings && !run_.wasInterrupted()) {
                log_.writeStartsTo(starts);
                ranking.reprice(tried, starts, decoder_.completions());
            } else {
                tried = best;
                ranking.turn(tried, random_);
            }
        }
        penalties_ = best.penalties;
    }

    void anneal(double untilShare) {
        const auto jobs = static_cast<double>(order_.size());
        CoolingSchedule cooling(run_, {.firstShare = 0.2,
                                       .lastShare = 0.02,
                                       .ampleMoves = 600 * jobs * jobs,
                                       .until = untilShare});
        run_.beginPhase("Job orders");
        while (order_.size() > 1 && cooling.goesOn()) {
            drawMove();
            const std::optional<CostDelta> cost = decode(false);
            if (!cost) {
                return;
            }
            const bool isAccepted = isWithin(*cost, cooling.drawLimit());
            if (cost->energy > cost_.energy && goal_.breachOf(*cost) == goal_.breachOf(cost_)) {
                cooling.learn(cost->energy - cost_.energy, isAccepted);
            }
            if (isAccepted) {
                accept(*cost);
            }
            endIteration(cooling.temperature());
        }
    }

private:
    /// Two jobs trade places, or one goes to the other's. All orders of magnitude of their distance
    /// are about as likely.
    void drawMove() {
        const int count = static_cast<int>(order_.size());
        const int distance =
            std::clamp(static_cast<int>(portable::exp(random_.fraction() * portable::log(count))),
                       1, count - 1);
        changed_ = order_;
        const auto first = changed_.begin() + random_.below(count - distance);
        const auto other = first + distance;
        if (random_.coin()) {
            std::iter_swap(first, other);
        } else {
            std::rotate(first, random_.coin() ? first + 1 : other, other + 1);
        }
    }

    /// Of the changed order; nothing if the run is interrupted.
    std::optional<CostDelta> decode(bool logs) {
        if (logs) {
            log_.clear();
        }
        if (!decoder_.decode(changed_, penalties_, logs ? &log_ : nullptr)) {
            return std::nullopt;
        }
        return goal_.of(decoder_.completions(), decoder_.totalSetup());
    }

    /// Keeping the ceiling comes first.
    bool isWithin(const CostDelta& cost, double limit) const {
        const Cost change = goal_.breachOf(cost) - goal_.breachOf(cost_);
        return change < 0 || (change == 0 && cost.energy - cost_.energy <= limit);
    }

    void accept(const CostDelta& cost) {
        order_ = changed_;
        cost_ = cost;
        value_ = goal_.valuation().valueOf(decoder_.completions(), decoder_.totalSetup());
        if (value_ < run_.best() && goal_.breachOf(cost_) == 0 && decode(true)) {
            log_.writeTo(sequence_);
            // People who go by the sequence may choose otherwise around a pin.
            const std::optional<Cost> value =
                run_.instance().has(Feature::Needs) ? run_.recount(sequence_) : value_;
            if (value) {
                run_.offer(*value, sequence_);
            }
        }
        if (goal_.follow(run_.best())) {
            cost_ = goal_.of(decoder_.completions(), decoder_.totalSetup());
        }
    }

    void endIteration(double temperature) {
        run_.countEvaluations(1);
        run_.endIteration({value_}, temperature);
    }

    Run& run_;
    Random& random_;
    Goal goal_;
    JobOrderDecoder& decoder_;
    ChoicePenalties penalties_;
    StartLog log_;
    std::vector<JobId> order_;
    std::vector<JobId> changed_;
    Sequence sequence_;
    CostDelta cost_;
    Cost value_ = 0;
};

/// Null if the queues of a dispatcher would take too much memory.
std::unique_ptr<JobOrderDecoder> decoderFor(Run& run) {
    constexpr std::int64_t mostQueueBits = 100'000'000;
    const Instance& instance = run.instance();
    if (flowsThroughStages(instance)) {
        return std::make_unique<StageDecoder>(instance, run.cancellationPoll());
    }
    return std::int64_t{instance.jobCount()} * instance.machineCount() <= mostQueueBits
               ? std::make_unique<RankDispatcher>(instance, run.cancellationPoll())
               : nullptr;
}

} // namespace

void searchOverJobOrders(Run& run, double untilShare) {
    const std::unique_ptr<JobOrderDecoder> decoder =
        run.isInterrupted() ? nullptr : decoderFor(run);
    if (!decoder || run.isInterrupted()) {
        return;
    }
    JobOrderSearch search(run, *decoder);
    run.nameControl("Temperature");
    search.tuneRanking(0.8 * untilShare);
    if (run.continues()) {
        search.anneal(untilShare);
    }
}

} // namespace tabuscope
