#include "solver/algorithms/dispatch/start.h"

#include "solver/model/measures.h"

namespace tabuscope {

void startFromBestRule(Run& run, std::span<const Rule> rules, double lookahead) {
    const auto startAt = [&](const Sequence& sequence) {
        run.start(run.anchor() != nullptr ? run.recount(sequence).value()
                                          : valueOf(run.instance(), run.objective(), sequence),
                  sequence);
    };
    if (!run.initial().empty()) {
        startAt(run.initial());
        return;
    }
    for (const Rule rule : rules) {
        const Sequence sequence = dispatch(run.instance(), rule, lookahead, run.cancellationPoll());
        if (run.bestSequence().empty() || !run.wasInterrupted()) {
            startAt(sequence);
        }
        if (run.isInterrupted() || run.best() == run.lowerBound()) {
            return;
        }
    }
}

} // namespace tabuscope
