#pragma once

#include "solver/model/types.h"

#include <vector>

namespace tabuscope {

/// What a machine needs to change from one family of operations to another.
class SetupTimes {
public:
    /// Stands for the machine's state before its first operation.
    static constexpr FamilyId initialState = -1;

    /// A machine without setups.
    SetupTimes() = default;
    /// All times 0. Throws InputError past the limit on families.
    explicit SetupTimes(int familyCount);

    bool empty() const { return familyCount_ == 0; }
    int familyCount() const { return familyCount_; }

    Time between(FamilyId from, FamilyId to) const { return empty() ? 0 : times_[cell(from, to)]; }
    void set(FamilyId from, FamilyId to, Time time) { times_[cell(from, to)] = time; }

    Time shortest() const;
    Time longest() const;

    bool operator==(const SetupTimes&) const = default;

private:
    int cell(FamilyId from, FamilyId to) const { return (from + 1) * familyCount_ + to; }

    int familyCount_ = 0;
    std::vector<Time> times_;
};

} // namespace tabuscope
