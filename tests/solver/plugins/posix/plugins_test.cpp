#include "solver/algorithms/guests.h"
#include "solver/algorithms/registry.h"
#include "solver/experiment/reopen.h"
#include "solver/formats/read.h"
#include "solver/own_algorithm.h"
#include "solver/plugins/installed.h"
#include "solver/teaching/lesson.h"
#include "solver/teaching/remake.h"
#include "tests/solver/experiment/batches.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

#include <thread>

namespace tabuscope {
namespace {

using testing::HasSubstr;

/// Plug-ins are shell scripts here, installed among settings of the test's own.
class Plugins : public testing::Test {
protected:
    Plugins() { setenv("XDG_CONFIG_HOME", folder.path().c_str(), 1); }
    ~Plugins() override { replaceOwnAlgorithm("own", std::nullopt); }

    /// `say WORDS` prints a line, and `begin` a first schedule with the makespan 10.
    void install(const std::string& script,
                 const std::string& description = R"({"id": "own"})") const {
        folder.write("own.sh", fmt::format(R"(say() {{ echo "{{$1}}"; }}
            begin() {{ say '"sequence": [0, 1, 2, 3]'; }}
            [ "$1" = --describe ] && echo '{}' && exit
            cd '{}' && touch ran
            {})",
                                           description, folder.path().string(), script));
        installPlugin({"sh", folder / "own.sh"});
    }
    Result run(Budget budget = {.seconds = 100}) const {
        return solve(*shop, {.algorithm = "own", .budget = budget});
    }

    test::ScratchFolder folder;
    std::shared_ptr<const Instance> shop = std::make_shared<const Instance>(
        InstanceData{.name = "two",
                     .jobs = {{.route = {{0, 3}, {1, 2}}}, {.route = {{1, 4}, {0, 1}}}},
                     .machines = {{}, {}}});
};

TEST_F(Plugins, GetsItsTaskAndDrawsItsCurves) {
    install(
        R"(cat >task; begin
               say '"value": 12, "control": 7, "tabu_entries": 3, "events": ["pick"]'
               say '"iteration": 50, "phase": "Late", "sequence": [2, 0, 1, 3], "value": 6')",
        R"({"id": "own", "control": "Heat", "takes_initial": true, "parameters": [{"name": "reach", "type": "integer", "default": 1}]})");
    const Result result = solve(*shop, {.algorithm = "own",
                                        .seed = 9,
                                        .parameters = {{"reach", "2n"}},
                                        .initial = scheduleOf(*shop, std::array{2, 3, 0, 1})});
    for (const char* part : {R"("seed": 9)", R"("reach": 4)", R"("time_limit": 10)",
                             R"("sequence": [2, 3, 0, 1])", "tabuscope-instance"}) {
        EXPECT_THAT(folder.read("task"), HasSubstr(part));
    }
    EXPECT_EQ(result.value(), 6);
    EXPECT_EQ(result.iterations, 50);
    EXPECT_EQ(result.fault, "");
    EXPECT_EQ(result.trace.controlName(), "Heat");
    const TracePoint point = result.trace.points()[1];
    EXPECT_EQ(
        std::tuple(point.current.last, point.best, point.control.last, point.tabuEntries.last),
        std::tuple(12, 10, 7, 3));
    EXPECT_TRUE(point.events.contains(Event::Pick));
}

TEST_F(Plugins, WhateverGoesWrongIsNamedAndTheBestScheduleStays) {
    for (const auto& [script, cause] : std::map<std::string, std::string>{
             {"no-such-program", "cannot start it, or a program that it needs"},
             {"echo oops >&2; exit 3", "status 3. Its last words:\n  oops"},
             {"kill -SEGV $$", "crashed"},
             {"sleep 100", "sent nothing for 1.5 s"},
             {"yes ''", "sent nothing"},
             {"tr '\\0' x </dev/zero", "without ending its line"},
             {"echo hello", "line 2: it wrote 'hello'"},
             {R"(say '"value": 6')", "new best of 6, but gives no schedule"},
             {R"(say '"value": 6, "sequence": [2, 3, 0, 1]')",
              "claims the value 6, but its schedule has 10"},
             {R"(say '"sequence": [1, 0, 2, 3]')", "operation 1 (J1, step 2) comes before"},
             {R"(say '"sequence": [0, 0, 2, 3]')", "comes twice"},
             {R"(say '"sequence": [0, 1, 2]')", "it has 3 operations"},
             {R"(say '"sequence": [0, 1, 2, 4]')", "no operation 4"},
             {R"(say '"sequence": [0, 1, 2, 3], "machines": [1, 1, 1, 0]')",
              "cannot run on machine 1"},
             {R"(say '"iteration": 0')", "must rise"},
             {R"(say '"sequnce": []')", "cannot have the key 'sequnce'"},
             {R"(say '"error": "no licence"')", "it says: no licence"}}) {
        install("begin; " + script, R"({"id": "own", "patience": 1.5})");
        const Result result = run();
        EXPECT_THAT(result.fault, HasSubstr(cause));
        EXPECT_EQ(result.stoppedBy, StopReason::Fault);
        EXPECT_EQ(result.value(), 10);
    }
    install("true");
    EXPECT_EQ(test::messageOf<Error>([&] { run(); }), "own failed: it ended without a schedule");
}

