#include "solver/io/read.h"

#include "solver/io/format.h"
#include "solver/io/line_reader.h"
#include "solver/io/read_file.h"
#include "solver/model/errors.h"
#include "solver/samples/samples.h"

#include <fmt/format.h>

#include <array>

namespace tabuscope {
namespace {

// Formats with keywords come first, so that no other is tried on their files.
constexpr std::array allFormats{
    &jspLibFormat,  &taillardFormat, &orLibraryJobShopFormat,   &cicirelloFormat,
    &jobShopFormat, &jobRowsFormat,  &orLibraryTardinessFormat, &orLibrarySingleTardinessFormat};

std::string listOfFormatIds() {
    std::vector<std::string_view> ids;
    ids.reserve(allFormats.size());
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
    lines.fail(fmt::format("no known format begins with {}; to learn what one of them expects, "
                           "name it with --format ({})",
                           excerpt(lines.line()), listOfFormatIds()));
}

const Format& recogniseFormat(const TextFile& file) {
    std::vector<const Format*> fitting;
    for (const Format* format : allFormats) {
        const Fit fit = format->recognises(file);
        if (fit == Fit::Keywords) {
            return *format;
        }
        if (fit == Fit::Layout) {
            fitting.push_back(format);
        }
    }
    if (fitting.empty()) {
        failAsUnknown(file);
    }
    if (fitting.size() > 1) {
        file.fail(fmt::format("it can be read in two ways; choose --format {} ({}) or --format {} "
                              "({})",
                              fitting[0]->id, fitting[0]->title, fitting[1]->id,
                              fitting[1]->title));
    }
    return *fitting.front();
}

} // namespace

std::vector<FormatName> formatNames() {
    std::vector<FormatName> names;
    names.reserve(allFormats.size());
    for (const Format* format : allFormats) {
        names.push_back({std::string(format->id), std::string(format->title)});
    }
    return names;
}

Input readInput(const std::string& source, const ReadOptions& options) {
    constexpr std::string_view samplePrefix = "sample:";
    if (!source.starts_with(samplePrefix)) {
        return parseInput(readFile(source), displayNameOf(source), options);
    }
    if (!options.format.empty()) {
        throw UsageError("a sample has no format to choose");
    }
    return {"sample", {sampleNamed(source.substr(samplePrefix.size())).make()}, {}};
}

Input parseInput(std::string_view bytes, const std::string& fileName, const ReadOptions& options) {
    const TextFile file(bytes, fileName);
    const Format& format =
        options.format.empty() ? recogniseFormat(file) : formatWithId(options.format);
    Reading reading(file);
    if (file.guessedEncoding()) {
        reading.note("The file is not Unicode; its text was read as Windows-1252.");
    }
    format.read(reading);
    return std::move(reading).finish(format.id);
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
