#include "solver/model/errors.h"
#include "solver/search/parameters.h"

#include <gmock/gmock.h>

namespace tabuscope {
namespace {

ParameterValues resolve(const ParameterTexts& given) {
    const std::vector<Parameter> parameters{
        presetParameter(),
        {.name = "kick",
         .title = "",
         .help = "",
         .defaultValue = 20,
         .maximum = 99,
         .paperValue = 0},
        {.name = "share", .title = "", .help = "", .defaultValue = 0.5, .maximum = 1},
        {.name = "greedy", .title = "", .help = "", .defaultValue = true}};
    return {parameters, given};
}

} // namespace

TEST(Parameters, ThePaperPresetTurnsAdditionsOffUnlessTheyAreGiven) {
    EXPECT_EQ(resolve({}).integer("kick"), 20);
    EXPECT_EQ(resolve({{"preset", "paper"}}).integer("kick"), 0);
    EXPECT_EQ(resolve({{"preset", "paper"}}).real("share"), 0.5);
    EXPECT_EQ(resolve({{"preset", "paper"}, {"kick", "7"}}).integer("kick"), 7);
    EXPECT_FALSE(resolve({{"greedy", "off"}}).flag("greedy"));
}

TEST(Parameters, ErrorsSayWhatIsAllowed) {
    const auto expectError = [](const char* name, const char* value, const char* message) {
        const auto attempt = [&] { resolve({{name, value}}); };
        EXPECT_THAT(attempt, testing::ThrowsMessage<UsageError>(testing::HasSubstr(message)));
    };
    expectError("kick", "100", "a whole number from 0 to 99, not '100'");
    expectError("kick", "1.5", "a whole number");
    expectError("share", "nan", "a number from 0 to 1");
    expectError("greedy", "perhaps", "true or false");
    expectError("preset", "book", "one of default, paper");
    expectError("kik", "1", "choose from preset, kick, share, greedy");
}

} // namespace tabuscope
