#include "solver/formats/lekin/lekin.h"

#include "solver/formats/tables/sheets/sheet.h"
#include "solver/model/limits.h"
#include "solver/text/name_list.h"

#include <fmt/core.h>

namespace tabuscope {
namespace {

/// "job", "mch" or "seq" by the first key; empty for another file.
std::string_view lekinKindOf(const TextFile& file) {
    const std::string_view text = trimmed(file.head());
    const std::string_view line = trimmed(text.substr(0, text.find('\n')));
    const std::string key = lowerCase(trimmed(line.substr(0, line.find(':'))));
    if (line.find(':') == std::string_view::npos && key != "flexible") {
        return {};
    }
    if (key == "ordinary" || key == "single" || key == "flexible") {
        return "mch";
    }
    return key == "shop" ? "job" : key == "schedule" ? "seq" : "";
}

struct Workcenter {
    struct Setup {
        FamilyId from = 0;
        FamilyId to = 0;
        Time time = 0;
    };

    struct Member {
        std::string name{};
        Time release = 0;
        std::string status = "A";
    };

    /// What its machines have unless they say otherwise.
    Member usual;
    std::vector<Member> members;
    NameList families;
    std::vector<Setup> setups;
};

class LekinShop {
public:
    void readMachines(const TextFile& file) {
        forEachLekinLine(file, [&](const LekinLine& line) {
            if (line.key == "workcenter" || line.key == "workstation") {
                addWorkcenter(line.value);
            } else if (!centers_.empty()) {
                describe(centers_.back(), line);
            }
        });
    }

    void readJobs(const TextFile& file) {
        bool isFlowShop = false;
        forEachLekinLine(file, [&](const LekinLine& line) {
            if (line.key == "shop") {
                isFlowShop = lowerCase(line.value.text) == "flow";
            } else if (line.key == "job") {
                if (jobNames_.find(line.value.text) >= 0 || jobNames_.size() == limits::jobs) {
                    line.value.fail(
                        jobNames_.size() < limits::jobs
                            ? "this job's name is used twice"
                            : fmt::format("this is past the limit of {} jobs", limits::jobs));
                }
                jobNames_.add(line.value.text);
                data_.jobs.push_back({.name = printable(line.value.text),
                                      .due = 0,
                                      .weight = *Decimal{1, 0}.scaledTo(limits::decimalPlaces)});
            } else if (!data_.jobs.empty()) {
                describe(data_.jobs.back(), line);
            }
        });
        for (Job& job : data_.jobs) {
            if (isFlowShop) {
                std::ranges::stable_sort(job.route, {}, &Operation::machine);
            }
        }
    }

    InstanceData finish(const TextFile& file) && {
        data_.setupWaitsForJob = true;
        std::vector<MachineId> firstMachines;
        for (int id = 0; id < names_.size(); ++id) {
            firstMachines.push_back(static_cast<MachineId>(data_.machines.size()));
            addMachinesOf(centers_[id], names_.names()[id], file);
        }
        if (std::ssize(data_.machines) == names_.size()) {
            for (Machine& machine : data_.machines) {
                machine.workCentre.clear(); // It would only repeat the name.
            }
        }
        // Until here, an operation has named its workcenter.
        std::size_t choices = 0;
        for (Job& job : data_.jobs) {
            for (Operation& operation : job.route) {
                const auto count = std::ssize(centers_[operation.machine].members);
                choices += count;
                if (choices > limits::choices) {
                    file.fail(fmt::format("it is past the limit of {} choices of a machine",
                                          limits::choices));
                }
                operation.machine = firstMachines[operation.machine];
                std::vector<Operation>& alternatives = job.rules.emplace_back().alternatives;
                for (int member = 1; member < count; ++member) {
                    alternatives.push_back(
                        {operation.machine + member, operation.duration, operation.family});
                }
            }
        }
        return std::move(data_);
    }

private:
    /// They share its durations and setups. A workcenter's only machine has the workcenter's name.
    void addMachinesOf(Workcenter& center, const std::string& name, const TextFile& file) {
        if (center.members.empty()) {
            center.members.push_back(center.usual);
        }
        for (const Workcenter::Member& member : center.members) {
            center.families.findOrAdd(member.status);
        }
        const std::size_t families = center.setups.empty() ? 0 : center.families.size();
        setupTimes_ += families * families * center.members.size();
        if (families > limits::familiesPerMachine || setupTimes_ > Sheet::mostCells) {
            file.fail(fmt::format("it is past the limit of {} setup families on a machine, or "
                                  "{} setup times in all",
                                  limits::familiesPerMachine, Sheet::mostCells));
        }
        for (const Workcenter::Member& member : center.members) {
            std::string ownName = center.members.size() == 1 ? name : member.name;
            if (center.members.size() > 1 && (ownName.empty() || names_.find(ownName) >= 0 ||
                                              machineNames_.find(ownName) >= 0)) {
                ownName = fmt::format("{} {}", name,
                                      ownName.empty()
                                          ? std::to_string(&member - center.members.data() + 1)
                                          : ownName);
            }
            machineNames_.findOrAdd(ownName);
            Machine& machine = data_.machines.emplace_back(
                Machine{.name = ownName, .availableFrom = member.release, .workCentre = name});
            if (families > 0) {
                giveSetups(machine, center, center.families.find(member.status));
            }
        }
    }

    static void giveSetups(Machine& machine, const Workcenter& center, FamilyId status) {
        machine.families = center.families.names();
        machine.setups = SetupTimes(center.families.size());
        for (const auto [from, to, time] : center.setups) {
            machine.setups.set(from, to, time);
            if (from == status) {
                machine.setups.set(SetupTimes::initialState, to, time);
            }
        }
    }

