// How the window words what leaves cost.
#pragma once

#include "app/studio/lightmap/view_state.h"
#include "render/scene/leaf_values.h"

#include <QCoreApplication>

namespace lmc::studio {

struct LeafWords {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::LeafWords)

public:
    /// In the order of LeafMeasure.
    static QStringList measures();
    /// The dark and the bright end of a colour scale.
    static std::pair<QString, QString> ends(scene::LeafMeasure measure, const scene::ValueScale& scale);
    /// The selected leaf's object, size, keyframes and bytes. Empty without one.
    static QString selection(const ViewState& state);
};

} // namespace lmc::studio
