#pragma once

#include "solver/experiment/report_table.h"
#include "solver/experiment/study.h"

#include <array>

namespace tabuscope {

enum class ReportPart {
    /// The papers' measures for each contender.
    Summary,
    /// Each contender's values on each instance.
    Instances,
    /// A row for each of `Study::runs`.
    Runs,
    /// For each pair of contenders.
    Wilcoxon,
    /// For each pair, on how many instances the median test finds a difference.
    Median,
    /// That test for each pair and instance.
    MedianByInstance
};

inline constexpr std::array reportParts{ReportPart::Summary, ReportPart::Instances,
                                        ReportPart::Runs,    ReportPart::Wilcoxon,
                                        ReportPart::Median,  ReportPart::MedianByInstance};

/// As in `--table`.
constexpr std::string_view idOf(ReportPart part) {
    constexpr std::array<std::string_view, reportParts.size()> ids{
        "summary", "instances", "runs", "wilcoxon", "median", "median-by-instance"};
    return ids[static_cast<std::size_t>(part)];
}

/// What the summary has rows for, besides the contenders.
enum class Grouping { None, Size, File };

ReportTable reportTable(const Study& study, ReportPart part, Grouping grouping = Grouping::None);

/// The same for several parts. The first also gets the study's notes.
std::vector<ReportTable> reportTables(const Study& study, std::span<const ReportPart> parts,
                                      Grouping grouping = Grouping::None);

/// The summary, and those tests for which there are enough contenders and seeds; but CSV
/// holds only one table.
std::vector<ReportPart> usualParts(const Study& study, ReportFormat format);

} // namespace tabuscope
