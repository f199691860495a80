#include "solver/io/write_instance.h"

#include "solver/io/text_file.h"
#include "solver/model/errors.h"

#include <fmt/core.h>

namespace tabuscope {
namespace {

std::string jobShopText(const Instance& instance) {
    std::string text = fmt::format("{} {}\n", instance.jobCount(), instance.machineCount());
    for (const Job& job : instance.data().jobs) {
        for (const Operation& operation : job.route) {
            text += fmt::format("{} {} ", operation.machine,
                                instance.units().time(operation.duration).toString());
        }
        text.back() = '\n';
    }
    return text;
}

std::string jobRowsText(const Instance& instance) {
    const Units& units = instance.units();
    std::string text = "p w d\n";
    for (const Job& job : instance.data().jobs) {
        text += fmt::format("{} {} {}\n", units.time(job.route.front().duration).toString(),
                            units.weight(job.weight).toString(), units.time(*job.due).toString());
    }
    return text;
}

} // namespace

std::string benchmarkText(const Instance& instance) {
    const bool allDue = std::ranges::all_of(instance.data().jobs,
                                            [](const Job& job) { return job.due.has_value(); });
    const bool fitsRows = allDue && instance.shape() == Shape::SingleMachine;
    if (instance.hasSetups() || instance.hasReleaseDates() ||
        (instance.hasDueDates() && !fitsRows)) {
        throw UsageError("a benchmark file holds no setups or release dates, and due dates only "
                         "for all jobs of one machine");
    }
    return fmt::format("# {}\n{}", printable(instance.name()),
                       fitsRows ? jobRowsText(instance) : jobShopText(instance));
}

} // namespace tabuscope
