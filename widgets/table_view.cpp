#include "widgets/table_view.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QScopedValueRollback>

#include <numeric>

namespace lmc::widgets {

class TableView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void reset(QStringList names, int rows, CellSource cells) {
        beginResetModel();
        headings = std::move(names);
        source = std::move(cells);
        order.resize(size_t(rows));
        std::iota(order.begin(), order.end(), 0);
        endResetModel();
    }

    void sort(int column, Qt::SortOrder direction) override {
        if (column < 0 || column >= headings.size())
            return;
        std::vector<std::pair<double, QString>> keys(order.size());
        for (const int row : order) {
            const QVariant key = source(row, column, Qt::UserRole);
            keys[size_t(row)] = key.typeId() == QMetaType::QString ? std::pair(0.0, key.toString().toCaseFolded())
                                                                   : std::pair(key.toDouble(), QString());
        }
        beginResetModel();
        std::ranges::stable_sort(order, [&](int a, int b) {
            return direction == Qt::AscendingOrder ? keys[size_t(a)] < keys[size_t(b)]
                                                   : keys[size_t(b)] < keys[size_t(a)];
        });
        endResetModel();
    }

    int rowCount(const QModelIndex&) const override { return int(order.size()); }
    int columnCount(const QModelIndex&) const override { return int(headings.size()); }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        return role == Qt::DisplayRole || role == Qt::UserRole
                   ? source(order[size_t(index.row())], index.column(), role)
                   : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? headings.value(section) : QVariant();
    }

    QStringList headings;
    CellSource source;
    std::vector<int> order;
};

TableView::TableView(const QString& name, QWidget* parent) : QTableView(parent), m_model(new Model(this)) {
    setObjectName(name);
    QTableView::setModel(m_model);
    horizontalHeader()->setSortIndicator(-1, Qt::DescendingOrder);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    setSortingEnabled(true);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setFrameShape(NoFrame);
    const auto choose = [this](const QModelIndex& index) { emit rowChosen(m_model->order[size_t(index.row())]); };
    connect(this, &QTableView::clicked, this, choose);
    // A context menu is for the row that was pressed.
    connect(this, &QTableView::pressed, this, [choose](const QModelIndex& index) {
        if (QGuiApplication::mouseButtons() & Qt::RightButton)
            choose(index);
    });
}

void TableView::setCells(const QStringList& headings, int rows, CellSource source) {
    m_model->reset(headings, rows, std::move(source));
    m_model->sort(horizontalHeader()->sortIndicatorSection(), horizontalHeader()->sortIndicatorOrder());
}

void TableView::showRow(int row) {
    const QScopedValueRollback quiet(m_quiet, true);
    const auto found = std::ranges::find(m_model->order, row);
    if (found == m_model->order.end())
        return clearSelection();
    setCurrentIndex(m_model->index(int(found - m_model->order.begin()), 0));
}

void TableView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    // Without a previous row this is only the focus arriving.
    if (current.isValid() && previous.isValid() && !m_quiet)
        emit rowChosen(m_model->order[size_t(current.row())]);
}

} // namespace lmc::widgets
