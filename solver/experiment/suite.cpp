#include "solver/experiment/suite.h"

#include "solver/experiment/grid.h"
#include "solver/formats/common/option_words.h"
#include "solver/formats/instance/instance_json.h"
#include "solver/formats/project/project.h"
#include "solver/formats/read.h"
#include "solver/instances/generators/generator.h"
#include "solver/instances/samples/fingerprint.h"
#include "solver/instances/samples/samples.h"
#include "solver/model/due_dates.h"
#include "solver/model/errors.h"
#include "solver/model/limits.h"
#include "solver/system/write_file.h"
#include "solver/text/numbers.h"

#include <fmt/core.h>

#include <cstring>
#include <filesystem>
#include <numeric>

namespace tabuscope {
namespace {

constexpr std::string_view generatePrefix = "generate:";
/// Operations and setup times. An operation that is a job of its own takes about 150 bytes.
constexpr std::int64_t mostNumbersHeld = 1'000'000;

/// Standard input and pipes cannot.
bool canBeReadAgain(const std::string& input) {
    std::error_code ignored;
    return input.starts_with(samplePrefix) || input.starts_with(generatePrefix) ||
           (input != "-" && std::filesystem::is_regular_file(input, ignored));
}

Instance generateAt(const GridPoint& point) {
    ParameterTexts parameters;
    for (const auto& [written, value] : point.values) {
        std::string name = written;
        std::ranges::replace(name, '-', '_');
        parameters[name] = value;
    }
    const auto seedText = parameters.extract("seed");
    const auto seed = Decimal::parse(seedText ? seedText.mapped() : "1");
    if (!seed || seed->places > 0 || seed->scaled < 0) {
        throw UsageError(fmt::format("a generator's seed must be a whole number, 0 or more, not {}",
                                     excerpt(seedText.mapped())));
    }
    return generate(generatorWithId(point.id), parameters, seed->scaled);
}

std::string withoutSeed(GridPoint point) {
    point.values.erase("seed");
    return toString(point);
}

/// Its input stands for one file, sample or point of a grid.
Input readOne(const InstanceSource& source) {
    const std::string& input = source.input;
    if (input.starts_with(generatePrefix)) {
        return {"generated", {generateAt(expandGrid(input.substr(generatePrefix.size()))[0])}, {}};
    }
    if (input.starts_with(samplePrefix)) {
        return readInput(input);
    }
    ReadOptions options{.format = source.format, .encoding = source.encoding};
    applyOptionWords(options, source.tableOptions);
    return readInput(input, options);
}

std::string absolutePathOf(const std::string& file) {
    return file == "-" ? file : std::filesystem::absolute(file).lexically_normal().string();
}

/// So that a record finds the further tables from anywhere.
std::vector<std::string> withAbsolutePaths(const std::vector<std::string>& words) {
    ReadOptions options;
    applyOptionWords(options, words);
    std::ranges::transform(options.with, options.with.begin(), absolutePathOf);
    options.setups = options.setups.empty() ? "" : absolutePathOf(options.setups);
    return optionWords(options);
}

std::vector<std::optional<Decimal>> dueFactorsIn(const std::string& list) {
    if (list.empty()) {
        return {std::nullopt};
    }
    std::vector<std::optional<Decimal>> factors;
    for (const std::string& text : expandList(list)) {
        factors.push_back(parseNumber(text));
        if (!factors.back() || factors.back()->scaled < 0) {
            throw UsageError(fmt::format("a due-date factor must be a number, 0 or more, not {}",
                                         excerpt(text)));
        }
    }
    return factors;
}

/// Those of its folders too, but none that is hidden.
std::vector<std::string> filesIn(const std::filesystem::path& folder) try {
    std::vector<std::string> files;
    for (std::filesystem::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
        if (entry->path().filename().string().starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (entry->is_regular_file() && entry->path().extension() != ".jsonl") {
            files.push_back(entry->path().string());
        }
    }
    std::ranges::sort(files, naturallyBefore);
    return files;
} catch (const std::filesystem::filesystem_error& error) {
    throw InputError(fmt::format("cannot list {}: {}", folder.string(), error.code().message()));
}

class SuiteCollector {
public:
    explicit SuiteCollector(const SuiteRequest& request)
        : request_(request), dueFactors_(dueFactorsIn(request.dueFactors)),
          tableOptions_(withAbsolutePaths(request.tableOptions)) {}

    void add(const std::string& input) {
        std::error_code ignored;
        if (input.starts_with(samplePrefix)) {
            for (const std::string& name : expandList(input.substr(samplePrefix.size()))) {
                addBuiltIn(std::string(samplePrefix) + name);
            }
        } else if (input.starts_with(generatePrefix)) {
            addGrid(expandGrid(input.substr(generatePrefix.size())));
        } else if (std::filesystem::is_directory(input, ignored)) {
            addFolder(input);
        } else {
            addFile(input, readOne(sourceAt(input)));
        }
    }

    Suite finish() && { return std::move(suite_); }

private:
    void addBuiltIn(const std::string& input) {
        addSelected({input, 1, request_.format}, readOne({input}));
    }

    InstanceSource sourceAt(const std::string& file) const {
        return {file, 1, request_.format, {}, tableOptions_, request_.encoding};
    }

    /// Points that differ only in their seed are of one size, so too many are refused unmade.
    void addGrid(const std::vector<GridPoint>& points) {
        std::map<std::string, std::int64_t> seedsLeft;
        for (const GridPoint& point : points) {
            ++seedsLeft[withoutSeed(point)];
        }
        for (const GridPoint& point : points) {
            const std::int64_t before = numbers_;
            addBuiltIn(std::string(generatePrefix) + toString(point));
            checkSize(numbers_ + (numbers_ - before) * --seedsLeft[withoutSeed(point)]);
        }
    }

    void addFolder(const std::string& folder) {
        bool hasRead = false;
        std::string firstFault;
        for (const std::string& file : filesIn(folder)) {
            std::optional<Input> input;
            try {
                input = readOne(sourceAt(file));
            } catch (const InputError& error) {
                firstFault = firstFault.empty() ? std::string(": ") + error.what() : firstFault;
                note(fmt::format("Left out: {}", error.what()));
                continue;
            }
            addFile(file, *input);
            hasRead = true;
        }
        if (!hasRead) {
            throw InputError(fmt::format("the folder {} holds no instance{}", folder, firstFault));
        }
    }

    void addFile(const std::string& file, const Input& input) {
        for (const std::string& assumption : input.notes) {
            note(assumption);
        }
        addSelected(sourceAt(absolutePathOf(file)), input);
    }

    void addSelected(InstanceSource source, const Input& input) {
        std::vector<int> indices(input.instances.size());
        std::iota(indices.begin(), indices.end(), 0);
        if (!request_.selection.empty() && indices.size() > 1) {
            indices.clear();
            for (const std::string& choice : expandList(request_.selection)) {
                indices.push_back(
                    static_cast<int>(&pickInstance(input, choice) - input.instances.data()));
            }
        }
        for (const int index : indices) {
            for (const std::optional<Decimal>& factor : dueFactors_) {
                const auto kept =
                    input.project && !factor ? input.project->settings.objective : std::nullopt;
                source.number = index + 1;
                source.dueFactor = factor;
                addInstance(source, input.instances[index],
                            request_.objective ? request_.objective : kept);
            }
        }
    }

    void addInstance(InstanceSource source, const Instance& asRead,
                     std::optional<Objective> wanted) {
        const std::optional<Decimal> factor = source.dueFactor;
        auto instance = std::make_shared<const Instance>(withFactorOf(source, asRead));
        if (factor && asRead.hasDueDates()) {
            note("The due-date factor replaces the instances' own due dates and weights.");
        }
        const std::string name = asRead.name() + (factor ? "-f" + factor->toString() : "");
        const Objective objective = wanted.value_or(instance->defaultObjective());
        const std::uint64_t fingerprint = fingerprintOf(*instance, objective);
        if (const auto [first, isNew] = names_.emplace(fingerprint, name); !isNew) {
            if (first->second != name) {
                note(fmt::format("{} is the same as {}, and is run once.", name, first->second));
            }
            return;
        }
        countSizeOf(*instance);
        const bool isHeld = numbers_ <= mostNumbersHeld || !canBeReadAgain(source.input);
        suite_.instances.push_back({name, std::move(source), isHeld ? instance : nullptr, objective,
                                    fingerprint, formerFingerprintOf(*instance, objective)});
    }

    void countSizeOf(const Instance& instance) {
        numbers_ += instance.choiceCount();
        for (const Machine& machine : instance.data().machines) {
            numbers_ += std::int64_t{machine.setups.familyCount()} * machine.setups.familyCount();
        }
        checkSize(numbers_);
    }

    void checkSize(std::int64_t numbers) const {
        if (numbers > limits::batchOperations || names_.size() > limits::batchInstances) {
            throw InputError(fmt::format("a batch can have up to {} instances, with {} operations "
                                         "and setup times in all; make several batches",
                                         limits::batchInstances, limits::batchOperations));
        }
    }

    void note(const std::string& text) {
        if (std::ranges::find(suite_.notes, text) == suite_.notes.end()) {
            suite_.notes.push_back(text);
        }
    }

    const SuiteRequest& request_;
    std::vector<std::optional<Decimal>> dueFactors_;
    std::vector<std::string> tableOptions_;
    Suite suite_;
    /// By fingerprint.
    std::map<std::uint64_t, std::string> names_;
    std::int64_t numbers_ = 0;
};

} // namespace

Instance SourceReader::read(const InstanceSource& source) {
    InstanceSource whole = source;
    whole.number = 1;
    whole.dueFactor.reset();
    if (!input_ || whole != last_) {
        input_ = readOne(whole);
        last_ = std::move(whole);
    }
    return pickInstance(*input_, std::to_string(source.number));
}

std::string inputFor(const Instance& instance, const std::string& path) {
    const auto sample = std::ranges::find(samples(), instance.name(), &Sample::name);
    if (sample != samples().end() && sample->make() == instance) {
        return std::string(samplePrefix) + sample->name;
    }
    writeFile(path, instanceJson(instance));
    return path;
}

Instance withFactorOf(const InstanceSource& source, Instance asRead) {
    return source.dueFactor ? withDueFactor(asRead, *source.dueFactor) : std::move(asRead);
}

std::shared_ptr<const Instance> SuiteInstance::load() const {
    if (held) {
        return held;
    }
    auto instance =
        std::make_shared<const Instance>(withFactorOf(source, SourceReader().read(source)));
    if (fingerprintOf(*instance, objective) != fingerprint) {
        throw InputError(fmt::format("{} has changed since the batch began", source.input));
    }
    return instance;
}

Suite collectSuite(const SuiteRequest& request) {
    SuiteCollector collector(request);
    for (const std::string& input : request.inputs) {
        collector.add(input);
    }
    return std::move(collector).finish();
}

bool naturallyBefore(const std::string& one, const std::string& other) {
    // With each run of digits filled up to one length, numbers compare as texts do.
    const auto padded = [](const std::string& text) {
        constexpr std::size_t length = 20;
        std::string key;
        for (std::size_t at = 0; at < text.size();) {
            const std::size_t digits =
                std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
            key.append(digits > 0 && digits < length ? length - digits : 0, '0')
                .append(text, at, std::max<std::size_t>(digits, 1));
            at += std::max<std::size_t>(digits, 1);
        }
        return std::pair(key, text);
    };
    return padded(one) < padded(other);
}

} // namespace tabuscope
