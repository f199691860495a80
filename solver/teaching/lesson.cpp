#include "solver/teaching/lesson.h"

#include "solver/algorithms/registry.h"
#include "solver/analysis/orientation.h"
#include "solver/formats/read.h"
#include "solver/model/due_dates.h"
#include "solver/model/errors.h"
#include "solver/teaching/explanation.h"
#include "solver/teaching/lesson_sections.h"
#include "solver/teaching/order_text.h"

#include <fmt/format.h>

namespace tabuscope {
namespace {

constexpr std::string_view lessonFormatVersion = "1";
constexpr int mostOperationsOfLesson = 2000;
constexpr int mostIterationsOfLesson = 10'000;

int countFrom(std::string_view text) {
    const std::optional<Decimal> number = Decimal::parse(text);
    if (!number || number->places > 0 || number->scaled < 1 ||
        number->scaled > mostIterationsOfLesson) {
        throw InputError(fmt::format("{} is no whole number from 1 to {}", excerpt(text),
                                     mostIterationsOfLesson));
    }
    return static_cast<int>(number->scaled);
}

LessonView viewNamed(std::string_view name) {
    // In the order of the enum.
    constexpr std::array<std::string_view, 4> names{"schedule", "graph", "orienting", "bounds"};
    const auto* const found = std::ranges::find(names, lowerCase(name));
    if (found == names.end()) {
        throw InputError("the view is schedule, graph, orienting or bounds, not " + excerpt(name));
    }
    return static_cast<LessonView>(found - names.begin());
}

class LessonReader {
public:
    LessonReader(std::string_view bytes, const std::string& fileName) : file_(bytes, fileName) {}

    Lesson read() {
        const std::vector<LessonSection> sections = sectionsOf(file_);
        checkVersion(sections.front());
        if (!file_.guessedEncoding().empty()) {
            file_.fail("its letters are in an unknown encoding; save it as UTF-8");
        }
        if (sections.size() < 3 || sections[1].name != "instance" || sections[2].name != "page") {
            file_.fail("a lesson needs an [instance] and then a [page]");
        }
        at(sections[1].title, [&] { readInstance(sections[1]); });
        readHead(sections.front());
        for (const LessonSection& section : std::span(sections).subspan(2)) {
            if (section.name == "page") {
                readPage(section);
            } else if (section.name == "task") {
                at(section.title, [&] { readTask(section, lesson_.pages.back()); });
            } else {
                failAt(file_, section.title, "a lesson has one [instance]");
            }
        }
        return std::move(lesson_);
    }

private:
    /// Gives the errors of `work` the line of `part`.
    template <typename Work>
    void at(std::string_view part, Work work) const {
        try {
            work();
        } catch (const Error& error) {
            failAt(file_, part, error.what());
        }
    }

    void checkVersion(const LessonSection& head) const {
        if (head.settings.empty() || head.settings.front().key != "tabuscope-lesson") {
            file_.fail("a lesson begins with the line 'tabuscope-lesson: 1'");
        }
        if (const std::string_view version = head.settings.front().value;
            version != lessonFormatVersion) {
            failAt(
                file_, version,
                fmt::format("version {} of the format needs a newer Tabuscope", excerpt(version)));
        }
        if (!head.text.empty()) {
            failAt(file_, head.text, "above [instance] stand only lines of the form 'key: value'");
        }
    }

    void readInstance(const LessonSection& section) {
        const bool isSample = section.text.starts_with("sample:");
        const Input input =
            isSample ? readInput(std::string(section.text))
                     : parseInput(section.text, "instance", {.format = lowerCase(section.title)});
        lesson_.instance = std::make_shared<const Instance>(pickInstance(input));
        if (lesson_.instance->operationCount() > mostOperationsOfLesson) {
            throw InputError(fmt::format("a lesson's instance has at most {} operations",
                                         mostOperationsOfLesson));
        }
    }

