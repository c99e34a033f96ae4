#pragma once

#include "codec/bakes/sequence_files.h"
#include "codec/core/progress.h"
#include "codec/io/images/texture_texels.h"

namespace lmc::bakes {

using io::Repaired;

/// One lighting system, whose frames are read when they are asked for. Any thread may use it.
class OpenSequence {
public:
    /// Finds the lighting system at `input`; of several, the one that the setting `system` names. It reads the probes
    /// and the first frame, and keeps only the probes.
    OpenSequence(const std::filesystem::path& input, const Settings& settings);
    /// One that scanBakes() found in a folder with these settings.
    OpenSequence(SequenceFiles found, const Settings& settings);
    ~OpenSequence();

    const lightmap::Timeline& timeline() const;
    /// Probes, if there are any, come last.
    const std::vector<lightmap::LayerShape>& shapes() const;
    const std::vector<Point3>& probePositions() const;
    /// As in a Sequence.
    const Settings& reading() const;
    /// Its warnings are those of finding the files.
    const SequenceFiles& files() const;

    /// In the layer's shape. The frames of `files().parts()` follow the day's. A frame may be read any number of times.
    /// One that does not fit is an Error that names it. If the layer's format rounds the file's floats, `unrounded`
    /// gets those as Rgb32F. Otherwise it is left alone.
    Image read(size_t layer, int frame, Image* unrounded = nullptr) const;

    /// Those of finding the files, then those of the frames read so far, in the order of layers and frames.
    std::vector<std::string> warnings() const;
    /// Empty until that frame's irradiance has been read.
    std::vector<Repaired> repaired(int frame) const;

private:
    void open(SequenceFiles found);

    struct State;
    std::unique_ptr<State> m_state;
};

struct LoadedSequence {
    lightmap::Sequence sequence;
    /// With all the warnings.
    SequenceFiles files;
    /// By frame.
    std::vector<std::vector<Repaired>> repaired;
};

/// Opens a lighting system and reads every frame.
LoadedSequence readSequence(const std::filesystem::path& input, const Settings& settings, const Progress& progress);

} // namespace lmc::bakes
