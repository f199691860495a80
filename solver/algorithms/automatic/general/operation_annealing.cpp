#include "solver/algorithms/automatic/general/cooling_schedule.h"
#include "solver/algorithms/automatic/general/job_reinsertion.h"
#include "solver/algorithms/automatic/general/searches.h"
#include "solver/algorithms/automatic/general/timed_orders.h"

namespace tabuscope {
namespace {

/// With nights or a cost of moves, most rises are either tiny or steep, and the share of those that
/// are accepted tells little. The temperature then follows what a job costs that is one step late.
CoolingSchedule::Plan coolingFor(const Instance& instance, const Goal& goal) {
    const double steps = instance.operationCount();
    const bool hasCliffs = instance.has(Feature::Calendars) || goal.anchor() != nullptr;
    if (hasCliffs && goal.costOfStep() > 0) {
        return {.firstShare = goal.anchor() != nullptr || instance.has(Feature::Needs) ? 1.4 : 2.4,
                .lastShare = 0.22,
                .ampleMoves = steps * steps * steps,
                .scale = goal.costOfStep()};
    }
    return {.firstShare = 0.18, .lastShare = 0.025, .ampleMoves = 6000 * steps};
}

/// For each unit of work in small moves. A large shop has too little time to polish its start, and
/// gains more by that, unless a few jobs are what is wrong with it.
double workOfLargeMoves(const Instance& instance, const Goal& goal) {
    const double smallness = goal.isInTime() && goal.anchor() == nullptr
                                 ? std::clamp(550.0 / instance.operationCount(), 0.2, 1.0)
                                 : 1;
    // A large move does not see the people.
    const double usual = instance.has(Feature::Needs) ? 0.3 : 1.5;
    return goal.costOfStep() > 0 ? usual * smallness * smallness : 0;
}

class OperationAnnealing {
public:
    OperationAnnealing(Teammate& teammate, std::int64_t mostWork)
        : teammate_(teammate), run_(teammate.run()), instance_(run_.instance()),
          random_(run_.random()), goal_(run_), orders_(instance_, goal_, run_.cancellationPoll()),
          reinsertion_(instance_, goal_, orders_, random_),
          cooling_(run_, coolingFor(instance_, goal_)), mostWork_(mostWork) {}

    void run() {
        constexpr int workOfDrawing = 8;
        constexpr std::int64_t passesBetweenSorts = 200;
        run_.nameControl("Temperature");
        run_.beginPhase("Single operations");
        if (!goOnFromBest()) {
            return;
        }
        std::int64_t work = 0;
        std::int64_t nextSort = 0;
        const double shareOfLarge = workOfLargeMoves(instance_, goal_);
        double creditOfLarge = 0;
        while (work < mostWork_ &&
               cooling_.goesOn(static_cast<double>(work) / static_cast<double>(mostWork_)) &&
               meetIfDue(cooling_.progress())) {
            const bool isLarge = creditOfLarge > 0;
            isLarge ? tryLargeMove() : trySmallMove();
            const std::int64_t spent = workOfDrawing + orders_.takeWork();
            creditOfLarge += (isLarge ? -1 : shareOfLarge) * static_cast<double>(spent);
            work += spent;
            if (orders_.givesUpAfter(CancellationPoll::workOfRanking * spent)) {
                return;
            }
            if (work > nextSort) {
                if (!orders_.sortByStart()) {
                    return;
                }
                takeValue();
                nextSort = work + passesBetweenSorts * instance_.operationCount();
            }
            run_.endIteration(
                {value_, run_.showsCurrent() ? orders_.sequence() : std::span<const ChoiceId>()},
                cooling_.temperature());
        }
    }

private:
    /// In the second half, all threads go on from the best that any has found, four times. Each
    /// sends its own a little earlier, so that the others have it by then. False if the run ends
    /// meanwhile.
    bool meetIfDue(double progress) {
        if (progress > nextMeeting_ && !std::exchange(hasSent_, true)) {
            teammate_.send(run_.best(), run_.bestSequence());
        } else if (progress > nextMeeting_ + 0.01) {
            nextMeeting_ += 0.125;
            hasSent_ = false;
            return goOnFromBest();
        }
        return true;
    }

    bool goOnFromBest() {
        teammate_.receive([](const Solution&) {});
        if (!orders_.assign(run_.bestSequence())) {
            return false;
        }
        goal_.follow(orders_.completions());
        value_ = orders_.value();
        return true;
    }

    void trySmallMove() {
        constexpr int mostDraws = 40;
        for (int draws = 1; !drawMove(); ++draws) {
            if (draws == mostDraws) {
                return;
            }
        }
        // A loss this far beyond the limit is seldom made good further on.
        const double margin = goal_.costOfStep() > 0 ? goal_.costOfStep() : TimedOrders::unlimited;
        const double limit = cooling_.drawLimit();
        const bool isTimed = orders_.retime(limit, margin);
        const double rise = orders_.change().energy;
        if (rise > 0 && orders_.breach() == 0 && (isTimed || rise > limit)) {
            cooling_.learn(rise, isTimed && rise <= limit);
        }
        keepIfWithin(isTimed, limit);
    }

    void tryLargeMove() {
        if (!reinsertion_.draw()) {
            orders_.undo();
            return;
        }
        // It leaves loose ends for the small moves, so it may rise further than they.
        constexpr double leniency = 2.5;
        const double limit = leniency * cooling_.drawLimit() + advanceOnGain();
        const bool isTimed = orders_.retime(limit, 3 * goal_.costOfStep());
        const bool hasChanged = orders_.change().energy != 0;
        if (keepIfWithin(isTimed, limit) && hasChanged) {
            run_.markLifted(reinsertion_.jobs());
        }
    }

