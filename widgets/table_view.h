#pragma once

#include <QTableView>

namespace lmc::widgets {

/// A read-only table that sorts by any column, and speaks of rows by their place before sorting.
class TableView : public QTableView {
    Q_OBJECT

public:
    /// Qt::UserRole gives what a cell is sorted by, a number or a text; Qt::DisplayRole what it shows.
    using CellSource = std::function<QVariant(int row, int column, int role)>;

    explicit TableView(const QString& name, QWidget* parent = nullptr);

    void setCells(const QStringList& headings, int rows, CellSource source);
    /// Emits nothing. −1 clears the selection.
    void showRow(int row);

signals:
    void rowChosen(int row);

private:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

    class Model;
    Model* m_model;
    bool m_quiet = false;
};

} // namespace lmc::widgets
