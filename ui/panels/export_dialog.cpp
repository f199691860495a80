#include "ui/panels/export_dialog.h"

#include "ui/charts/curves_view.h"
#include "ui/charts/gantt_view.h"
#include "ui/panels/chart_switches.h"
#include "ui/panels/number_box.h"
#include "ui/panels/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace tabuscope::ui {
namespace {

constexpr QSize previewSize(720, 480);

QImage previewOf(const Picture& picture, double pixelRatio) {
    const QSize full = picture.size;
    const QSize fitting = full.scaled(previewSize.boundedTo(full), Qt::KeepAspectRatio);
    // Shrinking a finished image keeps the hairlines that drawing it small would lose.
    QImage image = toImage(picture, fitting.width() * pixelRatio > full.width() ? pixelRatio : 1)
                       .scaled(fitting * pixelRatio, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

} // namespace

ExportDialog::ExportDialog(Chart chart, const GanttView& gantt, const CurvesView& curves,
                           QWidget* parent)
    : QDialog(parent), chart_(chart), scene_(gantt.scene()), ganttOptions_(gantt.options()),
      viewport_(gantt.visibleRange()), curves_(curves.curvesData()),
      curvesOptions_(curves.options()), range_(curves.visibleRange()), preview_(plainLabel()),
      extent_(narrowComboBox()), format_(narrowComboBox()), colours_(narrowComboBox()),
      width_(new NumberBox(300, 4000, 0)), height_(new NumberBox(150, 4000, 0)),
      title_(new QLineEdit) {
    setWindowTitle(chart == Chart::Gantt   ? tr("Export the Gantt chart")
                   : chart == Chart::Graph ? tr("Export the graph")
                                           : tr("Export the curves"));
    if (curves_.trace) {
        curves_.trace = std::make_shared<const Trace>(*curves_.trace); // A live one would grow.
    }
    preview_->setObjectName("preview");
    preview_->setAccessibleName(tr("Preview"));
    preview_->setFixedSize(previewSize + QSize(24, 24));
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setBackgroundRole(QPalette::Mid);
    preview_->setAutoFillBackground(true);

    // The dialog stays open until the file is written.
    QDialogButtonBox* buttons = dialogButtons(this, tr("Save…"));
    disconnect(buttons, &QDialogButtonBox::accepted, this, nullptr);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::saveWanted);

    auto* layout = new QGridLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->setHorizontalSpacing(14);
    layout->addWidget(preview_, 0, 0, 2, 1);
    layout->addWidget(makeControls(), 0, 1);
    layout->addWidget(buttons, 1, 1);

    connect(extent_, &QComboBox::currentIndexChanged, this, &ExportDialog::drawPreview);
    connect(colours_, &QComboBox::currentIndexChanged, this, &ExportDialog::drawPreview);
    connect(width_, &NumberBox::valueChanged, this, &ExportDialog::drawPreview);
    connect(height_, &NumberBox::valueChanged, this, &ExportDialog::drawPreview);
    connect(title_, &QLineEdit::textChanged, this, &ExportDialog::drawPreview);
    connect(&drawing_, &BackgroundTask::failed, preview_, &QLabel::setText);
    drawPreview();
}

Picture ExportDialog::picture() const {
    const PictureOptions options{.size = {qRound(width_->value()), qRound(height_->value())},
                                 .theme =
                                     colours_->currentIndex() == 0 ? Theme::light() : Theme::dark(),
                                 .title = title_->text()};
    if (chart_ == Chart::Graph) {
        return graphPicture(scene_, options);
    }
    const bool isWhole = extent_->currentIndex() == 0;
    if (chart_ == Chart::Gantt) {
        return ganttPicture(scene_, ganttOptions_, options,
                            isWhole ? std::nullopt : std::optional(viewport_));
    }
    return curvesPicture(curves_, curvesOptions_, options,
                         isWhole ? std::nullopt : std::optional(range_));
}

QString ExportDialog::ending() const {
    return format_->currentData().toString();
}

template <typename Switches, typename Options>
void ExportDialog::addSwitches(QLayout* layout, const Switches& switches, Options& options) {
    for (const auto& each : switches) {
        auto* check = new QCheckBox(each.title);
        check->setObjectName(each.name);
        check->setChecked(options.*each.flag);
        layout->addWidget(check);
        connect(check, &QCheckBox::toggled, this, [this, &flag = options.*each.flag](bool on) {
            flag = on;
            drawPreview();
        });
    }
}

QWidget* ExportDialog::makeControls() {
    const bool isGantt = chart_ == Chart::Gantt;
    extent_->addItems({isGantt ? tr("Whole schedule") : tr("Whole run"), tr("Current view")});
    colours_->addItems({tr("Light"), tr("Dark")});
    format_->addItem(tr("PNG image"), "png");
    format_->addItem(tr("SVG drawing"), "svg");
    format_->addItem(tr("PDF document"), "pdf");
    const QSize size = isGantt                  ? naturalSize(*scene_, ganttOptions_)
                       : chart_ == Chart::Graph ? naturalGraphSize(*scene_)
                                                : PictureOptions().size;
    width_->setValue(size.width());
    height_->setValue(size.height());
    for (NumberBox* side : {width_, height_}) {
        side->setSuffix(tr(" px"));
        side->setSingleStep(50);
    }
    title_->setPlaceholderText(tr("None"));

    auto* controls = new QWidget;
    auto* layout = new QVBoxLayout(controls);
    layout->setContentsMargins({});
    QFormLayout* form = compactForm();
    layout->addLayout(form);
    const QString sizeHelp = tr("At 96 to the inch. A PNG image has twice as many.");
    addField(form, tr("Format"), format_, "pictureFormat");
    addField(form, tr("Show"), extent_, "extent");
    addField(form, tr("Width"), width_, "width", sizeHelp);
    addField(form, tr("Height"), height_, "height", sizeHelp);
    addField(form, tr("Colours"), colours_, "colours");
    addField(form, tr("Title"), title_, "title");
    layout->addSpacing(8);
    if (chart_ == Chart::Graph) {
        form->setRowVisible(extent_, false);
    } else if (isGantt) {
        layout->addWidget(headingLabel(tr("Layers")));
        addSwitches(layout, ganttSwitches(), ganttOptions_.layers);
    } else {
        layout->addWidget(headingLabel(tr("Layers")));
        addSwitches(layout, curvesSwitches(), curvesOptions_);
    }
    layout->addStretch();
    return controls;
}

void ExportDialog::drawPreview() {
    const auto draw = [drawing = picture(), ratio = devicePixelRatio()] {
        return previewOf(drawing, ratio);
    };
    const auto present = [this](const QImage& image) {
        preview_->setPixmap(QPixmap::fromImage(image));
    };
    if (chart_ == Chart::Curves) {
        present(draw());
    } else {
        drawing_.start(draw, present);
    }
}

} // namespace tabuscope::ui
