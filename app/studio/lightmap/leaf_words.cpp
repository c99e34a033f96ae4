#include "app/studio/lightmap/leaf_words.h"

#include "widgets/theme.h"

namespace lmc::studio {

using namespace widgets;

QStringList LeafWords::measures() {
    return {tr("Cost in bytes"), tr("Keyframes"), tr("Leaf size")};
}

std::pair<QString, QString> LeafWords::ends(scene::LeafMeasure measure, const scene::ValueScale& scale) {
    const QStringList units = {tr("%1 bytes a texel"), tr("%1 keyframes"), tr("%1 texels a side")};
    const int digits = measure == scene::LeafMeasure::Keyframes ? 5 : 2;
    return {numberText(scale.dark, digits), units[int(measure)].arg(numberText(scale.bright, digits))};
}

QString LeafWords::selection(const ViewState& state) {
    const auto number = state.leaf();
    if (!number)
        return {};
    const lightmap::Footage decoded = state.decodedFootage();
    const lightmap::Leaf& leaf = decoded.track().leaves[*number];
    QStringList parts{state.objectAt(state.texel().value_or(QPoint())),
                      tr("Leaf of %1 × %2").arg(leaf.rect.width).arg(leaf.rect.height),
                      tr("Keyframes: %1").arg(leaf.keys.size()), leaf.bytes ? byteText(double(leaf.bytes)) : QString()};
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

} // namespace lmc::studio