    void addWorkcenter(const Field& name) {
        if (names_.find(name.text) >= 0 || names_.size() == limits::machines) {
            name.fail(names_.size() < limits::machines
                          ? "this workcenter's name is used twice"
                          : fmt::format("this is past the limit of {} machines", limits::machines));
        }
        names_.add(name.text);
        centers_.emplace_back();
    }

    void describe(Workcenter& center, const LekinLine& line) {
        Workcenter::Member& member = center.members.empty() ? center.usual : center.members.back();
        if (line.key == "release") {
            member.release = line.value.amount("the release");
        } else if (line.key == "status" && !line.value.text.empty()) {
            member.status = line.value.text;
        } else if (line.key == "batch" && line.value.number("the batch").toDouble() > 1) {
            line.value.fail(
                fmt::format("a machine of {} takes several jobs at once; that is not supported",
                            excerpt(names_.names().back())));
        } else if (line.key == "machine") {
            if (++machines_ > limits::machines) {
                line.value.fail(
                    fmt::format("this is past the limit of {} machines", limits::machines));
            }
            center.members.emplace_back(center.usual).name = printable(line.value.text);
        } else if (line.key == "setup") {
            LekinLine entry = line;
            for (std::string_view rest = line.value.text; !rest.empty();
                 rest = trimmed(rest.substr(entry.value.text.size()))) {
                entry.value.text = rest.substr(0, rest.find_first_of(" \t"));
                const std::vector<Field> parts = entry.parts();
                if (parts.size() != 3) {
                    line.value.fail("a setup is from;to;time, not " + excerpt(entry.value.text));
                }
                center.setups.push_back({center.families.findOrAdd(parts[0].text),
                                         center.families.findOrAdd(parts[1].text),
                                         parts[2].amount("the setup time")});
            }
        }
    }

    void describe(Job& job, const LekinLine& line) {
        if (line.key == "release") {
            job.release = line.value.amount("the release date");
        } else if (line.key == "due") {
            job.due = line.value.signedAmount("the due date");
        } else if (line.key == "weight") {
            job.weight = line.value.amount("the weight");
        } else if (line.key == "oper") {
            const std::vector<Field> parts = line.parts();
            if (parts.size() < 2 || ++operations_ > limits::operations) {
                line.value.fail(parts.size() < 2
                                    ? "an operation is workcenter;duration;family"
                                    : fmt::format("this is past the limit of {} operations",
                                                  limits::operations));
            }
            const MachineId machine =
                parts[0].text.empty() && names_.size() == 1 ? 0 : names_.find(parts[0].text);
            if (machine < 0) {
                line.value.fail("the .mch file has no workcenter " + excerpt(parts[0].text));
            }
            const std::string_view family =
                parts.size() > 2 && !parts[2].text.empty() ? parts[2].text : "A";
            job.route.push_back({machine, parts[1].amount("the duration"),
                                 centers_[machine].families.findOrAdd(family)});
        }
    }

    InstanceData data_;
    NameList names_;
    NameList jobNames_;
    std::vector<Workcenter> centers_;
    NameList machineNames_;
    int operations_ = 0;
    int machines_ = 0;
    std::size_t setupTimes_ = 0;
};

void readLekin(Reading& reading) {
    const auto withFile = [&](std::string_view kind, auto use) {
        if (lekinKindOf(reading.file()) == kind) {
            use(reading.file());
        } else if (const std::optional<TextFile> other = reading.sibling(kind)) {
            use(*other);
        } else if (kind != "seq") {
            reading.file().fail(fmt::format(
                "this file of LEKIN's needs a .{} file of the same name beside it", kind));
        }
    };
    LekinShop shop;
    withFile("mch", [&](const TextFile& file) { shop.readMachines(file); });
    withFile("job", [&](const TextFile& file) { shop.readJobs(file); });
    reading.add(std::move(shop).finish(reading.file()));
    withFile("seq", [&](const TextFile& file) {
        reading.afterwards([file](Input& input) { addLekinSchedules(file, input); });
    });
}

} // namespace

std::vector<Field> LekinLine::parts() const {
    std::vector<Field> fields;
    constexpr std::size_t mostParts = 8;
    for (std::size_t begin = 0; begin <= value.text.size() && fields.size() < mostParts;) {
        const std::size_t end = std::min(value.text.find(';', begin), value.text.size());
        fields.push_back(
            {value.file, value.offset, trimmed(value.text.substr(begin, end - begin))});
        begin = end + 1;
    }
    return fields;
}

void forEachLekinLine(const TextFile& file, const std::function<void(const LekinLine&)>& visit) {
    const std::string_view text = file.text();
    for (std::size_t begin = 0; begin < text.size();) {
        const std::string_view line = text.substr(begin, text.find('\n', begin) - begin);
        if (const std::size_t colon = line.find(':'); colon != std::string_view::npos) {
            visit({lowerCase(trimmed(line.substr(0, colon))),
                   {&file, begin, trimmed(line.substr(colon + 1))}});
        } else if (!trimmed(line, " \t\x1a").empty() && lowerCase(trimmed(line)) != "flexible") {
            file.failAt(begin, "a line is 'Key: value', not " + excerpt(trimmed(line)));
        }
        begin += line.size() + 1;
    }
}

constexpr Format lekinFormat{
    "lekin", "LEKIN's .job, .mch and .seq",
    [](const TextFile& file) { return lekinKindOf(file).empty() ? Fit::None : Fit::Keywords; },
    readLekin};

} // namespace tabuscope
