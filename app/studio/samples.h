#pragma once

#include "app/kinds/kind.h"

namespace lmc::studio {

/// What opens a kind's sample.
struct SampleInput {
    /// All of the sample lies in it, or is named after it.
    std::filesystem::path folder;
    std::filesystem::path input;
    Settings settings;
};

/// In the user's cache. It may not have been written yet.
SampleInput sampleOf(const app::Kind& kind);
void writeSample(const app::Kind& kind, const Progress& progress);

} // namespace lmc::studio
