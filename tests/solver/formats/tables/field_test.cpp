#include "solver/formats/common/option_words.h"
#include "solver/formats/convert.h"
#include "solver/formats/read.h"
#include "solver/formats/results/result_csv.h"
#include "solver/formats/results/result_json.h"
#include "solver/formats/results/result_workbook.h"
#include "solver/formats/tables/sheets/sheet.h"
#include "solver/formats/tables/template_sheets.h"
#include "solver/text/moments.h"
#include "solver/text/text_file.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <regex>

namespace tabuscope {
namespace {

constexpr auto fieldFolder = SOURCE_FOLDER "/tests/data/field/";

/// The columns of expected.csv.
enum Expected { File, Options, Jobs, Machines, Operations, ObjectiveId, Value, Refusal, FirstJob };

Instance fieldInstance(const Sheet& expected, int row) {
    const std::string_view given = expected.at(row, Options);
    const std::string option(given.substr(0, given.find(' ')));
    const std::string value(trimmed(given.substr(option.size()), " '"));
    ReadOptions options;
    if (!option.empty() && option != "--pick") {
        applyOptionWords(options, std::array{option, value});
    }
    return pickInstance(readInput(fieldFolder + std::string(expected.at(row, File)), options),
                        option == "--pick" ? value : "");
}

void expectValuesOfRow(const Sheet& expected, int row) {
    const Instance instance = fieldInstance(expected, row);
    EXPECT_EQ(std::to_string(instance.jobCount()), expected.at(row, Jobs));
    EXPECT_EQ(std::to_string(instance.machineCount()), expected.at(row, Machines));
    EXPECT_EQ(std::to_string(instance.operationCount()), expected.at(row, Operations));
    const Objective objective = objectiveWithId(expected.at(row, ObjectiveId)).value();
    const Result result =
        solve(instance, {.objective = objective, .budget = {.iterations = 300}, .threads = 1});
    EXPECT_EQ(instance.units().cost(objective, result.value()).toString(), expected.at(row, Value));
    if (!expected.at(row, FirstJob).empty()) {
        EXPECT_EQ(instance.job(0).name, expected.at(row, FirstJob));
    }
    for (const std::string_view target : {"xlsx", "tabuscope"}) {
        EXPECT_EQ(parseInput(convert(instance, target).bytes, "again").instances.front(), instance)
            << target;
    }
}

TEST(FieldFiles, EachIsReadRightOrRefusedForItsCause) {
    const Sheet expected = splitDelimited(readFile(std::string(fieldFolder) + "expected.csv"), ',');
    ASSERT_EQ(expected.rowCount(), 64);
    for (int row = 1; row < expected.rowCount(); ++row) {
        SCOPED_TRACE(expected.at(row, File));
        // Two lists of numbers could be anything, so only this file may give up its value.
        if (expected.at(row, Value).empty() || expected.at(row, File) == "durations-and-dues.txt") {
            const std::string message = test::messageOf([&] { fieldInstance(expected, row); });
            const std::regex cause(std::string(expected.at(row, Refusal)), std::regex::icase);
            EXPECT_TRUE(std::regex_search(message.substr(message.find_first_of(":,") + 1), cause))
                << message;
        } else {
            expectValuesOfRow(expected, row);
        }
    }
}

class PlannersWorkbook : public testing::Test {
protected:
    static constexpr auto path = SOURCE_FOLDER "/tests/data/planner-week.xlsx";

    JobId jobCalled(const std::string& name) const {
        return static_cast<JobId>(std::ranges::find(week.data().jobs, name, &Job::name) -
                                  week.data().jobs.begin());
    }

    const Instance week =
        readInput(path, {.table = {.start = "2027-01-04 07:00"}}).instances.front();
    const Result plan = solve(week, {.algorithm = "rule"});
};

TEST_F(PlannersWorkbook, AsksOnlyForItsStart) {
    const std::string message = test::messageOf([] { readInput(path); });
    EXPECT_THAT(message, testing::EndsWith("(--start)"));
    EXPECT_EQ(std::ranges::count(message, '\n'), 0);
}

TEST_F(PlannersWorkbook, KeepsTheShiftsTheSecondLatheTheDowntimeAndTheFinishedStep) {
    const auto hoursOf = [&](Time time) { return week.units().time(time).toDouble(); };
    std::set<std::string> used;
    for (OperationId id = 0; id < week.operationCount(); ++id) {
        const std::string& machine =
            week.machine(asScheduled(week, plan.schedule, id).machine).name;
        used.insert(machine);
        // Time 0 is Monday at 07:00, and the mill is down on Wednesday.
        for (const double hour :
             {hoursOf(plan.schedule.starts[id]), hoursOf(endOf(week, plan.schedule, id)) - 0.01}) {
            const int day = static_cast<int>(hour / 24);
            EXPECT_TRUE(day % 7 < 5 && hour - 24 * day < 8 && (machine != "Mill" || day != 2))
                << machine << ' ' << hour;
        }
    }
    EXPECT_THAT(used, testing::IsSupersetOf({"Lathe 1", "Lathe 2"}));
    const OperationId first = week.firstOperation(jobCalled("WO-1044"));
    EXPECT_EQ(week.machine(week.operation(first).machine).name, "Press brake");
    EXPECT_TRUE(week.isPinned(first));
    EXPECT_EQ(hoursOf(week.operation(first).duration), 2.5);
    EXPECT_EQ(hoursOf(week.includedSetup(first, week.operation(first).machine)), 1);
    EXPECT_EQ(week.carriedText(first, week.carriedColumn("Customer").value()), "North");
}

TEST_F(PlannersWorkbook, WhatWasLeftOutAndTheTypedDatesAreInEveryExport) {
    const auto leftOut = testing::HasSubstr("left out: 'WO-1044, step 10'");
    EXPECT_THAT(
        nlohmann::json::parse(resultJson(week, plan))["notes"].get<std::vector<std::string>>(),
        testing::Contains(leftOut));
    EXPECT_THAT(scheduleCsv(week, plan.schedule), leftOut);
    const Sheets workbook = readWorkbook(resultWorkbook(week, plan));
    EXPECT_THAT(delimitedText(workbook[0], ','), leftOut);
    EXPECT_EQ(workbook[1].at(1, 4), "2027-01-13");
    EXPECT_THAT(delimitedText(workbook[2], ','), testing::HasSubstr("Customer,Part,Qty"));
    for (const std::string_view target : {"xlsx", "tabuscope", "instance"}) {
        const Input again = parseInput(convert(week, target).bytes, "again");
        EXPECT_EQ(again.instances.front(), week) << target;
        EXPECT_THAT(again.notes, testing::Contains(leftOut)) << target;
    }
}

TEST(TemplateWorkbook, UsesEveryOneOfItsSheetsAndColumns) {
    const Instance shop = parseInput(templateWorkbook(), "shop").instances.front();
    EXPECT_THAT(shop.data().notes, testing::IsEmpty());
    EXPECT_TRUE(shop.hasSetups() && shop.hasReleaseDates());
    EXPECT_EQ(shop.features(), (Features{Feature::Choices, Feature::Calendars, Feature::Waits,
                                         Feature::Assemblies}));
    // Four tops of 20 minutes each, after a setup of 15.
    EXPECT_EQ(shop.operation(0).duration, 95);
    EXPECT_EQ(dueText(shop.units(), shop.job(0)), "2027-01-06");
    EXPECT_EQ(dueText(shop.units(), shop.job(2)), "2027-01-08 12:00");
}

} // namespace
} // namespace tabuscope
