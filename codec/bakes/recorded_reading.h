// What an .lmc keeps of how its input was read. docs/input.md lists the entries.
#pragma once

#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

/// Nothing in it depends on where the folder lies. It is empty for frames that are named as decoded ones are, and read
/// with the default settings. `taggedLinear` tells that its integers were read as linear because they said so.
Settings recordReading(const SequenceFiles& files, const InputOptions& options, bool taggedLinear);

/// What tells each of the day's bakes from the others.
std::vector<std::string> bakesOfDay(const SequenceFiles& files, bool fromTable);

/// The names that a file's frames were read from.
class OriginalLayout {
public:
    /// Entries that are malformed, or that lead out of the folder, are an Error.
    OriginalLayout(const Settings& recorded, std::vector<lightmap::LayerShape> layers, int frames);

    std::filesystem::path fileOf(size_t layer, int frame) const;
    /// For a bake that lies at no frame: without the folder of the time, and with `bake` in the place of the frame's.
    std::filesystem::path fileOf(size_t layer, int nearestFrame, const std::string& bake) const;
    const std::vector<std::string>& bakes() const { return m_bakes; }
    /// The states, and then the lamps.
    const std::vector<std::pair<Part, std::string>>& bakesAside() const { return m_aside; }
    /// Of one of those. Empty if it lacks the layer.
    std::filesystem::path fileAside(size_t layer, size_t bake) const;
    bool hasBlackDay() const { return m_hasBlackDay; }
    const Slice& sliceOf(size_t layer) const { return m_slices[layer]; }
    bool isStacked() const { return m_isStacked; }
    const io::LightEncoding& encoding() const { return m_encoding; }

private:
    const std::string& nameOf(size_t layer, int frame) const;

    std::vector<std::string> m_bakes;
    /// For each layer, one for all frames or one for each, with * for the bake.
    std::vector<std::vector<std::string>> m_names;
    std::vector<std::pair<Part, std::string>> m_aside;
    std::vector<std::vector<std::string>> m_filesAside;
    std::vector<Slice> m_slices;
    bool m_isStacked = false, m_hasBlackDay = false;
    io::LightEncoding m_encoding;
};

/// The name that a decoded frame has, with * for its number.
std::string decodedName(const LayerId& layer, const std::string& format);
/// Padded alike for all frames.
std::string decodedNumber(size_t frame, size_t frames);

struct RecordedFile {
    /// Stands for the system's name where a table gave that.
    std::string name;
    Settings recorded;
    lightmap::Timeline timeline;
    std::vector<lightmap::LayerShape> layers;
};

/// `given` over the settings that read `input` as these files' originals were read. Of one file it chooses the system
/// too. What concerns names is passed over if `input` has other names, as a folder of decoded frames has.
Settings withRecordedReading(const std::vector<RecordedFile>& files, const std::filesystem::path& input,
                             const Settings& given);

} // namespace lmc::bakes
