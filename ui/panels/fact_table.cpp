#include "ui/panels/fact_table.h"

#include "ui/panels/widgets.h"

#include <QGridLayout>
#include <QLabel>

namespace tabuscope::ui {

FactTable::FactTable(const QString& objectName) : grid_(new QGridLayout(this)) {
    setObjectName(objectName);
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(3);
    grid_->setColumnStretch(1, 1);
}

void FactTable::setFacts(const std::vector<Fact>& facts) {
    while (rows_.size() < facts.size()) {
        addRow();
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        const Fact fact = index < facts.size() ? facts[index] : Fact{};
        const Row& row = rows_[index];
        row.name->setText(fact.name);
        row.value->setText(fact.value);
        row.value->setAccessibleDescription(fact.name);
        row.name->setVisible(index < facts.size());
        row.value->setVisible(index < facts.size());
    }
}

QString FactTable::valueOf(const QString& name) const {
    const auto row = std::ranges::find(rows_, name, [](const Row& r) { return r.name->text(); });
    return row == rows_.end() ? QString() : row->value->text();
}

void FactTable::addRow() {
    const Row row{noteLabel(), plainLabel()};
    row.name->setWordWrap(false);
    row.name->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    row.value->setAlignment(Qt::AlignRight | Qt::AlignTop);
    row.value->setTextInteractionFlags(Qt::TextSelectableByMouse);
    row.value->setMinimumWidth(1); // A long name must not widen the panel.
    const int index = static_cast<int>(rows_.size());
    grid_->addWidget(row.name, index, 0);
    grid_->addWidget(row.value, index, 1);
    rows_.push_back(row);
}

} // namespace tabuscope::ui
