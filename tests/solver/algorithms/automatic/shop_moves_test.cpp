#include "solver/algorithms/automatic/shop/move_estimates.h"
#include "solver/algorithms/automatic/shop/pair_tabu.h"
#include "solver/algorithms/automatic/shop/recombination.h"
#include "solver/algorithms/automatic/shop/slopes.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/validation.h"
#include "tests/solver/algorithms/job_shop/graph_twin.h"
#include "tests/support/random_instances.h"

#include <gmock/gmock.h>

#include <set>

namespace tabuscope {
namespace {

/// The longest path through the reordered operations, with all other heads and tails as they are.
Time plainEstimate(const ShopGraph& graph, const ShopMove& move,
                   const std::vector<OperationId>& newOrder) {
    const Instance& instance = graph.instance();
    const auto [first, last] =
        std::minmax({graph.position(move.operation), graph.position(move.target)});
    const auto isReordered = [&, from = first, to = last](OperationId id) {
        return graph.position(id) >= from && graph.position(id) <= to;
    };
    OperationId previous = noOperation;
    Time free = instance.machine(instance.operation(move.operation).machine).availableFrom;
    Time longest = 0;
    for (const OperationId id : newOrder) {
        const Time start = free + instance.setupBetween(previous, id);
        if (isReordered(id)) {
            free = std::max(start, graph.end(graph.jobPredecessor(id))) + graph.duration(id);
            longest = std::max(longest, free + graph.tail(graph.jobSuccessor(id)));
        } else if (graph.position(id) > last) {
            return std::max(longest, start + graph.tail(id));
        } else {
            free = graph.end(id);
        }
        previous = id;
    }
    return longest;
}

int pairsInOtherOrder(const Instance& instance, const Sequence& one, const Sequence& other) {
    int pairs = 0;
    for (auto first = one.begin(); first != one.end(); ++first) {
        pairs += static_cast<int>(std::count_if(first, one.end(), [&](OperationId second) {
            return instance.operation(*first).machine == instance.operation(second).machine &&
                   std::ranges::find(other, second) < std::ranges::find(other, *first);
        }));
    }
    return pairs;
}

} // namespace

TEST(MoveEstimates, MovesAreDistinctAndAcyclicAndEstimatesMatchThePlainWalk) {
    Random random(33);
    std::size_t moves = 0;
    for (int round = 0; round < 800 && !HasFailure(); ++round) {
        const Instance instance = test::randomShop(random, test::randomRecipe(random, 7, 4));
        ShopGraph graph(instance);
        graph.assign(test::randomSequence(random, instance));
        CriticalPath path(instance);
        path.traceLongest(graph, graph.makespan(), &random);
        std::set<MachineOrders> seen;
        const auto check = [&](const ShopMove& move, Time estimate) {
            const DisjunctiveGraph twin = test::twinAfter(graph, move);
            const MachineOrders& orders = twin.schedule().orders;
            EXPECT_TRUE(twin.isAcyclic());
            EXPECT_TRUE(seen.insert(orders).second);
            EXPECT_EQ(estimate, plainEstimate(graph, move,
                                              orders[instance.operation(move.operation).machine]));
        };
        for (const CriticalPath::Operations block : path.blocks()) {
            CancellationPoll poll;
            if (instance.hasSetups()) {
                MoveEstimates<true>(graph, poll).forEachMove(block, check);
            } else {
                MoveEstimates<false>(graph, poll).forEachMove(block, check);
            }
        }
        moves += seen.size();
    }
    EXPECT_GT(moves, 2000);
}

TEST(PairTabu, BansRestoringAnyReversedPairForAWhile) {
    const Instance instance = test::shopOf({{{0, 1}}, {{0, 1}}, {{0, 1}}, {{0, 1}}});
    ShopGraph graph(instance);
    graph.assign(Sequence{0, 1, 2, 3});
    PairTabu tabu(instance);
    tabu.banUndoing(graph, {0, 2, Toward::End}, 5);
    graph.move({0, 2, Toward::End});
    EXPECT_TRUE(tabu.forbids(graph, {0, 2, Toward::Start}, 4));
    EXPECT_TRUE(tabu.forbids(graph, {1, 3, Toward::End}, 4));
    EXPECT_FALSE(tabu.forbids(graph, {1, 2, Toward::End}, 4));
    EXPECT_FALSE(tabu.forbids(graph, {0, 2, Toward::Start}, 5));
}

TEST(Recombination, ChildrenAreFeasibleAndAWalkStaysOnAShortestWay) {
    Random random(34);
    for (int round = 0; round < 300; ++round) {
        const Instance instance = test::randomShop(random, test::randomRecipe(random, 7, 4));
        Recombination recombination(instance, random);
        const Sequence parent = test::randomSequence(random, instance);
        Sequence guide = parent;
        recombination.randomise(guide);
        Sequence child = parent;
        recombination.walkToward(child, guide, 0.4);
        const int apart = pairsInOtherOrder(instance, parent, guide);
        const int walked = pairsInOtherOrder(instance, parent, child);
        ASSERT_EQ(walked + pairsInOtherOrder(instance, child, guide), apart);
        ASSERT_GE(walked, static_cast<int>(0.4 * apart));

        Sequence shifted = parent;
        recombination.shiftJobs(shifted);
        Sequence ranked = parent;
        recombination.rankJobs(ranked, std::vector<double>(instance.jobCount()));
        for (const Sequence& made : {guide, child, shifted, ranked}) {
            ASSERT_THAT(violationsOf(instance, scheduleOf(instance, made)), testing::IsEmpty());
        }
    }
}

TEST(Slopes, OnTwoMachinesTheySplitTheJobsAsJohnsonsRuleDoes) {
    Random random(35);
    const Instance instance = test::randomFlowShop(random, 40, 2);
    const std::vector<double> slopes = slopesOf(instance);
    ASSERT_EQ(slopes.size(), 40);
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        const std::vector<Operation>& route = instance.job(job).route;
        EXPECT_EQ(slopes[job] < 0, route[0].duration < route[1].duration);
    }
    EXPECT_THAT(slopesOf(sampleNamed("ta21").make()), testing::IsEmpty());
}

} // namespace tabuscope
