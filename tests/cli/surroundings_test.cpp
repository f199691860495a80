#include "tests/cli/cli_test.h"

#include <nlohmann/json.hpp>

namespace tabuscope::test {
namespace {

/// What the system does to the program: closed streams, signals, few cores and tight limits.
using Surroundings = Cli;

/// A solve in the background, once it catches SIGTERM, the last signal that it takes over.
constexpr std::string_view longSolve = R"(
    tabuscope-cli solve sample:ta41 --time-limit 100 --output r.json &
    signals() { echo $((0x$(sed -n "s/^$1:.//p" /proc/$!/status) & $2)); }
    until [ $(signals SigCgt 0x4000) != 0 ]; do sleep 0.01; done
)";

TEST_F(Surroundings, NothingPrintedToAClosedStreamLandsInAFile) {
    for (const std::string closing : {">&-", "2>&-", "<&- >&- 2>&-"}) {
        shell("rm -f r.jsonl; tabuscope-cli bench sample:ta01 sample:paint-line --algorithm rule "
              "insa --output r.jsonl " +
              closing);
        EXPECT_EQ(shell("grep -c '^{.*}$' r.jsonl; wc -l <r.jsonl").out, "3\n3\n") << closing;
    }
    EXPECT_THAT(shell("tabuscope-cli info sample:ta01 >&-").err,
                testing::HasSubstr("cannot write to standard output"));
}

TEST_F(Surroundings, OnOneCoreThereIsOneThread) {
    const std::string firstCore =
        R"sh($(sed -n 's/^Cpus_allowed_list:.\([0-9]*\).*/\1/p' /proc/self/status))sh";
    const Reply reply = shell("taskset -c " + firstCore +
                              " tabuscope-cli solve sample:ta01 --iterations 100 --json");
    EXPECT_EQ(nlohmann::json::parse(reply.out)["threads"], 1);
}

TEST_F(Surroundings, AWorkbookThatWasCutShortReplacesNothing) {
    ASSERT_EQ(run("generate wt --jobs 4000 --output jobs.txt").status, 0);
    for (const int blocks : {1, 400, 2000}) {
        folder.write("plan.xlsx", "good");
        const Reply reply = shell(fmt::format(
            "ulimit -f {}; tabuscope-cli solve jobs.txt --algorithm rule --output plan.xlsx "
            ">/dev/null",
            blocks));
        EXPECT_EQ(reply.status, 1) << blocks;
        EXPECT_THAT(reply.err, testing::HasSubstr("the workbook cannot be made")) << blocks;
        EXPECT_EQ(folder.read("plan.xlsx"), "good") << blocks;
    }
}

TEST_F(Surroundings, AHangupSavesTheBestSoFar) {
    const Reply reply = shell(fmt::format("{}kill -HUP $!; wait $!", longSolve));
    ASSERT_EQ(reply.status, 0) << reply.err;
    EXPECT_EQ(nlohmann::json::parse(folder.read("r.json"))["stopped_by"], "user");
}

TEST_F(Surroundings, UnderNohupAHangupStaysIgnored) {
    const Reply reply =
        shell(fmt::format("trap '' HUP{}signals SigIgn 1; kill $!; wait $!", longSolve));
    EXPECT_THAT(reply.out, testing::StartsWith("1\n"));
}

TEST_F(Surroundings, AThreadThatCannotStartIsNamed) {
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "ASan needs more address space than this test allows";
#endif
    for (const std::string command :
         {"solve sample:ta41 --time-limit 5 --threads 200",
          "bench sample:ta01..80 --time-limit 5 --parallel 80 --output r.jsonl"}) {
        // Each thread's stack takes a quarter of the address space.
        const Reply reply = shell("ulimit -s 1000000; ulimit -v 4000000; tabuscope-cli " + command);
        EXPECT_EQ(reply.status, 1) << command;
        EXPECT_THAT(reply.err, testing::HasSubstr("cannot start another thread")) << command;
    }
}

} // namespace
} // namespace tabuscope::test
