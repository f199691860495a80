#include "solver/model/limits.h"
#include "solver/planning/matching.h"
#include "solver/planning/merging.h"
#include "solver/planning/plan.h"
#include "solver/text/moments.h"
#include "solver/text/name_list.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

#include <utility>

namespace tabuscope {
namespace {

using NamedJob = NamedShop::NamedJob;
using NamedStep = NamedShop::Step;

std::vector<Decimal> numbersOf(const NamedJob& job) {
    std::vector<Decimal> numbers;
    numbers.reserve(job.steps.size());
    for (const NamedStep& step : job.steps) {
        numbers.push_back(step.details.number.value_or(Decimal{std::ssize(numbers) + 1, 0}));
    }
    return numbers;
}

/// All are -1 if `earlier` is null.
std::vector<int> sameStepsIn(const NamedJob& job, const NamedJob* earlier) {
    if (earlier == nullptr) {
        return std::vector(job.steps.size(), -1);
    }
    return sameSteps(numbersOf(job), numbersOf(*earlier), [&](int one, int other) {
        const std::vector<NamedShop::Choice>& choices = job.steps[one].on;
        return std::ranges::find_first_of(choices, earlier->steps[other].on, {},
                                          &NamedShop::Choice::machine,
                                          &NamedShop::Choice::machine) != choices.end();
    });
}

/// The numbers of steps that were put in may not fit between today's.
void mendNumbers(std::vector<NamedStep>& steps, const std::vector<bool>& isPutIn,
                 bool areNumbered) {
    std::optional<Decimal> before;
    for (std::size_t at = 0; at < steps.size(); before = steps[at++].details.number) {
        const auto next =
            std::find(isPutIn.begin() + static_cast<std::ptrdiff_t>(at), isPutIn.end(), false);
        const std::optional<Decimal> after =
            next == isPutIn.end() ? std::nullopt : steps[next - isPutIn.begin()].details.number;
        std::optional<Decimal>& number = steps[at].details.number;
        if (!areNumbered) {
            number.reset();
        } else if (isPutIn[at] &&
                   (!number || (before && number->toDouble() <= before->toDouble()) ||
                    (after && number->toDouble() >= after->toDouble()))) {
            number = numberBetween(before, after);
        }
    }
}

class OrderMerger {
public:
    OrderMerger(const Merging& merging, NamedShop& today)
        : merging_(merging), differences_(merging.differences), units_(merging.own.rest.units),
          today_(today), ownCalled_(&merging.own, &NamedShop::jobs),
          importedCalled_(merging.imported, &NamedShop::jobs) {}

    void merge() {
        std::erase_if(today_.jobs, [this](const NamedJob& job) { return staysCancelled(job); });
        const std::size_t fromFile = today_.jobs.size();
        const ByName todayCalled(&today_, &NamedShop::jobs);
        for (const NamedJob& own : merging_.own.jobs) {
            if (todayCalled[own.job.name] == nullptr && staysWithoutFile(own)) {
                for (NamedStep& step : today_.jobs.emplace_back(own).steps) {
                    step = withTodaysColumns(step);
                }
            }
        }
        for (const NamedJob& job : today_.jobs) {
            names_.insert(job.job.name);
        }
        for (NamedJob& job : std::span(today_.jobs).first(fromFile)) {
            if (const NamedJob* own = ownCalled_[job.job.name]) {
                mergeTerms({*own, importedCalled_[job.job.name], job});
                mergeRoute({*own, importedCalled_[job.job.name], job});
            }
        }
        for (NamedJob& job : today_.jobs) {
            if (job.steps.empty()) {
                names_.erase(job.job.name); // All that is left of it was removed by hand.
            }
        }
        std::erase_if(today_.jobs, [](const NamedJob& job) { return job.steps.empty(); });
        for (NamedJob& job : today_.jobs) {
            job.after = partsOf(job);
        }
    }

private:
    using Versions = DifferenceList::Versions<NamedJob>;
    using Kind = Difference::Kind;

    std::string orderText(const NamedJob& named) const {
        return plainCount(std::ssize(named.steps), "step") +
               (named.job.due ? ", due " + shortDueText(units_, named.job) : "");
    }

