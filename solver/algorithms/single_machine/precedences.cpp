#include "solver/algorithms/single_machine/precedences.h"

namespace tabuscope {

Precedences::Precedences(std::vector<PlainJob> jobs)
    : jobs_(std::move(jobs)), before_(jobs_.size(), JobSet(jobs_.size())), after_(before_) {
    Time total = 0;
    for (const PlainJob& job : jobs_) {
        earliestEnd_.push_back(job.duration);
        total += job.duration;
    }
    latestEnd_.assign(jobs_.size(), total);
}

void Precedences::derive(CancellationPoll poll) {
    const int count = static_cast<int>(jobs_.size());
    for (bool foundAny = true; foundAny;) {
        foundAny = false;
        for (JobId first = 0; first < count; ++first) {
            if (poll.givesUpAfter(count)) {
                return;
            }
            for (JobId second = 0; second < count; ++second) {
                // At a tie the rules hold both ways round, and only one may be taken.
                if (first != second && !precedes(first, second) && !follows(first, second) &&
                    ruleApplies(first, second) && !poll.givesUpAfter(count)) {
                    addWithClosure(first, second);
                    foundAny = true;
                }
            }
        }
    }
}

/// The paper prints the second job's latest end in the last two rules, which loses optima.
bool Precedences::ruleApplies(JobId first, JobId second) const {
    const PlainJob& a = jobs_[first];
    const PlainJob& b = jobs_[second];
    const bool shorterAndMoreUrgent = a.weight >= b.weight && a.duration <= b.duration &&
                                      a.due <= std::max(b.due, earliestEnd_[second]);
    const bool secondBarelyLate =
        a.weight >= b.weight && a.due <= b.due && b.due >= latestEnd_[first] - b.duration;
    const bool secondOnTime = b.due >= latestEnd_[first];
    return shorterAndMoreUrgent || secondBarelyLate || secondOnTime;
}

void Precedences::addWithClosure(JobId first, JobId second) {
    const JobSet sources = (before_[first] - before_[second]).set(first);
    const JobSet targets = JobSet(after_[second]).set(second);
    for (auto source = sources.find_first(); source != JobSet::npos;
         source = sources.find_next(source)) {
        const JobSet added = targets - after_[source];
        after_[source] |= added;
        for (auto target = added.find_first(); target != JobSet::npos;
             target = added.find_next(target)) {
            before_[target].set(source);
            earliestEnd_[target] += jobs_[source].duration;
            latestEnd_[source] -= jobs_[target].duration;
        }
    }
}

} // namespace tabuscope
