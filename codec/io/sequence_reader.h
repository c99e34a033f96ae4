#pragma once

#include "codec/core/progress.h"
#include "codec/io/sequence_finder.h"

namespace lmc::io {

/// The settings that say how files are to be read. They are not stored in an .lmc.
Declarations sequenceInputSettings();
Setting strictSetting();

struct LoadedSequence {
    lightmap::Sequence sequence;
    SequenceFiles files;
    /// By frame, the irradiance texels that were repaired, for the overlays: x, y and the value that was found.
    struct Repaired {
        int x, y;
        float value;
    };
    std::vector<std::vector<Repaired>> repaired;
};

/// Finds and reads the lighting system at `input`; of several, the one that the setting `system` names.
/// Warnings are added to files.warnings.
LoadedSequence readSequence(const std::filesystem::path& input, const Settings& settings, const Progress& progress);

} // namespace lmc::io
