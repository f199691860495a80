// A user's program, written against what release 2 added to the installed headers. It must compile
// and print program.txt with every later release, so neither file may change.
#include <tabuscope/io/read.h>
#include <tabuscope/model/calendar.h>
#include <tabuscope/model/errors.h>
#include <tabuscope/model/features.h>
#include <tabuscope/model/instance.h>
#include <tabuscope/model/validation.h>
#include <tabuscope/registry.h>
#include <tabuscope/report/read_schedule.h>
#include <tabuscope/report/result_csv.h>
#include <tabuscope/report/result_json.h>
#include <tabuscope/solve.h>
#include <tabuscope/tables/table_options.h>

#include <iostream>

namespace {

using namespace tabuscope;

Instance joinery() {
    const Shifts days{24, {{0, 8}}};
    return Instance(
        {.name = "Joinery",
         .jobs = {{.name = "Legs",
                   .route = {{0, 3}, {2, 2}},
                   .rules = {{.pin = Pin{0, 0, 2}}, {.wait = 1}},
                   .details = {{.includedSetups = {1}, .texts = {"Ash"}}, {}}},
                  {.name = "Top",
                   .route = {{0, 9}},
                   .due = 6,
                   .rules = {{.alternatives = {{1, 5}}, .isUnbroken = true}}},
                  {.name = "Table", .route = {{2, 3}}, .due = 8, .weight = 2, .after = {0, 1}}},
         .machines = {{.name = "Old saw", .shifts = days, .workCentre = "Sawing"},
                      {.name = "New saw", .shifts = days, .down = {{1, 2}}, .workCentre = "Sawing"},
                      {.name = "Bench", .shifts = days}},
         .units = {.timeName = "hours"},
         .now = 1,
         .carriedColumns = {"Wood"}});
}

void planAShop() {
    const Instance shop = joinery();
    std::cout << shop.features().text() << ", classic " << shop.isClassic() << ", flexible "
              << (shop.shape() == Shape::FlexibleShop) << ", pins " << shop.pins().size() << ", "
              << shop.carriedText(0, *shop.carriedColumn("Wood")) << ", setup "
              << shop.includedSetup(0, 0) << '\n';
    RunControl control;
    control.setPace(std::nullopt);
    const Result result = solve(shop,
                                {.objective = Objective::TotalTardiness,
                                 .budget = {.iterations = 200},
                                 .threads = 1,
                                 .then = Objective::TotalCompletion},
                                {}, &control);
    std::cout << idOf(result.objective) << ' ' << result.value() << ", then " << idOf(*result.then)
              << ' ' << result.measures.value(*result.then) << '\n';
    for (OperationId id = 0; id < shop.operationCount(); ++id) {
        std::cout << describeOperation(shop, id) << ": " << result.schedule.starts[id] << " to "
                  << endOf(shop, result.schedule, id) << " on "
                  << shop.machine(asScheduled(shop, result.schedule, id).machine).name << '\n';
    }
    for (const std::string& text : {resultJson(shop, result), scheduleCsv(shop, result.schedule)}) {
        const StoredSchedule stored = parseSchedule(shop, text, "stored");
        std::cout << "read back " << (stored.schedule == result.schedule) << '\n';
    }
    std::cout << "tsgw objects "
              << objectionTo(algorithmWithId("tsgw"), shop, Objective::Makespan).has_value()
              << ", auto handles calendars "
              << algorithmWithId("auto").handles.has(Feature::Calendars) << '\n';
}

void askACalendar() {
    const Calendar calendar(0, Shifts{24, {{8, 16}}}, {{10, 11}});
    std::cout << "calendar " << calendar.finish(0, 10) << ' ' << calendar.workedBy(24) << ' '
              << calendar.firstRun(0, 4, true).begin << ' ' << calendar.lastStart(34, 3) << '\n';
}

void readATable() {
    const Input table =
        parseInput("Order;Op;Machine;Pieces;Each;Due;Status\n"
                   "A;10;Saw;4;0,5;2027-01-05;done\nA;20;Mill;4;1,5;2027-01-05;open\n",
                   "orders.csv",
                   {.table = {.columns = {{Role::Quantity, "Pieces"}, {Role::UnitTime, "Each"}},
                              .timeUnit = "hours",
                              .start = "2027-01-04 06:00",
                              .shifts = "Mon-Fri 06:00-14:00",
                              .decimalSign = DecimalSign::Comma}});
    const Instance& orders = pickInstance(table);
    std::cout << orders.operationCount() << " step of " << orders.totalDuration(0) << ", due "
              << *orders.job(0).due << ", all day " << orders.job(0).isDueAllDay << ", week "
              << orders.machine(0).shifts->period << '\n';
}

} // namespace

int main() try {
    planAShop();
    askACalendar();
    readATable();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
