#include "solver/formats/project/project.h"
#include "solver/formats/read.h"
#include "solver/teaching/lesson.h"
#include "tests/cli/cli_test.h"

#include <nlohmann/json.hpp>

#include <set>
#include <sstream>

namespace tabuscope::test {
namespace {

using Json = nlohmann::json;
using testing::HasSubstr;
using Words = std::set<std::string>;

Words wordsIn(const std::string& text) {
    std::istringstream stream(text);
    return {std::istream_iterator<std::string>(stream), {}};
}

/// Such as "/jobs/*/name".
void addFields(const Json& json, const std::string& path, Words& fields) {
    fields.insert(path);
    if (json.is_structured()) {
        for (const auto& item : json.items()) {
            addFields(item.value(), path + '/' + (json.is_array() ? "*" : item.key()), fields);
        }
    }
}

/// Works on a copy of the release's files.
class Release : public Cli {
protected:
    explicit Release(int number) {
        std::filesystem::copy(fmt::format(RELEASES_FOLDER "/{}", number), folder.path());
    }

    void expectProjectOpensWhole(const std::string& file, std::size_t runs) const {
        const Input input = readInput(folder / file);
        ASSERT_NE(input.project, nullptr);
        EXPECT_EQ(input.project->runs.size(), runs);
        EXPECT_EQ(Json::parse(projectJson(*input.project)), Json::parse(folder.read(file)));
    }
};

class EachRelease : public testing::WithParamInterface<int>, public Release {
protected:
    EachRelease() : Release(GetParam()) {}

    /// The fields of JSON, or else the words.
    Words namesPrintedBy(const std::string& arguments) const {
        const std::string printed = run(arguments).out;
        if (!arguments.ends_with("--json")) {
            return wordsIn(printed);
        }
        Words fields;
        addFields(Json::parse(printed), "", fields);
        return fields;
    }
};

TEST_P(EachRelease, ItsProgramPrintsTheSame) {
    EXPECT_EQ(shell(fmt::format("release-{}-program", GetParam())).out, folder.read("program.txt"));
}

TEST_P(EachRelease, ItsOptionsAndJsonFieldsAreStillThere) {
    std::istringstream lines(folder.read("options_and_fields.txt"));
    std::string arguments;
    Words printed;
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with(' ')) {
            EXPECT_THAT(printed, testing::IsSupersetOf(wordsIn(line))) << arguments;
        } else {
            arguments = line;
            printed = namesPrintedBy(arguments);
        }
    }
    EXPECT_FALSE(printed.empty());
}

TEST_P(EachRelease, ItsAlgorithmsAndParametersAreStillThere) {
    const Json listing = Json::parse(run("algorithms --json").out);
    std::map<std::string, Words> namesById;
    for (const Json& algorithm : listing["algorithms"]) {
        Words& names = namesById[algorithm["id"]];
        names.emplace(algorithm["id"]);
        for (const Json& parameter : algorithm["parameters"]) {
            names.emplace(parameter["name"]);
        }
    }
    std::istringstream lines(folder.read("parameters.txt"));
    for (std::string line; std::getline(lines, line);) {
        EXPECT_THAT(namesById[line.substr(0, line.find(' '))],
                    testing::IsSupersetOf(wordsIn(line)));
    }
}

INSTANTIATE_TEST_SUITE_P(Releases, EachRelease, testing::Values(1, 2));

class Release1 : public Release {
protected:
    Release1() : Release(1) {}
};

TEST_F(Release1, ItsProjectOpensWhole) {
    expectProjectOpensWhole("orders.tabuscope", 4);
}

TEST_F(Release1, ItsResultAndScheduleAreFeasibleAndCanBeImproved) {
    for (const std::string file : {"result.json", "schedule.csv"}) {
        const Reply checked = run("check orders.tabuscope " + file);
        EXPECT_EQ(checked.status, 0) << checked.err;
        EXPECT_THAT(checked.out, testing::ContainsRegex("Total weighted tardiness +2.25\n"));
        const Reply solved = run("solve orders.tabuscope --json --iterations 0 --initial " + file);
        EXPECT_EQ(Json::parse(solved.out)["value"], 2.25);
    }
}

TEST_F(Release1, ItsRecordsCountAsDone) {
    const std::string before = folder.read("records.jsonl");
    const Reply reply =
        run("bench sample:print-shop sample:paint-line sample:ta01 orders.tabuscope "
            "--algorithm rule auto --iterations 20 --output records.jsonl");
    EXPECT_THAT(reply.out, HasSubstr("records.jsonl had 8 already"));
    EXPECT_EQ(folder.read("records.jsonl"), before);
    EXPECT_THAT(run("report records.jsonl").out, testing::ContainsRegex("rule +4 +4 +24.42"));
}

TEST_F(Release1, ItsLessonOpensWhole) {
    const Lesson lesson = parseLesson(folder.read("tabu-list.lesson"), "tabu-list.lesson");
    EXPECT_EQ(lesson.title, "The tabu list and its picks");
    ASSERT_EQ(lesson.pages.size(), 4);
    for (const LessonPage& page : lesson.pages) {
        EXPECT_TRUE(page.task && page.search && !page.text.empty()) << page.title;
    }
    EXPECT_EQ(lesson.pages[3].search->parameters.at("pick_width"), "8");
    EXPECT_EQ(lesson.pages[3].firstStep, 22);
}

class Release2 : public Release {
protected:
    Release2() : Release(2) {}
};

TEST_F(Release2, ItsProjectOpensWhole) {
    expectProjectOpensWhole("gates.tabuscope", 3);
}

TEST_F(Release2, ItsInstanceAndWorkbookOpenWhole) {
    for (const std::string file : {"shop.json", "shop.xlsx"}) {
        ASSERT_EQ(run("convert " + file + " again.json --to instance").status, 0);
        EXPECT_EQ(folder.read("again.json"), folder.read("shop.json"));
    }
}

TEST_F(Release2, ItsResultAndScheduleAreFeasibleAndCanBeReplanned) {
    for (const std::string file : {"result.json", "schedule.csv"}) {
        EXPECT_THAT(run("check shop.json " + file).out, testing::ContainsRegex("Makespan +13.5 "));
        const Reply again =
            run("solve shop.json --now 3 --algorithm repair --json --replan " + file);
        EXPECT_EQ(Json::parse(again.out)["replan"]["moved"], Json::array());
    }
}

TEST_F(Release2, ItsReplannedResultKeepsItsNowAndItsRealEnds) {
    EXPECT_EQ(run("check overrun.json replanned.json").status, 0);
    const Json again = Json::parse(
        run("solve overrun.json --algorithm repair --json --replan replanned.json").out);
    EXPECT_EQ(again["replan"]["now"], 5);
    EXPECT_EQ(again["jobs"][0]["operations"][0]["end"], 2.5);
}

TEST_F(Release2, ItsRecordsCountAsDone) {
    const std::string before = folder.read("records.jsonl");
    const Reply reply = run("bench shop.json sample:workshop-week --algorithm rule auto "
                            "--iterations 20 --objective total_tardiness --output records.jsonl");
    EXPECT_THAT(reply.out, HasSubstr("records.jsonl had 4 already"));
    EXPECT_EQ(folder.read("records.jsonl"), before);
    EXPECT_THAT(reply.out, testing::ContainsRegex("rule +2 +2 +0.90"));
}

} // namespace
} // namespace tabuscope::test
