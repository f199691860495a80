#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace tabuscope {

/// A row in the table of what today's file would change.
struct Difference {
    /// In the order in which they need attention.
    enum class Kind { ByHand, Gone, New, Changed, Progress };

    Kind kind = Kind::Changed;
    /// An order or a machine.
    std::string subject;
    /// "Due date", "Step 20".
    std::string what;
    std::string before;
    std::string inFile;
    /// Whether `before` stays; nothing if the planner has no choice.
    std::optional<bool> isKept{};
};

/// The planner's answers to `isKept`, by subject and what.
using Decisions = std::map<std::pair<std::string, std::string>, bool>;

/// Collects the differences, and decides between what the planner has and what the file says.
class DifferenceList {
public:
    explicit DifferenceList(const Decisions& decisions) : decisions_(decisions) {}

    /// Returns whether `before` stays. The row's `isKept` is the usual answer.
    bool add(Difference row) {
        const auto decided = decisions_.find({row.subject, row.what});
        if (row.isKept && decided != decisions_.end()) {
            row.isKept = decided->second;
        }
        return rows_.emplace_back(std::move(row)).isKept.value_or(false);
    }

    /// The three states of a job, step or machine. `imported` is as a file last gave it; null if
    /// that is not known.
    template <typename Thing>
    struct Versions {
        const Thing& own;
        const Thing* imported;
        Thing& today;
    };

    /// Settles the fields that `tie` picks, in `today`. A change by hand stays as long as the file
    /// says what it said before. `row` has the subject, what, and the kind of a change in the file.
    template <typename Thing, typename Tie, typename Text>
    void settle(Difference row, const Versions<Thing>& of, bool isInFile, Tie tie, Text text) {
        bool keepsOwn = !isInFile;
        if (isInFile && tie(of.own) != tie(of.today)) {
            row.before = text(of.own);
            row.inFile = text(of.today);
            if (of.imported != nullptr && tie(of.own) != tie(*of.imported)) {
                row.kind = Difference::Kind::ByHand;
                row.isKept = tie(of.today) == tie(*of.imported);
            }
            // Rounding in another unit is no difference.
            keepsOwn = (row.isKept || row.before != row.inFile) && add(std::move(row));
        }
        if (keepsOwn) {
            tie(of.today) = tie(of.own);
        }
    }

    std::vector<Difference> rows() && { return std::move(rows_); }

private:
    const Decisions& decisions_;
    std::vector<Difference> rows_;
};

} // namespace tabuscope
