#include "solver/algorithms/automatic/shared/evolution.h"
#include "solver/algorithms/automatic/shop/makespan_tabu.h"
#include "solver/algorithms/automatic/shop/recombination.h"
#include "solver/algorithms/automatic/shop/searches.h"
#include "solver/algorithms/automatic/shop/slopes.h"

namespace tabuscope {
namespace {

class MakespanBreeder : public Breeder {
public:
    MakespanBreeder(Run& run, std::vector<double> slopes)
        : random_(run.random()), recombination_(run.instance(), random_, run.cancellationPoll()),
          tabu_(run), patience_(run.instance().has(Feature::Choices) ? 1500 : 6000),
          slopes_(std::move(slopes)) {}

    EvolutionSettings settings() const override {
        return {.mostMembers = 30, .foundingShare = 0.04, .closeShare = 0.3};
    }

    void randomise(Sequence& sequence) override {
        slopes_.empty() ? recombination_.randomise(sequence)
                        : recombination_.rankJobs(sequence, slopes_);
    }

    void cross(Sequence& sequence, const Sequence& other) override {
        if (sequence == other) {
            recombination_.shiftJobs(sequence);
        } else {
            recombination_.walkToward(sequence, other, 0.25 + 0.2 * random_.fraction());
        }
    }

    void improve(Solution& solution, double control) override {
        tabu_.improve(solution, patience_, control);
    }

private:
    Random& random_;
    Recombination recombination_;
    MakespanTabu tabu_;
    int patience_;
    std::vector<double> slopes_;
};

class MakespanRefiner : public MakespanBreeder {
public:
    explicit MakespanRefiner(Run& run) : MakespanBreeder(run, {}), run_(run) {}

    void randomise(Sequence& sequence) override { sequence = run_.bestSequence(); }

private:
    const Run& run_;
};

} // namespace

std::unique_ptr<Breeder> makespanBreeder(Run& run) {
    return std::make_unique<MakespanBreeder>(run, slopesOf(run.instance()));
}

std::unique_ptr<Breeder> makespanRefiner(Run& run) {
    return std::make_unique<MakespanRefiner>(run);
}

} // namespace tabuscope
