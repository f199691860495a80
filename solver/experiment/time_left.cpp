#include "solver/experiment/time_left.h"

#include <fmt/core.h>

#include <cmath>
#include <utility>

namespace tabuscope {

TimeLeft::TimeLeft(std::span<const Contender> contenders, std::span<const PlannedRun> queue,
                   int workers)
    : tasks_(std::max(workers, 1)) {
    for (const Contender& contender : contenders) {
        tallies_.push_back({contender.allowance.seconds});
    }
    for (const PlannedRun& run : queue) {
        ++tallies_[run.contender].waiting;
    }
}

void TimeLeft::begin(int worker, int contender, double now) {
    --tallies_[contender].waiting;
    tasks_[worker] = {contender, now};
}

void TimeLeft::end(int worker, double now) {
    if (const std::optional<Task> task = std::exchange(tasks_[worker], std::nullopt)) {
        for (Tally* tally : {&tallies_[task->contender], &overall_}) {
            ++tally->ended;
            tally->seconds += now - task->began;
        }
    }
}

std::optional<double> TimeLeft::estimate(double now) const {
    double work = 0;
    for (const Tally& tally : tallies_) {
        if (tally.waiting > 0 && !lengthOfRun(tally)) {
            return std::nullopt;
        }
        work += static_cast<double>(tally.waiting) * lengthOfRun(tally).value_or(0);
    }
    double longestRest = 0;
    for (const std::optional<Task>& task : tasks_) {
        const std::optional<double> length = task ? lengthOfRun(tallies_[task->contender]) : 0;
        if (!length) {
            return std::nullopt;
        }
        const double rest = task ? std::max(0.0, task->began + *length - now) : 0;
        work += rest;
        longestRest = std::max(longestRest, rest);
    }
    return std::max(work / static_cast<double>(tasks_.size()), longestRest);
}

std::optional<double> TimeLeft::lengthOfRun(const Tally& tally) const {
    const auto meanOf = [](const Tally& of) { return of.seconds / static_cast<double>(of.ended); };
    return tally.ended > 0      ? meanOf(tally)
           : tally.limit        ? tally.limit
           : overall_.ended > 0 ? std::optional(meanOf(overall_))
                                : std::nullopt;
}

std::string roughDuration(double seconds) {
    const std::int64_t whole = std::llround(std::ceil(std::min(seconds, 1e15)));
    return whole < 60     ? fmt::format("{} s", whole)
           : whole < 3600 ? fmt::format("{} min {:02} s", whole / 60, whole % 60)
                          : fmt::format("{} h {:02} min", whole / 3600, whole / 60 % 60);
}

} // namespace tabuscope
