#include "solver/model/measures.h"
#include "solver/model/validation.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

namespace tabuscope {
namespace {

/// Two jobs on one machine: setups of 2 at first and 3 between, the second job released at 10.
Instance withSetups(bool setupWaitsForJob) {
    SetupTimes setups(2);
    setups.set(SetupTimes::initialState, 0, 2);
    setups.set(0, 1, 3);
    return Instance({.jobs = {{.route = {{0, 4, 0}}}, {.route = {{0, 5, 1}}, .release = 10}},
                     .machines = {{.setups = setups, .availableFrom = 1}},
                     .setupWaitsForJob = setupWaitsForJob});
}

} // namespace

TEST(Schedule, ASetupMayRunBeforeItsJobArrivesUnlessItMustWait) {
    EXPECT_THAT(scheduleOf(withSetups(false), Sequence{0, 1}).starts, testing::ElementsAre(3, 10));
    EXPECT_THAT(scheduleOf(withSetups(true), Sequence{0, 1}).starts, testing::ElementsAre(3, 13));
}

TEST(Schedule, HasAllMeasures) {
    InstanceData data = test::singleMachineOf({{2, 3, 1}, {3, 1, 9}, {5, 2, 6}}).data();
    data.jobs[2].release = 7;
    const Instance instance(data);
    EXPECT_EQ(measure(instance, scheduleOf(instance, Sequence{0, 1, 2})),
              (Measures{.makespan = 12,
                        .weightedTardiness = 3 * 1 + 2 * 6,
                        .totalTardiness = 7,
                        .maximumTardiness = 6,
                        .lateJobs = 2,
                        .totalCompletion = 2 + 5 + 12,
                        .weightedCompletion = 6 + 5 + 24,
                        .utilisation = 10.0 / 12}));
}

TEST(Validation, AcceptsEarliestStartsAndNothingEarlier) {
    Random random(1);
    for (int round = 0; round < 300; ++round) {
        const Instance instance = test::randomShop(random, test::randomRecipe(random, 5, 4));
        Schedule schedule = scheduleOf(instance, test::randomSequence(random, instance));
        ASSERT_THAT(violationsOf(instance, schedule), testing::IsEmpty());
        --schedule.starts[random.below(instance.operationCount())];
        ASSERT_THAT(violationsOf(instance, schedule), testing::Not(testing::IsEmpty()));
    }
}

TEST(Validation, NamesEachViolation) {
    const Instance instance = test::shopOf({{{0, 10}, {1, 1}}, {{0, 1}}, {{0, 1}}});
    EXPECT_THAT(violationsOf(instance, scheduleWithStarts(instance, {0, 9, 2, 5})),
                testing::ElementsAre("J2 starts at 2, but M0 finishes J1, step 1 at 10",
                                     "J3 starts at 5, but M0 finishes J1, step 1 at 10",
                                     "J1, step 2 starts at 9, but its previous step ends at 10"));
    EXPECT_THAT(violationsOf(withSetups(true), {{{0, 1}}, {3, 12}}),
                testing::ElementsAre(
                    "J2 starts at 12, but the job is released at 10 and the setup takes 3"));
    EXPECT_THAT(violationsOf(instance, {{{0, 2, 2}, {1}}, {0, 10, 10, 11}}),
                testing::ElementsAre("M0 does not run each of its operations once"));
}

TEST(Validation, AZeroLengthOperationTakesItsTurn) {
    const Instance instance = test::shopOf({{{0, 4}}, {{0, 0}}});
    EXPECT_THAT(violationsOf(instance, scheduleWithStarts(instance, {0, 0})), testing::IsEmpty());
    EXPECT_THAT(violationsOf(instance, scheduleWithStarts(instance, {0, 2})), testing::SizeIs(1));
}

} // namespace tabuscope
