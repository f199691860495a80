#include "solver/experiment/names.h"

#include "solver/algorithms/guests.h"
#include "solver/algorithms/registry.h"
#include "solver/experiment/grid.h"
#include "solver/search/result_by_hand.h"
#include "solver/text/text_file.h"

#include <fmt/core.h>

#include <set>

namespace tabuscope {
namespace {

/// The allowances, less what all have in common.
std::vector<Allowance> differencesOf(std::span<const Contender> contenders) {
    const auto differ = [&](auto Allowance::* part) {
        return std::ranges::any_of(contenders, [&](const Contender& contender) {
            return contender.allowance.*part != contenders.front().allowance.*part;
        });
    };
    const bool showsLimits = differ(&Allowance::seconds) || differ(&Allowance::iterations);
    const bool showsThreads = differ(&Allowance::threads);
    const bool showsTarget = differ(&Allowance::stopsAtKnown);
    std::vector<Allowance> differences;
    differences.reserve(contenders.size());
    for (const auto& [algorithm, parameters, own] : contenders) {
        differences.push_back({.seconds = showsLimits ? own.seconds : std::nullopt,
                               .iterations = showsLimits ? own.iterations : std::nullopt,
                               .threads = showsThreads ? own.threads : 1,
                               .stopsAtKnown = showsTarget && own.stopsAtKnown});
    }
    return differences;
}

std::string threadsAndTarget(const Allowance& allowance) {
    return (allowance.threads > 1 ? fmt::format(" on {} threads", allowance.threads) : "") +
           (allowance.stopsAtKnown ? " with target" : "");
}

std::string settingText(std::span<const Parameter> parameters, const std::string& name,
                        const std::string& value) {
    const auto parameter = std::ranges::find(parameters, name, &Parameter::name);
    if (parameter == parameters.end()) {
        return fmt::format("{} {}", name, value);
    }
    if (name == presetParameter().name) {
        return "as in the paper";
    }
    if (!parameter->choices.empty()) {
        return value;
    }
    const std::string title = lowerCase(parameter->title.substr(0, 1)) + parameter->title.substr(1);
    return fmt::format("{} {}", title, value == "true" ? "on" : value == "false" ? "off" : value);
}

std::string titleWith(const Contender& contender, const Allowance& difference) {
    const Algorithm* algorithm = findAlgorithm(contender.algorithm);
    std::string title = algorithm != nullptr ? algorithm->title : contender.algorithm;
    for (const auto& [name, value] : contender.parameters) {
        title += ", " + settingText(algorithm != nullptr ? algorithm->parameters
                                                         : std::span<const Parameter>(),
                                    name, value);
    }
    if (difference.seconds) {
        title += fmt::format(", {} s", *difference.seconds);
    }
    if (difference.iterations) {
        title += ", " + plainCount(*difference.iterations, "iteration");
    }
    return title + threadsAndTarget(difference);
}

/// With only the limits that the user set.
Contender contenderOf(const KeptResult& kept) {
    const Result& result = *kept.result;
    const Algorithm* algorithm = findAlgorithm(result.algorithm);
    if (!isFromSearch(result)) {
        return {result.algorithm == byHand     ? "By hand"
                : result.algorithm == byRepair ? "Repaired"
                                               : "Stored"};
    }
    const bool hasOwnLimits =
        algorithm == nullptr || !algorithm->defaultBudget ||
        result.budget != algorithm->defaultBudget(*kept.instance, result.parameters);
    const Budget given = hasOwnLimits ? result.budget : Budget();
    return {result.algorithm,
            changedParametersOf(result),
            {given.seconds, given.iterations, result.threads}};
}

/// Of results of one algorithm.
std::vector<std::string> titlesOfKin(std::span<const KeptResult* const> kin) {
    std::vector<Contender> contenders;
    std::ranges::transform(kin, std::back_inserter(contenders),
                           [](const KeptResult* kept) { return contenderOf(*kept); });
    std::vector<std::string> titles = titlesOf(contenders);
    std::map<std::string, std::set<std::uint64_t>> seeds;
    for (std::size_t index = 0; index < kin.size(); ++index) {
        titles[index] += kin[index]->result->initial.empty() ? "" : ", continued";
        seeds[titles[index]].insert(kin[index]->result->seed);
    }
    std::map<std::string, int> namesakes;
    for (std::size_t index = 0; index < kin.size(); ++index) {
        std::string& title = titles[index];
        title += seeds[title].size() > 1 ? fmt::format(", seed {}", kin[index]->result->seed) : "";
        if (!kin[index]->name.empty()) {
            title = kin[index]->name;
        } else if (const int ordinal = ++namesakes[title]; ordinal > 1) {
            title += fmt::format(" ({})", ordinal);
        }
    }
    return titles;
}

} // namespace

std::vector<std::string> labelsOf(std::span<const Contender> contenders) {
    std::vector<std::string> labels;
    for (const Allowance& difference : differencesOf(contenders)) {
        const Contender& contender = contenders[labels.size()];
        std::string label = toString(GridPoint{contender.algorithm, contender.parameters});
        if (difference.seconds) {
            label += fmt::format(":time-limit={}", *difference.seconds);
        }
        if (difference.iterations) {
            label += fmt::format(":iterations={}", *difference.iterations);
        }
        labels.push_back(label + threadsAndTarget(difference));
    }
    return labels;
}

std::vector<std::string> titlesOf(std::span<const Contender> contenders) {
    std::vector<std::string> titles;
    for (const Allowance& difference : differencesOf(contenders)) {
        titles.push_back(titleWith(contenders[titles.size()], difference));
    }
    return titles;
}

std::vector<std::string> titlesOf(std::span<const KeptResult> results) {
    std::map<std::string, std::vector<const KeptResult*>> byAlgorithm;
    for (const KeptResult& kept : results) {
        byAlgorithm[kept.result->algorithm].push_back(&kept);
    }
    std::vector<std::string> titles(results.size());
    for (const auto& [algorithm, kin] : byAlgorithm) {
        std::vector<std::string> own = titlesOfKin(kin);
        for (std::size_t index = 0; index < kin.size(); ++index) {
            titles[kin[index] - results.data()] = std::move(own[index]);
        }
    }
    return titles;
}

} // namespace tabuscope