TEST_F(Plugins, AFloodEndsWithTheBudget) {
    install("begin; yes noise >&2 & yes '{}'");
    EXPECT_EQ(run({.iterations = 500}).iterations, 500);
    EXPECT_EQ(run({.seconds = 0.2}).stoppedBy, StopReason::TimeLimit);
    install(R"(begin; say '"iteration": 501, "sequence": [2, 0, 1, 3]')");
    EXPECT_EQ(run({.iterations = 500}).value(), 10);
}

TEST_F(Plugins, StopEndsItAndAllThatItHasStarted) {
    install("trap '' TERM; sleep 100 & echo $! >helper; begin; wait");
    RunControl control;
    const Result result =
        solve(*shop, {.algorithm = "own"}, [&](const Progress&) { control.stop(); }, &control);
    EXPECT_EQ(result.stoppedBy, StopReason::User);
    const auto isAsleep = [path = fmt::format("/proc/{}/stat", std::stoi(folder.read("helper")))] {
        std::string state;
        std::getline(std::ifstream(path), state);
        return !state.empty() && state.find(") Z") == std::string::npos;
    };
    for (int tries = 0; isAsleep() && tries < 1000; ++tries) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    EXPECT_FALSE(isAsleep());
}

TEST_F(Plugins, ABadDescriptionInstallsNothing) {
    for (
        const auto& [description, cause] : std::map<std::string, std::string>{
            {"hello", "it printed 'hello"},
            {R"({"id": "tsgw"})", "Tabuscope's own"},
            {R"({"id": "../own"})", "small letters"},
            {R"({"id": "own", "version": 2})", "newer Tabuscope"},
            {R"({"id": "own", "parameters": [{"name": "a", "type": "integer", "default": 0, "minimum": 1}]})",
             "from 1 to"}}) {
        EXPECT_THAT(test::messageOf<Error>([&, text = description] { install("", text); }),
                    HasSubstr(cause));
    }
    EXPECT_THAT(test::messageOf<Error>([&] { installPlugin({folder / "absent"}); }),
                HasSubstr("cannot start"));
    EXPECT_THAT(loadPlugins().all, testing::IsEmpty());
}

TEST_F(Plugins, NoFileMakesItRunAndItsResultsOutlastIt) {
    install(
        R"(begin; say '"value": 11')",
        R"({"id": "own", "parameters": [{"name": "bold", "type": "boolean", "default": false}]})");
    const auto result = std::make_shared<const Result>(run());
    const std::string project =
        projectJson({shop, {}, {.algorithm = "own"}, {{"", shop, {}, result}}, 0, {}});
    const std::string records = folder / "runs.jsonl";
    test::runAll({.suite = {.inputs = {inputFor(*shop, folder / "two.json")}},
                  .algorithms = {"own:bold=true"},
                  .output = records});
    std::filesystem::remove(folder / "ran");

    const auto openAll = [&] {
        const Result opened = *parseInput(project, "saved").project->runs[0].result;
        EXPECT_EQ(opened.schedule, result->schedule);
        EXPECT_EQ(toString(opened.parameters.at("bold")), "false");
        EXPECT_THAT(remakeIterations(*shop, opened, 0, 1), testing::IsEmpty());
        EXPECT_EQ(projectOfRecord(test::recordsIn(records).all.at(0)).runs[0].result->value(), 10);
    };
    EXPECT_EQ(loadPlugins().all.size(), 1);
    openAll();
    EXPECT_THAT(test::messageOf([] {
                    parseLesson("tabuscope-lesson: 1\ntitle: T\n[instance]\nsample:ta01\n[page] "
                                "P\nsearch: own\n\nText\n",
                                "lesson");
                }),
                HasSubstr("own cannot be stepped"));
    removePlugin("own");
    EXPECT_EQ(findAlgorithm("own"), nullptr);
    openAll();
    EXPECT_FALSE(std::filesystem::exists(folder / "ran"));
}

TEST_F(Plugins, AProgramRegistersAnAlgorithmInCpp) {
    registerAlgorithm({.id = "own", .title = "All orders", .summary = ""}, [](Search& search) {
        Sequence sequence{0, 1, 2, 3};
        do {
            if (search.valueOf(sequence)) {
                search.visit({.sequence = sequence});
            }
        } while (search.continues() && std::ranges::next_permutation(sequence).found);
    });
    const Result result = run();
    EXPECT_EQ(result.value(), 6);
    EXPECT_EQ(result.stoppedBy, StopReason::LowerBound);
    EXPECT_EQ(result.trace.points().front().best, 10);
}

} // namespace
} // namespace tabuscope
