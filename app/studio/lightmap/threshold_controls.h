#pragma once

#include "app/studio/lightmap/lightmap_document.h"

namespace lmc::studio {

/// Space and Time with what each saves, the preset and the size; and folded away, the limits and the expert's settings.
Controls makeThresholdControls(LightmapDocument& document);

} // namespace lmc::studio
