#include "tests/solver/teaching/brute_force.h"

#include "solver/system/read_file.h"

#include <algorithm>
#include <filesystem>
#include <limits>
#include <stdexcept>

namespace tabuscope::test {
namespace {

std::vector<std::pair<OperationId, OperationId>> arcsIn(const Instance& instance,
                                                        const MachineOrders& orders) {
    std::vector<std::pair<OperationId, OperationId>> arcs;
    for (OperationId operation = 1; operation < instance.operationCount(); ++operation) {
        if (instance.stepOf(operation) > 0) {
            arcs.emplace_back(operation - 1, operation);
        }
    }
    for (const Path& order : orders) {
        for (std::size_t at = 1; at < order.size(); ++at) {
            arcs.emplace_back(order[at - 1], order[at]);
        }
    }
    return arcs;
}

} // namespace

std::optional<std::vector<Time>> startsOf(const Instance& instance, const MachineOrders& orders,
                                          std::vector<Time> notBefore) {
    std::vector<Time> starts = std::move(notBefore);
    starts.resize(instance.operationCount());
    std::vector<int> depths(starts.size());
    const auto arcs = arcsIn(instance, orders);
    for (std::size_t round = 0; round <= starts.size(); ++round) {
        bool isSettled = true;
        for (const auto& [from, to] : arcs) {
            const Time end = starts[from] + instance.operation(from).duration;
            isSettled &= starts[to] >= end && depths[to] > depths[from];
            starts[to] = std::max(starts[to], end);
            depths[to] = std::max(depths[to], depths[from] + 1);
        }
        if (isSettled) {
            return starts;
        }
    }
    return std::nullopt;
}

Cost costOfStarts(const Instance& instance, Objective objective, const std::vector<Time>& starts) {
    Time makespan = 0;
    Cost tardiness = 0;
    for (JobId id = 0; id < instance.jobCount(); ++id) {
        const Job& job = instance.job(id);
        const Time end = starts[instance.lastOperation(id)] + job.route.back().duration;
        makespan = std::max(makespan, end);
        tardiness += job.weight * std::max<Time>(0, end - job.due.value_or(end));
    }
    return objective == Objective::Makespan ? makespan : tardiness;
}

std::optional<Cost> costOfOrders(const Instance& instance, Objective objective,
                                 const MachineOrders& orders) {
    const auto starts = startsOf(instance, orders);
    return starts ? std::optional(costOfStarts(instance, objective, *starts)) : std::nullopt;
}

Cost tardinessOfOrder(const Instance& instance, const Path& order) {
    return costOfOrders(instance, Objective::WeightedTardiness, {order}).value();
}

std::vector<MachineOrders> allOrdersOf(const Instance& instance) {
    MachineOrders orders(instance.machineCount());
    for (OperationId operation = 0; operation < instance.operationCount(); ++operation) {
        orders[instance.operation(operation).machine].push_back(operation);
    }
    std::vector<MachineOrders> all;
    for (bool goesOn = true; goesOn;) {
        all.push_back(orders);
        goesOn = false;
        for (auto order = orders.begin(); order != orders.end() && !goesOn; ++order) {
            goesOn = std::ranges::next_permutation(*order).found;
        }
    }
    return all;
}

Cost leastCostOf(const Instance& instance, Objective objective) {
    Cost least = std::numeric_limits<Cost>::max();
    for (const MachineOrders& orders : allOrdersOf(instance)) {
        least = std::min(least, costOfOrders(instance, objective, orders).value_or(least));
    }
    return least;
}

std::vector<Move> allMovesIn(const MachineOrders& orders) {
    std::vector<Move> moves;
    for (const Path& order : orders) {
        for (std::size_t late = 1; late < order.size(); ++late) {
            for (std::size_t early = 0; early < late; ++early) {
                moves.push_back({Move::Kind::Behind, order[early], order[late]});
                moves.push_back({Move::Kind::Before, order[late], order[early]});
            }
        }
    }
    return moves;
}

std::vector<Path> allPathsIn(const Instance& instance, const MachineOrders& orders) {
    std::vector<Path> paths(instance.operationCount());
    for (OperationId operation = 0; operation < instance.operationCount(); ++operation) {
        paths[operation] = {operation};
    }
    const auto arcs = arcsIn(instance, orders);
    for (std::size_t index = 0; index < paths.size(); ++index) {
        for (const auto& [from, to] : arcs) {
            if (paths[index].back() == from) {
                Path longer = paths[index];
                longer.push_back(to);
                paths.push_back(std::move(longer));
            }
        }
    }
    return paths;
}

Time lengthOf(const Instance& instance, const Path& path) {
    Time length = 0;
    for (const OperationId operation : path) {
        length += instance.operation(operation).duration;
    }
    return length;
}

std::vector<Path> longestPathsIn(const Instance& instance, const MachineOrders& orders) {
    std::vector<Path> paths = allPathsIn(instance, orders);
    const auto length = [&](const Path& path) { return lengthOf(instance, path); };
    const Time longest = length(std::ranges::max(paths, {}, length));
    std::erase_if(paths, [&](const Path& path) { return length(path) < longest; });
    return paths;
}

std::vector<Path> stretchesOf(const Instance& instance, const Path& path) {
    std::vector<Path> stretches;
    for (const OperationId operation : path) {
        if (stretches.empty() || instance.operation(stretches.back().back()).machine !=
                                     instance.operation(operation).machine) {
            stretches.emplace_back();
        }
        stretches.back().push_back(operation);
    }
    return stretches;
}

bool comesBefore(const Instance& instance, const MachineOrders& orders, OperationId first,
                 OperationId second) {
    const Path& order = orders[instance.operation(first).machine];
    return std::ranges::find(order, first) < std::ranges::find(order, second);
}

Lesson lessonNumber(int number) {
    const std::filesystem::path lessons(SOURCE_FOLDER "/resources/lessons");
    for (const auto& entry : std::filesystem::directory_iterator(lessons)) {
        const std::string name = entry.path().filename().string();
        if (std::stoi(name) == number) {
            return parseLesson(readFile(entry.path().string()), name);
        }
    }
    throw std::invalid_argument("no such lesson");
}

} // namespace tabuscope::test
