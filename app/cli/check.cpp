#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "solver/system/read_file.h"

#include <fmt/core.h>

namespace tabuscope::cli {

ExitStatus runCheck(const CheckArguments& arguments) {
    const auto [instance, stored] = loadSchedule(arguments.input, arguments.schedule);
    if (stored.violations.empty()) {
        print(fmt::format("The schedule is feasible for {}.\n{}", instance.name(),
                          measureRows(instance, measure(instance, *stored.schedule))));
        return ExitStatus::Done;
    }
    std::string text = fmt::format("The schedule is infeasible for {}:\n", instance.name());
    for (const std::string& violation : stored.violations) {
        text += fmt::format("  {}\n", violation);
    }
    print(text);
    if (stored.schedule) {
        print("\nAs it stands:\n" + measureRows(instance, measure(instance, *stored.schedule)));
    }
    printError(fmt::format("{}: {}", displayNameOf(arguments.schedule),
                           counted(std::ssize(stored.violations), "violation")));
    return ExitStatus::Failed;
}

} // namespace tabuscope::cli
