#pragma once

#include "solver/planning/plan.h"
#include "solver/planning/repair.h"
#include "solver/search/result.h"

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace tabuscope {

/// A plan in a planner's words.
struct PlanKpis {
    int lateOrders = 0;
    /// Of all orders together. Without dates, in the unit of the data.
    double daysLate = 0;
    /// From now on: the people's, and those of machines that need nobody.
    double overtimeHours = 0;
};

PlanKpis kpisOf(const Instance& instance, const Schedule& schedule);

/// Something that a planner could change.
struct Remedy {
    std::string title;
    std::function<Adjusted(const Instance&, const WorkPlan&)> apply;
};

/// For the work centres at which late orders wait longest: a Saturday, two more hours a day, one
/// more machine, and one more person who can work there.
std::vector<Remedy> remediesFor(const Instance& instance, const Schedule& schedule);

/// The same short search, with the same seeds, for the unchanged shop and for each remedy.
struct TrialSettings {
    Objective objective = Objective::WeightedTardiness;
    Stability stability{};
    int seeds = 3;
    std::int64_t iterations = 12'000;
};

struct Finding {
    std::string title{};
    /// The data with the remedy, and the best plan that was found for it.
    std::shared_ptr<const Instance> instance{};
    std::shared_ptr<const Result> result{};
    /// By seed.
    std::vector<PlanKpis> kpis{};
    /// The overtime that it adds, or the hours for which the new machine or skill is used.
    double hoursSpent = 0;

    /// Against the unchanged shop, as means over the seeds.
    double ordersSaved = 0;
    double daysSaved = 0;
    /// Its worst search has fewer late orders or days than the best for the unchanged shop.
    bool isBeyondNoise = false;

    double ordersPerHour() const {
        return isBeyondNoise ? ordersSaved / std::max(hoursSpent, 1.0) : 0;
    }
};

/// Without a remedy, for the unchanged shop. Nothing if it is stopped, or the remedy does not fit.
std::optional<Finding> tryRemedy(const Instance& instance, const WorkPlan& plan,
                                 const Remedy* remedy, const TrialSettings& trials,
                                 const std::stop_token& stop = {});

/// Fills in what it saves.
void compareWith(const Finding& unchanged, Finding& finding);

/// What is beyond noise goes first, by orders and then by days saved for each hour.
bool helpsMore(const Finding& one, const Finding& other);

/// Makes a scenario today's data. Throws InputError if it was made for another day or other orders.
Adjusted adopted(const Instance& today, const Instance& scenario, const Schedule& schedule);

} // namespace tabuscope
