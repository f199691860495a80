#include "solver/model/random.h"
#include "solver/search/pick_cycle.h"
#include "solver/search/tabu_list.h"

#include <gtest/gtest.h>

#include <deque>

namespace tabuscope {

TEST(TabuList, BehavesLikeATrimmedQueue) {
    Random random(7);
    TabuList<int> list(6);
    std::deque<int> twin;
    for (int round = 0; round < 2000; ++round) {
        if (random.chance(0.1)) {
            list.setLength(random.below(7));
        } else if (random.chance(0.1) && !twin.empty()) {
            list.dropOldest();
            twin.pop_front();
        } else {
            list.add(round);
            twin.push_back(round);
        }
        while (std::ssize(twin) > list.length()) {
            twin.pop_front();
        }
        ASSERT_TRUE(std::ranges::equal(list.entries(), twin));
    }
}

TEST(PickCycle, FollowsThePapersFormula) {
    PickCycle picks(20, 40, 20);
    for (int iteration = 1; iteration <= 400; ++iteration) {
        picks.advance(60);
        ASSERT_EQ(picks.length(), (iteration - 1) % 80 >= 60 ? 40 : 20) << iteration;
    }
}

} // namespace tabuscope
