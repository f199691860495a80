#include "solver/algorithms/dispatch/dispatch.h"

#include "solver/algorithms/dispatch/bookings.h"
#include "solver/algorithms/dispatch/priority.h"
#include "solver/algorithms/dispatch/start_log.h"
#include "solver/model/timetable.h"

#include <limits>
#include <queue>
#include <utility>
#include <vector>

namespace tabuscope {
namespace {

/// A rule that changes over time looks at every waiting operation, unless that would take more
/// than about this many looks in all; then it looks at those with the earliest due dates.
constexpr int mostLooks = 10'000'000;
constexpr int shortestScan = 16;

using RankedOperation = std::pair<double, ChoiceId>;

struct Station {
    /// A heap with the lowest rank in front.
    std::vector<RankedOperation> queue;
    Time queuedWork = 0;
    Time freeAt = 0;
    OperationId last = noOperation;
    bool decisionPending = false;
};

struct ShopEvent {
    Time time = 0;
    /// At one time, all operations arrive before any machine decides.
    enum class Kind { Arrival, Decision } kind = Kind::Arrival;
    /// Set once a machine knows what it wants people for: the priority of that. So the most urgent
    /// work of all machines gets them.
    std::optional<double> claim{};
    /// The operation that arrives, or the machine that decides.
    int subject = 0;

    auto operator<=>(const ShopEvent&) const = default;
};

/// What only a real shop needs.
struct RealShop {
    explicit RealShop(const Instance& instance)
        : bookings(instance), log(instance), isTaken(instance.operationCount()) {
        for (JobId job = 0; job < instance.jobCount(); ++job) {
            jobs.push_back(resumptionOf(instance, job));
            // A job that has begun waits for no part.
            const bool isPinned = instance.isPinned(instance.firstOperation(job));
            partsLeft.push_back(isPinned ? 0 : std::ssize(instance.job(job).after));
        }
    }

    Bookings bookings;
    StartLog log;
    /// An operation waits in the queues of all its machines, and leaves the others only later.
    std::vector<bool> isTaken;
    std::vector<Resumption> jobs;
    std::vector<std::ptrdiff_t> partsLeft;
};

class Dispatcher {
public:
    Dispatcher(const Instance& instance, Rule rule, double lookahead, CancellationPoll& poll,
               const std::function<void(const Dispatched&)>& witness)
        : instance_(instance), poll_(poll), witness_(witness),
          priority_(instance, rule, lookahead, poll), stations_(instance.machineCount()),
          arrivals_(instance.operationCount()),
          scanLength_(std::max(shortestScan, mostLooks / instance.choiceCount())) {
        if (!instance.isClassic()) {
            real_.emplace(instance);
        }
    }

    /// If the poll gives up, that of a classic instance is not complete.
    Sequence run() && {
        for (MachineId machine = 0; machine < instance_.machineCount(); ++machine) {
            stations_[machine].freeAt =
                std::max(instance_.machine(machine).availableFrom, instance_.data().now);
        }
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            if (!real_) {
                announce(instance_.firstOperation(job), instance_.job(job).release);
            } else if (instance_.job(job).after.empty() ||
                       instance_.isPinned(instance_.firstOperation(job))) {
                resume(job);
            }
        }
        sequence_.reserve(instance_.operationCount());
        while (!events_.empty() && !poll_.givesUpAfter(CancellationPoll::workOfRanking)) {
            const ShopEvent event = events_.top();
            events_.pop();
            if (event.kind == ShopEvent::Kind::Arrival) {
                arrive(event.subject, event.time);
            } else {
                decide(event.subject, event.time, event.claim.has_value());
            }
        }
        if (real_) {
            bookTheRest();
            real_->log.writeTo(sequence_);
            return aroundPins(instance_, std::move(sequence_));
        }
        return std::move(sequence_);
    }

private:
    void announce(OperationId id, Time arrival) {
        events_.push({arrival, ShopEvent::Kind::Arrival, {}, id});
    }

