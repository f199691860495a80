#include "solver/formats/instance/machines_json.h"

#include "solver/formats/instance/strict_object.h"
#include "solver/model/limits.h"

#include <fmt/core.h>

#include <utility>

namespace tabuscope {
namespace {

void writeIntervals(JsonWriter& json, const Units& units, std::string_view key,
                    const std::vector<Interval>& intervals) {
    json.key(key).beginArray(JsonWriter::Layout::OneLine);
    for (const auto [begin, end] : intervals) {
        json.beginArray(JsonWriter::Layout::OneLine)
            .value(units.time(begin))
            .value(units.time(end))
            .end();
    }
    json.end();
}

/// The first setups are all there, as they list the families in their order.
void writeSetups(JsonWriter& json, const Units& units, const Machine& machine) {
    json.key("setups").beginArray();
    for (FamilyId from = SetupTimes::initialState; from < machine.setups.familyCount(); ++from) {
        for (FamilyId to = 0; to < machine.setups.familyCount(); ++to) {
            if (const Time time = machine.setups.between(from, to); time > 0 || from < 0) {
                json.beginObject(JsonWriter::Layout::OneLine)
                    .member("from", from < 0 ? std::nullopt : std::optional(machine.families[from]))
                    .member("to", machine.families[to])
                    .member("time", units.time(time))
                    .end();
            }
        }
    }
    json.end();
}

void writeMachine(JsonWriter& json, const Units& units, const Machine& machine) {
    json.beginObject(JsonWriter::Layout::OneLine).member("name", machine.name);
    if (!machine.workCentre.empty()) {
        json.member("work_centre", machine.workCentre);
    }
    if (machine.availableFrom != 0) {
        json.member("available_from", units.time(machine.availableFrom));
    }
    if (machine.shifts) {
        json.key("shifts")
            .beginObject(JsonWriter::Layout::OneLine)
            .member("period", units.time(machine.shifts->period));
        writeIntervals(json, units, "open", machine.shifts->open);
        json.end();
    }
    if (!machine.down.empty()) {
        writeIntervals(json, units, "down", machine.down);
    }
    if (!machine.setups.empty()) {
        writeSetups(json, units, machine);
    }
    json.end();
}

} // namespace

void writeMachines(JsonWriter& json, const Instance& instance) {
    json.key("machines").beginArray();
    for (const Machine& machine : instance.data().machines) {
        writeMachine(json, instance.units(), machine);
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
    } else if (path == "/machines/shifts") {
        const StrictObject shifts(object, "the shifts", {{"period"}, {"open", Kind::Pairs}});
        machine_.machine.shifts = {shifts.amount("period"), shifts.intervals("open")};
    } else if (path == "/machines") {
        const StrictObject machine(object, "a machine",
                                   {{"name"},
                                    {"work_centre"},
                                    {"available_from"},
                                    {"shifts", Kind::Object},
                                    {"down", Kind::Pairs},
                                    {"setups", Kind::Objects}});
        if (machines.size() == limits::machines) {
            machine.fail(fmt::format("this is past the limit of {} machines", limits::machines));
        }
        machine_.machine.name = machine.name("name");
        machine_.machine.workCentre = machine.text("work_centre");
        machine_.machine.availableFrom = machine.amountIfAny("available_from").value_or(0);
        machine_.machine.down = machine.intervals("down");
        machines.push_back(std::exchange(machine_, {}));
    } else {
        return false;
    }
    return true;
}

} // namespace tabuscope
