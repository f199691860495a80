#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tabuscope::test {

struct ZipEntry {
    std::string path;
    std::string content;
    /// What the directory claims, if that is to be wrong.
    std::size_t claimedSize = 0;
};

/// Without compression and check sums.
std::string zipOf(const std::vector<ZipEntry>& entries);

/// A workbook of one sheet, from its XML documents.
std::string xlsxOf(std::string_view sheet, std::string_view strings = {},
                   std::string_view styles = {});

} // namespace tabuscope::test