    /// One job may bear much of the value, as a rush order does. It gets ahead only by upsetting
    /// many others, most of which recover in time. So early on, its gain counts several times.
    double advanceOnGain() const {
        if (!goal_.isInTime()) {
            return 0;
        }
        const double gain = reinsertion_.gainOfFirstJob() - 0.05 * static_cast<double>(value_);
        return 4 * std::max(0.0, 1 - 2 * cooling_.progress()) * std::max(0.0, gain);
    }

    bool keepIfWithin(bool isTimed, double limit) {
        run_.countEvaluations(1);
        if (!isTimed || orders_.breach() > 0 || orders_.change().energy > limit) {
            orders_.undo();
            return false;
        }
        orders_.keep();
        takeValue();
        return true;
    }

    void takeValue() {
        value_ = orders_.value();
        assert(run_.isValueOf(value_, orders_.sequence()));
        if (value_ < run_.best()) {
            run_.offer(value_, orders_.sequence());
            goal_.follow(orders_.completions());
        }
    }

    /// False if the move that was drawn cannot be made.
    bool drawMove() {
        const OperationId operation = random_.below(instance_.operationCount());
        const bool towardEnd = random_.coin();
        // One that does not queue has little to gain.
        if (!orders_[operation].isMovable ||
            (orders_[operation].run.begin == orders_.readyTimeOf(operation) &&
             random_.chance(0.75))) {
            return false;
        }
        if (instance_.has(Feature::Needs) && random_.chance(0.15)) {
            const int places = 1 + random_.below(2 * instance_.machineCount());
            return orders_.shiftTurn(operation,
                                     orders_[operation].position + (towardEnd ? places : -places));
        }
        const bool hasRoute = instance_.job(instance_.jobOf(operation)).route.size() > 1;
        return hasRoute && random_.chance(0.15) ? shiftWithItsJob(operation, towardEnd)
                                                : moveAlone(operation, towardEnd);
    }

    /// To a near place on one of its machines, perhaps in exchange for the one that stands there.
    bool moveAlone(OperationId operation, bool towardEnd) {
        const ChoiceId choice =
            instance_.choice(operation, random_.below(instance_.choiceCountOf(operation)));
        const MachineId machine = instance_.operation(choice).machine;
        const MachineId formerMachine = orders_[operation].machine;
        const OperationId formerPrevious = orders_[operation].previous;
        const int places = random_.below(random_.chance(0.1) ? 1 << random_.below(6) : 2);
        const OperationId previous =
            machine == formerMachine
                ? placeBeyond(operation, places + 1, towardEnd)
                : walk(machine, orders_.lastBefore(operation, machine), places, towardEnd);
        if (!orders_.relocate(choice, previous)) {
            return false;
        }
        const OperationId partner = towardEnd ? previous : orders_[operation].next;
        if (partner == noOperation || partner == formerPrevious || !orders_[partner].isMovable ||
            !random_.chance(0.3)) {
            return true;
        }
        // If the partner cannot go there, the first half is a move of its own.
        if (const std::optional<ChoiceId> back = instance_.choiceOn(partner, formerMachine)) {
            orders_.relocate(*back, formerPrevious);
        }
        return true;
    }

    /// An operation that waits for its job gains nothing from an earlier place alone. So the steps
    /// that are in its way go along, the foremost first.
    bool shiftWithItsJob(OperationId operation, bool towardEnd) {
        const JobId job = instance_.jobOf(operation);
        const int step = towardEnd ? 1 : -1;
        const auto withinJob = [&](OperationId id) {
            return std::clamp(id, instance_.firstOperation(job), instance_.lastOperation(job));
        };
        constexpr int reach = TimedOrders::mostRelocations - 1;
        const OperationId foremost = withinJob(operation + reach * step);
        const OperationId hindmost =
            random_.coin() ? operation : withinJob(foremost - reach * step);
        const int places = 1 + random_.below(2);
        bool hasMoved = false;
        for (OperationId id = foremost; id != hindmost - step; id -= step) {
            hasMoved |= orders_[id].isMovable &&
                        orders_.relocate(orders_[id].choice, placeBeyond(id, places, towardEnd));
        }
        return hasMoved;
    }

    /// What the operation would follow if it passed this many on its machine.
    OperationId placeBeyond(OperationId operation, int places, bool towardEnd) const {
        return walk(orders_[operation].machine, towardEnd ? operation : orders_[operation].previous,
                    places, towardEnd);
    }

    /// `noOperation` stands for the place before the machine's first.
    OperationId walk(MachineId machine, OperationId from, int places, bool towardEnd) const {
        for (; places > 0; --places) {
            if (!towardEnd) {
                from = from == noOperation ? from : orders_[from].previous;
            } else if (const OperationId next =
                           from == noOperation ? orders_.firstOn(machine) : orders_[from].next;
                       next != noOperation) {
                from = next;
            }
        }
        return from;
    }

    Teammate& teammate_;
    Run& run_;
    const Instance& instance_;
    Random& random_;
    Goal goal_;
    TimedOrders orders_;
    JobReinsertion reinsertion_;
    CoolingSchedule cooling_;
    std::int64_t mostWork_;
    Cost value_ = 0;
    double nextMeeting_ = 0.5;
    bool hasSent_ = false;
};

} // namespace

void annealOperations(Teammate& teammate) {
    if (teammate.run().continues() && !teammate.run().isInterrupted()) {
        OperationAnnealing(teammate, std::numeric_limits<std::int64_t>::max()).run();
    }
}

void annealBriefly(Run& run, std::int64_t work) {
    if (run.continues()) {
        Team::search(run, 1, 0, [work](Teammate& alone) { OperationAnnealing(alone, work).run(); });
    }
}

} // namespace tabuscope
