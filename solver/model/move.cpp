#include "solver/model/move.h"

namespace tabuscope {

MachineOrders ordersAfter(const Instance& instance, MachineOrders orders, const Move& move) {
    std::vector<OperationId>& order = orders[instance.operation(move.operation).machine];
    const auto from = std::ranges::find(order, move.operation);
    if (move.kind == Move::Kind::Swap) {
        std::iter_swap(from, std::ranges::find(order, move.target));
        return orders;
    }
    order.erase(from);
    const auto target = std::ranges::find(order, move.target);
    order.insert(move.kind == Move::Kind::Before ? target : target + 1, move.operation);
    return orders;
}

} // namespace tabuscope
