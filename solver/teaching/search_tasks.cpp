#include "solver/teaching/narrator.h"
#include "solver/teaching/replay.h"
#include "solver/teaching/task_checks.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

namespace tabuscope {
namespace {

const Candidate& chosenRow(const Attempt& attempt) {
    return attempt.step->candidates.all()[*attempt.row];
}

/// "J3 behind J5 on M2 has the bound 50 and the true value 52; its status is 'allowed'."
std::string describeRow(const Attempt& attempt) {
    const Schedule before = scheduleOf(*attempt.instance, attempt.step->before);
    const Narrator words(*attempt.instance, attempt.objective, before.choices);
    const Candidate& row = chosenRow(attempt);
    return fmt::format("{} has {} and {} ({}).", words.move(row.move),
                       row.bound ? "the bound " + words.value(*row.bound) : "no bound",
                       row.value ? "the true value " + words.value(*row.value) : "no value",
                       words.status(*attempt.step, row));
}

template <MoveStatus Wanted>
Feedback choosesStatus(const Attempt& attempt, OperationId /*subject*/) {
    return {chosenRow(attempt).status == Wanted, describeRow(attempt)};
}

Feedback choosesLooseBound(const Attempt& attempt, OperationId /*subject*/) {
    const Candidate& row = chosenRow(attempt);
    return {row.bound && row.value && *row.value > *row.bound, describeRow(attempt)};
}

Feedback choosesHopeless(const Attempt& attempt, OperationId /*subject*/) {
    const Candidate& row = chosenRow(attempt);
    return {row.bound && *row.bound >= attempt.step->valueBefore, describeRow(attempt)};
}

Feedback choosesBestValue(const Attempt& attempt, OperationId /*subject*/) {
    const Candidate& row = chosenRow(attempt);
    const bool isBest =
        row.value &&
        std::ranges::none_of(attempt.step->candidates.all(), [&](const Candidate& other) {
            return other.value && *other.value < *row.value;
        });
    return {isBest, describeRow(attempt)};
}

template <Event Wanted>
Feedback stepsTo(const Attempt& attempt, OperationId /*subject*/) {
    const Step& step = *attempt.step;
    const bool isThere = step.events.contains(Wanted);
    if (Wanted == Event::Pick) {
        return {isThere, fmt::format("In iteration {} the list may hold {}: {}.", step.iteration,
                                     step.tabuLength, isThere ? "a pick" : "that is no pick")};
    }
    const auto moves = std::ssize(step.moves) + std::ssize(step.kick);
    return {isThere,
            fmt::format("Iteration {} makes {}.", step.iteration, plainCount(moves, "move"))};
}

Feedback stepsToWorse(const Attempt& attempt, OperationId /*subject*/) {
    const Narrator words(*attempt.instance, attempt.objective);
    const Step& step = *attempt.step;
    return {step.valueAfter > step.valueBefore,
            fmt::format("Iteration {} goes from {} to {}.", step.iteration,
                        words.value(step.valueBefore), words.value(step.valueAfter))};
}

Feedback stepsToBest(const Attempt& attempt, OperationId /*subject*/) {
    const Narrator words(*attempt.instance, attempt.objective);
    const Step& step = *attempt.step;
    if (step.iteration == attempt.run->trace.improvements().back().iteration) {
        return {true, fmt::format("Iteration {} finds {}, the best of the run.", step.iteration,
                                  words.value(attempt.run->value()))};
    }
    return {false, fmt::format("The run's best is found {} iteration {}.",
                               step.bestBefore == attempt.run->value() ? "before" : "after",
                               step.iteration)};
}

Feedback givesGain(const Attempt& attempt, OperationId /*subject*/) {
    const Narrator words(*attempt.instance, attempt.objective);
    const Step& step = *attempt.step;
    const Cost gain = step.valueBefore - step.valueAfterMoves;
    return compareNumber(attempt, attempt.instance->units().cost(attempt.objective, gain),
                         fmt::format("{} less {} is {}.", words.value(step.valueBefore),
                                     words.value(gain), words.value(step.valueAfterMoves)),
                         "Add up what each chosen move of this step saves alone.");
}

/// The least number of iterations after which the second half of the run repeats itself.
std::optional<int> periodOf(const Attempt& attempt) {
    Replay replay(attempt.instance, attempt.run);
    std::vector<MachineOrders> orders;
    for (std::int64_t at = attempt.run->iterations / 2 + 1; at <= attempt.run->iterations; ++at) {
        orders.push_back(scheduleOf(*attempt.instance, replay.stepAt(at)->after).orders);
    }
    for (int period = 1; period <= std::ssize(orders) / 2; ++period) {
        if (std::equal(orders.begin() + period, orders.end(), orders.begin())) {
            return period;
        }
    }
    return std::nullopt;
}

Feedback givesPeriod(const Attempt& attempt, OperationId /*subject*/) {
    const int period = periodOf(attempt).value_or(0);
    return compareNumber(attempt, {period, 0},
                         period == 0
                             ? "This run does not repeat itself."
                             : fmt::format("The same {} schedules keep coming round.", period),
                         "Count the steps until the same schedule is back.");
}

} // namespace

std::vector<TaskKind> searchTasks() {
    using enum TaskKind::Needs;
    using Form = AnswerForm;
    return {
        {"row tabu", Form::Row, Search, false, choosesStatus<MoveStatus::Tabu>},
        {"row unsafe", Form::Row, Search, false, choosesStatus<MoveStatus::Unsafe>},
        {"row precedence", Form::Row, Search, false, choosesStatus<MoveStatus::AgainstPrecedence>},
        {"row loose-bound", Form::Row, Search, false, choosesLooseBound},
        {"row hopeless", Form::Row, Search, false, choosesHopeless},
        {"row best", Form::Row, Search, false, choosesBestValue},
        {"step pick", Form::Step, Search, false, stepsTo<Event::Pick>},
        {"step compound", Form::Step, Search, false, stepsTo<Event::CompoundMove>},
        {"step perturbation", Form::Step, Search, false, stepsTo<Event::Perturbation>},
        {"step worse", Form::Step, Search, false, stepsToWorse},
        {"step best", Form::Step, Search, false, stepsToBest},
        {"number gain", Form::Number, Search, false, givesGain},
        {"number period", Form::Number, Search, false, givesPeriod}};
}

} // namespace tabuscope
