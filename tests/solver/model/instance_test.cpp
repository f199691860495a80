#include "solver/model/errors.h"
#include "solver/model/limits.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

namespace tabuscope {
namespace {

void expectRefusal(const std::function<void(InstanceData&)>& spoil, const std::string& cause) {
    InstanceData data = test::shopOf({{{0, 1}, {1, 2}}, {{1, 3}}}).data();
    spoil(data);
    EXPECT_THAT([&] { const Instance instance(data); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(cause)));
}

} // namespace

TEST(Instance, DerivesItsShape) {
    EXPECT_EQ(test::shopOf({{{1, 1}}, {{1, 2}}}).shape(), Shape::SingleMachine);
    EXPECT_EQ(test::shopOf({{{0, 1}, {1, 1}}, {{0, 2}, {1, 2}}}).shape(), Shape::FlowShop);
    EXPECT_EQ(test::shopOf({{{0, 1}, {1, 1}}, {{1, 2}, {0, 2}}}).shape(), Shape::JobShop);
    const Instance returning = test::shopOf({{{0, 1}, {0, 1}}, {{0, 2}, {0, 2}}});
    EXPECT_EQ(returning.shape(), Shape::JobShop);
    EXPECT_TRUE(returning.isReentrant());
}

TEST(Instance, NumbersOperationsJobByJob) {
    const Instance instance = test::shopOf({{{0, 1}, {1, 2}}, {{1, 3}}});
    EXPECT_EQ(instance.jobOf(2), 1);
    EXPECT_EQ(instance.jobSuccessor(0), 1);
    EXPECT_EQ(instance.jobSuccessor(1), noOperation);
    EXPECT_EQ(instance.jobPredecessor(2), noOperation);
    EXPECT_TRUE(std::ranges::equal(instance.operationsOn(1), Sequence{1, 2}));
    EXPECT_EQ(instance.job(1).name, "J2");
}

TEST(Instance, NamesWhatIsWrong) {
    expectRefusal([](auto& data) { data.jobs.clear(); }, "no jobs");
    expectRefusal([](auto& data) { data.jobs[1].route.clear(); }, "J2 has no operations");
    expectRefusal([](auto& data) { data.jobs[0].route[1].duration = -1; }, "J1, step 2");
    expectRefusal([](auto& data) { data.jobs[0].route[0].machine = 2; }, "no machine 2");
    expectRefusal([](auto& data) { data.jobs[0].weight = -1; }, "negative weight");
    expectRefusal([](auto& data) { data.jobs[0].release = -1; }, "negative release");
    expectRefusal([](auto& data) { data.machines.resize(limits::machines + 1); }, "limit is 10000");
    expectRefusal(
        [](auto& data) {
            data.machines[0].setups = SetupTimes(1);
            data.jobs[0].route[0].family = 1;
        },
        "no setup family 1");
}

TEST(Instance, RefusesCostsThatCouldOverflow) {
    constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
    expectRefusal([](auto& data) { data.jobs[0].route[0].duration = largest; }, "overflow");
    expectRefusal([](auto& data) { data.jobs[0].weight = largest; }, "overflow");
    expectRefusal([](auto& data) { data.jobs[0].due = -largest; }, "overflow");
    expectRefusal([](auto& data) { data.jobs[0].weight = data.jobs[1].release = 1'000'000'000; },
                  "overflow");
}

} // namespace tabuscope
