#pragma once

#include "solver/model/instance.h"

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tabuscope {

/// A picture of a schedule that is not complete, or of a part of a problem.
struct Diagram {
    enum class Mark { Placed, NotPlaced, Chosen, Critical, Flagged };

    struct Bar {
        int lane = 0;
        JobId job = 0;
        Interval times;
        Mark mark = Mark::Placed;
        std::optional<Time> head{};
        std::optional<Time> tail{};
        std::optional<Time> due{};
        /// In place of the job's name.
        std::string label{};

        bool operator==(const Bar&) const = default;
    };

    std::vector<std::string> lanes{};
    std::vector<Bar> bars{};
    /// What a flagged bar is: "The first late job".
    std::string flag{};
    /// The time that the decision turns on.
    std::optional<Time> moment{};

    /// In a lane of its own.
    Bar& addAlone(const Instance& instance, JobId job, Interval times, Mark mark = Mark::Placed);

    bool operator==(const Diagram&) const = default;
};

/// A lane for each machine, with these operations each as early as it can start.
Diagram diagramOf(const Instance& instance, std::span<const ChoiceId> placed);

/// Of a branch and bound that goes depth first. Its parent is the last node above its depth.
struct TreeNode {
    enum class Fate { Branched, Cut, Solved };

    int depth = 0;
    std::string label;
    std::string bound;
    Fate fate = Fate::Branched;
    /// The value of its schedule, if that became the incumbent.
    std::string incumbent{};

    bool operator==(const TreeNode&) const = default;
};

/// A decision that is no tabu move, as one would put it on a blackboard.
struct Board {
    struct Row {
        enum class Kind { Chosen, Rival, Bystander };

        /// A name, figures, and last a status.
        std::vector<std::string> cells;
        Kind kind = Kind::Rival;
        /// What choosing it would look like.
        std::optional<Diagram> diagram{};

        bool operator==(const Row&) const = default;
    };

    std::string sentence{};
    std::string title{};
    std::vector<std::string> columns{};
    std::vector<Row> rows{};
    Diagram diagram{};
    /// Another choice was as good as the one made.
    bool isTie = false;
    /// For a method that orders one machine after the other; else empty.
    MachineOrders orders{};
    /// Node k is that of step k + 1, so the last is this step's.
    std::vector<TreeNode> tree{};

    bool operator==(const Board&) const = default;
};

/// Counts an algorithm's decisions, and has one of them written out. See `Run::recorder`.
class DecisionRecorder {
public:
    /// Decisions count from 1.
    DecisionRecorder(std::int64_t wanted, std::function<void()> onHeard)
        : wanted_(wanted), onHeard_(std::move(onHeard)) {}

    void hear(const std::function<Board()>& writeOut, std::optional<TreeNode> node = {});

    std::int64_t count() const { return count_; }
    const std::optional<Board>& board() const { return board_; }

private:
    std::int64_t wanted_;
    std::function<void()> onHeard_;
    std::int64_t count_ = 0;
    std::vector<TreeNode> tree_;
    std::optional<Board> board_;
};

/// The user's names and units, for a board.
struct Names {
    std::string time(Time value) const { return instance.units().time(value).toString(); }
    const std::string& job(ChoiceId id) const { return instance.job(instance.jobOf(id)).name; }
    const std::string& machine(ChoiceId id) const {
        return instance.machine(instance.operation(id).machine).name;
    }
    /// "J1, J2 and J5"; of many, the first few.
    std::string jobs(std::span<const ChoiceId> ids) const;
    std::string due(JobId id) const {
        return instance.job(id).due ? time(*instance.job(id).due) : "–";
    }

    const Instance& instance;
};

} // namespace tabuscope