    std::string workText(const NamedStep& step) const {
        std::string text;
        for (std::size_t at = 0; at < step.on.size(); ++at) {
            const bool isAsNext =
                at + 1 < step.on.size() && step.on[at + 1].duration == step.on[at].duration;
            text += (at > 0 ? " or " : "") + step.on[at].machine +
                    (isAsNext ? "" : ", " + spanText(units_, step.on[at].duration));
        }
        return text;
    }

    bool staysCancelled(const NamedJob& job) {
        const std::string& name = job.job.name;
        return ownCalled_[name] == nullptr &&
               differences_.add(importedCalled_[name] == nullptr
                                    ? Difference{Kind::New, name, "Order", "", orderText(job)}
                                    : Difference{Kind::ByHand, name, "Order", "cancelled",
                                                 orderText(job), true});
    }

    bool staysWithoutFile(const NamedJob& own) {
        const std::string& name = own.job.name;
        if (merging_.coverage.finishedJobs.contains(name)) {
            return differences_.add({Kind::Progress, name, "Order", orderText(own), "done"});
        }
        // Where nobody knows who entered an order, it is not dropped unasked.
        const bool isFromFile = importedCalled_[name] != nullptr;
        return differences_.add(
            {isFromFile || merging_.imported == nullptr ? Kind::Gone : Kind::ByHand, name, "Order",
             orderText(own), "", !isFromFile});
    }

    NamedStep withTodaysColumns(NamedStep step) {
        std::vector<std::string>& headers = today_.rest.carriedColumns;
        for (std::size_t column = 0; std::string & text : std::exchange(step.details.texts, {})) {
            const std::string& header = merging_.own.rest.carriedColumns[column++];
            const std::size_t place = std::ranges::find(headers, header) - headers.begin();
            if (!text.empty()) {
                headers.resize(std::max(headers.size(), place + 1), header);
                step.details.texts.resize(headers.size());
                step.details.texts[place] = std::move(text);
            }
        }
        return step;
    }

    /// Those that are still to be made.
    std::vector<std::string> partsOf(const NamedJob& job) const {
        std::vector<std::string> parts = job.after;
        std::erase_if(parts, [this](const std::string& part) { return !names_.contains(part); });
        std::ranges::sort(parts);
        return parts;
    }

    void mergeTerms(const Versions& of) {
        const auto settle = [&](const char* what, Topic topic, auto tie, auto text) {
            differences_.settle({Kind::Changed, of.own.job.name, what, {}, {}}, of,
                                merging_.coverage.speaksOf(topic), tie, text);
        };
        settle(
            "Due date", Topic::DueDates,
            [](auto& each) { return std::tie(each.job.due, each.job.isDueAllDay); },
            [&](const NamedJob& each) {
                return each.job.due ? shortDueText(units_, each.job) : "none";
            });
        settle(
            "Release", Topic::Releases, [](auto& each) { return std::tie(each.job.release); },
            [&](const NamedJob& each) {
                return each.job.release > merging_.now ? shortTimeText(units_, each.job.release)
                                                       : "released";
            });
        settle(
            "Weight", Topic::Weights, [](auto& each) { return std::tie(each.job.weight); },
            [](const NamedJob& each) {
                return Decimal{each.job.weight, limits::decimalPlaces}.toString();
            });
        settle(
            "Parts", Topic::Parts, [](auto& each) { return std::tie(each.after); },
            [&](const NamedJob& each) {
                return fmt::format("{}", fmt::join(partsOf(each), ", "));
            });
    }

