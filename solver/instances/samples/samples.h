#pragma once

#include "solver/model/instance.h"

#include <functional>
#include <string_view>

namespace tabuscope {

inline constexpr std::string_view samplePrefix = "sample:";

/// An instance that needs no file.
struct Sample {
    /// As in `sample:NAME`; also the instance's name.
    std::string name;
    std::string title;
    /// One line.
    std::string description;
    /// The kind of problem, as a heading. Samples of a group stand together.
    std::string group;
    /// One of the few to offer first.
    bool featured = false;
    std::function<Instance()> make;
};

std::span<const Sample> samples();

/// Throws InputError, naming the samples that there are.
const Sample& sampleNamed(std::string_view name);

} // namespace tabuscope
