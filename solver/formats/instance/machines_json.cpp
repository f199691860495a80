#include "solver/formats/instance/machines_json.h"

#include "solver/formats/instance/strict_object.h"
#include "solver/model/limits.h"

#include <fmt/core.h>

#include <utility>

namespace tabuscope {
namespace {

void writeIntervals(JsonWriter& json, const Units& units, std::string_view key,
                    const std::vector<Interval>& intervals) {
    json.key(key).beginArray(oneLine);
    for (const auto [begin, end] : intervals) {
        json.beginArray(oneLine).value(units.time(begin)).value(units.time(end)).end();
    }
    json.end();
}

/// The first setups are all there, as they list the families in their order.
void writeSetups(JsonWriter& json, const Units& units, const Machine& machine) {
    json.key("setups").beginArray();
    for (FamilyId from = SetupTimes::initialState; from < machine.setups.familyCount(); ++from) {
        for (FamilyId to = 0; to < machine.setups.familyCount(); ++to) {
            if (const Time time = machine.setups.between(from, to); time > 0 || from < 0) {
                json.beginObject(oneLine)
                    .member("from", from < 0 ? std::nullopt : std::optional(machine.families[from]))
                    .member("to", machine.families[to])
                    .member("time", units.time(time))
                    .end();
            }
        }
    }
    json.end();
}

template <typename Worker>
void writeHours(JsonWriter& json, const Units& units, const Worker& worker) {
    if (worker.availableFrom != 0) {
        json.member("available_from", units.time(worker.availableFrom));
    }
    if (worker.shifts) {
        json.key("shifts").beginObject(oneLine).member("period", units.time(worker.shifts->period));
        writeIntervals(json, units, "open", worker.shifts->open);
        json.end();
    }
    if (!worker.down.empty()) {
        writeIntervals(json, units, "down", worker.down);
    }
    if (!worker.extra.empty()) {
        writeIntervals(json, units, "extra", worker.extra);
    }
}

template <typename Worker>
void readHours(const StrictObject& object, std::optional<Shifts> shifts, Worker& worker) {
    worker.name = object.name("name");
    worker.availableFrom = object.amountIfAny("available_from").value_or(0);
    worker.shifts = std::move(shifts);
    worker.down = object.intervals("down");
    worker.extra = object.intervals("extra");
}

Resource resourceIn(const JsonObject& object, std::optional<Shifts> shifts) {
    using Kind = StrictObject::Kind;
    const StrictObject given(object, "a resource",
                             {{"name"},
                              {"count"},
                              {"available_from"},
                              {"shifts", Kind::Object},
                              {"down", Kind::Pairs},
                              {"extra", Kind::Pairs}});
    Resource resource;
    readHours(given, std::move(shifts), resource);
    if (const std::optional<Field> count = object.find("count")) {
        resource.count = count->integer("the count of " + resource.name, 1, limits::resourceUnits);
    }
    return resource;
}

void writeMachine(JsonWriter& json, const Instance& instance, const Machine& machine) {
    const Units& units = instance.units();
    json.beginObject(oneLine).member("name", machine.name);
    if (!machine.workCentre.empty()) {
        json.member("work_centre", machine.workCentre);
    }
    writeHours(json, units, machine);
    writeNeeds(json, instance, machine.needs);
    if (machine.isUnlimited) {
        json.member("unlimited", true);
    }
    if (!machine.setups.empty()) {
        writeSetups(json, units, machine);
    }
    json.end();
}

} // namespace

void writeNeeds(JsonWriter& json, const Instance& instance, std::span<const Need> needs) {
    if (needs.empty()) {
        return;
    }
    json.key("needs").beginArray(oneLine);
    for (const Need& need : needs) {
        json.beginObject(oneLine).list("any", need.any,
                                       [&](ResourceId id) { return instance.resource(id).name; });
        if (need.isForSetupOnly) {
            json.member("during", "setup");
        }
        json.end();
    }
    json.end();
}

NamedShop::NamedNeed needIn(const JsonObject& object) {
    const StrictObject given(object, "a need", {{"any", StrictObject::Kind::Values}, {"during"}});
    if (object.find("during") && given.text("during") != "setup") {
        given.fail(R"("during" can only be "setup")");
    }
    return {given.texts("any"), object.find("during").has_value()};
}

void writeMachines(JsonWriter& json, const Instance& instance) {
    if (instance.resourceCount() > 0) {
        json.key("resources").beginArray();
        for (const Resource& resource : instance.data().resources) {
            json.beginObject(oneLine).member("name", resource.name);
            if (resource.count != 1) {
                json.member("count", resource.count);
            }
            writeHours(json, instance.units(), resource);
            json.end();
        }
        json.end();
    }
    json.key("machines").beginArray();
    for (const Machine& machine : instance.data().machines) {
        writeMachine(json, instance, machine);
    }
    json.end();
}

bool MachinesReader::take(const JsonObject& object) {
    using Kind = StrictObject::Kind;
    const std::string& path = object.path;
    if (path == "/machines/setups") {
        const StrictObject setup(object, "a setup", {{"from"}, {"to"}, {"time"}});
        machine_.setups.push_back(
            {object.find("from") ? std::optional(setup.name("from")) : std::nullopt,
             setup.name("to"), setup.amount("time")});
    } else if (path == "/machines/needs") {
        machine_.needs.push_back(needIn(object));
    } else if (path == "/resources") {
        resources.push_back(resourceIn(object, std::exchange(shifts_, {})));
    } else if (path == "/machines/shifts" || path == "/resources/shifts") {
        const StrictObject shifts(object, "the shifts", {{"period"}, {"open", Kind::Pairs}});
        shifts_ = {shifts.amount("period"), shifts.intervals("open")};
    } else if (path == "/machines") {
        const StrictObject machine(object, "a machine",
                                   {{"name"},
                                    {"work_centre"},
                                    {"available_from"},
                                    {"shifts", Kind::Object},
                                    {"down", Kind::Pairs},
                                    {"extra", Kind::Pairs},
                                    {"setups", Kind::Objects},
                                    {"needs", Kind::Objects},
                                    {"unlimited"}});
        if (machines.size() == limits::machines) {
            machine.fail(fmt::format("this is past the limit of {} machines", limits::machines));
        }
        readHours(machine, std::exchange(shifts_, {}), machine_.machine);
        machine_.machine.workCentre = machine.text("work_centre");
        machine_.machine.isUnlimited = machine.flag("unlimited");
        machines.push_back(std::exchange(machine_, {}));
    } else {
        return false;
    }
    return true;
}

} // namespace tabuscope
