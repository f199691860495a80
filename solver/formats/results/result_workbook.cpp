#include "solver/formats/results/result_workbook.h"

#include "solver/formats/results/measure_list.h"
#include "solver/formats/tables/sheets/workbook_writer.h"
#include "solver/planning/work_lists.h"
#include "solver/text/moments.h"

namespace tabuscope {
namespace {

Sheet summarySheet(const Instance& instance, const Result& result) {
    const Units& units = instance.units();
    Sheet sheet("Summary");
    sheet.addRow({"Schedule for", instance.name()});
    sheet.addRow({"Algorithm", result.algorithm});
    sheet.addRow({"Minimised", titleOf(result.objective)});
    if (result.then) {
        sheet.addRow({"Then", titleOf(*result.then)});
    }
    sheet.addRow({"Lower bound", units.cost(result.objective, result.lowerBound).toString()});
    sheet.addRow({"Proved optimal", !result.isOptimal()             ? "no"
                                    : instance.data().notes.empty() ? "yes"
                                                                    : "yes, for what was read"});
    if (!units.timeName.empty()) {
        sheet.addRow({"Time unit", units.timeName});
    }
    if (units.start) {
        sheet.addRow({"Start", momentText(*units.start)});
    }
    for (const ListedMeasure& measure : listMeasures(instance, result.measures)) {
        if (measure.relevant) {
            sheet.addRow({measure.title, measure.number.toString()});
        }
    }
    for (const std::string& note : instance.data().notes) {
        sheet.addRow({"Note", note});
    }
    return sheet;
}

Sheet jobResultsSheet(const Instance& instance, const Schedule& schedule) {
    const Units& units = instance.units();
    Sheet sheet("Jobs");
    sheet.addRow({"Job", "Release", "Start", "Completion", "Due", "Tardiness", "Weight", "Cost"});
    for (JobId id = 0; id < instance.jobCount(); ++id) {
        const Job& job = instance.job(id);
        const Time tardiness = tardinessOf(instance, schedule, id);
        sheet.addRow({job.name, timeOrDateText(units, job.release),
                      timeOrDateText(units, schedule.starts[instance.firstOperation(id)]),
                      timeOrDateText(units, completionOf(instance, schedule, id)),
                      job.due ? dueText(units, job) : "", units.time(tardiness).toString(),
                      units.weight(job.weight).toString(),
                      units.weightedTime(job.weight * tardiness).toString()});
    }
    return sheet;
}

} // namespace

std::string resultWorkbook(const Instance& instance, const Result& result) {
    constexpr int mostWorkSheets = 100;
    const Units& units = instance.units();
    const Schedule& schedule = result.schedule;
    const std::vector<std::vector<WorkItem>> lists = workListsOf(instance, schedule);
    const bool isShared = instance.machineCount() > mostWorkSheets;
    Sheets sheets{summarySheet(instance, result), jobResultsSheet(instance, schedule)};
    for (MachineId machine = 0; machine < instance.machineCount(); ++machine) {
        const std::string& name = instance.machine(machine).name;
        if (machine == 0 || !isShared) {
            sheets.emplace_back(isShared ? "Work lists" : name)
                .addRow({"Machine", "No.", "Job", "Step", "Setup", "Start", "End", "Duration",
                         "Day", "Due"});
            for (const std::string& header : instance.data().carriedColumns) {
                sheets.back().addCell(header);
            }
        }
        for (int position = 0; const WorkItem& item : lists[machine]) {
            const OperationId id = item.operation;
            const Job& job = instance.job(instance.jobOf(id));
            sheets.back().addRow(
                {name, std::to_string(++position), job.name, instance.stepNumber(id).toString(),
                 units.time(item.setup).toString(), timeOrDateText(units, item.times.begin),
                 timeOrDateText(units, item.times.end), units.time(item.duration).toString(),
                 item.day ? dateText(*item.day) : "", job.due ? dueText(units, job) : ""});
            for (int column = 0; column < std::ssize(instance.data().carriedColumns); ++column) {
                sheets.back().addCell(instance.carriedText(id, column));
            }
        }
    }
    return workbookOf(sheets);
}

} // namespace tabuscope
