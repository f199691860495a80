#include "solver/algorithms/automatic/general/rank_dispatcher.h"

#include "solver/model/steps.h"

#include <limits>

namespace tabuscope {

RankDispatcher::RankDispatcher(const Instance& instance, CancellationPoll poll)
    : JobOrderDecoder(instance), instance_(instance), poll_(std::move(poll)),
      pinsOn_(instance.machineCount()), words_(instance.jobCount() / 64 + 1),
      queues_(std::size_t{1} * words_ * instance.machineCount()),
      decisions_(instance.machineCount()) {
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const bool hasBegun = instance.isPinned(instance.firstOperation(job));
        const int parts = hasBegun ? 0 : static_cast<int>(instance.job(job).after.size());
        firstJobs_.push_back({resumptionOf(instance, job), parts, -1});
        if (parts == 0) {
            byRelease_.push_back(job);
        }
    }
    std::ranges::stable_sort(byRelease_, {}, [&](JobId job) { return firstJobs_[job].next.ready; });
    meanDuration_ = std::max(1.0, meanDurationOf(instance));
    slowness_.resize(instance.choiceCount());
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        const Time shortest = instance.shortestDuration(id);
        for (int index = 0; index < instance.choiceCountOf(id); ++index) {
            const ChoiceId choice = instance.choice(id, index);
            slowness_[choice] = instance.operation(choice).duration - shortest;
        }
    }
    for (const OperationId pinned : instance.pins()) {
        pinsOn_[instance.operation(pinned).machine].push_back(pinned);
    }
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        Station& station = firstStations_.emplace_back(
            Station{std::max(instance.machine(machine).availableFrom, instance.data().now)});
        station.isUnlimited = instance.machine(machine).isUnlimited;
        while (station.nextPin < std::ssize(pinsOn_[machine]) &&
               instance.rulesOf(pinsOn_[machine][station.nextPin]).pin->start <= station.free) {
            passPin(station, machine);
        }
    }
    if (instance.workforce() != nullptr) {
        roster_.emplace(*instance.workforce());
    }
    firstSetups_ = totalSetup_;
    ranked_.reserve(instance.jobCount());
    unranked_.reserve(instance.jobCount());
}

bool RankDispatcher::decode(std::span<const JobId> order, const ChoicePenalties& penalties,
                            StartLog* log) {
    perUnit_ = {penalties.ofIdling / meanDuration_, penalties.ofWork / meanDuration_};
    log_ = log;
    stations_ = firstStations_;
    jobs_ = firstJobs_;
    totalSetup_ = firstSetups_;
    decisions_.clear();
    if (roster_) {
        roster_->clear();
    }
    rankWithParts(order);
    const auto foresight = static_cast<Time>(meanDuration_);
    for (auto released = byRelease_.begin();
         !poll_.givesUpAfter(2 * CancellationPoll::workOfRanking);) {
        if (released != byRelease_.end() &&
            firstJobs_[*released].next.ready - foresight <= decisions_.time()) {
            announce(*released++);
        } else if (decisions_.time() < Calendar::never) {
            decide(roster_ ? nextToDecide() : decisions_.machine(), decisions_.time());
        } else {
            break;
        }
    }
    for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
        while (stations_[machine].nextPin < std::ssize(pinsOn_[machine])) {
            passPin(stations_[machine], machine);
        }
    }
    return !poll_.hasGivenUp();
}

void RankDispatcher::rankWithParts(std::span<const JobId> order) {
    ranked_.clear();
    for (const JobId next : order) {
        if (jobs_[next].rank < 0) {
            unranked_.emplace_back(next, 0);
        }
        while (!unranked_.empty()) {
            auto& [job, partsSeen] = unranked_.back();
            const std::vector<JobId>& parts = instance_.job(job).after;
            if (partsSeen == parts.size()) {
                jobs_[job].rank = static_cast<int>(ranked_.size());
                ranked_.push_back(job);
                unranked_.pop_back();
            } else if (const JobId part = parts[partsSeen++]; jobs_[part].rank < 0) {
                unranked_.emplace_back(part, 0);
            }
        }
    }
}

