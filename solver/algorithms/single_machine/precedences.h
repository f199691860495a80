#pragma once

#include "solver/algorithms/single_machine/permutation.h"
#include "solver/model/cancellation_poll.h"

#include <boost/dynamic_bitset.hpp>

namespace tabuscope {

/// Pairs of jobs whose order some optimal schedule shares, by the rules of Rinnooy Kan, Lageweg
/// and Lenstra (Theorem 2 of the TS+C paper). The relation is transitive and has no cycle.
class Precedences {
public:
    /// Knows no pair yet.
    explicit Precedences(std::vector<PlainJob> jobs);

    /// Applies the rules until they find nothing new. What was found before giving up holds too.
    void derive(CancellationPoll poll = {});

    bool precedes(JobId first, JobId second) const { return after_[first][second]; }
    bool follows(JobId second, JobId first) const { return before_[second][first]; }

private:
    using JobSet = boost::dynamic_bitset<>;

    bool ruleApplies(JobId first, JobId second) const;
    void addWithClosure(JobId first, JobId second);

    std::vector<PlainJob> jobs_;
    std::vector<JobSet> before_;
    std::vector<JobSet> after_;
    /// By job: the range of its completion that the known pairs leave.
    std::vector<Time> earliestEnd_;
    std::vector<Time> latestEnd_;
};

} // namespace tabuscope
