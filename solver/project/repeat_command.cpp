#include "solver/project/repeat_command.h"

#include "solver/registry.h"

#include <fmt/format.h>

#include <cmath>

namespace tabuscope {
namespace {

std::string shellWord(const std::string& word) {
    const auto isPlain = [](unsigned char c) {
        return std::isalnum(c) != 0 ||
               std::string_view("_-+=.,:/").find(static_cast<char>(c)) != std::string_view::npos;
    };
    if (!word.empty() && std::ranges::all_of(word, isPlain)) {
        return word;
    }
    std::string quoted = "'";
    for (const char character : word) {
        quoted += character == '\'' ? "'\\''" : std::string(1, character);
    }
    return quoted + '\'';
}

} // namespace

std::string repeatCommand(std::vector<std::string> input, const ProjectRun& run) {
    const Result& result = *run.result;
    const Algorithm& algorithm = algorithmWithId(result.algorithm);
    const auto add = [&](const char* option, const auto& value) {
        input.insert(input.end(), {option, fmt::format("{}", value)});
    };
    add("--objective", idOf(result.objective));
    add("--algorithm", result.algorithm);
    ParameterTexts preset;
    if (const auto found = result.parameters.all().find("preset");
        found != result.parameters.all().end() && toString(found->second) != "default") {
        preset["preset"] = toString(found->second);
        add("--param", "preset=" + preset["preset"]);
    }
    const ParameterValues usual(algorithm.parameters, preset);
    for (const auto& [name, value] : result.parameters.all()) {
        if (value != usual.at(name)) {
            add("--param", name + '=' + toString(value));
        }
    }
    // A stepwise search does not look at its budget, so the count of its iterations repeats it.
    const bool wasCutShort = result.budget.seconds || result.stoppedBy == StopReason::User;
    const bool goesByCount = wasCutShort && algorithm.beginStepwise;
    if (goesByCount || result.budget.iterations) {
        add("--iterations", goesByCount ? result.iterations : *result.budget.iterations);
    }
    if (wasCutShort && !goesByCount) {
        add("--time-limit", result.stoppedBy == StopReason::User
                                ? std::ceil(result.seconds * 1000) / 1000
                                : *result.budget.seconds);
    }
    add("--seed", result.seed);
    add("--threads", result.threads);
    std::ranges::transform(input, input.begin(), shellWord);
    return fmt::format("tabuscope-cli solve {}{}", fmt::join(input, " "),
                       wasCutShort && !goesByCount ? "  # under a time limit the result can differ"
                                                   : "");
}

} // namespace tabuscope
