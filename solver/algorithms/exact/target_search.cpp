#include "solver/algorithms/exact/target_search.h"

#include <bit>
#include <tuple>

namespace tabuscope {
namespace {

/// 1, 1, 2, 1, 1, 2, 4, and so on, from index 1.
int lubyTerm(unsigned index) {
    while (!std::has_single_bit(index + 1)) {
        index -= std::bit_floor(index) - 1;
    }
    return static_cast<int>((index + 1) / 2);
}

} // namespace

TargetSearch::TargetSearch(const Instance& instance, Objective objective, Cost target)
    : instance_(instance), valuation_(instance, objective), target_(target),
      origin_{propagator_.addTime(0, 0)}, isChosen_(instance.choiceCount(), Propagator::always),
      analysis_(build()) {
    lowerTarget(target);
}

Propagator& TargetSearch::build() {
    for (OperationId id = 0; id < instance_.operationCount(); ++id) {
        addOperation(id);
    }
    for (OperationId id = 0; id < instance_.operationCount(); ++id) {
        instance_.forEachJobPredecessor(id, [&](OperationId earlier) {
            propagator_.addArc(Propagator::always, ends_[earlier], starts_[id],
                               instance_.waitAfter(earlier));
        });
    }
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        addMachine(machine);
    }
    return propagator_;
}

void TargetSearch::addOperation(OperationId id) {
    const Time ready = std::max(instance_.job(instance_.jobOf(id)).release, instance_.data().now);
    const Instant start{propagator_.addTime(ready, instance_.horizon())};
    const int count = instance_.choiceCountOf(id);
    const Instant end = count == 1 ? Instant{start.side, instance_.operation(id).duration}
                                   : Instant{propagator_.addTime(ready, instance_.horizon())};
    starts_.push_back(start);
    ends_.push_back(end);
    std::vector<Literal> chosen;
    for (int index = 0; index < count; ++index) {
        const ChoiceId choice = instance_.choice(id, index);
        const Operation& work = instance_.operation(choice);
        if (count > 1) {
            isChosen_[choice] = propagator_.addFlag();
            questions_.push_back({isChosen_[choice], isChosen_[choice], choice});
            propagator_.addArc(isChosen_[choice], start, end, work.duration);
        }
        if (const Time available = instance_.machine(work.machine).availableFrom;
            available > ready) {
            propagator_.addArc(isChosen_[choice], origin_, start, available);
        }
        for (const Literal other : chosen) {
            propagator_.addRule({opposite(other), opposite(isChosen_[choice])});
        }
        chosen.push_back(isChosen_[choice]);
    }
    if (count > 1) {
        propagator_.addArc(Propagator::always, start, end, instance_.shortestDuration(id));
        propagator_.addRule(std::move(chosen));
    }
}

/// Returns the literals for each of the two orders.
std::pair<Literal, Literal> TargetSearch::addPair(ChoiceId one, ChoiceId other) {
    const auto addOrder = [this](Literal literal, ChoiceId first, ChoiceId second) {
        propagator_.addArc(literal, ends_[instance_.operationOf(first)],
                           starts_[instance_.operationOf(second)], 0);
        propagator_.addRule({opposite(literal), isChosen_[first]});
        propagator_.addRule({opposite(literal), isChosen_[second]});
    };
    const Literal forward = propagator_.addFlag();
    questions_.push_back({forward, forward, one, other});
    Literal backward = opposite(forward);
    // Where one may run elsewhere, neither order need hold.
    if (isChosen_[one] != Propagator::always || isChosen_[other] != Propagator::always) {
        backward = propagator_.addFlag();
        questions_.push_back({backward, backward, other, one});
        propagator_.addRule(
            {opposite(isChosen_[one]), opposite(isChosen_[other]), forward, backward});
        propagator_.addRule({opposite(forward), opposite(backward)});
    }
    addOrder(forward, one, other);
    addOrder(backward, other, one);
    return {forward, backward};
}

void TargetSearch::addMachine(MachineId machine) {
    const std::span<const ChoiceId> choices = instance_.operationsOn(machine);
    const std::size_t count = choices.size();
    std::vector<MachineRules::Task> tasks;
    std::vector<Literal> precedes(count * count, opposite(Propagator::always));
    for (std::size_t later = 0; later < count; ++later) {
        const OperationId id = instance_.operationOf(choices[later]);
        tasks.push_back({starts_[id], ends_[id], instance_.operation(choices[later]).duration,
                         isChosen_[choices[later]]});
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            std::tie(precedes[later * count + earlier], precedes[earlier * count + later]) =
                instance_.jobOf(choices[earlier]) == instance_.jobOf(id)
                    ? std::pair(Propagator::always, opposite(Propagator::always))
                    : addPair(choices[earlier], choices[later]);
        }
    }
    ownWork_ += 100 * std::ssize(precedes);
    machines_.emplace_back(std::move(tasks), std::move(precedes));
    machines_.push_back(machines_.back().mirrored());
}

