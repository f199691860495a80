#include "ui/widgets/widgets.h"

#include <QCoreApplication>
#include <QStringListModel>
#include <QTreeView>

#include <gtest/gtest.h>

namespace tabuscope {
namespace {

TEST(Widgets, AColumnWidensWhenItsLongestTextIsScrolledTo) {
    const QString longest(40, '8');
    QStringListModel model(QStringList(200, "1") + QStringList{longest});
    QTreeView list;
    list.setModel(&model);
    ui::fitColumnsToShownRows(list);
    list.show();
    QCoreApplication::processEvents();
    const int needed = list.fontMetrics().horizontalAdvance(longest);
    EXPECT_LT(list.columnWidth(0), needed);

    list.scrollToBottom();
    QCoreApplication::processEvents();
    EXPECT_GE(list.columnWidth(0), needed);
}

} // namespace
} // namespace tabuscope