    void readHead(const LessonSection& head) {
        std::optional<Objective> objective;
        std::string_view order;
        for (const LessonSection::Setting& setting : std::span(head.settings).subspan(1)) {
            if (setting.key == "order") {
                order = setting.value;
            } else {
                at(setting.value, [&] { readHeadSetting(setting, objective); });
            }
        }
        if (lesson_.title.empty()) {
            file_.fail("a lesson needs a line 'title: ...'");
        }
        InstanceData data = lesson_.instance->data();
        data.name = lesson_.title;
        lesson_.instance = std::make_shared<const Instance>(std::move(data));
        const Instance& instance = *lesson_.instance;
        lesson_.objective = objective.value_or(instance.defaultObjective());
        if (needsDueDates(lesson_.objective) && !instance.hasDueDates()) {
            file_.fail(fmt::format("the objective {} needs due dates; 'due-factor: 1.3' gives some",
                                   idOf(lesson_.objective)));
        }
        if (order.empty()) {
            start_ = startSchedule(instance, lesson_.objective);
        } else {
            at(order, [&] { start_ = scheduleWithOrders(instance, order); });
        }
    }

    void readHeadSetting(const LessonSection::Setting& setting,
                         std::optional<Objective>& objective) {
        const auto& [key, value] = setting;
        if (key == "title") {
            lesson_.title = value;
        } else if (key == "summary") {
            lesson_.summary = value;
        } else if (key == "next") {
            lesson_.next = countFrom(value);
        } else if (key == "student") {
            lesson_.student = value;
        } else if (key == "objective") {
            objective = objectiveWithId(lowerCase(value));
            if (!objective) {
                throw InputError(
                    fmt::format("the objective is {}, not {}", objectiveIds(), excerpt(value)));
            }
        } else if (key == "due-factor") {
            const std::optional<Decimal> factor = Decimal::parse(value);
            if (!factor || factor->scaled < 0) {
                throw InputError(excerpt(value) + " is no number of 0 or more");
            }
            lesson_.instance =
                std::make_shared<const Instance>(withDueFactor(*lesson_.instance, *factor));
        } else {
            throw InputError(
                "the keys here are title, summary, objective, due-factor, order, next and student, "
                "not " +
                excerpt(key));
        }
    }

    void readPage(const LessonSection& section) {
        LessonPage& page = lesson_.pages.emplace_back();
        page.title = section.title;
        page.text = section.text;
        page.schedule = start_;
        std::optional<int> iterations;
        for (const LessonSection::Setting& setting : section.settings) {
            at(setting.value, [&] { readPageSetting(setting, page, iterations); });
        }
        for (std::optional<SolveOptions>* run : {&page.search, &page.method}) {
            if (*run) {
                const Algorithm& algorithm = algorithmWithId((*run)->algorithm);
                (*run)->objective = lesson_.objective;
                (*run)->budget.iterations =
                    iterations.value_or(algorithm.beginStepwise ? 100 : mostIterationsOfLesson);
                (*run)->initial =
                    algorithm.beginStepwise ? std::optional(page.schedule) : std::nullopt;
            }
        }
        at(section.title, [&] { checkView(page); });
    }

    void checkView(const LessonPage& page) const {
        const Instance& instance = *lesson_.instance;
        if (page.view == LessonView::Orienting && (page.search || !Orientation::fits(instance))) {
            throw InputError(fmt::format("the view orienting needs a page without a search, and a "
                                         "classic shop without setups of at most {} operations",
                                         Orientation::mostOperations));
        }
        if (page.view == LessonView::Bounds &&
            (!page.search || page.search->algorithm != "tsgw" || instance.hasReleaseDates())) {
            throw InputError("the view bounds needs the search tsgw, and no release dates");
        }
    }

    void readPageSetting(const LessonSection::Setting& setting, LessonPage& page,
                         std::optional<int>& iterations) const {
        const auto& [key, value] = setting;
        if (key == "order") {
            page.schedule = scheduleWithOrders(*lesson_.instance, value);
        } else if (key == "view") {
            page.view = viewNamed(value);
        } else if (key == "search" || key == "method") {
            (key == "search" ? page.search : page.method) = searchFrom(lowerCase(value));
        } else if (key == "iterations") {
            iterations = countFrom(value);
        } else if (key == "step") {
            page.firstStep = countFrom(value);
        } else {
            throw InputError(
                fmt::format("a page's keys are order, view, search, method, iterations and "
                            "step, not {}; text begins after an empty line",
                            excerpt(key)));
        }
    }

