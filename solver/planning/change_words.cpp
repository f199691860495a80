#include "solver/planning/change_words.h"

#include "solver/model/measures.h"
#include "solver/text/json_writer.h"
#include "solver/text/moments.h"

#include <fmt/core.h>

namespace tabuscope {
namespace {

/// Less those that are no longer late.
int newlyLate(const PlanChanges& changes, const Instance& instance, const Schedule& schedule) {
    int count = 0;
    for (const JobId job : changes.added) {
        count += tardinessOf(instance, schedule, job) > 0 ? 1 : 0;
    }
    for (const auto& [job, before, after] : changes.shifts) {
        if (const std::optional<Time> due = instance.job(job).due) {
            const Time limit = inUnits(changes.units, instance.units(), *due);
            count += (after > limit ? 1 : 0) - (before > limit ? 1 : 0);
        }
    }
    return count;
}

} // namespace

std::string summaryOf(const PlanChanges& changes, const Instance& instance,
                      const Schedule& schedule) {
    const auto orders = [](std::int64_t count) {
        return count == 1 ? "1 order is" : fmt::format("{} orders are", count);
    };
    std::string text;
    const int late = measure(instance, schedule).lateJobs;
    if (const int before = late - newlyLate(changes, instance, schedule); before != late) {
        text += fmt::format("Late orders {} from {} to {}. ", late > before ? "rise" : "fall",
                            before, late);
    }
    if (!changes.added.empty()) {
        text += orders(std::ssize(changes.added)) + " new. ";
    }
    if (!changes.dropped.empty()) {
        text += orders(std::ssize(changes.dropped)) + " gone. ";
    }
    const auto later = std::ranges::count_if(
        changes.shifts, [](const PlanChanges::Shift& shift) { return shift.delay() > 0; });
    const auto earlier = std::ssize(changes.shifts) - later;
    if (later > 0 && earlier > 0) {
        text += fmt::format("{} done later, and {} earlier. ", orders(later), earlier);
    } else if (later + earlier > 0) {
        text +=
            fmt::format("{} done {}. ", orders(later + earlier), later > 0 ? "later" : "earlier");
    }
    if (changes.moved.empty()) {
        return text + "No operation moves.";
    }
    const auto switched = std::ranges::count_if(changes.moved, [&](const PlanChanges::Moved& each) {
        return each.before.machine != asScheduled(instance, schedule, each.operation).machine;
    });
    text += changes.moved.size() == 1 ? "1 operation moves"
                                      : fmt::format("{} operations move", changes.moved.size());
    return text + (switched > 0 ? fmt::format(", {} to another machine.", switched) : ".");
}

std::string delayText(const Units& units, Time delay) {
    return spanText(units, std::abs(delay)) + (delay > 0 ? " later" : " earlier");
}

std::string latenessText(const Instance& instance, JobId job, const Units& units, Time completion) {
    const std::optional<Time> due = instance.job(job).due;
    if (!due) {
        return {};
    }
    const Time lateness = completion - inUnits(units, instance.units(), *due);
    return lateness > 0 ? tardinessText(units, lateness) + " late" : "on time";
}

std::string shiftText(const PlanChanges& changes, const Instance& instance,
                      const PlanChanges::Shift& shift) {
    const std::string lateness = latenessText(instance, shift.job, changes.units, shift.after);
    return fmt::format("{}: {}, done {}{}{}", instance.job(shift.job).name,
                       delayText(changes.units, shift.delay()),
                       shortTimeText(changes.units, shift.after), lateness.empty() ? "" : ", ",
                       lateness);
}

void writeChanges(JsonWriter& json, const PlanChanges& changes, const Instance& instance,
                  const Schedule& schedule) {
    json.key("added").beginArray();
    for (const JobId job : changes.added) {
        json.value(instance.job(job).name);
    }
    json.end().key("dropped").beginArray();
    for (const std::string& name : changes.dropped) {
        json.value(name);
    }
    json.end().key("moved").beginArray();
    for (const auto& [id, before] : changes.moved) {
        json.beginObject(oneLine)
            .member("job", instance.job(instance.jobOf(id)).name)
            .member("step", instance.stepOf(id) + 1);
        if (instance.hasStepNumbers()) {
            json.member("number", instance.stepNumber(id));
        }
        json.member("old_machine", before.machine < 0
                                       ? std::nullopt
                                       : std::optional(instance.machine(before.machine).name))
            .member("old_start", changes.units.time(before.start))
            .member("machine", instance.machine(asScheduled(instance, schedule, id).machine).name)
            .member("start", instance.units().time(schedule.starts[id]))
            .end();
    }
    json.end().key("shifted").beginArray();
    for (const auto& [job, before, after] : changes.shifts) {
        json.beginObject(oneLine)
            .member("job", instance.job(job).name)
            .member("old_completion", changes.units.time(before))
            .member("completion", changes.units.time(after))
            .end();
    }
    json.end();
}

} // namespace tabuscope
