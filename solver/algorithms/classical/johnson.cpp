#include "solver/algorithms/classical/classical.h"
#include "solver/search/board.h"
#include "solver/search/objections.h"
#include "solver/search/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace tabuscope {
namespace {

class Johnson {
public:
    explicit Johnson(Run& run)
        : run_(run), instance_(run.instance()), order_(instance_.jobCount()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, {}, [this](JobId job) {
            const bool isShortFirst = setOf(job) == Set::ShortFirst;
            return std::tuple(
                setOf(job) == Set::OneStep, firstMachineOf(job) != firstMachineOf(0), setOf(job),
                isShortFirst ? routeOf(job).front().duration : -routeOf(job).back().duration);
        });
    }

    void solve() {
        for (std::size_t place = 0; run_.recorder() != nullptr && place < order_.size(); ++place) {
            run_.recorder()->hear([&] { return boardOf(place); });
        }
        finishWithOptimum(run_, sequenceOf(order_));
    }

private:
    enum class Set { ShortFirst, ShortSecond, OneStep };

    const std::vector<Operation>& routeOf(JobId job) const { return instance_.job(job).route; }
    MachineId firstMachineOf(JobId job) const { return routeOf(job).front().machine; }
    Set setOf(JobId job) const {
        const std::vector<Operation>& route = routeOf(job);
        return route.size() == 1                       ? Set::OneStep
               : route[0].duration < route[1].duration ? Set::ShortFirst
                                                       : Set::ShortSecond;
    }

    /// Jackson's rule: a machine takes the jobs that begin there, and then those that end there.
    Sequence sequenceOf(std::span<const JobId> jobs) const {
        Sequence sequence;
        for (const int step : {0, 1}) {
            for (const JobId job : jobs) {
                if (step < std::ssize(routeOf(job))) {
                    sequence.push_back(instance_.firstOperation(job) + step);
                }
            }
        }
        return sequence;
    }

    std::string reasonFor(JobId job) const {
        const Names names{instance_};
        const OperationId first = instance_.firstOperation(job);
        if (setOf(job) == Set::OneStep) {
            return fmt::format("{} visits only {}. It goes between the jobs that begin there and "
                               "those that end there.",
                               names.job(first), names.machine(first));
        }
        const bool isShortFirst = setOf(job) == Set::ShortFirst;
        const std::string among =
            instance_.shape() == Shape::FlowShop
                ? ""
                : fmt::format("Of the jobs that begin on {}: ", names.machine(first));
        return among +
               (isShortFirst
                    ? fmt::format("Set 1 goes first, as its jobs are quicker on {0} than on {1}. "
                                  "Of those left, {2} is quickest on {0}, with {3}.",
                                  names.machine(first), names.machine(first + 1), names.job(first),
                                  names.time(routeOf(job)[0].duration))
                    : fmt::format("Set 2 follows, whose jobs are no quicker on {0} than on {1}. Of "
                                  "those left, {2} is slowest on {1}, with {3}.",
                                  names.machine(first), names.machine(first + 1), names.job(first),
                                  names.time(routeOf(job)[1].duration)));
    }

    Board boardOf(std::size_t place) const {
        using Kind = Board::Row::Kind;
        const Names names{instance_};
        const JobId next = order_[place];
        const std::span<const JobId> placed = std::span(order_).first(place + 1);
        Board board{.sentence = reasonFor(next),
                    .title = "The two sets",
                    .columns = {"Job", "First", "Second", "Set", "Status"},
                    .diagram = diagramOf(instance_, sequenceOf(placed))};
        for (Diagram::Bar& bar : board.diagram.bars) {
            bar.mark = bar.job == next ? Diagram::Mark::Chosen : bar.mark;
        }
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            const bool hasTwo = setOf(job) != Set::OneStep;
            board.rows.push_back(
                {{instance_.job(job).name, names.time(routeOf(job)[0].duration),
                  hasTwo ? names.time(routeOf(job)[1].duration) : "–",
                  hasTwo ? std::to_string(static_cast<int>(setOf(job)) + 1) : "–", ""}});
        }
        for (const JobId job : placed) {
            board.rows[job].cells.back() = job == next ? "chosen" : "placed";
            board.rows[job].kind = job == next ? Kind::Chosen : Kind::Bystander;
        }
        return board;
    }

    Run& run_;
    const Instance& instance_;
    std::vector<JobId> order_;
};

Objection objectionToJohnson(const Instance& instance, Objective objective) {
    if (instance.machineCount() != 2 || instance.isReentrant()) {
        return "it needs two machines, which no job visits twice";
    }
    if (Objection objection = unlessMakespanWithoutSetups(instance, objective)) {
        return objection;
    }
    return instance.hasReleaseDates() ? Objection("it cannot handle release dates") : std::nullopt;
}

} // namespace

Algorithm johnsonAlgorithm() {
    return {.id = "johnson",
            .title = "Johnson's rule",
            .summary = "For two machines: jobs with a short first step go early, and those with a "
                       "short second step go late. Jackson's rule widens it to the job shop.",
            .citation = "Johnson (1954); Jackson (1956)",
            .objection = objectionToJohnson,
            .search = [](Run& run) { Johnson(run).solve(); },
            .tellsDecisions = true};
}

} // namespace tabuscope
