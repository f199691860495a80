#include "solver/formats/common/format.h"

#include "solver/model/decimal_places.h"
#include "solver/model/errors.h"
#include "solver/model/limits.h"

#include <fmt/core.h>

#include <filesystem>

namespace tabuscope {

std::optional<TextFile> Reading::sibling(std::string_view ending) const {
    const std::optional<std::string> bytes =
        options_.sibling ? options_.sibling(ending) : std::nullopt;
    if (!bytes || trimmed(*bytes, " \t\r\n").empty()) {
        return std::nullopt;
    }
    return TextFile(*bytes, std::filesystem::path(file_.name()).replace_extension(ending).string(),
                    options_.encoding);
}

void Reading::add(InstanceData data) {
    // Weights come with due dates; other jobs keep the default, which is no amount.
    const bool hasWeights =
        std::ranges::any_of(data.jobs, [](const Job& job) { return job.due.has_value(); });
    add(std::move(data), hasWeights);
}

void Reading::add(InstanceData data, bool weightsAreAmounts) {
    for (const Job& job : data.jobs) {
        operations_ += job.route.size();
    }
    machines_ += data.machines.size();
    if (std::max(operations_, machines_) > limits::operations) {
        file_.fail(fmt::format("its instances together are past the limit of {} {}",
                               limits::operations,
                               operations_ > machines_ ? "operations" : "machines"));
    }
    settleUnits(data, weightsAreAmounts);
    instances_.push_back(std::move(data));
}

void Reading::note(std::string text) {
    if (std::ranges::find(notes_, text) == notes_.end()) {
        notes_.push_back(std::move(text));
    }
}

void Reading::caveat(const std::string& text) {
    if (std::ranges::find(caveats_, text) == caveats_.end()) {
        caveats_.push_back(text);
        note(text);
    }
}

Input Reading::finish(std::string_view format) && {
    if (instances_.empty() && !whole_) {
        file_.fail(fmt::format("it holds no instance in the format {}", format));
    }
    Input input{std::string(format), {}, std::move(notes_)};
    const std::string stem = file_.stem();
    const bool several = instances_.size() > 1;
    for (InstanceData& data : instances_) {
        const std::size_t number = input.instances.size() + 1;
        if (data.name.empty()) {
            data.name = several ? fmt::format("{}-{}", stem, number) : stem;
        }
        data.name = printable(data.name);
        std::ranges::copy(caveats_, std::back_inserter(data.notes));
        try {
            input.instances.emplace_back(std::move(data));
        } catch (const InputError& error) {
            file_.fail(several ? fmt::format("instance {}: {}", number, error.what())
                               : error.what());
        }
    }
    if (whole_) {
        input.instances.push_back(std::move(*whole_));
    }
    // A saved instance brings its own.
    for (const std::string& kept : input.instances.front().data().notes) {
        if (std::ranges::find(input.notes, kept) == input.notes.end()) {
            input.notes.push_back(kept);
        }
    }
    if (afterwards_) {
        afterwards_(input);
    }
    return input;
}

} // namespace tabuscope
