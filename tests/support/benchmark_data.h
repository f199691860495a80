#pragma once

#include "solver/model/instance.h"

#include <gtest/gtest.h>

namespace tabuscope::test {

/// For tests on public benchmark files. They are skipped unless TABUSCOPE_DATA names the folder.
class WithBenchmarkData : public testing::Test {
protected:
    void SetUp() override;

    /// The instances of a file, given by its path within that folder.
    static std::vector<Instance> loadAll(const std::string& path);
    static Instance load(const std::string& path) { return loadAll(path).front(); }
};

} // namespace tabuscope::test
