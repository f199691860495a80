#include "solver/formats/results/result_workbook.h"

#include "solver/formats/results/measure_list.h"
#include "solver/formats/tables/sheets/workbook_writer.h"
#include "solver/planning/account_words.h"
#include "solver/planning/what_if.h"
#include "solver/planning/work_lists.h"
#include "solver/text/moments.h"

#include <cmath>

namespace tabuscope {
namespace {

std::string inTenths(double number) {
    return Decimal{std::llround(10 * number), 1}.toString();
}

void addPlannersFigures(const Instance& instance, const Schedule& schedule, Sheet& sheet) {
    const Units& units = instance.units();
    const PlanKpis kpis = kpisOf(instance, schedule);
    sheet.addRow({"In short", verdictOn(instance, schedule)});
    sheet.addRow({"Orders", std::to_string(instance.jobCount())});
    if (instance.hasDueDates()) {
        sheet.addRow({"Late orders", std::to_string(kpis.lateOrders)});
        sheet.addRow({"Days late, in all", inTenths(kpis.daysLate)});
    }
    sheet.addRow({"Overtime hours", inTenths(kpis.overtimeHours)});
    sheet.addRow({"Planned from", timeOrDateText(units, instance.data().now)});
    sheet.addRow({"All done", timeOrDateText(units, measure(instance, schedule).makespan)});
    sheet.addRow({"Time unit", units.timeName});
}

Sheet summarySheet(const Instance& instance, const Result& result) {
    const Units& units = instance.units();
    Sheet sheet("Summary");
    sheet.addRow({"Schedule for", instance.name()});
    if (units.start) {
        addPlannersFigures(instance, result.schedule, sheet);
        return sheet;
    }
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
    for (const ListedMeasure& measure : listMeasures(instance, result.measures)) {
        if (measure.relevant) {
            sheet.addRow({measure.title, measure.number.toString()});
        }
    }
    return sheet;
}

Sheet jobResultsSheet(const Instance& instance, const Schedule& schedule) {
    const Units& units = instance.units();
    Sheet sheet("Jobs");
    sheet.addRow({"Job", "Release", "Start", "Completion", "Due", "Tardiness", "Weight", "Cost"});
    if (units.start) {
        sheet.addCell("Days late");
    }
    for (const std::string& header : instance.data().carriedColumns) {
        sheet.addCell(header);
    }
    for (JobId id = 0; id < instance.jobCount(); ++id) {
        const Job& job = instance.job(id);
        const Time tardiness = tardinessOf(instance, schedule, id);
        sheet.addRow({job.name, timeOrDateText(units, job.release),
                      timeOrDateText(units, schedule.starts[instance.firstOperation(id)]),
                      timeOrDateText(units, completionOf(instance, schedule, id)),
                      job.due ? dueText(units, job) : "", units.time(tardiness).toString(),
                      units.weight(job.weight).toString(),
                      units.weightedTime(job.weight * tardiness).toString()});
        if (units.start) {
            sheet.addCell(
                inTenths(static_cast<double>(inUnits({.timeName = "seconds"}, units, tardiness)) /
                         secondsInDay));
        }
        for (int column = 0; column < std::ssize(instance.data().carriedColumns); ++column) {
            sheet.addCell(instance.carriedText(instance.firstOperation(id), column));
        }
    }
    return sheet;
}

void addWorkRows(const Instance& instance, const Schedule& schedule, const WorkList& list,
                 Sheet& sheet) {
    const Units& units = instance.units();
    for (int position = 0; const WorkItem& item : list.items) {
        const OperationId id = item.operation;
        const Job& job = instance.job(instance.jobOf(id));
        sheet.addRow({list.name, std::to_string(++position), job.name,
                      instance.stepNumber(id).toString(), units.time(item.setup).toString(),
                      timeOrDateText(units, item.times.begin),
                      timeOrDateText(units, item.times.end), units.time(item.duration).toString(),
                      item.day ? dateText(*item.day) : "", job.due ? dueText(units, job) : ""});
        for (int column = 0; column < std::ssize(instance.data().carriedColumns); ++column) {
            sheet.addCell(instance.carriedText(id, column));
        }
        if (instance.has(Feature::Needs)) {
            sheet.addCell(partnerText(instance, schedule, list, item));
        }
    }
}

} // namespace

std::string resultWorkbook(const Instance& instance, const Result& result) {
    constexpr int mostWorkSheets = 100;
    const Schedule& schedule = result.schedule;
    const std::vector<WorkList> lists = workListsOf(instance, schedule);
    const bool isShared = std::ssize(lists) > mostWorkSheets;
    Sheets sheets{summarySheet(instance, result), jobResultsSheet(instance, schedule)};
    for (const std::string& note : instance.data().notes) {
        sheets.front().addRow({"Note", note});
    }
    for (const WorkList& list : lists) {
        const std::string& name = list.name;
        if (&list == &lists.front() || !isShared) {
            sheets.emplace_back(isShared ? "Work lists" : name)
                .addRow({list.isOfResource ? "Who" : "Machine", "No.", "Job", "Step", "Setup",
                         "Start", "End", "Duration", "Day", "Due"});
            for (const std::string& header : instance.data().carriedColumns) {
                sheets.back().addCell(header);
            }
            if (instance.has(Feature::Needs)) {
                sheets.back().addCell(list.isOfResource ? "Machine" : "With");
            }
        }
        addWorkRows(instance, schedule, list, sheets.back());
    }
    return workbookOf(sheets);
}

} // namespace tabuscope
