#pragma once

#include "solver/model/types.h"

#include <QWidget>

class QButtonGroup;
class QLabel;

namespace tabuscope::ui {

class CellTable;
class Document;

/// The price of a repair or a proposal: which orders are done later or earlier. A proposal is
/// chosen, and accepted or turned down here.
class ChangesView : public QWidget {
    Q_OBJECT

public:
    explicit ChangesView(Document& document);

    /// The document must have changes.
    void refresh();

signals:
    void chosen(tabuscope::JobId job);

private:
    QWidget* makeChoices();
    void showProposals();

    Document& document_;
    QLabel* summary_;
    QWidget* accept_;
    QWidget* reject_;
    QButtonGroup* choices_;
    CellTable* cells_;
};

} // namespace tabuscope::ui
