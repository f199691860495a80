#pragma once

#include <cstdint>
#include <vector>

namespace tabuscope {

/// Times, weights and costs are exact integers; `Units` says where their decimal point is.
using Time = std::int64_t;
using Weight = std::int64_t;
using Cost = std::int64_t;

/// Ids count from 0. Operations are numbered job by job, in route order.
using JobId = int;
using MachineId = int;
using OperationId = int;
using FamilyId = int;

inline constexpr OperationId noOperation = -1;

/// All operations in an order that agrees with every route. Each machine takes its operations in
/// this order, so a sequence always stands for a feasible schedule.
using Sequence = std::vector<OperationId>;

/// For each machine, its operations in processing order. Such orders may contradict the routes.
using MachineOrders = std::vector<std::vector<OperationId>>;

} // namespace tabuscope
