#include "tests/ui/widget_test.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/parameter_form.h"

#include <QAbstractSpinBox>
#include <QCheckBox>
#include <QComboBox>

#include <gmock/gmock.h>

namespace tabuscope::ui {
namespace {

class ParameterFormTest : public testing::Test {
protected:
    ParameterFormTest() { form.show(); }

    ParameterForm form{
        {presetParameter(),
         {.name = "tenure",
          .title = "Tenure",
          .help = "",
          .defaultValue = std::int64_t{0},
          .maximum = 1e9,
          .zeroMeans = "2n/3"},
         {.name = "kick", .title = "Kick", .help = "", .defaultValue = true, .paperValue = false},
         {.name = "rate",
          .title = "Rate",
          .help = "",
          .defaultValue = 0.5,
          .maximum = 1,
          .advanced = true}},
        ui::FieldSyntax::Formulas};
};

TEST_F(ParameterFormTest, GivesOnlyWhatWasChangedUntilItIsReset) {
    auto* tenure = test::shown<QAbstractSpinBox>(form, "tenure");
    EXPECT_EQ(tenure->text(), "2n/3");
    EXPECT_TRUE(form.texts().empty());
    test::typeInto(tenure, "100000000");
    EXPECT_EQ(form.texts(), (ParameterTexts{{"tenure", "100000000"}}));
    test::click(test::shown<QWidget>(form, "resetParameters"));
    EXPECT_TRUE(form.texts().empty());
    EXPECT_EQ(tenure->text(), "2n/3");
}

TEST_F(ParameterFormTest, ThePresetShowsInTheFieldsAndCanBeOverruled) {
    auto* kick = test::shown<QCheckBox>(form, "kick");
    test::choose(test::shown<QComboBox>(form, "preset"), 1);
    EXPECT_FALSE(kick->isChecked());
    EXPECT_EQ(form.texts(), (ParameterTexts{{"preset", "paper"}}));
    test::click(kick);
    EXPECT_EQ(form.texts(), (ParameterTexts{{"preset", "paper"}, {"kick", "true"}}));
}

TEST_F(ParameterFormTest, AdvancedOnesUnfoldAndKeepTheirRangeInAnyLocale) {
    auto* rate = form.findChild<QAbstractSpinBox*>("rate");
    EXPECT_FALSE(rate->isVisible());
    test::click(test::shown<QWidget>(form, "advanced"));
    EXPECT_TRUE(rate->isVisible());
    test::typeInto(rate, "7");
    EXPECT_TRUE(form.texts().empty());
    EXPECT_TRUE(form.fault().contains("from 0 to 1"));
    form.setLocale(QLocale::German);
    test::typeInto(rate, "0,125");
    EXPECT_EQ(form.texts(), (ParameterTexts{{"rate", "0.125"}}));
    EXPECT_EQ(form.fault(), "");
}

TEST_F(ParameterFormTest, TakesAFormulaButNoList) {
    auto* tenure = test::shown<QAbstractSpinBox>(form, "tenure");
    test::typeInto(tenure, "10+n/m");
    EXPECT_EQ(form.texts(), (ParameterTexts{{"tenure", "10+n/m"}}));
    test::typeInto(tenure, "10,20,30");
    EXPECT_TRUE(form.texts().empty());
    EXPECT_EQ(tenure->text(), "10,20,30");
    EXPECT_TRUE(form.fault().contains("it is a list"));
    test::typeInto(tenure, "7");
    QTest::keyClick(tenure, Qt::Key_Up);
    EXPECT_EQ(form.texts(), (ParameterTexts{{"tenure", "8"}}));
}

TEST(NumberBox, DoesNotRunAListTogether) {
    ui::NumberBox box(0, 1e9, 0);
    box.setLocale(QLocale::English);
    box.setValue(5);
    box.show();
    test::typeInto(&box, "10,20,30");
    EXPECT_EQ(box.value(), 5);
    test::typeInto(&box, "10,000");
    EXPECT_EQ(box.value(), 10'000);
}

} // namespace
} // namespace tabuscope::ui
