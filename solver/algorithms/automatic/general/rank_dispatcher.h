#pragma once

#include "solver/algorithms/automatic/general/job_order_decoder.h"
#include "solver/algorithms/automatic/general/soonest_machine.h"
#include "solver/model/cancellation_poll.h"
#include "solver/model/roster.h"

#include <optional>

namespace tabuscope {

/// For any shop. A machine that falls free takes the first job in the order, unless one a little
/// further down wastes less of its time. It also sees the jobs that are on their way to it, and may
/// wait for one. An assembly lends its place to the parts that stand behind it.
///
/// The penalties say for how many places a job makes up by saving the time of a mean operation.
class RankDispatcher final : public JobOrderDecoder {
public:
    RankDispatcher(const Instance& instance, CancellationPoll poll);

    ChoicePenalties usualPenalties() const override {
        return {3.0 * instance_.jobCount(), 0.5 * instance_.jobCount()};
    }
    bool decode(std::span<const JobId> order, const ChoicePenalties& penalties,
                StartLog* log) override;

private:
    struct Station {
        Time free = 0;
        ChoiceId last = noOperation;
        /// An index into `pinsOn_`.
        int nextPin = 0;
        int waiting = 0;
        /// The working time in which it last decided.
        Interval stretch{};
        bool isUnlimited = false;
    };

    struct JobState {
        Resumption next;
        int partsLeft = 0;
        int rank = 0;
    };

    struct Pick {
        ChoiceId choice = noOperation;
        Time idling = 0;
    };

    void rankWithParts(std::span<const JobId> order);
    void announce(JobId job);
    void complete(JobId job);
    void decide(MachineId machine, Time now);
    Pick pick(MachineId machine, Time now) const;
    ChoiceId quickerElsewhere(ChoiceId choice, Time now) const;
    MachineId nextToDecide() const;
    void start(ChoiceId choice, Time now, MachineId deciding);
    void passPin(Station& station, MachineId machine);
    int firstRankAt(MachineId machine) const;
    std::uint64_t& wordOf(MachineId machine, int rank) {
        return queues_[machine * words_ + rank / 64];
    }

    const Instance& instance_;
    CancellationPoll poll_;
    double meanDuration_ = 1;
    /// By choice: how much longer it takes than its operation's shortest.
    std::vector<Time> slowness_;
    std::vector<std::vector<OperationId>> pinsOn_;
    /// The jobs that wait for no part, by when they are ready.
    std::vector<JobId> byRelease_;
    std::vector<Station> firstStations_;
    std::vector<JobState> firstJobs_;
    Time firstSetups_ = 0;

    ChoicePenalties perUnit_;
    StartLog* log_ = nullptr;
    std::vector<Station> stations_;
    std::vector<JobState> jobs_;
    std::vector<JobId> ranked_;
    std::vector<std::pair<JobId, std::size_t>> unranked_;
    /// For each machine, a bit for each rank.
    int words_;
    std::vector<std::uint64_t> queues_;
    SoonestMachine decisions_;
    std::optional<Roster> roster_;
};

} // namespace tabuscope
