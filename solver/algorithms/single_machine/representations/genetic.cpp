#include "solver/algorithms/single_machine/representations/algorithms.h"
#include "solver/algorithms/single_machine/representations/decoder.h"
#include "solver/algorithms/single_machine/representations/description.h"
#include "solver/algorithms/single_machine/representations/selection.h"
#include "solver/search/run.h"

namespace tabuscope {
namespace {

/// One iteration is one generation. Its curve shows the population's mean cost.
class Genetic {
public:
    explicit Genetic(Run& run)
        : run_(run), poll_(run.cancellationPoll()), random_(run.random()),
          jobs_(run.instance().jobCount()),
          size_(run.parameters().integerOr("population", std::max(jobs_, 2))),
          decoder_(run.instance()), selection_(size_, run.parameters().real("best_copies")),
          members_(size_, Bits(jobs_, 1)), children_(members_), costs_(size_), childCosts_(size_),
          elite_(jobs_), order_(jobs_) {}

    void search() {
        run_.nameControl("Population spread");
        run_.start(decoder_.decode(members_.front(), order_), order_);
        const int generations = run_.parameters().integerOr("generations", jobs_);
        const int oldestAge = run_.parameters().integerOr("aging", std::max(1, jobs_ / 2));
        for (int start = 0; start < run_.parameters().integer("starts") && run_.continues();
             ++start) {
            seed();
            endGeneration(start > 0 ? Event::Restart : Events());
            for (int generation = 0, age = 0;
                 generation < generations && age < oldestAge && spread() > 0 && run_.continues();
                 ++generation) {
                const Cost before = eliteCost_;
                breed();
                age = eliteCost_ < before ? 0 : age + 1;
                endGeneration({});
            }
        }
    }

private:
    /// All early, and strings drawn by ratio; then half as many others may replace the worst.
    void seed() {
        eliteCost_ = std::numeric_limits<Cost>::max();
        for (int member = 0; member < size_; ++member) {
            if (member == 0) {
                std::ranges::fill(members_[member], 1);
            } else if (!run_.wasInterrupted()) {
                decoder_.drawByRatio(random_, members_[member]);
            }
            costs_[member] = evaluate(members_[member]);
        }
        const Cost mean = meanCost();
        Bits& newcomer = children_.front();
        for (int drawn = 0; drawn < size_ / 2 && !run_.wasInterrupted(); ++drawn) {
            for (std::uint8_t& bit : newcomer) {
                bit = drawn == 0 || random_.chance(decoder_.tardinessFactor()) ? 0 : 1;
            }
            const Cost cost = evaluate(newcomer);
            if (cost < std::min(mean, std::ranges::max(costs_))) {
                replaceWorst(newcomer, cost);
            }
        }
    }

    void breed() {
        const std::span<int> parents = selection_.matingPool(costs_);
        random_.shuffle(parents);
        for (int child = 0; child < size_; ++child) {
            children_[child] = members_[parents[child]];
            if (child % 2 == 1 && !run_.wasInterrupted()) {
                exchangeSections(children_[child - 1], children_[child]);
            }
        }
        const auto mutations =
            static_cast<std::int64_t>(run_.parameters().real("mutation") * size_ * jobs_);
        for (std::int64_t done = 0; done < mutations && !poll_.givesUpAfter(1); ++done) {
            Bits& mutant = children_[random_.below(size_)];
            mutant[random_.below(jobs_)] ^= 1;
        }
        for (int child = 0; child < size_; ++child) {
            const bool isCopy = children_[child] == members_[parents[child]];
            childCosts_[child] = isCopy ? costs_[parents[child]] : evaluate(children_[child]);
        }
        members_.swap(children_);
        costs_.swap(childCosts_);
        if (std::ranges::find(members_, elite_) == members_.end()) {
            replaceWorst(elite_, eliteCost_);
        }
    }

