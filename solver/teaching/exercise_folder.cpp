#include "solver/teaching/exercise_folder.h"

#include "solver/system/read_file.h"
#include "solver/system/write_file.h"
#include "solver/text/folding.h"
#include "solver/text/text_file.h"

#include <fmt/format.h>

#include <map>

namespace tabuscope {

std::vector<std::string> studentsIn(std::string_view bytes, const std::string& fileName) {
    constexpr std::size_t longestName = 150;
    const TextFile file(bytes, fileName);
    std::vector<std::string> students;
    std::map<std::string, std::string> byStem;
    for (const std::string_view line : splitAtAny(file.text(), "\n")) {
        const std::string name(trimmed(printable(line), " \""));
        const std::size_t offset = line.data() - file.text().data();
        if (name.size() > longestName || fileStemOf(name).empty()) {
            file.failAt(offset, excerpt(line) + " is no name");
        }
        if (const auto [other, isNew] = byStem.emplace(folded(fileStemOf(name)), name); !isNew) {
            file.failAt(offset, fmt::format("{} would get the same file as {}; add a number to one",
                                            excerpt(name), excerpt(other->second)));
        }
        students.push_back(name);
    }
    return students;
}

std::string fileStemOf(std::string_view student) {
    return fmt::format("{}", fmt::join(splitAtAny(student, R"( -.,;/\:*?"<>|%#~$&{}^=+@)"), "-"));
}

void writeExercises(const ExerciseRequest& request,
                    const std::function<std::string(const Handout&)>& print,
                    const std::stop_token& stop) {
    const std::filesystem::path sheets = request.folder / "sheets";
    const std::filesystem::path solutions = request.folder / "solutions";
    std::map<std::string, Exercise> byStem;
    for (const std::string& student : request.students) {
        for (const ExerciseKind* kind : request.kinds) {
            if (stop.stop_requested()) {
                return;
            }
            const std::string stem = fmt::format("{}-{}", fileStemOf(student), kind->id);
            const Exercise& exercise = byStem[stem] = exerciseFor(*kind, student, request.seed);
            const std::filesystem::path path = sheets / (stem + ".lesson");
            if (std::error_code error;
                exists(path, error) && readFile(path.string()) != exercise.file) {
                failToWrite(
                    path, "it holds another sheet, which marking may need; choose another folder");
            }
        }
    }
    for (const std::filesystem::path& folder : {sheets, solutions}) {
        if (std::error_code error; !create_directories(folder, error) && error) {
            failToWrite(folder, error.message());
        }
    }
    for (const auto& [stem, exercise] : byStem) {
        if (stop.stop_requested()) {
            return;
        }
        writeFile(sheets / (stem + '.' + request.ending), print(sheetOf(exercise.lesson)));
        writeFile(sheets / (stem + ".lesson"), exercise.file);
        writeFile(solutions / (stem + '.' + request.ending),
                  print(solutionOf(exercise.lesson, exercise.answers)));
    }
}

} // namespace tabuscope