    void mergeStep(Difference row, const DifferenceList::Versions<NamedStep>& of) {
        const auto settle = [&](const char* what, bool isInFile, auto tie, auto text) {
            differences_.settle({Kind::Changed, row.subject, row.what + what, {}, {}}, of, isInFile,
                                tie, text);
        };
        settle(
            ", wait", merging_.coverage.speaksOf(Topic::Waits),
            [](auto& each) { return std::tie(each.rules.wait); },
            [&](const NamedStep& each) { return spanText(units_, each.rules.wait); });
        settle(
            ", unbroken", merging_.coverage.speaksOf(Topic::Unbroken),
            [](auto& each) { return std::tie(each.rules.isUnbroken); },
            [](const NamedStep& each) { return each.rules.isUnbroken ? "yes" : "no"; });
        settle(
            ", needs", merging_.coverage.speaksOf(Topic::NeedsOfSteps),
            [](auto& each) { return std::tie(each.needs); },
            [](const NamedStep& each) { return needsText(each.needs); });
        for (NamedShop::Choice& choice : of.today.on) {
            const auto own =
                std::ranges::find(of.own.on, choice.machine, &NamedShop::Choice::machine);
            if (choice.family.empty()) {
                choice.family = (own != of.own.on.end() ? *own : of.own.on.front()).family;
            }
        }
        std::optional<NamedStep> imported;
        if (of.imported != nullptr) {
            imported = withFamiliesOf(of.today, *of.imported);
        }
        const bool isUnderWay = of.today.status == StepStatus::InProgress;
        row.kind = isUnderWay ? Kind::Progress : Kind::Changed;
        differences_.settle(
            row,
            DifferenceList::Versions<NamedStep>{of.own, imported ? &*imported : nullptr, of.today},
            true, [](auto& each) { return std::tie(each.on, each.details.includedSetups); },
            [&](const NamedStep& each) {
                const std::string& family = each.on.front().family;
                return workText(each) + (isUnderWay && &each == &of.today ? " left" : "") +
                       (of.own.on.front().family != of.today.on.front().family && !family.empty()
                            ? ", " + family
                            : "");
            });
    }

    /// Fills in those that it lacks, so that they make no difference.
    static NamedStep withFamiliesOf(const NamedStep& model, NamedStep step) {
        for (std::size_t at = 0; at < std::min(step.on.size(), model.on.size()); ++at) {
            step.on[at].family =
                step.on[at].family.empty() ? model.on[at].family : step.on[at].family;
        }
        return step;
    }

    /// Which steps of an order are the same, by their places in the versions of its route.
    struct Kinship {
        explicit Kinship(const Versions& of)
            : ownOfToday(sameStepsIn(of.today, &of.own)),
              importedOfToday(sameStepsIn(of.today, of.imported)),
              importedOfOwn(sameStepsIn(of.own, of.imported)), ownNumbers(numbersOf(of.own)),
              todayNumbers(numbersOf(of.today)) {}

        std::vector<int> ownOfToday;
        std::vector<int> importedOfToday;
        std::vector<int> importedOfOwn;
        std::vector<Decimal> ownNumbers;
        std::vector<Decimal> todayNumbers;
    };

    /// For one of the planner's steps that the file lacks. `next` is the place of today's step that
    /// follows it.
    bool staysWithoutFile(const Versions& of, const Kinship& kin, int own, int next) {
        const std::string& name = of.own.job.name;
        const Decimal number = kin.ownNumbers[own];
        const auto finished = merging_.coverage.finishedSteps.find(name);
        const std::span<const Decimal> done = finished == merging_.coverage.finishedSteps.end()
                                                  ? std::span<const Decimal>()
                                                  : finished->second;
        Difference row{Kind::Gone, name, "Step " + number.toString(), workText(of.own.steps[own]),
                       "",         false};
        if (of.imported != nullptr && kin.importedOfOwn[own] < 0 &&
            std::ranges::count(done, number) == 0) {
            const bool isPassed = (next < std::ssize(of.today.steps) &&
                                   of.today.steps[next].status >= StepStatus::InProgress) ||
                                  (!done.empty() && done.back().toDouble() > number.toDouble());
            row.kind = Kind::ByHand;
            row.isKept = !isPassed;
        } else if (next == 0 || std::ranges::count(done, number) > 0) {
            row = {Kind::Progress, name, row.what, row.before, "done"};
        }
        return differences_.add(row);
    }

    /// For one of today's steps that the planner lacks.
    bool staysRemoved(const Versions& of, const Kinship& kin, int step) {
        const bool isByHand = kin.importedOfToday[step] >= 0;
        return differences_.add({isByHand ? Kind::ByHand : Kind::New, of.own.job.name,
                                 "Step " + kin.todayNumbers[step].toString() + " of the file",
                                 isByHand ? "removed" : "", workText(of.today.steps[step]),
                                 isByHand ? std::optional(true) : std::nullopt});
    }

