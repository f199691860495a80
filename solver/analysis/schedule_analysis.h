#pragma once

#include "solver/model/schedule.h"

#include <optional>
#include <vector>

namespace tabuscope {

enum class BlockKind {
    /// A longest run of a critical path along machine arcs; it may be a single operation.
    Critical,
    /// One machine: jobs that are on time in whatever order they stand (an E-block).
    Early,
    /// One machine: jobs that are late, or just on time, in whatever order (a T-block).
    Tardy
};

struct Block {
    BlockKind kind = BlockKind::Critical;
    std::vector<OperationId> operations;

    bool operator==(const Block&) const = default;
};

/// Why a schedule has its value.
struct ScheduleAnalysis {
    /// The job at whose completion `criticalPath` ends.
    std::optional<JobId> pathJob;
    /// Empty where the blocks are E- and T-blocks, and where no job is late.
    std::vector<OperationId> criticalPath;
    /// In order of time.
    std::vector<Block> blocks;
    /// By operation: how much later it could start without raising the objective's value.
    std::vector<Time> slack;
};

/// For the makespan, the critical path is the longest of all. For weighted tardiness it is that of
/// `job`, or else of the job that costs most; one machine without setups and release dates gets
/// E- and T-blocks instead. The schedule must be feasible.
ScheduleAnalysis analyse(const Instance& instance, const Schedule& schedule, Objective objective,
                         std::optional<JobId> job = {});

} // namespace tabuscope
