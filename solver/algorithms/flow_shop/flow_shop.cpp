#include "solver/algorithms/flow_shop/flow_shop.h"

#include "solver/algorithms/flow_shop/reinsertion.h"
#include "solver/model/portable_math.h"
#include "solver/model/steps.h"
#include "solver/search/board.h"
#include "solver/search/objections.h"

#include <fmt/format.h>

#include <numeric>

namespace tabuscope {
namespace {

/// An order of jobs that grows and improves by insertions.
class GreedyOrder {
public:
    explicit GreedyOrder(Run& run)
        : run_(run), instance_(run.instance()), poll_(run.cancellationPoll()), pricer_(instance_),
          sequence_(instance_.operationCount()), turns_(instance_.jobCount()), places_(turns_) {
        std::iota(turns_.begin(), turns_.end(), 0);
        order_.reserve(turns_.size());
    }

    std::vector<JobId>& jobs() { return order_; }
    Time makespan() const { return makespan_; }
    bool wasCut() const { return poll_.hasGivenUp(); }

    /// Where the makespan of the jobs so far is least; at the end, once the run is interrupted.
    void insert(JobId job) {
        order_.push_back(job);
        if (!poll_.givesUpAfter(workOfPricing())) {
            Reinsertion move{static_cast<int>(order_.size()) - 1};
            price({&move, 1});
            make(move);
        }
    }

    /// Reinserts the jobs in a random turn, until none lowers the makespan. All must be in the
    /// order.
    void descend() {
        const auto size = static_cast<int>(order_.size());
        const int width = std::min(size, ReinsertionPricer::batch);
        std::array<Reinsertion, ReinsertionPricer::batch> storage;
        const std::span moves(storage.data(), width);
        run_.random().shuffle(turns_);
        for (int vain = 0, turn = 0; vain < size && !poll_.givesUpAfter(workOfPricing());) {
            for (int place = 0; place < size; ++place) {
                places_[order_[place]] = place;
            }
            for (Reinsertion& move : moves) {
                move.from = places_[turns_[turn]];
                turn = turn + 1 == size ? 0 : turn + 1;
            }
            price(moves);
            // A move that changes nothing is made too, to drift across plateaus.
            const Reinsertion& best =
                *std::ranges::min_element(moves, {}, [](const Reinsertion& move) {
                    return std::pair(move.makespan, move.to == move.from);
                });
            vain = best.makespan < makespan_ ? 0 : vain + width;
            make(best);
        }
    }

    /// The operations of these jobs, which must be all.
    std::span<const OperationId> sequenceOf(std::span<const JobId> jobs) {
        putJobAfterJob(instance_, jobs, sequence_);
        return sequence_;
    }

    /// Starts the run at the order as it is.
    void start() {
        makespan_ = run_.recount(sequenceOf(order_)).value();
        run_.start(makespan_, sequence_);
    }

private:
    std::int64_t workOfPricing() const {
        return std::ssize(order_) * std::ssize(instance_.job(0).route);
    }

    void price(std::span<Reinsertion> moves) {
        pricer_.price(order_, moves);
        run_.countEvaluations(std::ssize(moves) * std::ssize(order_));
    }

    void make(const Reinsertion& move) {
        const auto from = order_.begin() + move.from;
        const auto to = order_.begin() + move.to;
        from < to ? std::rotate(from, from + 1, to + 1) : std::rotate(to, from, from + 1);
        makespan_ = move.makespan;
    }

