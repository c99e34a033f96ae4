#include "app/studio/lightmap/flaw_table.h"

#include "app/studio/compression_panel.h"
#include "widgets/theme.h"

#include <QHeaderView>

namespace lmc::studio {

using widgets::qt;

FlawTable::Row FlawTable::rowOf(const lightmap::Flaw& flaw, bool gotWorse, const lightmap::Clip& clip,
                                const QString& place, std::optional<double> plainSnr, size_t atlas) {
    return {flaw,  gotWorse, clip.timeline.hours(flaw.frame), qt(layerLabel(clip.tracks[flaw.track].shape)), place,
            atlas, plainSnr};
}

FlawTable::FlawTable(const QString& name, QString placeHeading)
    : TableView(name), m_placeHeading(std::move(placeHeading)) {
    setToolTip(tr("Click a row to go there. A visibility of 1× is about what a player just notices."));
}

void FlawTable::setRows(std::vector<Row> rows) {
    constexpr size_t mostOfSort = 200;
    std::ranges::stable_sort(rows, std::greater(), [](const Row& row) {
        return std::pair(row.gotWorse, row.flaw.visibility - row.flaw.earlierVisibility);
    });
    m_rows.clear();
    size_t counts[2] = {};
    for (Row& row : rows)
        if (++counts[size_t(row.gotWorse)] <= mostOfSort || row.flaw.isWorstTexel || row.flaw.isWorstPatch)
            m_rows.push_back(std::move(row));
    setCells({tr("Visibility"), tr("Kind"), m_placeHeading, tr("Time"), "x", "y", tr("Layer"), tr("Local SNR"),
              tr("Original's"), tr("Texel error"), tr("Note")},
             int(m_rows.size()),
             [this](int row, int column, int role) { return cell(m_rows[size_t(row)], column, role == Qt::UserRole); });
    constexpr int plainColumn = 8;
    setColumnHidden(plainColumn, std::ranges::none_of(m_rows, [](const Row& row) { return row.plainSnr.has_value(); }));
    // A note is longer than the other cells.
    horizontalHeader()->setSectionResizeMode(horizontalHeader()->count() - 1, QHeaderView::ResizeToContents);
}

QVariant FlawTable::cell(const Row& row, int column, bool sorts) const {
    const lightmap::Flaw& flaw = row.flaw;
    const auto times = [this](double visibility) { return locale().toString(visibility, 'f', 1) + "×"; };
    const auto number = [sorts](double value, const QString& text) { return sorts ? QVariant(value) : QVariant(text); };
    const QString bytes = (flaw.bytesChange > 0 ? "+" : "") + locale().toString(flaw.bytesChange, 'f', 0);
    const QVariant cells[] = {number(flaw.visibility, times(flaw.visibility)),
                              qt(flawLabel(flaw.kind)),
                              row.place,
                              number(row.hours, qt(lightmap::formatTime(row.hours))),
                              flaw.x,
                              flaw.y,
                              row.layer,
                              number(flaw.localSnr, figureText(flaw.localSnr, "dB")),
                              number(row.plainSnr.value_or(0), row.plainSnr ? figureText(*row.plainSnr, "dB") : "–"),
                              number(flaw.errorPercent, figureText(flaw.errorPercent, "%")),
                              row.gotWorse ? tr("up from %1, with %2 B").arg(times(flaw.earlierVisibility), bytes)
                                           : qt(flaw.note())};
    return cells[column];
}

} // namespace lmc::studio
