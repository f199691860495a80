#include "solver/search/board.h"

#include "solver/model/timetable.h"

#include <fmt/format.h>

namespace tabuscope {

Diagram::Bar& Diagram::addAlone(const Instance& instance, JobId job, Interval times, Mark mark) {
    lanes.push_back(instance.job(job).name);
    bars.push_back({static_cast<int>(lanes.size()) - 1, job, times, mark});
    return bars.back();
}

Diagram diagramOf(const Instance& instance, std::span<const ChoiceId> placed) {
    Diagram diagram;
    for (const Machine& machine : instance.data().machines) {
        diagram.lanes.push_back(machine.name);
    }
    Timetable timetable(instance);
    for (const ChoiceId id : placed) {
        diagram.bars.push_back(
            {instance.operation(id).machine, instance.jobOf(id), timetable.append(id)});
    }
    return diagram;
}

void DecisionRecorder::hear(const std::function<Board()>& writeOut, std::optional<TreeNode> node) {
    if (board_) {
        return;
    }
    if (node) {
        tree_.push_back(std::move(*node));
    }
    if (++count_ == wanted_) {
        board_ = writeOut();
        board_->tree = std::move(tree_);
        onHeard_();
    }
}

std::string Names::jobs(std::span<const ChoiceId> ids) const {
    constexpr std::size_t most = 6;
    const std::size_t named = ids.size() > most ? most - 1 : ids.size();
    std::string text;
    for (std::size_t index = 0; index < named; ++index) {
        text += (index == 0 ? "" : index + 1 == ids.size() ? " and " : ", ") + job(ids[index]);
    }
    return named < ids.size() ? fmt::format("{} and {} more", text, ids.size() - named) : text;
}

} // namespace tabuscope
