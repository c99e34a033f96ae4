// The tabs of the details dock.
#pragma once

#include "app/studio/lightmap/view_state.h"

#include <QWidget>

namespace lmc::studio {

/// RMSE and SNR over the day.
QWidget* makeQualityPage(ViewState& state);
/// File size against quality for a range of settings. A click applies one.
QWidget* makeTradeOffPage(ViewState& state);
/// The selected texel's values, and its curve over the day.
QWidget* makeTexelPage(ViewState& state);
QWidget* makeLeavesPage(ViewState& state);
/// What each object of the mesh costs. The actions are offered on each row.
QWidget* makeObjectsPage(ViewState& state, const QList<QAction*>& actions);
QWidget* makeWorstSpotsPage(ViewState& state);
QWidget* makeHistogramPage(ViewState& state);
/// Emptiness by row and column, and the selected leaf's change against τt.
QWidget* makeAnalysisPage(ViewState& state);

} // namespace lmc::studio