    void arrive(OperationId id, Time now) {
        arrivals_[id] = now;
        const double rank = priority_.onArrival(id, now);
        for (int index = 0; index < instance_.choiceCountOf(id); ++index) {
            const ChoiceId choice = instance_.choice(id, index);
            const Operation& operation = instance_.operation(choice);
            Station& station = stations_[operation.machine];
            station.queue.emplace_back(rank, choice);
            std::ranges::push_heap(station.queue, std::greater{});
            station.queuedWork += operation.duration;
            if (!std::exchange(station.decisionPending, true)) {
                events_.push({std::max(now, station.freeAt),
                              ShopEvent::Kind::Decision,
                              {},
                              operation.machine});
            }
        }
    }

    void decide(MachineId machine, Time now, bool hasClaimed) {
        Station& station = stations_[machine];
        if (real_) {
            const Time opening =
                instance_.calendar(machine).stretchFrom(std::max(now, station.freeAt)).begin;
            if (opening > now) {
                events_.push({opening, ShopEvent::Kind::Decision, {}, machine});
                return;
            }
        }
        const Decision decision{now, station.last,
                                static_cast<double>(station.queuedWork) /
                                    static_cast<double>(station.queue.size())};
        if (priority_.changesOverTime()) {
            bringMostUrgentToFront(station, decision);
        }
        if (instance_.has(Feature::Needs) && waitsForPeople(machine, decision, hasClaimed)) {
            return;
        }
        std::ranges::pop_heap(station.queue, std::greater{});
        const ChoiceId chosen = station.queue.back().second;
        station.queue.pop_back();
        station.queuedWork -= instance_.operation(chosen).duration;
        if (!real_) {
            append(chosen, station);
            tell(decision, chosen, chosen,
                 {station.freeAt - instance_.operation(chosen).duration, station.freeAt});
        } else if (!isTaken(chosen)) {
            const Bookings::Slot slot = book(instance_.operationOf(chosen));
            tell(decision, chosen, slot.choice, slot.times);
            resume(instance_.jobOf(chosen));
        }
        station.decisionPending = !station.queue.empty();
        if (station.decisionPending) {
            events_.push({std::max(now, station.freeAt), ShopEvent::Kind::Decision, {}, machine});
        }
    }

    /// If so, the machine decides again when they come: something more urgent may arrive.
    bool waitsForPeople(MachineId machine, const Decision& decision, bool hasClaimed) {
        std::vector<RankedOperation>& queue = stations_[machine].queue;
        const ChoiceId choice = queue.front().second;
        if (instance_.needsOf(choice).empty() || isTaken(choice)) {
            return false;
        }
        const OperationId id = instance_.operationOf(choice);
        const Time staffed =
            real_->bookings.bestSlot(id, real_->jobs[instance_.jobOf(id)].ready).staffedFrom;
        if (hasClaimed && staffed <= decision.now) {
            return false;
        }
        std::ranges::pop_heap(queue, std::greater{});
        queue.back().first = priority_.onArrival(id, arrivals_[id]);
        events_.push({std::max(staffed, decision.now), ShopEvent::Kind::Decision,
                      priority_.changesOverTime() ? priority_.atDecision(choice, decision)
                                                  : queue.back().first,
                      machine});
        std::ranges::push_heap(queue, std::greater{});
        return true;
    }

    void tell(const Decision& decision, ChoiceId taken, ChoiceId placed, Interval times) const {
        if (!witness_) {
            return;
        }
        const auto ranked = [&](ChoiceId choice) {
            const OperationId id = instance_.operationOf(choice);
            return RankedOperation{priority_.changesOverTime()
                                       ? priority_.atDecision(choice, decision)
                                       : priority_.onArrival(id, arrivals_[id]),
                                   choice};
        };
        witness_({decision.now, taken, placed, times, [&] {
                      std::vector waiting{ranked(taken)};
                      for (const auto& [rank, choice] :
                           stations_[instance_.operation(taken).machine].queue) {
                          if (!isTaken(choice)) {
                              waiting.push_back(ranked(choice));
                          }
                      }
                      return waiting;
                  }});
    }

    void append(OperationId id, Station& station) {
        sequence_.push_back(id);
        const Time setup = instance_.setupBetween(std::exchange(station.last, id), id);
        station.freeAt = instance_.earliestStart(arrivals_[id], station.freeAt, setup) +
                         instance_.operation(id).duration;
        if (const OperationId next = instance_.jobSuccessor(id); next != noOperation) {
            announce(next, station.freeAt);
        }
    }

    bool isTaken(ChoiceId id) const { return real_ && real_->isTaken[instance_.operationOf(id)]; }

