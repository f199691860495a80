#include "solver/formats/convert.h"

#include "solver/formats/benchmarks/write_instance.h"
#include "solver/formats/instance/instance_json.h"
#include "solver/formats/read.h"
#include "solver/formats/tables/instance_sheets.h"
#include "solver/formats/tables/sheets/workbook_writer.h"
#include "solver/model/errors.h"
#include "solver/model/steps.h"
#include "solver/text/json_writer.h"

#include <fmt/core.h>

namespace tabuscope {
namespace {

std::string jspLibText(const Instance& instance) {
    JsonWriter json;
    json.beginObject()
        .member("instance", instance.name())
        .member("jobs", instance.jobCount())
        .member("machines", instance.machineCount());
    json.key("data").beginArray();
    for (OperationId id = 0; id < instance.operationCount(); ++id) {
        json.beginObject(oneLine)
            .member("job", instance.jobOf(id))
            .member("operation", instance.stepOf(id))
            .member("machine", instance.operation(id).machine)
            .member("duration", instance.units().time(instance.operation(id).duration))
            .end();
    }
    return json.end().end().text();
}

/// The richest benchmark format that fits, or else the routes alone.
std::string benchmarkOrRoutesText(const Instance& instance) {
    try {
        return benchmarkText(instance);
    } catch (const UsageError&) {
        InstanceData data{.name = instance.name(), .units = instance.units()};
        data.machines.resize(instance.machineCount());
        for (const Job& job : instance.data().jobs) {
            data.jobs.push_back({.route = job.route, .rules = job.rules});
        }
        return benchmarkText(Instance(std::move(data)));
    }
}

Features featuresHeldBy(std::string_view target) {
    if (target == "tabuscope" || target == "xlsx" || target == instanceJsonTarget) {
        return Features::all();
    }
    return target == "txt" ? Features{Feature::Choices} : Features();
}

std::string bytesOf(const Instance& instance, std::string_view ending) {
    if (const Features lost = instance.features().without(featuresHeldBy(ending)); !lost.empty()) {
        throw UsageError(fmt::format(
            "{} cannot hold {}; a project (.tabuscope), a workbook (.xlsx) and the format "
            "instance can",
            ending == "json" ? "JSPLib" : fmt::format("a .{} file", ending), lost.text()));
    }
    if (ending == instanceJsonTarget) {
        return instanceJson(instance);
    }
    if (ending == "tabuscope") {
        Project project;
        project.instance = std::make_shared<const Instance>(instance);
        return projectJson(project);
    }
    if (ending == "xlsx") {
        return workbookOf(sheetsOf(instance));
    }
    if (ending == "csv" || ending == "tsv") {
        // Without the mark, Excel takes UTF-8 for its local code page.
        return "\xEF\xBB\xBF" +
               delimitedText(routingSheetOf(instance), ending == "csv" ? ',' : '\t');
    }
    return ending == "json" ? jspLibText(instance) : benchmarkOrRoutesText(instance);
}

/// Notes each respect in which two instances differ.
class LossList {
public:
    LossList(const Instance& given, const Instance& read) : given_(given), read_(read) {}

    /// `describe(instance, index)` is compared for each index.
    template <typename Describe>
    void compare(const char* what, int count, Describe describe) {
        for (int index = 0; index < count; ++index) {
            if (describe(given_, index) != describe(read_, index)) {
                losses.emplace_back(what);
                return;
            }
        }
    }

    std::vector<std::string> losses;

private:
    const Instance& given_;
    const Instance& read_;
};

std::vector<std::string> lossesBetween(const Instance& given, const Instance& read) {
    if (given.jobCount() != read.jobCount() || given.operationCount() != read.operationCount()) {
        throw UsageError("this format tells jobs apart by their names, and some differ only in "
                         "letter case or not at all");
    }
    const auto time = [](const Instance& of, Time value) {
        return of.units().time(value).toString();
    };
    const auto machineOf = [](const Instance& of, OperationId id) -> const Machine& {
        return of.machine(of.operation(id).machine);
    };
    LossList list(given, read);
    const int jobs = given.jobCount();
    const int operations = given.operationCount();
    list.compare("the jobs' names", jobs,
                 [](const Instance& of, JobId job) { return of.job(job).name; });
    list.compare("the machines' names", operations,
                 [&](const Instance& of, OperationId id) { return machineOf(of, id).name; });
    list.compare("unused machines", 1, [](const Instance& of, int) { return of.machineCount(); });
    list.compare("the order of the machines", operations,
                 [](const Instance& of, OperationId id) { return of.operation(id).machine; });
    list.compare("durations", operations, [&](const Instance& of, OperationId id) {
        return time(of, of.operation(id).duration);
    });
    list.compare("release dates", jobs,
                 [&](const Instance& of, JobId job) { return time(of, of.job(job).release); });
    list.compare("due dates", jobs, [&](const Instance& of, JobId job) {
        return of.job(job).due ? time(of, *of.job(job).due) : "";
    });
    list.compare("weights", jobs, [](const Instance& of, JobId job) {
        return of.units().weight(of.job(job).weight).toString();
    });
    list.compare("when machines become available", operations,
                 [&](const Instance& of, OperationId id) {
                     return time(of, machineOf(of, id).availableFrom);
                 });
    list.compare("setup times", 1, [](const Instance& of, int) { return of.hasSetups(); });
    list.compare("work centres", std::min(given.machineCount(), read.machineCount()),
                 [](const Instance& of, MachineId id) { return of.machine(id).workCentre; });
    list.compare("setup families", std::min(given.choiceCount(), read.choiceCount()),
                 [](const Instance& of, ChoiceId id) {
                     return familyName(of.data(), of.job(of.jobOf(id)),
                                       of.stepOf(of.operationOf(id)), of.operation(id));
                 });
    list.compare("the steps' numbers", operations,
                 [](const Instance& of, OperationId id) { return of.stepNumber(id); });
    list.compare("that setups wait for their job", 1,
                 [](const Instance& of, int) { return of.data().setupWaitsForJob; });
    list.compare("people and tools", 1, [](const Instance& of, int) { return of.resourceCount(); });
    list.compare("the unit of time", 1,
                 [](const Instance& of, int) { return of.units().timeName; });
    list.compare("the start date", 1, [](const Instance& of, int) { return of.units().start; });
    list.compare("which part of a duration is a setup", operations,
                 [&](const Instance& of, OperationId id) {
                     return time(of, of.includedSetup(id, of.operation(id).machine));
                 });
    list.compare("the carried columns", 1,
                 [](const Instance& of, int) { return of.data().carriedColumns; });
    const std::vector<std::string>& kept = read.data().notes;
    if (!std::ranges::all_of(given.data().notes, [&](const std::string& note) {
            return std::ranges::count(kept, note) > 0;
        })) {
        list.losses.emplace_back("the notes on what was left out");
    } else if (kept.size() > given.data().notes.size()) {
        list.losses.emplace_back("enough to be read without a guess");
    }
    return std::move(list.losses);
}

} // namespace

Conversion convert(const Instance& instance, std::string_view target) {
    Conversion conversion{bytesOf(instance, target), {}};
    const Input input = parseInput(conversion.bytes, "the converted file");
    conversion.losses = lossesBetween(instance, input.instances.front());
    return conversion;
}

} // namespace tabuscope