    void mergeRoute(const Versions& of) {
        const Kinship kin(of);
        const bool areNumbered = of.today.steps.front().details.number.has_value();
        std::vector<NamedStep> route;
        std::vector<bool> isPutIn;
        int own = 0;
        const auto takeOwnUpTo = [&](int end, int next) {
            for (; own < end; ++own) {
                if (staysWithoutFile(of, kin, own, next)) {
                    route.push_back(withTodaysColumns(of.own.steps[own]));
                    isPutIn.push_back(true);
                }
            }
        };
        for (int step = 0; step < std::ssize(of.today.steps); ++step) {
            NamedStep today = of.today.steps[step];
            if (const int same = kin.ownOfToday[step]; same >= 0) {
                takeOwnUpTo(same, step);
                const int imported = kin.importedOfToday[step];
                mergeStep({Kind::Changed,
                           of.own.job.name,
                           "Step " + kin.ownNumbers[own++].toString(),
                           {},
                           {}},
                          {of.own.steps[same],
                           imported < 0 ? nullptr : &of.imported->steps[imported], today});
            } else {
                const auto isLater = [&](const Decimal& number) {
                    return number.toDouble() >= kin.todayNumbers[step].toDouble();
                };
                if (areNumbered && of.own.steps.front().details.number) {
                    takeOwnUpTo(static_cast<int>(std::ranges::find_if(kin.ownNumbers, isLater) -
                                                 kin.ownNumbers.begin()),
                                step);
                }
                if (staysRemoved(of, kin, step)) {
                    continue;
                }
            }
            route.push_back(std::move(today));
            isPutIn.push_back(false);
        }
        takeOwnUpTo(static_cast<int>(of.own.steps.size()), static_cast<int>(of.today.steps.size()));
        mendNumbers(route, isPutIn, areNumbered);
        of.today.steps = std::move(route);
    }

    const Merging& merging_;
    DifferenceList& differences_;
    const Units& units_;
    NamedShop& today_;
    ByName<NamedJob> ownCalled_;
    ByName<NamedJob> importedCalled_;
    /// Of all orders after the update.
    std::set<std::string> names_;
};

/// Spells a step's family as the setups do. A step without one may be known there by its product,
/// which is among its texts.
void findFamilies(const Merging& merging, NamedShop& today) {
    std::map<std::string, NameList> familiesOn;
    for (const auto& [machine, setups, needs] : today.machines) {
        for (const NamedShop::Setup& setup : setups) {
            familiesOn[machine.name].findOrAdd(setup.to);
        }
    }
    NameList unknown;
    const auto find = [&](NamedShop::Choice& choice, std::vector<std::string> names) {
        const NameList& known = familiesOn.at(choice.machine);
        names = choice.family.empty() ? names : std::vector{choice.family};
        const auto name = std::ranges::find_if(
            names, [&](const std::string& each) { return known.find(each) >= 0; });
        if (name != names.end()) {
            choice.family = known.names()[known.find(*name)];
        } else {
            unknown.findOrAdd(names.front());
        }
    };
    for (NamedJob& job : today.jobs) {
        for (NamedStep& step : job.steps) {
            for (NamedShop::Choice& choice : step.on) {
                if (familiesOn.contains(choice.machine)) {
                    std::vector<std::string> names{job.job.name};
                    std::ranges::copy(step.details.texts, std::back_inserter(names));
                    find(choice, std::move(names));
                }
            }
        }
    }
    if (unknown.size() > 0) {
        merging.notes.push_back(
            fmt::format("Some machines have no setup times for {}.", excerpts(unknown.names())));
    }
}

/// Brings back the machines that work which stays needs.
void keepMachinesInUse(const Merging& merging, NamedShop& today) {
    std::set<std::string> lacking;
    for (const NamedJob& job : today.jobs) {
        for (const NamedStep& step : job.steps) {
            std::ranges::transform(step.on, std::inserter(lacking, lacking.end()),
                                   &NamedShop::Choice::machine);
        }
    }
    for (const NamedShop::NamedMachine& named : today.machines) {
        lacking.erase(named.machine.name);
    }
    for (const NamedShop::NamedMachine& own : merging.own.machines) {
        if (lacking.contains(own.machine.name)) {
            today.machines.push_back(own);
            merging.notes.push_back(own.machine.name + " stays, as work that you keep needs it.");
        }
    }
}

} // namespace

void mergeOrders(const Merging& merging, NamedShop& today) {
    if (!merging.own.jobs.empty()) {
        OrderMerger(merging, today).merge();
        keepMachinesInUse(merging, today);
    }
    if (!merging.coverage.speaksOf(Topic::Setups)) {
        findFamilies(merging, today);
    }
}

} // namespace tabuscope
