#include "solver/teaching/problem_class.h"

#include "solver/algorithms/registry.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tabuscope {
namespace {

enum class Environment { One, Flow, Job, Identical, Unrelated, Flexible };

/// The middle field, as bits in the order of `traitNames`.
enum Trait : unsigned {
    Releases = 1U << 0U,
    Tails = 1U << 1U,
    Precedences = 1U << 2U,
    Setups = 1U << 3U,
    Returns = 1U << 4U,
    Lags = 1U << 5U,
    Breaks = 1U << 6U,
    Pins = 1U << 7U
};
constexpr std::array traitNames{"rj", "qj", "prec", "sij", "rcrc", "lags", "brkdwn", "pins"};

struct Fields {
    Environment environment;
    int machines;
    unsigned traits;
    Objective objective;
};

struct KnownResult {
    Fields fields;
    const char* verdict;
    const char* source;
    /// The dispatching rule that solves it, if one does.
    const char* rule = nullptr;
};

constexpr int anyNumber = std::numeric_limits<int>::max();
constexpr auto byComplexityPaper = "Lenstra, Rinnooy Kan and Brucker 1977";
constexpr auto byShopPaper = "Garey, Johnson and Sethi 1976";
constexpr auto quick = "solvable in polynomial time";
constexpr auto hard = "NP-hard";
constexpr auto stronglyHard = "strongly NP-hard";

/// Each holds for its special cases too.
constexpr std::array easyClasses{
    KnownResult{
        {Environment::One, 1, Releases, Objective::Makespan}, quick, "Jackson 1955", "fcfs"},
    KnownResult{
        {Environment::One, 1, 0, Objective::WeightedCompletion}, quick, "Smith 1956", "wspt"},
    KnownResult{
        {Environment::One, 1, 0, Objective::MaximumTardiness}, quick, "Jackson 1955", "edd"},
    KnownResult{
        {Environment::One, 1, Precedences, Objective::MaximumTardiness}, quick, "Lawler 1973"},
    KnownResult{{Environment::One, 1, 0, Objective::LateJobs}, quick, "Moore 1968"},
    KnownResult{{Environment::Flow, 2, 0, Objective::Makespan}, quick, "Johnson 1954"},
    KnownResult{{Environment::Job, 2, 0, Objective::Makespan}, quick, "Jackson 1956"},
    KnownResult{{Environment::Unrelated, anyNumber, 0, Objective::TotalCompletion},
                quick,
                "Bruno, Coffman and Sethi 1974"}};

/// Each holds for all that it is a special case of. The strong results come first.
constexpr std::array hardClasses{
    KnownResult{{Environment::Flow, 3, 0, Objective::Makespan}, stronglyHard, byShopPaper},
    KnownResult{
        {Environment::One, 1, 0, Objective::WeightedTardiness}, stronglyHard, byComplexityPaper},
    KnownResult{{Environment::One, 1, Releases, Objective::MaximumTardiness},
                stronglyHard,
                byComplexityPaper},
    KnownResult{{Environment::One, 1, Releases | Tails, Objective::Makespan},
                stronglyHard,
                byComplexityPaper},
    KnownResult{{Environment::One, 1, Releases, Objective::TotalCompletion},
                stronglyHard,
                byComplexityPaper},
    KnownResult{{Environment::One, 1, Precedences, Objective::TotalCompletion},
                stronglyHard,
                "Lenstra and Rinnooy Kan 1978"},
    KnownResult{{Environment::One, 1, Setups, Objective::Makespan},
                stronglyHard,
                "a Hamiltonian path; Karp 1972"},
    KnownResult{{Environment::Flow, 2, 0, Objective::TotalCompletion}, stronglyHard, byShopPaper},
    KnownResult{
        {Environment::Flow, 2, 0, Objective::MaximumTardiness}, stronglyHard, byComplexityPaper},
    KnownResult{
        {Environment::Flow, 2, Releases, Objective::Makespan}, stronglyHard, byComplexityPaper},
    KnownResult{{Environment::Job, 2, Returns, Objective::Makespan}, stronglyHard, byShopPaper},
    KnownResult{{Environment::One, 1, 0, Objective::TotalTardiness}, hard, "Du and Leung 1990"},
    KnownResult{{Environment::Identical, 2, 0, Objective::Makespan}, hard, byComplexityPaper},
    KnownResult{{Environment::Identical, 2, 0, Objective::WeightedCompletion},
                hard,
                "Bruno, Coffman and Sethi 1974"}};

Environment environmentOf(const Instance& instance) {
    switch (instance.shape()) {
    case Shape::SingleMachine:
        return Environment::One;
    case Shape::FlowShop:
        return Environment::Flow;
    case Shape::JobShop:
        return Environment::Job;
    case Shape::FlexibleShop:
        return Environment::Flexible;
    case Shape::ParallelMachines:
        break;
    }
    bool isAlike =
        instance.choiceCount() == std::int64_t{instance.jobCount()} * instance.machineCount();
    for (ChoiceId id = 0; isAlike && id < instance.choiceCount(); ++id) {
        isAlike = instance.operation(id).duration == instance.totalDuration(instance.jobOf(id));
    }
    return isAlike ? Environment::Identical : Environment::Unrelated;
}

Fields fieldsOf(const Instance& instance, Objective objective) {
    Fields fields{environmentOf(instance), instance.machineCount(), 0, objective};
    const auto addIf = [&fields](bool isPresent, Trait trait) {
        fields.traits |= isPresent ? trait : 0U;
    };
    addIf(instance.hasReleaseDates() || instance.has(Feature::Now), Releases);
    addIf(instance.has(Feature::Assemblies), Precedences);
    addIf(instance.hasSetups(), Setups);
    addIf(instance.isReentrant(), Returns);
    addIf(instance.has(Feature::Calendars), Breaks);
    addIf(instance.has(Feature::Pins), Pins);
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        const bool isLast = instance.jobSuccessor(id) == noOperation &&
                            instance.assembliesOf(instance.jobOf(id)).empty();
        addIf(instance.waitAfter(id) > 0, isLast ? Tails : Lags);
    }
    fields.machines = fields.environment == Environment::One ? 1 : fields.machines;
    return fields;
}