void TargetSearch::lowerTarget(Cost target) {
    target_ = target;
    propagator_.backtrackTo(0);
    for (JobId job = 0; job < instance_.jobCount() && !propagator_.hasConflict(); ++job) {
        const OperationId last = instance_.lastOperation(job);
        if (const auto [due, weight] = valuation_.termsOf(job); weight > 0) {
            propagator_.conclude(ends_[last].negated(), instance_.waitAfter(last) - due - target);
        }
    }
}

void TargetSearch::guideBy(const Schedule& schedule) {
    const auto isTaken = [&](ChoiceId choice) {
        return schedule.choiceOf(instance_.operationOf(choice)) == choice;
    };
    const auto startOf = [&](ChoiceId choice) {
        return schedule.starts[instance_.operationOf(choice)];
    };
    for (auto& [guess, literal, first, second] : questions_) {
        const bool holds =
            isTaken(first) &&
            (second == noOperation || (isTaken(second) && startOf(first) <= startOf(second)));
        guess = holds ? literal : opposite(literal);
    }
}

std::int64_t TargetSearch::work() const {
    constexpr std::int64_t nanosecondsEach = 4;
    return nanosecondsEach * (ownWork_ + propagator_.work() + analysis_.work());
}

bool TargetSearch::consultMachines() {
    return std::ranges::all_of(machines_, [this](MachineRules& machine) {
        const std::int64_t before = machine.work();
        const bool isConsistent = machine.propagate(propagator_);
        ownWork_ += (machine.work() - before) / 2;
        return isConsistent;
    });
}

TargetSearch::Outcome TargetSearch::searchUntil(std::int64_t work) {
    constexpr std::int64_t portion = 100'000;
    while (this->work() < work) {
        if (!propagator_.propagate(portion) || (propagator_.isSettled() && !consultMachines())) {
            if (!analysis_.resolve()) {
                return Outcome::Refuted;
            }
        } else if (!propagator_.isSettled()) {
            continue;
        } else if (analysis_.conflicts() >= nextRestart_) {
            restart();
        } else if (const Question* question = nextQuestion()) {
            propagator_.decide(question->guess);
        } else {
            return Outcome::Found;
        }
    }
    return Outcome::Open;
}

void TargetSearch::restart() {
    constexpr int shortestRun = 100;
    constexpr int growth = 200;
    constexpr int limit = 100'000;
    nextRestart_ = analysis_.conflicts() + shortestRun * lubyTerm(++restarts_);
    propagator_.backtrackTo(0);
    std::erase_if(questions_, [this](const Question& question) {
        return !propagator_.isOpen(question.literal);
    });
    if (propagator_.learnedCount() > mostLearned_) {
        propagator_.forget(analysis_.conflicts());
        mostLearned_ = std::min<std::int64_t>(mostLearned_ + growth, limit);
    }
}

/// The one that has been in most conflicts of late.
const TargetSearch::Question* TargetSearch::nextQuestion() {
    const Question* best = nullptr;
    double bestActivity = -1;
    for (const Question& question : questions_) {
        const double activity = analysis_.activities()[question.literal / 2];
        if (activity > bestActivity && propagator_.isOpen(question.literal)) {
            best = &question;
            bestActivity = activity;
        }
    }
    ownWork_ += std::ssize(questions_) / 4;
    return best;
}

Sequence TargetSearch::sequence() const {
    std::vector<Time> starts(instance_.operationCount());
    std::vector<ChoiceId> choices(instance_.has(Feature::Choices) ? starts.size() : 0);
    for (ChoiceId choice = 0; choice < instance_.choiceCount(); ++choice) {
        const OperationId id = instance_.operationOf(choice);
        starts[id] = propagator_.least(starts_[id]);
        if (!choices.empty() && propagator_.holds(isChosen_[choice])) {
            choices[id] = choice;
        }
    }
    return sequenceOf(instance_,
                      scheduleWithStarts(instance_, std::move(starts), std::move(choices)));
}

} // namespace tabuscope
