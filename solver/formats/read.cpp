#include "solver/formats/read.h"

#include "solver/formats/benchmarks/benchmark_formats.h"
#include "solver/formats/benchmarks/neighbours.h"
#include "solver/formats/common/option_words.h"
#include "solver/formats/instance/instance_json.h"
#include "solver/formats/lekin/lekin.h"
#include "solver/formats/project/read_project.h"
#include "solver/formats/results/schedule_file.h"
#include "solver/formats/tables/table_formats.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/errors.h"
#include "solver/system/read_file.h"
#include "solver/text/line_reader.h"
#include "solver/text/phrase.h"

#include <fmt/format.h>

#include <array>
#include <filesystem>

namespace tabuscope {
namespace {

// Formats with keywords come first, so that no other is tried on their files.
constexpr std::array allFormats{&projectFormat,
                                &lekinFormat,
                                &instanceFormat,
                                &jspLibFormat,
                                &taillardFormat,
                                &orLibraryJobShopFormat,
                                &cicirelloFormat,
                                &flexibleShopFormat,
                                &twoMatricesFormat,
                                &flowShopFormat,
                                &headsAndTailsFormat,
                                &numberedRoutesFormat,
                                &operationGraphFormat,
                                &jobShopFormat,
                                &jobRowsFormat,
                                &orLibraryTardinessFormat,
                                &orLibrarySingleTardinessFormat};

/// Stands apart from the others, as it need not be text.
constexpr std::string_view tableFormatId = "table";

std::string listOfFormatIds() {
    std::vector<std::string_view> ids{tableFormatId};
    ids.reserve(allFormats.size() + 1);
    for (const Format* format : allFormats) {
        ids.push_back(format->id);
    }
    return fmt::format("{}", fmt::join(ids, ", "));
}

const Format& formatWithId(std::string_view id) {
    const auto* const found = std::ranges::find(allFormats, id, &Format::id);
    if (found == allFormats.end()) {
        throw UsageError(
            fmt::format("there is no format {}; choose from {}", excerpt(id), listOfFormatIds()));
    }
    return **found;
}

[[noreturn]] void failAsUnknown(const TextFile& file) {
    const LineReader lines(file);
    if (lines.atEnd()) {
        file.fail("it holds nothing but comments and empty cells");
    }
    const std::string head = lowerCase(file.head().substr(0, 1000));
    if (head.find("<html") != std::string::npos || head.starts_with("<?xml") ||
        head.find("<table") != std::string::npos) {
        file.fail("it is HTML or XML; open it in a spreadsheet, and save it as .xlsx or .csv");
    }
    lines.fail(
        fmt::format("no known format begins with {}; write it as a table, with a row for each "
                    "job or operation under headers such as job,machine,duration,due",
                    excerpt(lines.line())));
}

void refuseOpenShop(const TextFile& file) {
    for (const std::string_view line : splitAtAny(file.head().substr(0, 300), "\n")) {
        if (const Phrase title(line);
            title.mentions(Term::OpenShop) && !title.mentions(Term::Job)) {
            file.fail("it says that it is an open shop, whose jobs may visit their machines in any "
                      "order; Tabuscope needs a route for each job");
        }
    }
}

bool canRead(const Format& format, const TextFile& file) try {
    const ReadOptions options{.format = std::string(format.id)};
    Reading reading(file, options);
    format.read(reading);
    return !std::move(reading).finish(format.id).instances.empty();
} catch (const InputError&) {
    return false;
}

/// Null for a table.
const Format* recogniseFormat(const TextFile& file) {
    std::vector<const Format*> fitting;
    Fit best = Fit::Layout;
    for (const Format* format : allFormats) {
        // A table comes after the formats with keywords of their own.
        if (format == &jobShopFormat && fitting.empty() && looksLikeTable(file)) {
            return nullptr;
        }
        const Fit fit = format->recognises(file);
        if (fit == Fit::Keywords) {
            return format;
        }
        if (fit > best) {
            fitting.clear();
            best = fit;
        }
        if (fit == best) {
            fitting.push_back(format);
        }
    }
    // Only a format that reads the file is worth advising.
    const bool mayBeTable = looksLikeTableWithBlanks(file);
    std::vector<const Format*> able = fitting;
    if (able.size() > 1 || mayBeTable) {
        std::erase_if(able, [&](const Format* format) { return !canRead(*format, file); });
    }
    if (able.empty() && mayBeTable) {
        return nullptr;
    }
    refuseOpenShop(file);
    if (fitting.empty()) {
        failAsUnknown(file);
    }
    if (able.size() > 1) {
        file.fail(
            fmt::format("it can be read in two ways; choose --format {} ({}) or --format {} ({})",
                        able[0]->id, able[0]->title, able[1]->id, able[1]->title));
    }
    return able.empty() ? fitting.front() : able.front();
}

/// In small or in capital letters.
std::optional<std::string> readSibling(const std::string& source, std::string_view ending) {
    std::string capitals(ending);
    std::ranges::transform(capitals, capitals.begin(),
                           [](char c) { return static_cast<char>(std::toupper(c)); });
    for (const std::string_view each : {ending, std::string_view(capitals)}) {
        const std::filesystem::path path = std::filesystem::path(source).replace_extension(each);
        if (std::error_code ignored;
            source != "-" && std::filesystem::is_regular_file(path, ignored)) {
            return readFile(path.string());
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<FormatName> formatNames() {
    std::vector<FormatName> names{{std::string(tableFormatId), "Table or workbook"}};
    names.reserve(allFormats.size() + 1);
    for (const Format* format : allFormats) {
        names.push_back({std::string(format->id), std::string(format->title)});
    }
    return names;
}

Input readInput(const std::string& source, const ReadOptions& options) {
    if (!source.starts_with(samplePrefix)) {
        ReadOptions withSiblings = options;
        withSiblings.sibling = [&](std::string_view ending) { return readSibling(source, ending); };
        return parseInput(readFile(source), displayNameOf(source), withSiblings);
    }
    if (!options.format.empty() || hasTableOptions(options)) {
        throw UsageError("a sample has no format or columns to choose");
    }
    return {"sample", {sampleNamed(source.substr(samplePrefix.size())).make()}, {}};
}

Input parseInput(std::string_view bytes, const std::string& fileName, const ReadOptions& options) {
    const bool isTable = options.format == tableFormatId || hasTableOptions(options);
    if (isTable && !options.format.empty() && options.format != tableFormatId) {
        throw UsageError("columns, sheets, dates and setups can be given only for a table");
    }
    if (looksLikeWorkbook(bytes)) {
        return inputFromSheets(parseSheets(bytes, fileName, options), fileName, options);
    }
    const TextFile file(bytes, fileName, options.encoding);
    if (!isTable && options.format.empty() && looksLikeSchedule(file)) {
        throw ScheduleFileError(fmt::format(
            "{} is a schedule, not an instance; it needs the instance that it was made for",
            file.name()));
    }
    const Format* format = nullptr;
    Reading reading(file, options);
    try {
        format = isTable                  ? nullptr
                 : options.format.empty() ? recogniseFormat(file)
                                          : &formatWithId(options.format);
        if (format != nullptr) {
            format->read(reading);
        }
    } catch (const InputError&) {
        if (options.format.empty()) {
            refuseNeighbouringProblem(file);
        }
        throw;
    }
    Input input = format != nullptr ? std::move(reading).finish(format->id)
                                    : inputFromSheets(sheetsIn(file, options), fileName, options);
    if (!file.guessedEncoding().empty()) {
        input.notes.push_back(fmt::format("The file is not Unicode; its text was read as {}. If "
                                          "names look wrong, save it as UTF-8 or give --encoding.",
                                          file.guessedEncoding()));
    }
    return input;
}

const Instance& pickInstance(const Input& input, std::string_view choice) {
    const std::vector<Instance>& instances = input.instances;
    if (choice.empty() && instances.size() == 1) {
        return instances.front();
    }
    const std::optional<Decimal> number = Decimal::parse(choice);
    if (number && number->places == 0 && number->scaled >= 1 &&
        number->scaled <= std::ssize(instances)) {
        return instances[number->scaled - 1];
    }
    const auto isChosen = [name = lowerCase(choice)](const Instance& instance) {
        return lowerCase(instance.name()) == name;
    };
    const auto namesakes = std::ranges::count_if(instances, isChosen);
    if (namesakes == 1) {
        return *std::ranges::find_if(instances, isChosen);
    }
    const std::string offer =
        instances.size() == 1
            ? fmt::format("the input holds only {}", instances.front().name())
            : fmt::format("the input holds {0} instances, {1} to {2}; choose one with --pick, by "
                          "name or by number from 1 to {0}",
                          instances.size(), instances.front().name(), instances.back().name());
    if (choice.empty()) {
        throw UsageError(offer);
    }
    throw UsageError(fmt::format("there is {} instance {}: {}",
                                 namesakes == 0 ? "no" : "more than one", excerpt(choice), offer));
}

} // namespace tabuscope
