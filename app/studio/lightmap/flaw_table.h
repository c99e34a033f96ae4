#pragma once

#include "codec/lightmap/quality/flaws.h"
#include "widgets/table_view.h"

namespace lmc::studio {

/// Worst spots: first what got worse since another build, and then the most visible.
class FlawTable : public widgets::TableView {
    Q_OBJECT

public:
    struct Row {
        lightmap::Flaw flaw;
        bool gotWorse = false;
        double hours = 0;
        /// `place` is the atlas's name in a level, and the object's in an atlas.
        QString layer, place;
        size_t atlas = 0;
        /// The local SNR of the original there, in the same texture format.
        std::optional<double> plainSnr;
    };
    static Row rowOf(const lightmap::Flaw& flaw, bool gotWorse, const lightmap::Clip& clip, const QString& place,
                     std::optional<double> plainSnr, size_t atlas = 0);

    FlawTable(const QString& name, QString placeHeading);

    /// Sorts them, and keeps the first few hundred and every headline's.
    void setRows(std::vector<Row> rows);
    const std::vector<Row>& rows() const { return m_rows; }

private:
    QVariant cell(const Row& row, int column, bool sorts) const;

    QString m_placeHeading;
    std::vector<Row> m_rows;
};

} // namespace lmc::studio
