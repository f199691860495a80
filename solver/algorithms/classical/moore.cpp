#include "solver/algorithms/classical/classical.h"
#include "solver/search/board.h"
#include "solver/search/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <queue>

namespace tabuscope {
namespace {

class Moore {
public:
    explicit Moore(Run& run)
        : run_(run), instance_(run.instance()), byDue_(instance_.jobCount()),
          isAside_(byDue_.size()) {
        std::iota(byDue_.begin(), byDue_.end(), 0);
        std::ranges::stable_sort(byDue_, {},
                                 [this](JobId job) { return instance_.dueOrHorizon(job); });
    }

    void solve() {
        std::priority_queue<std::pair<Time, JobId>> longest;
        Time end = 0;
        for (const JobId job : byDue_) {
            longest.emplace(instance_.totalDuration(job), job);
            end += instance_.totalDuration(job);
            if (end > instance_.dueOrHorizon(job)) {
                const auto [duration, aside] = longest.top();
                tell(job, aside);
                isAside_[aside] = true;
                end -= duration;
                longest.pop();
            }
        }
        tell(noOperation, noOperation);
        finishWithOptimum(run_, order());
    }

private:
    Sequence order() const {
        Sequence jobs = byDue_;
        std::ranges::stable_partition(jobs, [this](JobId job) { return !isAside_[job]; });
        return jobs;
    }

    void tell(JobId late, JobId aside) const {
        if (DecisionRecorder* recorder = run_.recorder()) {
            recorder->hear([&] { return boardOf(late, aside); });
        }
    }

    Board boardOf(JobId late, JobId aside) const {
        using Mark = Diagram::Mark;
        using Kind = Board::Row::Kind;
        const Names names{instance_};
        Board board{.sentence = fmt::format("No job that is kept is late now. Those put aside go "
                                            "last, and their number is the least possible: {}.",
                                            std::count(isAside_.begin(), isAside_.end(), true)),
                    .title = "By due date",
                    .columns = {"Job", "Takes", "Ends", "Due", "Status"},
                    .diagram = {.flag = "First late job"}};
        Time end = 0;
        bool isRival = late != noOperation;
        for (const JobId job : order()) {
            const Time duration = instance_.totalDuration(job);
            end += duration;
            const auto [mark, status] = job == aside    ? std::pair(Mark::Chosen, "goes")
                                        : job == late   ? std::pair(Mark::Flagged, "late")
                                        : isAside_[job] ? std::pair(Mark::NotPlaced, "aside")
                                                        : std::pair(Mark::Placed, "");
            board.diagram.addAlone(instance_, job, {end - duration, end}, mark).due =
                instance_.job(job).due;
            board.rows.push_back(
                {{names.job(job), names.time(duration), names.time(end), names.due(job), status},
                 job == aside ? Kind::Chosen
                 : isRival    ? Kind::Rival
                              : Kind::Bystander});
            if (job == late) {
                isRival = false;
                board.sentence =
                    fmt::format("By due date, the first late job is {}: it ends at {} and is due "
                                "at {}. The longest up to there is {}, so that is put aside.",
                                names.job(late), names.time(end), names.due(late),
                                late == aside ? names.job(aside) + " itself" : names.job(aside));
            }
        }
        return board;
    }

    Run& run_;
    const Instance& instance_;
    Sequence byDue_;
    std::vector<bool> isAside_;
};

} // namespace

Algorithm mooreAlgorithm() {
    return {.id = "moore",
            .title = "Moore's algorithm",
            .summary = "Goes through the jobs by due date, and puts the longest so far aside "
                       "whenever one is late. That leaves the fewest late jobs.",
            .citation = "Moore (1968), in Hodgson's form",
            .objection =
                [](const Instance& instance, Objective objective) {
                    return unlessOneMachineFor(Objective::LateJobs, instance, objective);
                },
            .search = [](Run& run) { Moore(run).solve(); },
            .tellsDecisions = true};
}

} // namespace tabuscope