std::string notationOf(const Fields& fields) {
    // Both in the order of their enums.
    constexpr std::array letters{"", "F", "J", "P", "R", "FJ"};
    constexpr std::array goals{"Cmax", "ΣwjTj", "ΣTj", "Tmax", "ΣUj", "ΣCj", "ΣwjCj"};
    std::string traits;
    for (unsigned bit = 0; bit < traitNames.size(); ++bit) {
        if ((fields.traits >> bit & 1U) != 0) {
            traits += fmt::format("{} {}", traits.empty() ? "" : ",", traitNames.at(bit));
        }
    }
    return fmt::format("{}{} |{} | {}", letters.at(static_cast<int>(fields.environment)),
                       fields.machines, traits, goals.at(static_cast<int>(fields.objective)));
}

/// The elementary reductions of Graham and others (1979).
bool reducesTo(Objective special, Objective general) {
    switch (general) {
    case Objective::MaximumTardiness:
        return special == general || special == Objective::Makespan;
    case Objective::LateJobs:
        return special == general || reducesTo(special, Objective::MaximumTardiness);
    case Objective::WeightedCompletion:
        return special == general || special == Objective::TotalCompletion;
    case Objective::TotalTardiness:
        return special == general || special == Objective::TotalCompletion ||
               reducesTo(special, Objective::MaximumTardiness);
    case Objective::WeightedTardiness:
        return special != Objective::LateJobs;
    default:
        return special == general;
    }
}

bool reducesTo(Environment special, Environment general) {
    return special == general || general == Environment::Flexible ||
           (special == Environment::One && general != Environment::Identical) ||
           (special == Environment::Flow && general == Environment::Job) ||
           (special == Environment::Identical && general == Environment::Unrelated);
}

bool isSpecialCase(const Fields& special, const Fields& general) {
    return reducesTo(special.environment, general.environment) &&
           special.machines <= general.machines && (special.traits & ~general.traits) == 0 &&
           reducesTo(special.objective, general.objective);
}

} // namespace

ProblemClass classOf(const Instance& instance, Objective objective) {
    const Fields fields = fieldsOf(instance, objective);
    ProblemClass known{notationOf(fields), {}, {}};
    const auto* const easy = std::ranges::find_if(
        easyClasses, [&](const KnownResult& each) { return isSpecialCase(fields, each.fields); });
    const auto* const harder = std::ranges::find_if(
        hardClasses, [&](const KnownResult& each) { return isSpecialCase(each.fields, fields); });
    if (easy != easyClasses.end()) {
        known.complexity = fmt::format("{} ({})", easy->verdict, easy->source);
        if (easy->rule != nullptr) {
            // Without weights in the objective, those of the jobs must not count.
            known.exactMethods.push_back(fmt::format(
                "rule with rule={}", objective == Objective::TotalCompletion ? "spt" : easy->rule));
        }
    } else if (harder != hardClasses.end()) {
        const std::string special = notationOf(harder->fields);
        known.complexity = fmt::format(
            "{}{} ({})", harder->verdict,
            special == known.notation ? "" : ", as it contains " + special, harder->source);
    }
    for (const Algorithm& each : algorithms()) {
        if (each.group == exactMethodsGroup && !objectionTo(each, instance, objective)) {
            known.exactMethods.push_back(each.id);
        }
    }
    return known;
}

} // namespace tabuscope
