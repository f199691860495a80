#include "solver/planning/insertion.h"

#include "solver/model/schedule.h"
#include "solver/model/valuation.h"
#include "solver/planning/plan_builder.h"

#include <numeric>

namespace tabuscope {
namespace {

class Inserter {
public:
    Inserter(const Instance& instance, Objective objective, const Sequence& kept, Placing placing)
        : instance_(instance), valuation_(instance, objective), placing_(placing),
          choices_(instance.operationCount(), noOperation), trial_(instance, choices_) {
        for (const ChoiceId choice : kept) {
            choices_[instance.operationOf(choice)] = choice;
        }
        listTheLoose();
        for (const ChoiceId choice : kept) {
            trial_.place(instance.operationOf(choice));
        }
        finishTrial();
        best_ = trial_.sequence();
    }

    Sequence run() && {
        // Counted in operations that are timed. What is left over at the limit stays at the end.
        constexpr std::int64_t usualWork = 600'000;
        constexpr std::int64_t mostWork = 30'000'000;
        constexpr std::int64_t workBesideTrials = 16;
        const std::int64_t size = instance_.operationCount();
        std::int64_t work = 0;
        for (const OperationId operation : loose_) {
            const std::int64_t slots =
                std::max<std::int64_t>(2, usualWork / size / std::ssize(loose_));
            work += (slots + workBesideTrials) * size;
            if (work > mostWork) {
                break;
            }
            insert(operation, slots);
        }
        return std::move(best_);
    }

private:
    using Price = std::array<Cost, 3>;
    /// How a trial places the job's later steps.
    enum class Rest { PushingIn, InGaps };

    /// The most urgent first.
    void listTheLoose() {
        for (OperationId id = 0; id < instance_.operationCount(); ++id) {
            if (isLoose(id)) {
                loose_.push_back(id);
            }
        }
        std::ranges::stable_sort(loose_, {}, [&](OperationId id) {
            return instance_.dueOrHorizon(instance_.jobOf(id));
        });
    }

    bool isLoose(OperationId operation) const {
        return operation != noOperation && choices_[operation] == noOperation;
    }

    void finishTrial() {
        for (const OperationId operation : loose_) {
            trial_.place(operation);
        }
    }

    Price priceOf(const Timetable& timetable, JobId job) const {
        const std::span<const Time> completions = timetable.readyTimes();
        const Cost value = valuation_.valueOf(completions, timetable.totalSetup());
        const Time own = completions[job];
        const Time others = std::reduce(completions.begin(), completions.end()) - own;
        return placing_ == Placing::Cheapest   ? Price{value, others, own}
               : placing_ == Placing::Harmless ? Price{others, own, value}
                                               : Price{own, value, others};
    }

    /// Takes the settled operations of the best sequence in order of time.
    void layOut(JobId job) {
        Timetable timetable(instance_);
        starts_.resize(instance_.operationCount());
        order_.clear();
        for (const ChoiceId choice : best_) {
            const OperationId operation = instance_.operationOf(choice);
            starts_[operation] = timetable.append(choice).begin;
            if (!isLoose(operation)) {
                order_.push_back(operation);
            }
        }
        std::ranges::stable_sort(order_, {}, [&](OperationId id) { return starts_[id]; });
        bestPrice_ = priceOf(timetable, job);
    }

    /// The places in the order that lie behind its predecessors and before work on its machines.
    std::vector<std::pair<int, ChoiceId>> slotsFor(OperationId operation) const {
        std::vector<bool> precedes(instance_.operationCount());
        instance_.forEachJobPredecessor(operation, [&](OperationId id) { precedes[id] = true; });
        std::vector<std::pair<int, ChoiceId>> slots;
        for (int place = 0; place < std::ssize(order_); ++place) {
            const OperationId other = order_[place];
            if (precedes[other] || starts_[other] < instance_.data().now) {
                slots.clear();
            } else if (const auto choice = choiceBeside(operation, other)) {
                slots.emplace_back(place, *choice);
            }
        }
        for (int index = 0; index < instance_.choiceCountOf(operation); ++index) {
            slots.emplace_back(std::ssize(order_), instance_.choice(operation, index));
        }
        return slots;
    }

    std::optional<ChoiceId> choiceBeside(OperationId operation, OperationId other) const {
        return instance_.choiceOn(operation, instance_.operation(choices_[other]).machine);
    }

    bool fitsBefore(const PlanBuilder& builder, ChoiceId choice, int place) const {
        return place == std::ssize(order_) ||
               builder.timetable().timesOf(choice).end <= starts_[order_[place]];
    }

    /// Where there are too many slots, it tries the first ones, the first gaps and a sample.
    void insert(OperationId operation, std::int64_t mostSlots) {
        layOut(instance_.jobOf(operation));
        const std::vector<std::pair<int, ChoiceId>> slots = slotsFor(operation);
        const std::int64_t firstSlots = mostSlots / 2;
        const std::int64_t stride = std::ssize(slots) / firstSlots + 1;
        int gapsLeft = 2;
        PlanBuilder front(instance_, choices_);
        for (int placed = 0, rank = 0; const auto& [place, choice] : slots) {
            for (; placed < place; ++placed) {
                front.place(order_[placed]);
            }
            const bool isGap = fitsBefore(front, choice, place) && gapsLeft-- > 0;
            if (isGap || rank < firstSlots || rank % stride == 0 ||
                std::ssize(slots) <= mostSlots) {
                tryAt(front, place, choice, Rest::InGaps);
                if (isLoose(instance_.jobSuccessor(operation))) {
                    tryAt(front, place, choice, Rest::PushingIn);
                }
            }
            ++rank;
        }
        choices_[operation] = *std::ranges::find_if(
            best_, [&](ChoiceId choice) { return instance_.operationOf(choice) == operation; });
    }

    void tryAt(const PlanBuilder& front, int place, ChoiceId choice, Rest rest) {
        const OperationId operation = instance_.operationOf(choice);
        const JobId job = instance_.jobOf(operation);
        trial_ = front;
        trial_.place(operation, choice);
        for (OperationId next = instance_.jobSuccessor(operation); place < std::ssize(order_);
             ++place) {
            while (isLoose(next) && placeIfDue(next, place, rest)) {
                next = instance_.jobSuccessor(next);
            }
            trial_.place(order_[place]);
        }
        finishTrial();
        if (const Price price = priceOf(trial_.timetable(), job); price < bestPrice_) {
            bestPrice_ = price;
            best_ = trial_.sequence();
        }
    }

    bool placeIfDue(OperationId operation, int place, Rest rest) {
        if (trial_.timetable().readyTimes()[instance_.jobOf(operation)] > starts_[order_[place]]) {
            return false;
        }
        const std::optional<ChoiceId> choice = choiceBeside(operation, order_[place]);
        if (rest == Rest::PushingIn) {
            trial_.place(operation);
        } else if (choice && fitsBefore(trial_, *choice, place)) {
            trial_.place(operation, *choice);
        }
        return trial_.isPlaced(operation);
    }

    const Instance& instance_;
    Valuation valuation_;
    Placing placing_;
    /// By operation; `noOperation` while it is loose.
    std::vector<ChoiceId> choices_;
    std::vector<OperationId> loose_;
    PlanBuilder trial_;
    Sequence best_;
    Price bestPrice_{};
    std::vector<OperationId> order_;
    std::vector<Time> starts_;
};

} // namespace

Sequence withTheRestInserted(const Instance& instance, Objective objective, const Sequence& kept,
                             Placing placing) {
    return isSequenceOf(instance, kept) ? kept : Inserter(instance, objective, kept, placing).run();
}

} // namespace tabuscope
