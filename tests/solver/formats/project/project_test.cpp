#include "solver/formats/convert.h"
#include "solver/formats/project/project.h"
#include "solver/formats/read.h"
#include "solver/formats/results/result_workbook.h"
#include "solver/formats/tables/instance_sheets.h"
#include "solver/model/due_dates.h"
#include "solver/model/errors.h"
#include "solver/system/read_file.h"
#include "solver/teaching/replay.h"
#include "solver/text/moments.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <filesystem>

namespace tabuscope {
namespace {

using testing::HasSubstr;

constexpr auto versionOneFile = CORPUS_FOLDER "/project/version-1.tabuscope";

/// With names that a spreadsheet or a browser would act on, and at times with decimals and dates.
Instance awkwardInstance(Random& random) {
    const std::array<std::string, 12> names{
        "=1+1", "<b>x</b>",         "007",  "'q",    "a,\"b\";c", "-5", "Gehäuse 订单",
        "@x",   "2027-02-05 08:00", "1.50", "Total", "# 1"};
    const test::Recipe recipe = test::randomRecipe(random, 6, 4);
    InstanceData data = (random.coin() ? test::randomShop(random, recipe)
                                       : test::randomSingleMachine(random, recipe))
                            .data();
    data.name = "shop";
    if (random.coin()) {
        return Instance(std::move(data));
    }
    std::size_t next = random.below(names.size());
    for (Job& job : data.jobs) {
        job.name = names[next++ % names.size()];
    }
    for (Machine& machine : data.machines) {
        machine.name = names[next++ % names.size()];
    }
    data.jobs.front().route.front().duration = 7;
    data.units = {random.below(3), 0, "hours",
                  random.coin() ? midnightOf(2027, 2, 1) : std::nullopt};
    return Instance(std::move(data));
}

TEST(Project, ALongRunTakesLittleRoomAndItsCurvesKeepTheirShape) {
    const auto instance =
        std::make_shared<const Instance>(readInput("sample:ta01").instances.front());
    Result result = solve(*instance, {.algorithm = "tsgw", .budget = {.iterations = 1}});
    Random random(3);
    for (std::int64_t iteration = 2; iteration < 90'000; ++iteration) {
        const Cost best = 9'000'000'000 - iteration;
        const double seconds = static_cast<double>(iteration) / 30'001;
        result.trace.record(TracePoint{iteration, seconds,
                                       Extent<Cost>::of(best + random.below(100'000)), best,
                                       Extent<float>::of(static_cast<float>(seconds)),
                                       iteration % 9'000 == 0 ? Event::Restart : Events()});
        result.trace.record(Improvement{iteration, seconds, best});
    }
    const std::string saved = projectJson(
        {instance, {}, {}, {{"", instance, {}, std::make_shared<const Result>(result)}}, {}, {}});
    EXPECT_LT(saved.size(), 150'000);

    const Input input = parseInput(saved, "saved");
    const Trace& trace = input.project->runs.front().result->trace;
    ASSERT_GT(trace.points().size(), 500);
    std::span<const TracePoint> rest = result.trace.points();
    for (const TracePoint& point : trace.points()) {
        TracePoint merged = rest.front();
        for (; !rest.empty() && rest.front().iteration <= point.iteration; rest = rest.subspan(1)) {
            merged.extendBy(rest.front());
        }
        ASSERT_EQ(point, merged);
    }
    EXPECT_EQ(trace.improvements().front(), result.trace.improvements().front());
    EXPECT_EQ(trace.improvements().back(), result.trace.improvements().back());
    EXPECT_EQ(projectJson(*input.project), saved);
}

TEST(Conversion, ReadsBackTheSameInstanceUnlessItNamesALoss) {
    Random random(6);
    std::map<std::string_view, int> whole;
    for (int round = 0; round < 250; ++round) {
        const Instance instance = round % 10 == 0 ? test::shopOf({{{0, round}, {1, 2}}, {{1, 3}}})
                                                  : awkwardInstance(random);
        for (const std::string_view ending : instanceEndings) {
            const Conversion conversion = convert(instance, ending);
            InstanceData read = parseInput(conversion.bytes, "shop").instances.front().data();
            read.name = instance.name();
            ASSERT_EQ(read == instance.data(), conversion.losses.empty())
                << ending << ' ' << round << testing::PrintToString(conversion.losses);
            whole[ending] += conversion.losses.empty() ? 1 : 0;
        }
    }
    EXPECT_EQ(whole["tabuscope"], 250);
    EXPECT_EQ(whole["xlsx"], 250);
    EXPECT_THAT(whole, testing::Each(testing::Pair(testing::_, testing::Ge(20))));
}

TEST(Conversion, NamesStayTextInAWorkbook) {
    const Instance instance({.name = "n",
                             .jobs = {{"=1+1", {{0, 25}}}},
                             .machines = {{"a/b"}},
                             .units = {1, 0, "hours", midnightOf(2027, 2, 1)}});
    const Sheets sheets = readWorkbook(resultWorkbook(instance, solve(instance)));
    ASSERT_EQ(sheets.size(), 3);
    EXPECT_EQ(sheets[1].at(1, 0), "=1+1");
    EXPECT_EQ(sheets[2].name(), "a_b");
    EXPECT_EQ(sheets[2].at(1, 6), "2027-02-01 02:30");
    EXPECT_THAT(convert(instance, "csv").bytes, HasSubstr("\n'=1+1,"));
}

TEST(Project, OpensExactlyAsSaved) {
    Project project;
    project.instance =
        std::make_shared<const Instance>(readInput("sample:print-shop").instances.front());
    project.dueFactor = Decimal{13, 1};
    project.settings = {.algorithm = "tsa-r",
                        .budget = {.seconds = 0.1},
                        .seed = ~std::uint64_t{0},
                        .parameters = {{"tenure", "5"}}};
    project.draft = sheetsOf(*project.instance);
    const Result first = solve(*project.instance, {.budget = {.iterations = 1000}, .threads = 2});
    project.runs.push_back(
        {"<b>x</b>", project.instance, {}, std::make_shared<const Result>(first)});
    project.runs.push_back(
        {"", project.instance, project.dueFactor,
         std::make_shared<const Result>(solve(
             withDueFactor(*project.instance, *project.dueFactor),
             {.algorithm = "tsa-r", .budget = {.iterations = 200}, .initial = first.schedule}))});
    project.shownRun = 1;

    const std::string json = projectJson(project);
    const Input input = parseInput(json, "p");
    EXPECT_EQ(projectJson(*input.project), json);
    EXPECT_EQ(*input.project->instance, *project.instance);
    EXPECT_EQ(input.project->draft, project.draft);
    for (std::size_t run = 0; run < project.runs.size(); ++run) {
        const Result& read = *input.project->runs[run].result;
        const Result& made = *project.runs[run].result;
        EXPECT_TRUE(read.schedule == made.schedule && read.trace == made.trace &&
                    read.parameters == made.parameters && read.measures == made.measures &&
                    read.seconds == made.seconds);
    }
    EXPECT_TRUE(Replay(std::make_shared<const Instance>(input.instances.front()),
                       input.project->runs[1].result)
                    .stepAt(200));
}

TEST(Project, AStoredSequenceGivesItsScheduleBack) {
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        const Instance instance = test::randomShop(random, test::randomRecipe(random, 6, 4));
        const Schedule schedule = scheduleOf(instance, test::randomSequence(random, instance));
        ASSERT_EQ(scheduleOf(instance, sequenceOf(instance, schedule)), schedule);
    }
}

TEST(Project, VersionOneOpensWhole) {
    const Project project = *readInput(versionOneFile).project;
    const Instance& instance = *project.instance;
    EXPECT_EQ(instance.name(), "Gehäuse");
    EXPECT_EQ(timeOrDateText(instance.units(), *instance.job(0).due), "2027-02-01 12:00");
    EXPECT_EQ(instance.setupBetween(2, 0), 4);
    EXPECT_EQ(project.settings.parameters.at("tenure"), "3");
    EXPECT_EQ(project.settings.budget.seconds, 1.5);
    ASSERT_EQ(project.runs.size(), 2);
    EXPECT_EQ(project.runs[0].instance->name(), "Earlier");
    const Result& result = *project.runs[1].result;
    EXPECT_EQ(result.schedule.starts, (std::vector<Time>{6, 31, 34}));
    EXPECT_EQ(result.initial, (Sequence{2, 0, 1}));
    EXPECT_EQ(result.trace.phases().front().name, "First");
    EXPECT_TRUE(result.trace.points().back().events.contains(Event::NewBest));
}

TEST(Project, ANewerOrDamagedOneIsRefusedWithTheCause) {
    for (const auto& [right, wrong, message] : std::vector<std::array<std::string, 3>>{
             {R"("version": 1)", R"("version": 4)", "needs a newer Tabuscope"},
             {R"("value": 22)", R"("value": 21)", "a run does not fit its instance"},
             {"[0, 2, 1]", "[1, 2, 0]", "a run's sequence does not fit"},
             {"[25, 20]", "[25]", "has the wrong length"},
             {"\"draft\": []\n}", "", "ends before it is complete"}}) {
        std::string text = readFile(versionOneFile);
        text.replace(text.find(right), right.size(), wrong);
        EXPECT_THAT([&] { parseInput(text, "p"); },
                    testing::ThrowsMessage<InputError>(HasSubstr(message)));
    }
}

} // namespace
} // namespace tabuscope
