#include "tests/cli/cli_test.h"

#include <nlohmann/json.hpp>

namespace tabuscope::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class CliReplanning : public Cli {
protected:
    /// Saw: Gate 0-4, Rail 4-8. Mill: Gate 4-6, Rail 8-10, Pipe 0-1.
    void SetUp() override {
        folder.write("monday.csv", "Order,Machine,Hours,Due\nGate,Saw,4,6\nGate,Mill,2,6\n"
                                   "Rail,Saw,4,9\nRail,Mill,2,9\nPipe,Mill,1,1\n");
        ASSERT_EQ(
            run("solve monday.csv --start '2027-01-04 08:00' --output plan.json --output plan.csv")
                .status,
            0);
    }
};

TEST_F(CliReplanning, PinsWhatHasBegunAndReportsWhatWasAddedDroppedAndMoved) {
    folder.write("today.csv",
                 "Order,Machine,Hours,Due\nRush,Saw,1,6\nRail,Saw,4,20\nRail,Mill,2,20\n"
                 "Gate,Saw,4.5,9\nGate,Mill,2,9\n");
    for (const char* plan : {"plan.json", "plan.csv"}) {
        const std::string command = fmt::format(
            "solve today.csv --start '2027-01-04 08:00' --replan {} --now '2027-01-04 10:30'",
            plan);
        const json result = json::parse(run(command + " --algorithm repair --json").out);
        EXPECT_EQ(result["algorithm"], "repair");
        EXPECT_EQ(result["jobs"][0]["operations"][0]["start"], 4.5);
        EXPECT_EQ(result["jobs"][1]["operations"][0]["start"], 5.5);
        EXPECT_EQ(result["jobs"][2]["operations"][0]["start"], 0);
        EXPECT_EQ(result["replan"]["now"], 2.5);
        EXPECT_EQ(result["replan"]["added"], json::array({"Rush"}));
        EXPECT_EQ(result["replan"]["dropped"], json::array({"Pipe"}));
        EXPECT_EQ(result["replan"]["moved"].size(), 3);
        EXPECT_THAT(run(command).out,
                    HasSubstr("Rail: 1 h 30 min later, done Mon 4 Jan 19:30, on time"));
    }
}

TEST_F(CliReplanning, AResultFitsDataThatCountsInMinutesFromALaterHour) {
    folder.write("today.csv",
                 "Order,Machine,Minutes\nRail,Saw,240\nRail,Mill,120\nGate,Mill,120\n");
    const json result = json::parse(
        run("solve today.csv --start '2027-01-04 11:00' --replan plan.json --now 90 --json").out);
    EXPECT_EQ(result["jobs"][0]["operations"][0]["start"], 60);
    EXPECT_EQ(result["jobs"][1]["operations"][0]["start"], 60);
    EXPECT_TRUE(result["replan"]["moved"].empty());
}

TEST_F(CliReplanning, RefusesWhatItCannotDo) {
    folder.write("gap.csv", "job,step,start\nGate,2,4\n");
    expectRefusals(
        {{"solve monday.csv --algorithm repair", 2, "needs --replan"},
         {"solve monday.csv --now 3", 2, "requires --replan"},
         {"solve monday.csv --replan plan.json --now 2027-01-05", 2, "does not say when it starts"},
         {"solve monday.csv --replan plan.json --now soon", 2, "neither a number nor a clear date"},
         {"solve monday.csv --replan plan.json --now -1", 2, "must not be before 0"},
         {"solve monday.csv --replan plan.json --algorithm rule", 2, "cannot start from a given"},
         {"solve monday.csv --replan gap.csv", 1, "the steps of 'Gate' are not 1, 2, 3"},
         {"explain monday.csv plan.json --job Post", 2, "there is no job 'Post'"}});
}

TEST_F(CliReplanning, ExplainSaysWhyAJobIsLate) {
    EXPECT_THAT(run("explain monday.csv plan.json").out,
                HasSubstr("Step 1, Saw: It waits 4 h behind Gate."));
    const json orders = json::parse(run("explain monday.csv plan.json --json").out)["orders"];
    ASSERT_EQ(orders.size(), 1);
    EXPECT_EQ(orders[0]["time_in_shop"], 10);
    EXPECT_EQ(
        orders[0]["parts"][0],
        json::parse(
            R"({"kind": "queue", "step": 1, "machine": "Saw", "time": 4, "others": ["Gate"]})"));
}

} // namespace
} // namespace tabuscope::test
