#pragma once

#include "app/studio/document.h"

namespace lmc::studio {

/// For any kind of data, from its declarations alone: its sliders, and automatic tuning to a target.
Controls makeSettingControls(Document& document);

/// Those widgets one below the other, without a margin.
QWidget* columnOf(std::initializer_list<QWidget*> parts);

} // namespace lmc::studio
