#pragma once

#include "solver/search/result.h"
#include "ui/document/problem.h"

#include <QAbstractTableModel>

namespace tabuscope::ui {

/// A run keeps the problem that it was made for, so it can be shown after that has changed.
struct FinishedRun {
    std::shared_ptr<const Problem> problem;
    std::shared_ptr<const Result> result;
    /// Empty unless the user gave it one.
    QString name{};

    /// Its name, or else its algorithm's.
    QString title() const;
    /// Whether an algorithm of ours made it.
    bool isSearch() const;
};

/// The finished runs, oldest first. Of those for the present problem the best is marked; those for
/// another objective, other due dates or earlier data are set in italics.
class RunList : public QAbstractTableModel {
    Q_OBJECT

public:
    /// The measures follow these.
    enum Column {
        NameColumn,
        ValueColumn,
        TimeColumn,
        ProblemColumn,
        IterationsColumn,
        SeedColumn,
        FirstMeasureColumn
    };
    static constexpr int sortRole = Qt::UserRole;

    const std::vector<FinishedRun>& all() const { return runs_; }
    const FinishedRun& at(int row) const { return runs_[row]; }
    void append(FinishedRun run) { insert(rowCount(), std::move(run)); }
    void insert(int row, FinishedRun run);
    /// These two return the run that was there.
    FinishedRun replace(int row, FinishedRun run);
    FinishedRun take(int row);
    void assign(std::vector<FinishedRun> runs);
    /// `data` is the instance as it is now, which a problem on show need not be about.
    void setProblem(std::shared_ptr<const Problem> problem, std::shared_ptr<const Instance> data);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Only asks for the change, by `renameWanted`.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void renameWanted(int row, const QString& name);

private:
    bool isComparable(const FinishedRun& run) const;
    bool isBest(const FinishedRun& run) const;
    QString problemText(const FinishedRun& run) const;
    QString cellText(const FinishedRun& run, int column) const;
    QVariant sortKey(const FinishedRun& run, int column) const;
    void refresh();

    std::vector<FinishedRun> runs_;
    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const Instance> data_;
};

} // namespace tabuscope::ui
