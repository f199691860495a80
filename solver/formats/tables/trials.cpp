#include "solver/formats/common/option_words.h"
#include "solver/formats/tables/read_tables.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace tabuscope {

namespace {

/// "3 machines, 41 hours of work".
std::string outcomeText(const Instance& instance) {
    Time work = 0;
    for (JobId job = 0; job < instance.jobCount(); ++job) {
        work += instance.totalDuration(job);
    }
    const double amount = instance.units().time(work).toDouble();
    return fmt::format("{}, {}, {} {} of work", plainCount(instance.jobCount(), "order"),
                       plainCount(instance.machineCount(), "machine"),
                       amount < 100 ? fmt::format("{:.3g}", amount) : fmt::format("{:.0f}", amount),
                       instance.units().timeName.empty() ? "units" : instance.units().timeName);
}

std::ptrdiff_t badCellsIn(const TableReading& reading) {
    return std::ranges::count_if(reading.faults, [](const TableFault& fault) {
        return fault.answers.empty() && fault.place.row >= 0;
    });
}

/// It may leave other questions and a few slips, but no fault of the whole, and no unlikely result.
bool settles(const TableReading& tried, const TableReading& before, const TableFault& question,
             std::ptrdiff_t rows) {
    const auto spoils = [&](const TableFault& fault) {
        const bool isOld = std::ranges::count(before.faults, fault.cause, &TableFault::cause) > 0;
        return (fault.cause == question.cause && fault.place == question.place) ||
               (!isOld && (fault.kind == TableFault::Kind::OfResult ||
                           (fault.answers.empty() && fault.place.row < 0 && !tried.lacksStart)));
    };
    const std::ptrdiff_t slips =
        badCellsIn(tried) - badCellsIn(before) - (tried.lacksStart && !before.lacksStart ? 1 : 0);
    return std::ranges::none_of(tried.faults, spoils) &&
           (slips <= 0 || (3 * slips < rows && tried.faults.size() < TableReading::mostFaults));
}

/// One fault stands for all where a column is at fault in most of many rows.
void sumUpColumns(std::vector<TableFault>& faults, const Sheets& sheets) {
    constexpr int mostListed = 20;
    std::map<std::pair<int, int>, int> counts;
    for (const TableFault& fault : faults) {
        counts[{fault.place.sheet, fault.place.column}] += fault.place.row >= 0 ? 1 : 0;
    }
    std::set<std::pair<int, int>> told;
    std::vector<TableFault> kept;
    for (TableFault& fault : faults) {
        const auto [sheet, row, column] = fault.place;
        const int count = counts[{sheet, column}];
        if (count <= mostListed || row < 0 || sheets[sheet].source() == Sheet::Source::Program ||
            4 * count < std::min(sheets[sheet].rowCount(),
                                 static_cast<int>(TableReading::mostFaults) / 2)) {
            kept.push_back(std::move(fault));
        } else if (told.emplace(sheet, column).second) {
            fault.cause += fmt::format("; {} rows or more have a fault like this", count);
            kept.push_back(std::move(fault));
        }
    }
    faults = std::move(kept);
}

} // namespace

TableReading readTables(const Sheets& sheets, const TableOptions& options,
                        const std::string& name) {
    TableReading reading = readWithoutTrials(sheets, options, name);
    std::ptrdiff_t rows = 1;
    for (const Sheet& sheet : sheets) {
        rows = std::max<std::ptrdiff_t>(rows, sheet.rowCount());
    }
    // A trial costs a whole reading. What is not tried waits until the questions before it are
    // answered.
    std::ptrdiff_t trialsLeft = std::clamp<std::ptrdiff_t>(50'000 / rows, 1, 60);
    std::map<std::vector<std::string>, TableReading> trials;
    const auto fails = [&](TableAnswer& answer, const TableFault& question) {
        const auto [entry, isNew] = trials.try_emplace(answer.words);
        TableReading& tried = entry->second;
        if (isNew) {
            ReadOptions more{.table = options};
            applyOptionWords(more, answer.words);
            tried = readWithoutTrials(sheets, more.table, name);
            tried.notes = {tried.instance ? outcomeText(*tried.instance) : ""};
            tried.instance.reset();
            --trialsLeft;
        }
        answer.gives = tried.notes.front();
        return !settles(tried, reading, question, rows);
    };
    // The dialog shows one follow-up at a time.
    reading.followUps.resize(reading.faults.empty() && !reading.followUps.empty() ? 1 : 0);
    std::vector<std::pair<TableFault*, std::vector<TableAnswer>>> offered;
    for (std::vector<TableFault>* questions : {&reading.faults, &reading.followUps}) {
        for (TableFault& question : *questions) {
            std::vector<TableAnswer> working;
            const bool mayTry = trialsLeft > 0;
            for (TableAnswer answer : question.answers) {
                if ((mayTry || trials.contains(answer.words)) && !fails(answer, question)) {
                    working.push_back(std::move(answer));
                }
            }
            offered.emplace_back(&question, std::move(working));
        }
    }
    ReadOptions settled{.table = options};
    for (auto& [question, answers] : offered) {
        if (question->kind == TableFault::Kind::Doubt && answers.size() == 1 &&
            answers.front().words == question->answers.back().words) {
            applyOptionWords(settled, answers.front().words);
        }
        question->answers = std::move(answers);
    }
    if (settled.table != options) {
        return readTables(sheets, settled.table, name);
    }
    sumUpColumns(reading.faults, sheets);
    return reading;
}

} // namespace tabuscope