/// Puts its next operation into the queues of its machines.
inline void RankDispatcher::announce(JobId job) {
    const auto [next, ready] = jobs_[job].next;
    if (next > instance_.lastOperation(job)) {
        complete(job);
        return;
    }
    const int rank = jobs_[job].rank;
    for (int index = 0; index < instance_.choiceCountOf(next); ++index) {
        const MachineId machine = instance_.operation(instance_.choice(next, index)).machine;
        wordOf(machine, rank) |= std::uint64_t{1} << (rank % 64);
        ++stations_[machine].waiting;
        if (const Time time = std::max(stations_[machine].free, ready);
            time < decisions_.timeOf(machine)) {
            decisions_.set(machine, time);
        }
    }
}

void RankDispatcher::complete(JobId job) {
    completions_[job] = jobs_[job].next.ready;
    for (const JobId assembly : instance_.assembliesOf(job)) {
        // One that has begun waits for no part; any other has an operation left to announce.
        if (JobState& state = jobs_[assembly]; state.partsLeft > 0) {
            state.next.ready = std::max(state.next.ready, completions_[job]);
            if (--state.partsLeft == 0) {
                announce(assembly);
            }
        }
    }
}

inline void RankDispatcher::decide(MachineId machine, Time now) {
    Station& station = stations_[machine];
    if (station.waiting == 0) {
        decisions_.set(machine, Calendar::never);
        return;
    }
    if (now >= station.stretch.end || now < station.stretch.begin) {
        station.stretch = instance_.calendar(machine).stretchFrom(now);
        if (station.stretch.begin > now) {
            decisions_.set(machine, station.stretch.begin);
            return;
        }
    }
    const auto [choice, idling] = pick(machine, now);
    if (idling > 0) {
        decisions_.set(machine, now + idling);
    } else {
        start(slowness_[choice] > 0 ? quickerElsewhere(choice, now) : choice, now, machine);
    }
}

inline RankDispatcher::Pick RankDispatcher::pick(MachineId machine, Time now) const {
    constexpr int mostLooks = 16;
    const Station& station = stations_[machine];
    const std::uint64_t* const queue = &queues_[machine * words_];
    Pick best;
    double lowest = std::numeric_limits<double>::infinity();
    int left = station.waiting;
    int present = 0;
    for (int word = 0; left > 0; ++word) {
        for (std::uint64_t bits = queue[word]; bits != 0 && left > 0; bits &= bits - 1, --left) {
            const int rank = 64 * word + std::countr_zero(bits);
            if (rank >= lowest || present == mostLooks) {
                return best;
            }
            const auto [operation, ready] = jobs_[ranked_[rank]].next;
            present += ready <= now ? 1 : 0;
            if (rank + perUnit_.ofIdling * static_cast<double>(ready - now) >= lowest) {
                continue;
            }
            const ChoiceId choice = *instance_.choiceOn(operation, machine);
            const Time setup =
                instance_.hasSetups() ? instance_.setupBetween(station.last, choice) : 0;
            const Time idling = std::max<Time>(0, ready - now);
            const Time room = station.stretch.end - now;
            const bool missesStretch = instance_.isUnbroken(choice) &&
                                       idling + instance_.operation(choice).duration + setup > room;
            const double score =
                rank +
                perUnit_.ofIdling *
                    static_cast<double>(missesStretch ? std::max(idling, room) : idling) +
                perUnit_.ofWork * static_cast<double>(setup + slowness_[choice]);
            if (score < lowest) {
                lowest = score;
                best = {choice, idling};
            }
        }
    }
    return best;
}

int RankDispatcher::firstRankAt(MachineId machine) const {
    const std::uint64_t* const queue = &queues_[machine * words_];
    int word = 0;
    while (queue[word] == 0) {
        ++word;
    }
    return 64 * word + std::countr_zero(queue[word]);
}

