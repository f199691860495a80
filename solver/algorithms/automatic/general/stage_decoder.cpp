#include "solver/algorithms/automatic/general/stage_decoder.h"

#include <limits>

namespace tabuscope {

bool flowsThroughStages(const Instance& instance) {
    const std::size_t stages = instance.job(0).route.size();
    if (instance.hasSetups() || !instance.features().without({Feature::Choices}).empty() ||
        std::ranges::any_of(instance.data().jobs,
                            [&](const Job& job) { return job.route.size() != stages; })) {
        return false;
    }
    const auto stageOf = [&](ChoiceId choice) {
        return instance.stepOf(instance.operationOf(choice));
    };
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        const std::span<const ChoiceId> choices = instance.operationsOn(machine);
        if (std::ranges::adjacent_find(choices, std::not_equal_to{}, stageOf) != choices.end()) {
            return false;
        }
    }
    return true;
}

StageDecoder::StageDecoder(const Instance& instance, CancellationPoll poll)
    : JobOrderDecoder(instance), instance_(instance), poll_(std::move(poll)),
      stages_(instance.operationCount() / instance.jobCount()), free_(instance.machineCount()),
      arrivals_(instance.jobCount()) {
    for (int stage = 0; stage < stages_; ++stage) {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            const OperationId operation = instance.firstOperation(job) + stage;
            firstOption_.push_back(static_cast<int>(options_.size()));
            for (int index = 0; index < instance.choiceCountOf(operation); ++index) {
                const ChoiceId choice = instance.choice(operation, index);
                const auto [machine, duration, family] = instance.operation(choice);
                options_.push_back({duration, duration, machine, choice});
            }
        }
    }
    firstOption_.push_back(static_cast<int>(options_.size()));
}

bool StageDecoder::decode(std::span<const JobId> order, const ChoicePenalties& penalties,
                          StartLog* log) {
    // Any more could overflow.
    constexpr double highestPenalty = 6;
    if (std::exchange(pricedFor_, penalties.ofWork) != penalties.ofWork) {
        for (Option& option : options_) {
            option.price =
                option.duration + static_cast<Time>(std::min(penalties.ofWork, highestPenalty) *
                                                    static_cast<double>(option.duration));
        }
    }
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        free_[machine] = instance_.machine(machine).availableFrom;
    }
    std::ranges::transform(order, arrivals_.begin(),
                           [&](JobId job) { return Arrival{instance_.job(job).release, job}; });
    for (int stage = 0; stage < stages_; ++stage) {
        if (poll_.givesUpAfter(std::ssize(options_) / stages_ + 1)) {
            return false;
        }
        runStage(stage, log);
    }
    for (const auto [time, job] : arrivals_) {
        completions_[job] = time;
    }
    return true;
}

void StageDecoder::runStage(int stage, StartLog* log) {
    // Machines that are out of step by more than this many jobs only leave the order less sorted.
    constexpr int mostOvertaken = 64;
    const int* const firstOption = &firstOption_[stage * arrivals_.size()];
    const bool isLast = stage + 1 == stages_;
    for (int at = 0; at < std::ssize(arrivals_); ++at) {
        const auto [ready, job] = arrivals_[at];
        const Option* best = nullptr;
        Time lowest = std::numeric_limits<Time>::max();
        for (const Option& option :
             std::span(&options_[firstOption[job]], firstOption[job + 1] - firstOption[job])) {
            const Time price = std::max(ready, free_[option.machine]) + option.price;
            best = price < lowest ? &option : best;
            lowest = std::min(lowest, price);
        }
        const Time start = std::max(ready, free_[best->machine]);
        const Time end = free_[best->machine] = start + best->duration;
        if (log != nullptr) {
            log->add(best->choice, start);
        }
        int place = at;
        for (const int first = isLast ? at : std::max(0, at - mostOvertaken);
             place > first && arrivals_[place - 1].time > end; --place) {
            arrivals_[place] = arrivals_[place - 1];
        }
        arrivals_[place] = {end, job};
    }
}

} // namespace tabuscope
