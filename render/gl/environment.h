#pragma once

#include "codec/core/image.h"

namespace lmc::render {

/// A latitude-longitude map as eight lights, by Debevec's "A Median Cut Algorithm for Light Probe Sampling". Each has a
/// direction and a colour, and together they have the same power for any map.
std::vector<float> environmentLights(const Image& map);

/// A blue sky with a low, warm sun, over dark ground.
Image eveningSky();

} // namespace lmc::render
