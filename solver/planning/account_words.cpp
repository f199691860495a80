#include "solver/planning/account_words.h"

#include "solver/analysis/schedule_analysis.h"
#include "solver/model/measures.h"
#include "solver/model/workforce.h"
#include "solver/text/json_writer.h"
#include "solver/text/moments.h"

#include <fmt/format.h>

#include <utility>

namespace tabuscope {
namespace {

/// "A, B and C".
std::string inWords(std::vector<std::string> items) {
    const std::string last = std::move(items.back());
    items.pop_back();
    return items.empty() ? last : fmt::format("{} and {}", fmt::join(items, ", "), last);
}

std::string namesOf(const Instance& instance, std::span<const JobId> jobs) {
    constexpr std::size_t mostNames = 5;
    const std::size_t named = jobs.size() > mostNames ? mostNames - 1 : jobs.size();
    std::vector<std::string> names;
    for (const JobId job : jobs.first(named)) {
        names.push_back(instance.job(job).name);
    }
    if (named < jobs.size()) {
        names.push_back(fmt::format("{} more", jobs.size() - named));
    }
    return names.empty() ? "" : inWords(std::move(names));
}

std::string datesSentence(const TimeAccount& account, const Instance& instance,
                          const Schedule& schedule) {
    const Units& units = instance.units();
    const Job& job = instance.job(account.job);
    const Time tardiness = tardinessOf(instance, schedule, account.job);
    std::string text =
        fmt::format("{} is done at {}", job.name, shortTimeText(units, account.inShop.end));
    if (job.due) {
        text += fmt::format(", {} for {}",
                            tardiness > 0 ? tardinessText(units, tardiness) + " late" : "in time",
                            shortDueText(units, job));
    }
    if (account.inShop.begin > 0 && account.inShop.begin == job.release) {
        text += ". It is not released before " + shortTimeText(units, job.release);
    }
    return text + '.';
}

std::string totalsSentence(const TimeAccount& account, const Units& units) {
    // In the order of the enum.
    constexpr std::array<std::string_view, timeUseIds.size()> phrases{
        "of work",
        "of setups",
        "behind other orders",
        "at machines kept for other orders",
        "of closed hours",
        "of downtime",
        "waiting for its parts",
        "of required waits",
        "waiting for an unbroken stretch",
        "waiting for a pinned time",
        "that passed unused before now",
        "of needless waiting",
        "waiting for people or tools"};
    std::vector<std::pair<Time, std::string_view>> totals;
    for (std::size_t use = 0; use < phrases.size(); ++use) {
        if (const Time total = account.total(static_cast<TimeUse>(use)); total > 0) {
            totals.emplace_back(total, phrases[use]);
        }
    }
    std::ranges::stable_sort(totals, std::greater(), [](const auto& each) { return each.first; });
    std::vector<std::string> items(totals.size());
    std::ranges::transform(totals, items.begin(), [&](const auto& each) {
        return fmt::format("{} {}", spanText(units, each.first), each.second);
    });
    return items.empty()
               ? "It takes no time."
               : fmt::format("It spends {} in the shop: {}.",
                             spanText(units, account.inShop.length()), inWords(std::move(items)));
}

/// Empty for what is no delay, or is told well enough by the totals.
std::string_view sentenceFor(TimeUse use) {
    switch (use) {
    case TimeUse::Queue:
        return "It waits {0} behind {1}.";
    case TimeUse::Kept:
        return "The machine stands idle for {0}, kept for {1}.";
    case TimeUse::Down:
        return "The machine is down for {0}.";
    case TimeUse::Material:
        return "It waits {0} for its parts: {1}.";
    case TimeUse::Wait:
        return "Afterwards it must wait {0}.";
    case TimeUse::NoStretch:
        return "It cannot pause, so it waits {0} for a long enough stretch.";
    case TimeUse::Pinned:
        return "It waits {0} for the time that it is pinned to.";
    case TimeUse::Past:
        return "It could have begun {0} sooner, but that time has passed.";
    case TimeUse::Slack:
        return "It could start {0} sooner.";
    case TimeUse::Staff:
        return "It waits {0} for {1}: busy, or not at work.";
    default:
        return {};
    }
}

} // namespace

std::string verdictOn(const Instance& instance, const Schedule& schedule) {
    const Measures measures = measure(instance, schedule);
    const int orders = instance.jobCount();
    const std::string all = orders == 1 ? "The order is" : fmt::format("All {} orders are", orders);
    if (!instance.hasDueDates()) {
        const Units& units = instance.units();
        return units.start ? all + " done by " + shortTimeText(units, measures.makespan)
                           : all + " done in " + spanText(units, measures.makespan);
    }
    if (measures.lateJobs == 0 || measures.lateJobs == orders) {
        return all + (measures.lateJobs == 0 ? " on time" : " late");
    }
    return fmt::format("{} of {} orders {} late", measures.lateJobs, orders,
                       measures.lateJobs == 1 ? "is" : "are");
}

std::vector<std::string> detailsOn(const Instance& instance, const Schedule& schedule) {
    const Units& units = instance.units();
    std::vector<std::string> details;
    const std::vector<JobId> late = costlyJobs(instance, schedule, Objective::TotalTardiness);
    if (!late.empty()) {
        details.push_back(
            fmt::format("{} is {} late", instance.job(late.front()).name,
                        tardinessText(units, tardinessOf(instance, schedule, late.front()))));
    }
    if (instance.hasDueDates()) {
        const Time end = measure(instance, schedule).makespan;
        details.push_back(units.start ? "All done " + shortTimeText(units, end)
                                      : "All done in " + spanText(units, end));
    }
    return details;
}

std::vector<std::string> paragraphsOf(const TimeAccount& account, const Instance& instance,
                                      const Schedule& schedule) {
    std::vector<std::string> paragraphs{datesSentence(account, instance, schedule),
                                        totalsSentence(account, instance.units())};
    OperationId told = noOperation;
    for (const auto& [use, operation, length, others, missing] : account.parts) {
        const std::string_view sentence = sentenceFor(use);
        if (sentence.empty()) {
            continue;
        }
        if (std::exchange(told, operation) != operation) {
            paragraphs.push_back(fmt::format(
                "Step {}, {}:", instance.stepNumber(operation).toString(),
                instance.machine(asScheduled(instance, schedule, operation).machine).name));
        }
        paragraphs.back() +=
            ' ' + fmt::format(fmt::runtime(sentence), spanText(instance.units(), length),
                              use == TimeUse::Staff ? namesIn(instance.data(), missing)
                                                    : namesOf(instance, others));
    }
    return paragraphs;
}

void writeAccount(JsonWriter& json, const TimeAccount& account, const Instance& instance,
                  const Schedule& schedule) {
    const Units& units = instance.units();
    json.beginObject()
        .member("job", instance.job(account.job).name)
        .member("completion", units.time(account.inShop.end))
        .member("tardiness", units.time(tardinessOf(instance, schedule, account.job)))
        .member("time_in_shop", units.time(account.inShop.length()));
    json.key("parts").beginArray();
    for (const auto& [use, operation, length, others, missing] : account.parts) {
        json.beginObject(oneLine)
            .member("kind", timeUseIds[static_cast<std::size_t>(use)])
            .member("step", instance.stepOf(operation) + 1);
        if (instance.hasStepNumbers()) {
            json.member("number", instance.stepNumber(operation));
        }
        json.member("machine",
                    instance.machine(asScheduled(instance, schedule, operation).machine).name)
            .member("time", units.time(length));
        json.key("others").beginArray();
        for (const JobId other : others) {
            json.value(instance.job(other).name);
        }
        json.end();
        if (use == TimeUse::Staff) {
            json.list("missing", missing,
                      [&](ResourceId id) { return instance.resource(id).name; });
        }
        json.end();
    }
    json.end().key("text").beginArray();
    for (const std::string& paragraph : paragraphsOf(account, instance, schedule)) {
        json.value(paragraph);
    }
    json.end().end();
}

} // namespace tabuscope
