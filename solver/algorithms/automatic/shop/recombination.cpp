#include "solver/algorithms/automatic/shop/recombination.h"

#include "solver/model/steps.h"

#include <numeric>
#include <tuple>
#include <utility>

namespace tabuscope {

Recombination::Recombination(const Instance& instance, Random& random, CancellationPoll poll)
    : instance_(instance), random_(random), poll_(std::move(poll)), counts_(instance.jobCount()),
      jobReady_(instance.jobCount()), ranking_(instance.jobCount()),
      guidePosition_(instance.choiceCount()), positionsOn_(instance.machineCount()),
      starts_(instance.operationCount()), busyOn_(instance.machineCount()),
      lastOn_(instance.machineCount()) {
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        positionsOn_[machine].reserve(instance.operationsOn(machine).size());
        busyOn_[machine].reserve(instance.operationsOn(machine).size());
    }
}

void Recombination::randomise(Sequence& sequence) {
    random_.shuffle(sequence);
    std::ranges::fill(counts_, 0);
    for (OperationId& operation : sequence) {
        const JobId job = instance_.jobOf(operation);
        operation = randomChoice(instance_.firstOperation(job) + counts_[job]++);
    }
    simulate(sequence, true);
    sortByStart(sequence);
}

void Recombination::rankJobs(Sequence& sequence, std::span<const double> slopes) {
    for (JobId job = 0; job < instance_.jobCount(); ++job) {
        ranking_[job] = {slopes[job] + random_.fraction(), job};
    }
    std::ranges::sort(ranking_);
    putJobAfterJob(instance_, std::views::values(ranking_), sequence);
    simulate(sequence, true);
    sortByStart(sequence);
}

/// The shorter of two.
ChoiceId Recombination::randomChoice(OperationId operation) {
    const int count = instance_.choiceCountOf(operation);
    if (count == 1) {
        return operation;
    }
    const ChoiceId one = instance_.choice(operation, random_.below(count));
    const ChoiceId other = instance_.choice(operation, random_.below(count));
    return instance_.operation(other).duration < instance_.operation(one).duration ? other : one;
}

void Recombination::walkToward(Sequence& sequence, const Sequence& guide, double share) {
    for (int at = 0; at < std::ssize(guide); ++at) {
        guidePosition_[instance_.operationOf(guide[at])] = at;
    }
    if (instance_.has(Feature::Choices)) {
        for (ChoiceId& choice : sequence) {
            const int at = guidePosition_[instance_.operationOf(choice)];
            choice = random_.chance(share) ? guide[at] : choice;
            guidePosition_[choice] = at;
        }
    }
    auto left = static_cast<std::int64_t>(share * static_cast<double>(pairsInOtherOrder(sequence)));
    // Both sequences agree with the routes, so no swap toward the guide can break one.
    for (std::size_t parity = 0; left > 0 && !poll_.givesUpAfter(std::ssize(sequence));
         parity ^= 1) {
        std::uint64_t coins = 0;
        for (std::size_t at = parity; at + 1 < sequence.size(); at += 2) {
            coins = at / 2 % 64 == 0 ? random_.next() : coins >> 1;
            const OperationId first = sequence[at];
            const OperationId second = sequence[at + 1];
            const bool swaps =
                (guidePosition_[first] > guidePosition_[second] ? coins & 1 : 0) != 0;
            sequence[at] = swaps ? second : first;
            sequence[at + 1] = swaps ? first : second;
            left -=
                swaps && instance_.operation(first).machine == instance_.operation(second).machine;
        }
    }
}

std::int64_t Recombination::pairsInOtherOrder(const Sequence& sequence) {
    for (std::vector<int>& positions : positionsOn_) {
        positions.clear();
    }
    std::int64_t pairs = 0;
    for (const OperationId operation : sequence) {
        std::vector<int>& positions = positionsOn_[instance_.operation(operation).machine];
        const auto place = std::ranges::upper_bound(positions, guidePosition_[operation]);
        pairs += positions.end() - place;
        if (poll_.givesUpAfter(CancellationPoll::workOfRanking + (positions.end() - place))) {
            break;
        }
        positions.insert(place, guidePosition_[operation]);
    }
    return pairs;
}

void Recombination::shiftJobs(Sequence& sequence) {
    simulate(sequence, false);
    const auto shift = [&](JobId job, Time offset) {
        for (OperationId id = instance_.firstOperation(job); id <= instance_.lastOperation(job);
             ++id) {
            starts_[id] += offset;
        }
    };
    const JobId job = random_.below(instance_.jobCount());
    const JobId other = random_.below(instance_.jobCount());
    if (job == other || random_.coin()) {
        shift(job, random_.between(-instance_.totalDuration(job), instance_.totalDuration(job)));
    } else {
        const Time apart =
            starts_[instance_.lastOperation(other)] - starts_[instance_.lastOperation(job)];
        shift(job, apart);
        shift(other, -apart);
    }
    sortByStart(sequence);
    simulate(sequence, true);
    sortByStart(sequence);
}

/// Computes the starts. With setups a gap changes its neighbours too, so none is filled.
void Recombination::simulate(const Sequence& sequence, bool fillsGaps) {
    for (std::vector<Busy>& busy : busyOn_) {
        busy.clear();
    }
    std::ranges::fill(lastOn_, noOperation);
    for (JobId job = 0; job < instance_.jobCount(); ++job) {
        jobReady_[job] = instance_.job(job).release;
    }
    for (const ChoiceId id : sequence) {
        const auto [machine, duration, family] = instance_.operation(id);
        Time& ready = jobReady_[instance_.jobOf(id)];
        const Time setup = instance_.setupBetween(std::exchange(lastOn_[machine], id), id);
        std::vector<Busy>& busy = busyOn_[machine];
        const auto startBefore = [&](auto next) {
            const Time free =
                next == busy.begin() ? instance_.machine(machine).availableFrom : next[-1].end;
            return instance_.earliestStart(ready, free, setup);
        };
        auto next = fillsGaps && !instance_.hasSetups()
                        ? std::ranges::lower_bound(busy, ready + duration, {}, &Busy::start)
                        : busy.end();
        if (poll_.givesUpAfter(CancellationPoll::workOfRanking + (busy.end() - next))) {
            return;
        }
        while (next != busy.end() && startBefore(next) + duration > next->start) {
            ++next;
        }
        const Time start = starts_[instance_.operationOf(id)] = startBefore(next);
        ready = start + duration;
        busy.insert(next, {start, ready});
    }
}

void Recombination::sortByStart(Sequence& sequence) {
    sortCancellably(std::span(sequence), poll_, [&](ChoiceId one, ChoiceId other) {
        const OperationId a = instance_.operationOf(one);
        const OperationId b = instance_.operationOf(other);
        return starts_[a] != starts_[b] ? starts_[a] < starts_[b]
                                        : std::tuple(instance_.operation(one).duration, a) <
                                              std::tuple(instance_.operation(other).duration, b);
    });
}

} // namespace tabuscope
