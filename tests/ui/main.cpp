#include <QApplication>
#include <QTemporaryDir>

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);

    // The tests need no display, and leave the user's own settings alone.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_RUNTIME_DIR", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("tabuscope");
    QApplication::setApplicationName("tabuscope");
    return RUN_ALL_TESTS();
}
