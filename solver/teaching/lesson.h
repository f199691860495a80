#pragma once

#include "solver/solve.h"
#include "solver/teaching/task.h"

namespace tabuscope {

struct LessonPage {
    std::string title;
    /// Both are Markdown.
    std::string text;
    std::string question;
    std::optional<Task> task;

    Schedule schedule;
    bool showsGraph = false;
    /// A run from that schedule, to be stepped through from `firstStep` on.
    std::optional<SolveOptions> search;
    std::int64_t firstStep = 1;
};

struct Lesson {
    std::string title;
    std::string summary;
    std::shared_ptr<const Instance> instance;
    Objective objective = Objective::Makespan;
    /// At least one.
    std::vector<LessonPage> pages;
};

/// Reads the format of docs/lessons.md. Throws InputError, which names the file, the line and the
/// cause.
Lesson parseLesson(std::string_view bytes, const std::string& fileName);

} // namespace tabuscope