/// Of the machines that decide at one time, that with the first job gets its pick of the people.
MachineId RankDispatcher::nextToDecide() const {
    constexpr int mostMachinesToCompare = 200;
    MachineId next = decisions_.machine();
    int lowest = instance_.jobCount();
    for (MachineId machine = 0; machine < std::min(instance_.machineCount(), mostMachinesToCompare);
         ++machine) {
        if (decisions_.timeOf(machine) == decisions_.time() && stations_[machine].waiting > 0 &&
            firstRankAt(machine) < lowest) {
            lowest = firstRankAt(machine);
            next = machine;
        }
    }
    return next;
}

/// A faster machine gets the operation if it is the first in its queue, and would end sooner there.
ChoiceId RankDispatcher::quickerElsewhere(ChoiceId choice, Time now) const {
    const OperationId operation = instance_.operationOf(choice);
    const int rank = jobs_[instance_.jobOf(choice)].rank;
    // The extra time is also taken from the slower machine's other work.
    constexpr int weight = 2;
    Time soonest = now + weight * slowness_[choice];
    for (int index = 0; index < instance_.choiceCountOf(operation); ++index) {
        const ChoiceId other = instance_.choice(operation, index);
        const MachineId machine = instance_.operation(other).machine;
        const Time end = std::max(now, decisions_.timeOf(machine)) + weight * slowness_[other];
        if (end < soonest && firstRankAt(machine) == rank) {
            soonest = end;
            choice = other;
        }
    }
    return choice;
}

/// If a pin is in the way, the machine instead goes on behind that.
inline void RankDispatcher::start(ChoiceId choice, Time now, MachineId deciding) {
    const auto [machine, duration, family] = instance_.operation(choice);
    const JobId job = instance_.jobOf(choice);
    Station& station = stations_[machine];
    const auto [operation, ready] = jobs_[job].next;
    const Time setup = instance_.hasSetups() ? instance_.setupBetween(station.last, choice) : 0;
    const Time plainStart = instance_.earliestStart(ready, station.free, setup);
    const bool meetsNoBreak =
        plainStart - setup >= station.stretch.begin && plainStart + duration <= station.stretch.end;
    const int rank = jobs_[job].rank;
    const Interval times =
        roster_ ? roster_->plan(instance_.workforce()->assignmentOf(operation, machine), ready,
                                instance_.setupFrom(ready, station.free), setup)
        : meetsNoBreak ? Interval{plainStart, plainStart + duration}
                       : instance_.timesOf(choice, ready, station.free, setup);
    if (roster_ && machine == deciding && roster_->firstArrival() > now) {
        // Something more urgent may be there by the time that its people are.
        decisions_.set(machine, roster_->firstArrival());
        return;
    }
    if (station.nextPin < std::ssize(pinsOn_[machine])) {
        const OperationId pinned = pinsOn_[machine][station.nextPin];
        if (times.begin >= instance_.rulesOf(pinned).pin->start ||
            !instance_.hasRoomForPin(pinned, choice, times.end)) {
            passPin(station, machine);
            decisions_.set(machine, std::max(now, station.free));
            return;
        }
    }
    for (int index = 0; index < instance_.choiceCountOf(operation); ++index) {
        const MachineId other = instance_.operation(instance_.choice(operation, index)).machine;
        wordOf(other, rank) &= ~(std::uint64_t{1} << (rank % 64));
        --stations_[other].waiting;
    }
    if (roster_) {
        roster_->commit();
    }
    if (log_ != nullptr) {
        log_->add(choice, times.begin);
    }
    totalSetup_ += setup;
    if (!station.isUnlimited) {
        station.free = times.end;
        station.last = choice;
    }
    decisions_.set(machine, station.waiting > 0 ? std::max(now, station.free) : Calendar::never);
    jobs_[job].next = {operation + 1, times.end + instance_.waitAfter(choice)};
    announce(job);
}

void RankDispatcher::passPin(Station& station, MachineId machine) {
    const OperationId pinned = pinsOn_[machine][station.nextPin++];
    totalSetup_ += instance_.setupBetween(std::exchange(station.last, pinned), pinned);
    if (!station.isUnlimited) {
        station.free = std::max(station.free, instance_.timesOf(pinned, 0, 0, 0).end);
    }
}

} // namespace tabuscope
