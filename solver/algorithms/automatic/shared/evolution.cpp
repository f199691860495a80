#include "solver/algorithms/automatic/shared/evolution.h"

#include "solver/algorithms/automatic/shared/population.h"

namespace tabuscope {
namespace {

class Evolution {
public:
    Evolution(Teammate& teammate, Breeder& breeder)
        : teammate_(teammate), run_(teammate.run()), breeder_(breeder),
          settings_(breeder.settings()), population_(run_.instance(), settings_.mostMembers),
          child_{0, run_.bestSequence()} {}

    void run() {
        run_.nameControl("Spread (%)");
        run_.beginPhase("Founding");
        found();
        foundersDistance_ = population_.meanDistance();
        if (run_.continues()) {
            run_.beginPhase("Breeding");
        }
        while (run_.continues()) {
            breed();
        }
    }

private:
    void found() {
        const auto take = [this](const Solution& solution) { population_.found(solution); };
        for (int tries = 0; tries < 2 * settings_.mostMembers && run_.continues(); ++tries) {
            if ((tries > 0 || teammate_.index() > 0) && !run_.isInterrupted()) {
                breeder_.randomise(child_.sequence);
                run_.mark(Event::Restart);
            }
            if (run_.isInterrupted()) {
                return;
            }
            breeder_.mature(child_, spread_);
            if (run_.wasInterrupted()) {
                return;
            }
            take(child_);
            teammate_.send(child_.value, child_.sequence);
            teammate_.receive(take);
            if (population_.isFull() || run_.budgetUsed() >= settings_.foundingShare) {
                return;
            }
        }
    }

    void breed() {
        const int size = population_.size();
        const int first = run_.random().below(size);
        const int second = (first + 1 + run_.random().below(std::max(1, size - 1))) % size;
        child_.sequence = population_[first].sequence;
        breeder_.cross(child_.sequence, population_[second].sequence);
        run_.mark(Event::Restart);
        if (run_.wasInterrupted()) {
            return;
        }
        breeder_.improve(child_, spread_);
        if (!run_.wasInterrupted() && admit(child_)) {
            teammate_.send(child_.value, child_.sequence);
        }
        teammate_.receive([this](const Solution& solution) { admit(solution); });
    }

    bool admit(const Solution& solution) {
        const double closeness = settings_.closeShare * foundersDistance_ * (1 - run_.budgetUsed());
        if (!population_.admit(solution, closeness)) {
            return false;
        }
        spread_ = 100 * population_.meanDistance() / std::max(foundersDistance_, 1.0);
        return true;
    }

    Teammate& teammate_;
    Run& run_;
    Breeder& breeder_;
    EvolutionSettings settings_;
    Population population_;
    Solution child_;
    double foundersDistance_ = 0;
    double spread_ = 100;
};

} // namespace

void evolve(Teammate& teammate, Breeder& breeder) {
    Evolution(teammate, breeder).run();
}

void sketch(Run& run, Breeder& breeder, std::int64_t iterations) {
    const std::int64_t end = run.iterations() + iterations;
    Solution solution{run.best(), run.bestSequence()};
    for (bool fromRandom = true; run.continues() && run.iterations() < end;
         fromRandom = !fromRandom) {
        breeder.improve(solution, 0);
        breeder.randomise(solution.sequence);
        if (!fromRandom) {
            breeder.cross(solution.sequence, run.bestSequence());
        }
    }
}

} // namespace tabuscope
