#include "solver/formats/instance/instance_json.h"
#include "solver/formats/instance/machines_json.h"
#include "solver/text/json_writer.h"
#include "solver/text/moments.h"

namespace tabuscope {
namespace {

/// Leaves out whatever has its default.
class InstanceWriter {
public:
    explicit InstanceWriter(const Instance& instance)
        : instance_(instance), units_(instance.units()) {}

    std::string write() {
        const InstanceData& data = instance_.data();
        json_.beginObject()
            .member("format", instanceFormatName)
            .member("version", instanceFormatVersion)
            .member("name", data.name);
        if (!units_.timeName.empty()) {
            json_.member("time_unit", units_.timeName);
        }
        if (units_.start) {
            json_.member("start", momentText(*units_.start));
        }
        writeUnlessZero("now", data.now);
        if (data.setupWaitsForJob) {
            json_.member("setups_wait_for_job", true);
        }
        writeTexts("carried_columns", data.carriedColumns);
        writeTexts("notes", data.notes);
        writeMachines(json_, instance_);
        json_.key("jobs").beginArray();
        for (JobId job = 0; job < instance_.jobCount(); ++job) {
            writeJob(job);
        }
        return json_.end().end().text();
    }

private:
    void writeUnlessZero(std::string_view key, Time time) {
        if (time != 0) {
            json_.member(key, units_.time(time));
        }
    }

    void writeTexts(std::string_view key, const std::vector<std::string>& texts) {
        if (!texts.empty()) {
            json_.key(key).beginArray(oneLine);
            for (const std::string& text : texts) {
                json_.value(text);
            }
            json_.end();
        }
    }

    void writeDetails(const StepDetails& details) {
        if (!details.family.empty()) {
            json_.member("family", details.family);
        }
        if (details.number) {
            json_.member("number", *details.number);
        }
        if (!details.includedSetups.empty()) {
            json_.key("included_setups").beginArray(oneLine);
            for (const Time setup : details.includedSetups) {
                json_.value(units_.time(setup));
            }
            json_.end();
        }
        writeTexts("texts", details.texts);
    }

    void writeJob(JobId id) {
        const Job& job = instance_.job(id);
        json_.beginObject(oneLine).member("name", job.name);
        writeUnlessZero("release", job.release);
        if (job.due) {
            json_.member("due", units_.time(*job.due));
        }
        if (job.isDueAllDay) {
            json_.member("due_all_day", true);
        }
        if (units_.weight(job.weight).toString() != "1") {
            json_.member("weight", units_.weight(job.weight));
        }
        if (!job.after.empty()) {
            json_.key("after").beginArray(oneLine);
            for (const JobId part : job.after) {
                json_.value(instance_.job(part).name);
            }
            json_.end();
        }
        json_.key("operations").beginArray();
        for (OperationId operation = instance_.firstOperation(id);
             const Operation& first : job.route) {
            writeOperation(first, instance_.rulesOf(operation));
            if (!job.details.empty()) {
                writeDetails(job.details[instance_.stepOf(operation)]);
            }
            json_.end();
            ++operation;
        }
        json_.end().end();
    }

    /// Leaves its object open.
    void writeOperation(const Operation& first, const StepRules& rules) {
        std::string_view family;
        const auto writeChoice = [&](const Operation& choice) {
            const Machine& machine = instance_.machine(choice.machine);
            json_.member(machine.name, units_.time(choice.duration));
            if (!machine.setups.empty() && (family.empty() || family.starts_with(otherFamilies))) {
                family = machine.families[choice.family];
            }
        };
        json_.beginObject(oneLine).key("on").beginObject(oneLine);
        writeChoice(first);
        std::ranges::for_each(rules.alternatives, writeChoice);
        json_.end();
        if (!family.empty()) {
            json_.member("family", family);
        }
        writeUnlessZero("wait", rules.wait);
        if (rules.isUnbroken) {
            json_.member("unbroken", true);
        }
        writeNeeds(json_, instance_, rules.needs);
        if (rules.pin) {
            json_.key("pin")
                .beginObject(oneLine)
                .member("machine", instance_.machine(rules.pin->machine).name)
                .member("start", units_.time(rules.pin->start));
            if (rules.pin->end) {
                json_.member("end", units_.time(*rules.pin->end));
            }
            writeUnlessZero("paused", rules.pin->paused);
            if (!rules.pin->with.empty()) {
                json_.list("with", rules.pin->with,
                           [&](ResourceId id) { return instance_.resource(id).name; });
            }
            json_.end();
        }
    }

    const Instance& instance_;
    const Units& units_;
    JsonWriter json_;
};

} // namespace

std::string instanceJson(const Instance& instance) {
    return InstanceWriter(instance).write();
}

} // namespace tabuscope