    /// On the machine that ends it first, which need not be the one that chose it.
    Bookings::Slot book(OperationId id) {
        Resumption& job = real_->jobs[instance_.jobOf(id)];
        const Bookings::Slot slot = real_->bookings.bestSlot(id, job.ready);
        real_->bookings.book(slot);
        real_->log.add(slot.choice, slot.times.begin);
        real_->isTaken[id] = true;
        job = {id + 1, slot.times.end + instance_.waitAfter(id)};
        Station& station = stations_[instance_.operation(slot.choice).machine];
        if (slot.times.end >= station.freeAt &&
            !instance_.machine(instance_.operation(slot.choice).machine).isUnlimited) {
            station.freeAt = slot.times.end;
            station.last = slot.choice;
        }
        return slot;
    }

    /// Announces the job's next operation or, if it is complete, the assemblies that it frees.
    void resume(JobId job) {
        const auto [next, ready] = real_->jobs[job];
        if (next <= instance_.lastOperation(job)) {
            announce(next, ready);
            return;
        }
        for (const JobId assembly : instance_.assembliesOf(job)) {
            if (real_->partsLeft[assembly] > 0) {
                Resumption& state = real_->jobs[assembly];
                state.ready = std::max(state.ready, ready);
                if (--real_->partsLeft[assembly] == 0) {
                    announce(state.next, state.ready);
                }
            }
        }
    }

    /// Job by job. Something is left only if the poll has given up.
    void bookTheRest() {
        for (const JobId job : instance_.jobsInOrder()) {
            Resumption& state = real_->jobs[job];
            for (const JobId part : instance_.job(job).after) {
                if (real_->partsLeft[job] > 0) {
                    state.ready = std::max(state.ready, real_->jobs[part].ready);
                }
            }
            while (state.next <= instance_.lastOperation(job)) {
                book(state.next);
            }
        }
    }

    void bringMostUrgentToFront(Station& station, const Decision& decision) const {
        std::vector<RankedOperation>& queue = station.queue;
        const int waiting = static_cast<int>(queue.size());

        if (poll_.givesUpAfter(std::min(waiting, scanLength_))) {
            return;
        }
        RankedOperation best;
        int bestAt = 0;
        for (int at = 0; at < std::min(waiting, scanLength_); ++at) {
            const ChoiceId operation = queue[at].second;
            if (isTaken(operation)) {
                bestAt = at;
                break;
            }
            const RankedOperation ranked{priority_.atDecision(operation, decision), operation};
            if (at == 0 || ranked < best) {
                best = ranked;
                bestAt = at;
            }
        }
        queue[bestAt].first = -std::numeric_limits<double>::infinity();
        std::push_heap(queue.begin(), queue.begin() + bestAt + 1, std::greater{});
    }

    const Instance& instance_;
    CancellationPoll& poll_;
    const std::function<void(const Dispatched&)>& witness_;
    Priority priority_;
    std::vector<Station> stations_;
    std::vector<Time> arrivals_;
    int scanLength_;
    std::priority_queue<ShopEvent, std::vector<ShopEvent>, std::greater<>> events_;
    Sequence sequence_;
    std::optional<RealShop> real_;
};

void completeInTurns(const Instance& instance, Sequence& sequence) {
    std::vector<OperationId> next(instance.jobCount());
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        next[job] = instance.firstOperation(job);
    }
    for (const OperationId done : sequence) {
        next[instance.jobOf(done)] = instance.jobSuccessor(done);
    }
    for (std::erase(next, noOperation); !next.empty(); std::erase(next, noOperation)) {
        for (OperationId& operation : next) {
            sequence.push_back(operation);
            operation = instance.jobSuccessor(operation);
        }
    }
}

} // namespace

Sequence dispatch(const Instance& instance, Rule rule, double lookahead, CancellationPoll poll,
                  const std::function<void(const Dispatched&)>& witness) {
    Sequence sequence;
    if (!poll.givesUpAfter(instance.operationCount()) || !instance.isClassic()) {
        sequence = Dispatcher(instance, rule, lookahead, poll, witness).run();
    }
    if (poll.hasGivenUp() && instance.isClassic()) {
        completeInTurns(instance, sequence);
    }
    return sequence;
}

} // namespace tabuscope