    Run& run_;
    const Instance& instance_;
    CancellationPoll poll_;
    ReinsertionPricer pricer_;
    std::vector<JobId> order_;
    Time makespan_ = 0;
    Sequence sequence_;
    std::vector<JobId> turns_;
    /// By job.
    std::vector<int> places_;
};

std::vector<JobId> longestJobsFirst(const Instance& instance) {
    std::vector<JobId> jobs(instance.jobCount());
    std::iota(jobs.begin(), jobs.end(), 0);
    std::ranges::stable_sort(jobs, std::greater(),
                             [&](JobId job) { return instance.totalDuration(job); });
    return jobs;
}

/// `order` has the job in its new place.
Board boardOfInsertion(const Instance& instance, std::vector<JobId> order, JobId job) {
    constexpr std::ptrdiff_t farthestListed = 20;
    const Names names{instance};
    const std::ptrdiff_t chosen = std::ranges::find(order, job) - order.begin();
    std::erase(order, job);
    Board board{.title = "Places for " + instance.job(job).name,
                .columns = {"Place", "Makespan", "Status"}};
    std::vector<Time> makespans;
    for (std::ptrdiff_t place = std::max<std::ptrdiff_t>(0, chosen - farthestListed);
         place <= std::min(std::ssize(order), chosen + farthestListed); ++place) {
        std::vector<JobId> tried = order;
        tried.insert(tried.begin() + place, job);
        Sequence sequence;
        for (const JobId each : tried) {
            for (OperationId id = instance.firstOperation(each); id <= instance.lastOperation(each);
                 ++id) {
                sequence.push_back(id);
            }
        }
        Diagram diagram = diagramOf(instance, sequence);
        for (Diagram::Bar& bar : diagram.bars) {
            bar.mark = bar.job == job ? Diagram::Mark::Chosen : bar.mark;
        }
        diagram.moment = makespans.emplace_back(diagram.bars.back().times.end);
        const std::string where =
            place == 0 ? "first" : "behind " + instance.job(order[place - 1]).name;
        if (place == chosen) {
            board.diagram = diagram;
            board.sentence =
                order.empty()
                    ? fmt::format("{} has the most work, {}, and so begins the order.",
                                  instance.job(job).name, names.time(instance.totalDuration(job)))
                    : fmt::format("{} has the most work of the jobs that are left. Of its {} "
                                  "places it goes {}, where the makespan so far is least: {}.",
                                  instance.job(job).name, tried.size(), where,
                                  names.time(makespans.back()));
        }
        board.rows.push_back(
            {{where, names.time(makespans.back()), place == chosen ? "chosen" : "tried"},
             place == chosen ? Board::Row::Kind::Chosen : Board::Row::Kind::Rival,
             std::move(diagram)});
    }
    board.isTie = std::ranges::count(makespans, board.diagram.moment) > 1;
    return board;
}

/// An iteration inserts a job. Its schedule has the jobs that are still to come at the end.
void insertLongestFirst(Run& run) {
    GreedyOrder order(run);
    const std::vector<JobId> waiting = longestJobsFirst(run.instance());
    std::vector<JobId> whole = waiting;
    const std::span<const OperationId> first = order.sequenceOf(whole);
    run.start(run.recount(first).value(), first);
    for (std::size_t next = 0; next < waiting.size() && run.continues(); ++next) {
        order.insert(waiting[next]);
        if (DecisionRecorder* recorder = run.recorder()) {
            recorder->hear(
                [&] { return boardOfInsertion(run.instance(), order.jobs(), waiting[next]); });
        }
        std::ranges::copy(order.jobs(), whole.begin());
        const std::span<const OperationId> sequence = order.sequenceOf(whole);
        const Cost value = run.recount(sequence).value();
        run.offer(value, sequence);
        run.endIteration({value, sequence});
    }
}

void startGreedily(Run& run, GreedyOrder& order) {
    const Instance& instance = run.instance();
    if (run.initial().empty()) {
        std::ranges::for_each(longestJobsFirst(instance), [&](JobId job) { order.insert(job); });
    } else {
        run.start(run.recount(run.initial()).value(), run.initial());
        for (const OperationId id : run.initial()) {
            if (instance.stepOf(id) == 0) {
                order.jobs().push_back(instance.jobOf(id));
            }
        }
    }
    order.start();
}

} // namespace

Objection unlessPlainFlowShop(const Instance& instance, Objective objective) {
    if (instance.shape() != Shape::FlowShop) {
        return "it needs a flow shop, where all jobs have the same route";
    }
    if (Objection objection = unlessMakespanWithoutSetups(instance, objective)) {
        return objection;
    }
    return instance.hasReleaseDates() ? Objection("it cannot handle release dates") : std::nullopt;
}

void iterateGreedily(Run& run, const GreedySettings& settings) {
    GreedyOrder order(run);
    startGreedily(run, order);
    std::vector<JobId> current = order.jobs();
    Time value = order.makespan();
    std::vector<JobId> removed(std::min<std::size_t>(settings.removed, current.size()));
    const double temperature = settings.temperature * meanDurationOf(run.instance()) / 10;
    Random& random = run.random();
    run.nameControl(settings.tracesKicks ? "Kicks without gain" : "");
    for (int vainKicks = 0; run.continues() && run.budgetUsed() < settings.untilShare;
         ++vainKicks) {
        std::vector<JobId>& jobs = order.jobs();
        jobs = current;
        for (JobId& job : removed) {
            const auto place = jobs.begin() + random.below(static_cast<int>(jobs.size()));
            job = *place;
            jobs.erase(place);
        }
        std::ranges::for_each(removed, [&](JobId job) { order.insert(job); });
        if (order.wasCut()) {
            return;
        }
        order.descend();
        if (static_cast<double>(order.makespan() - value) <=
            -temperature * portable::log(1 - random.fraction())) {
            current = jobs;
            value = order.makespan();
        }
        if (value < run.best()) {
            run.offer(value, order.sequenceOf(current));
            vainKicks = 0;
        }
        run.endIteration({value, run.showsCurrent() ? order.sequenceOf(current)
                                                    : std::span<const OperationId>()},
                         settings.tracesKicks ? vainKicks : 0);
        if (settings.afterIteration) {
            settings.afterIteration();
        }
    }
}

Algorithm nehAlgorithm() {
    return {.id = "neh",
            .title = "NEH",
            .summary =
                "Takes the jobs of a flow shop one by one, the longest first, and inserts each "
                "where the makespan of those so far is least.",
            .citation = "Nawaz, Enscore and Ham (1983), with the acceleration of Taillard (1990)",
            .objection = unlessPlainFlowShop,
            .search = insertLongestFirst,
            .tellsDecisions = true};
}

Algorithm iteratedGreedyAlgorithm() {
    return {.id = "iterated-greedy",
            .title = "Iterated greedy",
            .summary =
                "Takes a few jobs out of a flow shop's order, puts each back in its best place, "
                "and then improves the order by insertions.",
            .citation = "Ruiz and Stützle (2007)",
            .parameters = {{.name = "removed",
                            .title = "Jobs taken out",
                            .help = "How many random jobs each iteration takes out and puts back.",
                            .defaultValue = std::int64_t{GreedySettings().removed},
                            .minimum = 1,
                            .maximum = 1000},
                           {.name = "temperature",
                            .title = "Temperature",
                            .help = "The higher, the likelier a worse order is accepted. In tenths "
                                    "of the mean duration.",
                            .defaultValue = GreedySettings().temperature,
                            .maximum = 1000}},
            .takesInitial = true,
            .objection = unlessPlainFlowShop,
            .defaultBudget = [](const Instance&,
                                const ParameterValues&) { return Budget{.seconds = 5}; },
            .search =
                [](Run& run) {
                    iterateGreedily(run, {run.parameters().integer("removed"),
                                          run.parameters().real("temperature")});
                }};
}

} // namespace tabuscope