    void exchangeSections(Bits& one, Bits& other) {
        const int length = std::min(jobs_, run_.parameters().integer("section_length"));
        for (int left = run_.parameters().integerOr("sections", std::max(1, jobs_ / 5));
             left > 0 && !poll_.givesUpAfter(length); --left) {
            const int first = random_.below(jobs_ - length + 1);
            std::swap_ranges(one.begin() + first, one.begin() + first + length,
                             other.begin() + first);
        }
    }

    /// Once the run is interrupted, the rest of the generation is not decoded.
    Cost evaluate(const Bits& bits) {
        if (run_.isInterrupted()) {
            return run_.best();
        }
        const Cost cost = decoder_.decode(bits, order_);
        run_.countEvaluations(1);
        run_.offer(cost, order_);
        if (cost < eliteCost_) {
            elite_ = bits;
            eliteCost_ = cost;
        }
        return cost;
    }

    void replaceWorst(const Bits& bits, Cost cost) {
        const auto worst = std::ranges::max_element(costs_);
        members_[worst - costs_.begin()] = bits;
        *worst = cost;
    }

    Cost meanCost() const {
        double total = 0;
        for (const Cost cost : costs_) {
            total += static_cast<double>(cost);
        }
        return static_cast<Cost>(total / size_);
    }

    Cost spread() const { return std::ranges::max(costs_) - std::ranges::min(costs_); }

    void endGeneration(Events events) {
        run_.endIteration({.value = meanCost()},
                          run_.instance().units().weightedTime(spread()).toDouble(), events);
    }

    Run& run_;
    CancellationPoll poll_;
    Random& random_;
    int jobs_;
    int size_;
    Decoder decoder_;
    Selection selection_;
    std::vector<Bits> members_;
    std::vector<Bits> children_;
    std::vector<Cost> costs_;
    std::vector<Cost> childCosts_;
    /// The best string of this start.
    Bits elite_;
    Cost eliteCost_ = 0;
    Sequence order_;
};

} // namespace

Algorithm geneticAlgorithm() {
    return asCrauwelsSearch(
        {.id = "genetic",
         .title = "Genetic algorithm",
         .summary = "Breeds bit strings that say which jobs are to be early, and decodes each into "
                    "a schedule.",
         .parameters = {{.name = "population",
                         .title = "Population",
                         .help = "How many strings live at a time.",
                         .defaultValue = 0,
                         .maximum = 10'000,
                         .zeroMeans = "n"},
                        {.name = "generations",
                         .title = "Generations",
                         .help = "The most generations from one start.",
                         .defaultValue = 0,
                         .maximum = 1e9,
                         .zeroMeans = "n"},
                        {.name = "aging",
                         .title = "Aging",
                         .help =
                             "A start ends after this many generations without a better string.",
                         .defaultValue = 0,
                         .maximum = 1e9,
                         .zeroMeans = "floor(n/2)",
                         .advanced = true},
                        {.name = "best_copies",
                         .title = "Copies of the best",
                         .help =
                             "How many places the fittest string can expect in the mating pool.",
                         .defaultValue = 2.0,
                         .minimum = 1,
                         .maximum = 100,
                         .advanced = true},
                        {.name = "sections",
                         .title = "Crossover sections",
                         .help = "How many sections two parents exchange.",
                         .defaultValue = 0,
                         .maximum = 2000,
                         .zeroMeans = "floor(n/5)",
                         .advanced = true},
                        {.name = "section_length",
                         .title = "Section length",
                         .help = "How many bits a section has.",
                         .defaultValue = 2,
                         .minimum = 1,
                         .maximum = 2000,
                         .advanced = true},
                        {.name = "mutation",
                         .title = "Mutation",
                         .help = "The share of a generation's bits that is inverted, rounded down.",
                         .defaultValue = 0.001,
                         .maximum = 1,
                         .advanced = true}},
         .search = [](Run& run) { Genetic(run).search(); }});
}

} // namespace tabuscope
