#include "solver/algorithms/dispatch/rule_algorithm.h"

#include "solver/algorithms/dispatch/named_rules.h"
#include "solver/search/run.h"

#include <array>

namespace tabuscope {
namespace {

/// The first rule gives the start solution; each further one is an iteration.
/// Returns the one that made the best schedule, or null if none has beaten an initial one.
const NamedRule* tryRules(Run& run) {
    const std::string& wanted = run.parameters().choice("rule");
    const NamedRule* best = nullptr;
    for (const NamedRule& named : namedRules()) {
        if (wanted != "best" && wanted != named.id) {
            continue;
        }
        const Sequence sequence = dispatch(
            run.instance(), named.rule, run.parameters().real("lookahead"), run.cancellationPoll());
        if (run.wasInterrupted() && !run.bestSequence().empty()) {
            break;
        }
        const std::optional<Cost> value = run.recount(sequence);
        run.countEvaluations(1);
        if (run.bestSequence().empty()) {
            run.start(value.value(), sequence);
            best = &named;
        } else if (value) {
            best = run.offer(*value, sequence) ? &named : best;
            run.endIteration({*value, sequence});
        }
        if (!run.continues()) {
            break;
        }
    }
    return best;
}

void applyRules(Run& run) {
    if (const NamedRule* best = tryRules(run); best != nullptr && run.recorder() != nullptr) {
        tellDispatching(run.instance(), *best, run.parameters().real("lookahead"),
                        run.cancellationPoll(), *run.recorder());
    }
}

} // namespace

Algorithm ruleAlgorithm() {
    std::vector<std::string> choices{"best"};
    for (const NamedRule& named : namedRules()) {
        choices.emplace_back(named.id);
    }
    return {.id = "rule",
            .title = "Dispatching rule",
            .summary = "Whenever a machine falls free, it takes the waiting operation that a "
                       "simple rule ranks first. Instant, and a baseline for the searches.",
            .parameters = {{.name = "rule",
                            .title = "Rule",
                            .help = "'best' tries them all and keeps the best schedule.",
                            .defaultValue = "best",
                            .choices = choices},
                           {.name = "lookahead",
                            .title = "Look-ahead",
                            .help = "For atc, atcs and au: over how many mean durations slack "
                                    "loses its urgency.",
                            .defaultValue = 0.0,
                            .maximum = 1000,
                            .zeroMeans = "by rule",
                            .advanced = true}},
            .search = applyRules,
            .handles = Features::all(),
            .takesSecondObjective = true,
            .tellsDecisions = true};
}

} // namespace tabuscope
