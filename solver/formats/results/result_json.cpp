#include "solver/formats/results/result_json.h"

#include "solver/formats/instance/machines_json.h"
#include "solver/formats/results/measure_list.h"
#include "solver/formats/results/positions.h"
#include "solver/formats/results/replan_json.h"
#include "solver/formats/results/schedule_file.h"
#include "solver/planning/change_words.h"
#include "solver/text/json_writer.h"
#include "solver/text/moments.h"

namespace tabuscope {
namespace {

void writeStaffing(JsonWriter& json, const Instance& instance, const Staffing& staffing,
                   bool hasNeeds) {
    json.member("turn", staffing.turn + 1);
    if (!hasNeeds) {
        return;
    }
    json.key("with").beginArray(oneLine);
    std::vector<Stint> byNeed = staffing.with;
    std::ranges::stable_sort(byNeed, {}, &Stint::need);
    for (const auto& [need, resource, times] : byNeed) {
        json.beginObject(oneLine)
            .member("need", need)
            .member("resource", instance.resource(resource).name)
            .member("start", instance.units().time(times.begin))
            .member("end", instance.units().time(times.end))
            .end();
    }
    json.end();
}

void writeJobs(JsonWriter& json, const Instance& instance, const Schedule& schedule) {
    const Units& units = instance.units();
    const std::vector<Time> setups = setupsOf(instance, schedule);
    const std::vector<Time> setupStarts = setupStartsOf(instance, schedule, setups);
    const std::vector<int> positions = positionsOf(schedule);
    json.key("jobs").beginArray();
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        json.beginObject(oneLine)
            .member("name", instance.job(job).name)
            .member("completion", units.time(completionOf(instance, schedule, job)))
            .member("tardiness", units.time(tardinessOf(instance, schedule, job)));
        json.key("operations").beginArray();
        for (OperationId id = instance.firstOperation(job); id <= instance.lastOperation(job);
             ++id) {
            json.beginObject(oneLine)
                .member("machine",
                        instance.machine(asScheduled(instance, schedule, id).machine).name)
                .member("start", units.time(schedule.starts[id]))
                .member("end", units.time(endOf(instance, schedule, id)))
                .member("setup", units.time(setups[id]))
                .member("setup_start", units.time(setupStarts[id]))
                .member("position", positions[id]);
            if (instance.hasStepNumbers()) {
                json.member("number", instance.stepNumber(id));
            }
            if (const std::optional<Pin>& pin = instance.rulesOf(id).pin) {
                json.member("pin", pin->end ? pinnedStartAndEnd : pinnedStart);
                if (pin->paused > 0) {
                    json.member("paused", units.time(pin->paused));
                }
            }
            if (!schedule.staffing.empty()) {
                writeStaffing(json, instance, schedule.staffing[id],
                              !instance.needsOf(schedule.choiceOf(id)).empty());
            }
            json.end();
        }
        json.end().end();
    }
    json.end();
}

/// Leaves the object open.
void writeResult(JsonWriter& json, const Instance& instance, const Result& result) {
    const Units& units = instance.units();
    json.beginObject()
        .member("format", "tabuscope-result")
        .member("version", 1)
        .member("instance", instance.name())
        .member("algorithm", result.algorithm);
    json.key("parameters").beginObject();
    for (const auto& [name, value] : result.parameters.all()) {
        json.member(name, value);
    }
    json.end()
        .member("seed", result.seed)
        .member("threads", result.threads)
        .member("objective", idOf(result.objective))
        .member("value", units.cost(result.objective, result.value()))
        .member("lower_bound", units.cost(result.objective, result.lowerBound))
        .member("optimal", result.isOptimal());
    if (result.then) {
        json.member("then", idOf(*result.then))
            .member("then_value", units.cost(*result.then, result.measures.value(*result.then)));
    }
    json.member("iterations", result.iterations)
        .member("evaluations", result.evaluations)
        .member("seconds", result.seconds)
        .member("seconds_to_best", result.secondsToBest)
        .member("stopped_by", idOf(result.stoppedBy));
    if (!result.fault.empty()) {
        json.member("fault", result.fault);
    }
    // With these, the plan can be fitted to data that counts from another day.
    if (!units.timeName.empty()) {
        json.member("time_unit", units.timeName);
    }
    if (units.start) {
        json.member("start", momentText(*units.start));
    }
    if (instance.has(Feature::Now)) {
        json.member("now", units.time(instance.data().now));
    }
    // Somebody's shop, which tomorrow's file of orders may not describe.
    if (!units.timeName.empty() || instance.has(Feature::Calendars) ||
        instance.has(Feature::Needs)) {
        json.member("setups_wait_for_job", instance.data().setupWaitsForJob);
        writeMachines(json, instance);
    }
    json.key("notes").beginArray();
    for (const std::string& note : instance.data().notes) {
        json.value(note);
    }
    json.end().key("measures").beginObject();
    for (const ListedMeasure& measure : listMeasures(instance, result.measures)) {
        json.member(measure.id, measure.number);
    }
    json.end();
    writeJobs(json, instance, result.schedule);
}

} // namespace

std::string resultJson(const Instance& instance, const Result& result) {
    JsonWriter json;
    writeResult(json, instance, result);
    return json.end().text();
}

std::string replanJson(const Adjusted& adjusted, const Result& result, int moved) {
    const Instance& instance = adjusted.instance;
    JsonWriter json;
    writeResult(json, instance, result);
    json.member("moved", moved);
    json.key("replan").beginObject().member("now", instance.units().time(instance.data().now));
    writeChanges(json, changesFrom(adjusted.plan, instance, result.schedule), instance,
                 result.schedule);
    json.key("notes").beginArray();
    for (const std::string& note : adjusted.notes) {
        json.value(note);
    }
    return json.end().end().end().text();
}

} // namespace tabuscope
