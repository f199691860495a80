#include "solver/algorithms/classical/classical.h"
#include "solver/search/board.h"
#include "solver/search/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <queue>

namespace tabuscope {
namespace {

class Lawler {
public:
    explicit Lawler(Run& run)
        : run_(run), instance_(run.instance()), successorsLeft_(instance_.jobCount()),
          ends_(successorsLeft_.size()) {}

    void solve() {
        // Of those that may go last, the one that is due last costs least.
        std::priority_queue<std::pair<Time, JobId>> mayGoLast;
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            end_ += instance_.totalDuration(job);
            successorsLeft_[job] = std::ssize(instance_.assembliesOf(job));
            if (successorsLeft_[job] == 0) {
                mayGoLast.emplace(instance_.dueOrHorizon(job), job);
            }
        }
        Sequence order;
        while (!mayGoLast.empty()) {
            const JobId last = order.emplace_back(mayGoLast.top().second);
            mayGoLast.pop();
            if (DecisionRecorder* recorder = run_.recorder()) {
                recorder->hear([&] { return boardOf(last); });
            }
            ends_[last] = end_;
            end_ -= instance_.totalDuration(last);
            for (const JobId earlier : instance_.job(last).after) {
                if (--successorsLeft_[earlier] == 0) {
                    mayGoLast.emplace(instance_.dueOrHorizon(earlier), earlier);
                }
            }
        }
        std::ranges::reverse(order);
        finishWithOptimum(run_, order);
    }

private:
    Time costIfLast(JobId job) const {
        return std::max<Time>(0, end_ - instance_.dueOrHorizon(job));
    }

    Board boardOf(JobId last) const {
        using Mark = Diagram::Mark;
        using Kind = Board::Row::Kind;
        const Names names{instance_};
        Board board{.title = "Who may go last?",
                    .columns = {"Job", "Due", "Late by", "Status"},
                    .diagram = {.moment = end_}};
        Sequence free;
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            if (!ends_[job] && successorsLeft_[job] > 0) {
                const JobId later = *std::ranges::find_if(
                    instance_.assembliesOf(job), [this](JobId each) { return !ends_[each]; });
                board.rows.push_back(
                    {{names.job(job), names.due(job), "–", "before " + names.job(later)},
                     Kind::Bystander});
                board.diagram.lanes.push_back(names.job(job));
                continue;
            }
            const Time end = ends_[job].value_or(end_);
            board.diagram
                .addAlone(instance_, job, {end - instance_.totalDuration(job), end},
                          ends_[job]    ? Mark::Placed
                          : job == last ? Mark::Chosen
                                        : Mark::NotPlaced)
                .due = instance_.job(job).due;
            if (!ends_[job]) {
                free.push_back(job);
                board.rows.push_back({{names.job(job), names.due(job), names.time(costIfLast(job)),
                                       job == last ? "chosen" : "may"},
                                      job == last ? Kind::Chosen : Kind::Rival});
            }
        }
        const std::string choice =
            free.size() == 1
                ? fmt::format("Only {} may go last, and it is", names.job(last))
                : fmt::format("{} may go last. {} is due last and so costs least: it is",
                              names.jobs(free), names.job(last));
        board.sentence = fmt::format(
            "The jobs that are left end at {}. {} {}.", names.time(end_), choice,
            costIfLast(last) > 0 ? "late by " + names.time(costIfLast(last)) : "on time");
        return board;
    }

    Run& run_;
    const Instance& instance_;
    /// Of the jobs that are not placed yet.
    Time end_ = 0;
    std::vector<std::ptrdiff_t> successorsLeft_;
    std::vector<std::optional<Time>> ends_;
};

} // namespace

Algorithm lawlerAlgorithm() {
    return {.id = "lawler",
            .title = "Lawler's algorithm",
            .summary = "Builds the order from the back. Of the jobs that no other has to follow, "
                       "it puts last the one that would be least late.",
            .citation = "Lawler (1973)",
            .objection =
                [](const Instance& instance, Objective objective) {
                    return unlessOneMachineFor(Objective::MaximumTardiness, instance, objective);
                },
            .search = [](Run& run) { Lawler(run).solve(); },
            .handles = {Feature::Assemblies},
            .tellsDecisions = true};
}

} // namespace tabuscope