    /// From "tsgw tenure=2".
    SolveOptions searchFrom(std::string_view text) const {
        const Algorithm& algorithm = algorithmWithId(takeUntil(text, " \t"));
        if (!algorithm.canBeStepped()) {
            throw InputError(algorithm.id + " cannot be stepped through in a lesson");
        }
        if (const Objection objection =
                objectionTo(algorithm, *lesson_.instance, lesson_.objective)) {
            throw InputError(fmt::format("{} does not apply: {}", algorithm.id, *objection));
        }
        SolveOptions options{.algorithm = algorithm.id};
        while (!text.empty()) {
            std::string_view value = takeUntil(text, " \t");
            const std::string name(takeUntil(value, "="));
            options.parameters[name] = value;
        }
        [[maybe_unused]] const ParameterValues checked(algorithm.parameters, options.parameters);
        return options;
    }

    void readTask(const LessonSection& section, LessonPage& page) const {
        if (page.task) {
            throw InputError("a page has one [task]");
        }
        std::string_view words = section.title;
        std::string name = lowerCase(takeUntil(words, " \t"));
        name += ' ' + lowerCase(takeUntil(words, " \t"));
        const auto kind = std::ranges::find(taskKinds(), name, &TaskKind::name);
        if (kind == taskKinds().end()) {
            std::vector<std::string_view> names;
            std::ranges::transform(taskKinds(), std::back_inserter(names), &TaskKind::name);
            throw InputError(fmt::format("there is no task {}; choose from {}",
                                         excerpt(trimmed(name)), fmt::join(names, ", ")));
        }
        checkFit(*kind, page);
        if (kind->hasSubject == words.empty()) {
            throw InputError(fmt::format("'{}' takes {}", name,
                                         kind->hasSubject ? "a job, and in a shop perhaps a machine"
                                                          : "nothing after it"));
        }
        const std::string_view job = takeUntil(words, " \t");
        page.task = Task{&*kind, kind->hasSubject ? operationNamed(*lesson_.instance, job, words)
                                                  : noOperation};
        page.question = section.text;
    }

    void checkFit(const TaskKind& kind, const LessonPage& page) const {
        using enum TaskKind::Needs;
        const bool hasBlocks = hasTardinessBlocks(*lesson_.instance, lesson_.objective);
        const char* lack = nullptr;
        const bool hasBoards =
            page.search && algorithmWithId(page.search->algorithm).tellsDecisions;
        if (!lesson_.student.empty() && (!isTyped(kind.form) || kind.needsStep())) {
            lack = "a lesson without a student, as its answer cannot be saved";
        } else if (kind.needsStep() != page.search.has_value()) {
            lack = page.search ? "a page without a search" : "a page with a line 'search: ...'";
        } else if (page.search && hasBoards != (kind.needs == Decisions)) {
            lack = hasBoards ? "a tabu search" : "an algorithm that is no tabu search";
        } else if ((kind.form == AnswerForm::Order || kind.form == AnswerForm::Text) &&
                   !canTypeOrders(*lesson_.instance)) {
            lack = "names without spaces, commas, colons and semicolons";
        } else if (kind.needs == Method && !page.method) {
            lack = "a page with a line 'method: ...'";
        } else if (kind.needs == TardinessBlocks && !hasBlocks) {
            lack = "weighted tardiness on one machine, without setups and release dates";
        } else if (kind.needs == Paths && hasBlocks) {
            lack = "a problem with critical paths";
        } else if (kind.needs == Makespan && lesson_.objective != Objective::Makespan) {
            lack = "the objective makespan";
        }
        if (lack != nullptr) {
            throw InputError(fmt::format("'{}' needs {}", kind.name, lack));
        }
    }

    TextFile file_;
    Lesson lesson_;
    Schedule start_;
};

} // namespace

Lesson parseLesson(std::string_view bytes, const std::string& fileName) {
    return LessonReader(bytes, fileName).read();
}

} // namespace tabuscope
