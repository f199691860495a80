#include "solver/model/errors.h"
#include "ui/arguments.h"

#include <QProcess>

#include <gmock/gmock.h>

namespace tabuscope::ui {
namespace {

TEST(Arguments, MakeARequest) {
    EXPECT_FALSE(parseArguments({"tabuscope"}));
    const auto request = parseArguments(
        {"tabuscope", "-", "--solve", "--pick", "3", "--format=x", "--due-factor", "1.30"});
    ASSERT_TRUE(request);
    EXPECT_EQ(request->source, "-");
    EXPECT_EQ(request->pick, "3");
    EXPECT_EQ(request->format, "x");
    EXPECT_EQ(request->dueFactor, (Decimal{13, 1}));
    EXPECT_TRUE(request->solve);
}

TEST(Arguments, WrongOnesAreRefused) {
    EXPECT_THROW(parseArguments({"tabuscope", "--solve"}), UsageError);
    EXPECT_THROW(parseArguments({"tabuscope", "a", "b"}), UsageError);
    EXPECT_THROW(parseArguments({"tabuscope", "a", "--what"}), UsageError);
    EXPECT_THROW(parseArguments({"tabuscope", "a", "--due-factor", "soon"}), UsageError);
}

TEST(Program, SolvesOnARealDisplayAndQuitsCleanlyDuringTheRun) {
    // Without a bus address libdbus looks for one and leaks, which fails the run under ASan.
    const QString script = R"(
        export DBUS_SESSION_BUS_ADDRESS=disabled:
        QT_QPA_PLATFORM=xcb timeout 60 "$0" sample:ta21 --solve &
        window=$(timeout 60 xdotool search --sync --onlyvisible --name 'ta21 .solving') &&
            xdotool windowfocus --sync "$window" sleep 0.3 key ctrl+q
        wait $!)";
    QProcess program;
    program.setProcessChannelMode(QProcess::MergedChannels);
    program.start("xvfb-run", {"--auto-servernum", "sh", "-c", script, TABUSCOPE_PROGRAM});
    ASSERT_TRUE(program.waitForFinished(120'000)) << program.errorString().toStdString();
    EXPECT_EQ(program.exitCode(), 0) << program.readAll().toStdString();
}

} // namespace
} // namespace tabuscope::ui
