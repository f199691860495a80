#pragma once

#include "solver/model/instance.h"

namespace tabuscope {

/// A change of one machine's order, as people see it. The searches have leaner forms of their own.
struct Move {
    enum class Kind : std::uint8_t {
        /// The operation goes just before the target, which is earlier.
        Before,
        /// It goes just behind the target, which is later.
        Behind,
        Swap
    };

    Kind kind = Kind::Behind;
    OperationId operation = noOperation;
    OperationId target = noOperation;

    bool operator==(const Move&) const = default;
};

/// The orders after the move. They may contradict the routes.
MachineOrders ordersAfter(const Instance& instance, MachineOrders orders, const Move& move);

} // namespace tabuscope
