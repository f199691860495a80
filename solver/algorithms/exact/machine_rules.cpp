#include "solver/algorithms/exact/machine_rules.h"

#include <limits>

namespace tabuscope {

MachineRules::MachineRules(std::vector<Task> tasks, std::vector<Literal> precedes)
    : tasks_(std::move(tasks)), precedes_(std::move(precedes)) {}

MachineRules MachineRules::mirrored() const {
    MachineRules mirror = *this;
    const std::size_t count = tasks_.size();
    for (std::size_t one = 0; one < count; ++one) {
        mirror.tasks_[one].start = tasks_[one].end.negated();
        mirror.tasks_[one].end = tasks_[one].start.negated();
        for (std::size_t other = 0; other < count; ++other) {
            mirror.precedes_[one * count + other] = precedes_[other * count + one];
        }
    }
    return mirror;
}

bool MachineRules::propagate(Propagator& propagator) {
    work_ += std::ssize(tasks_);
    if (std::ranges::all_of(tasks_, [&](const Task& task) {
            return std::max(propagator.changedAt(task.start), propagator.changedAt(task.end)) <=
                   seenAt_;
        })) {
        return true;
    }
    seenAt_ = propagator.clock();
    sortTasks(propagator);
    work_ += 2 * std::ssize(windows_) * std::ssize(windows_);
    return findEdges(propagator) && detectPrecedences(propagator);
}

void MachineRules::sortTasks(const Propagator& propagator) {
    windows_.clear();
    for (int index = 0; const Task& task : tasks_) {
        if (propagator.holds(task.isHere)) {
            windows_.push_back(
                {propagator.least(task.start), propagator.most(task.end), task.duration, index});
        }
        ++index;
    }
    std::ranges::sort(windows_, {},
                      [](const Window& window) { return std::pair(window.start, window.task); });
}

void MachineRules::explainSet(Propagator& propagator, std::size_t first, Time deadline,
                              Interval within) const {
    for (const Window& window : std::span(windows_).subspan(first)) {
        if (window.end <= deadline) {
            const Task& task = tasks_[window.task];
            propagator.because(task.isHere);
            propagator.because(task.start, within.begin);
            propagator.because(task.end.negated(), -within.end);
        }
    }
}

bool MachineRules::findEdges(Propagator& propagator) {
    return std::ranges::all_of(
        windows_, [&](const Window& last) { return findEdgesAt(propagator, last.end); });
}

/// Edge finding. The set is the tasks that start from some time on and must end by the deadline. If
/// one more task does not fit in with them, it is the last to end.
bool MachineRules::findEdgesAt(Propagator& propagator, Time deadline) {
    const auto inSet = [deadline](const Window& window) {
        return window.end <= deadline ? window.duration : 0;
    };
    Time work = 0;
    for (const Window& window : windows_) {
        work += inSet(window);
    }
    // Of the sets so far, the one that ends latest.
    std::size_t first = 0;
    Time setEnd = std::numeric_limits<Time>::min();
    for (std::size_t at = 0; at < windows_.size() && work > 0; work -= inSet(windows_[at++])) {
        const Window& window = windows_[at];
        if (window.start + work > setEnd) {
            first = at;
            setEnd = window.start + work;
        }
        const bool isOverloaded = window.end <= deadline && window.start + work > deadline;
        if (isOverloaded) {
            explainSet(propagator, at, deadline, {window.start, window.start + work - 1});
            return propagator.concludeConflict();
        }
        const Task& task = tasks_[window.task];
        if (window.end > deadline && setEnd + window.duration > deadline &&
            setEnd > propagator.least(task.start)) {
            explainSet(propagator, first, deadline,
                       {windows_[first].start, setEnd + window.duration - 1});
            propagator.because(task.isHere);
            propagator.because(task.start, windows_[first].start);
            if (!propagator.conclude(task.start, setEnd)) {
                return false;
            }
        }
    }
    return true;
}

/// A task starts only when all that are known to precede it can be done, one after the other.
bool MachineRules::detectPrecedences(Propagator& propagator) {
    for (const Window& later : windows_) {
        const auto precedes =
            std::span(precedes_).subspan(later.task * tasks_.size(), tasks_.size());
        Time ready = propagator.least(tasks_[later.task].start);
        Time work = 0;
        std::size_t first = windows_.size();
        for (std::size_t at = windows_.size(); at-- > 0;) {
            if (propagator.holds(precedes[windows_[at].task])) {
                work += windows_[at].duration;
                first = windows_[at].start + work > ready ? at : first;
                ready = std::max(ready, windows_[at].start + work);
            }
        }
        if (first == windows_.size()) {
            continue;
        }
        for (const Window& earlier : std::span(windows_).subspan(first)) {
            if (propagator.holds(precedes[earlier.task])) {
                propagator.because(precedes[earlier.task]);
                propagator.because(tasks_[earlier.task].isHere);
                propagator.because(tasks_[earlier.task].start, windows_[first].start);
            }
        }
        if (!propagator.conclude(tasks_[later.task].start, ready)) {
            return false;
        }
    }
    return true;
}

} // namespace tabuscope
