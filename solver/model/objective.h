#pragma once

#include <optional>
#include <string_view>

namespace tabuscope {

enum class Objective { Makespan, WeightedTardiness };

/// "makespan" or "twt", as on the command line and in files.
constexpr std::string_view idOf(Objective objective) {
    return objective == Objective::Makespan ? "makespan" : "twt";
}

constexpr std::optional<Objective> objectiveWithId(std::string_view id) {
    for (const Objective objective : {Objective::Makespan, Objective::WeightedTardiness}) {
        if (idOf(objective) == id) {
            return objective;
        }
    }
    return std::nullopt;
}

} // namespace tabuscope
