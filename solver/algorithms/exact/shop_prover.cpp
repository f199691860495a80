#include "solver/algorithms/exact/prover.h"
#include "solver/algorithms/exact/target_search.h"

#include <fmt/core.h>

namespace tabuscope {
namespace {

constexpr std::int64_t mostPairs = 100'000;

/// One search tries to beat the best value. Another, with a part of the work, tries a target just
/// above the lower bound, which is easier to refute. So the bound rises even where the first cannot
/// finish.
class ShopProver final : public Prover {
public:
    explicit ShopProver(Run& run) : run_(run), hopeless_(run.best() - 1) {}

    bool advance(std::int64_t work) override {
        constexpr std::int64_t portion = 2'000'000;
        for (credit_ += work; credit_ > 0 && run_.continues() && !run_.isInterrupted();) {
            const bool isHalving = run_.lowerBound() < std::min(hopeless_, run_.best() - 1);
            const bool raises =
                isHalving || (++turns_ % 6 == 0 && run_.lowerBound() < run_.best() - 1);
            raises ? raiseBound(isHalving, portion) : beatBest(portion);
        }
        return true;
    }

private:
    void beatBest(std::int64_t work) {
        if (!main_) {
            main_.emplace(run_.instance(), run_.objective(), run_.best() - 1);
            main_->guideBy(scheduleOf(run_.instance(), run_.bestSequence()));
        } else if (main_->target() >= run_.best()) {
            main_->lowerTarget(run_.best() - 1);
            main_->guideBy(scheduleOf(run_.instance(), run_.bestSequence()));
        }
        search(*main_, work);
    }

    /// At first it halves the gap with brief tries, and then takes small steps for as long as each
    /// needs.
    void raiseBound(bool isHalving, std::int64_t work) {
        constexpr std::int64_t briefTry = 3;
        const Cost bound = run_.lowerBound();
        if (!low_ || low_->target() < bound || low_->target() >= run_.best()) {
            const Cost step = isHalving ? (std::min(hopeless_, run_.best() - 1) - bound) / 2
                                        : (run_.best() - bound) / 8;
            low_.emplace(run_.instance(), run_.objective(), bound + step);
            low_->guideBy(scheduleOf(run_.instance(), run_.bestSequence()));
            credit_ -= low_->work();
            lowSince_ = low_->work();
        }
        search(*low_, work);
        if (isHalving && low_->target() >= run_.lowerBound() &&
            low_->work() - lowSince_ >= briefTry * work) {
            hopeless_ = low_->target();
            low_.reset();
        }
    }

    void search(TargetSearch& search, std::int64_t work) {
        const std::int64_t before = search.work();
        const TargetSearch::Outcome outcome = search.searchUntil(before + work);
        credit_ -= search.work() - before;
        if (outcome == TargetSearch::Outcome::Refuted) {
            run_.raiseLowerBound(search.target() + 1);
        } else if (outcome == TargetSearch::Outcome::Found) {
            const Sequence sequence = search.sequence();
            run_.start(run_.recount(sequence).value(), sequence);
        }
    }

    Run& run_;
    std::optional<TargetSearch> main_;
    std::optional<TargetSearch> low_;
    std::int64_t lowSince_ = 0;
    /// A brief try does not refute this target.
    Cost hopeless_;
    std::int64_t credit_ = 0;
    std::int64_t turns_ = 0;
};

} // namespace

std::int64_t pairsToOrder(const Instance& instance) {
    std::int64_t pairs = 0;
    const auto add = [&](std::int64_t count) { pairs += count * (count - 1) / 2; };
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        add(std::ssize(instance.operationsOn(machine)));
    }
    for (OperationId id = 0; id < instance.operationCount() && instance.has(Feature::Choices);
         ++id) {
        add(instance.choiceCountOf(id));
    }
    return pairs;
}

Objection objectionToShopProof(const Instance& instance, Objective objective) {
    constexpr int mostOperations = 20'000;
    if (!isDecidedByOneJob(objective)) {
        return fmt::format("in a shop it proves the makespan and maximum tardiness, not {}",
                           factsOf(objective).name);
    }
    if (instance.hasSetups() || instance.has(Feature::Calendars) || instance.has(Feature::Pins)) {
        return "it cannot handle setup times, calendars or pins";
    }
    if (instance.operationCount() > mostOperations || pairsToOrder(instance) > mostPairs) {
        return fmt::format(
            "it takes at most {} operations, and {} pairs of them that may share a machine",
            mostOperations, mostPairs);
    }
    return std::nullopt;
}

std::unique_ptr<Prover> shopProver(Run& run) {
    return std::make_unique<ShopProver>(run);
}

} // namespace tabuscope
