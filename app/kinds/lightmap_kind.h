#pragma once

#include "app/kinds/kind.h"
#include "app/kinds/measurement.h"
#include "codec/bakes/sequence_reader.h"
#include "codec/lightmap/tune/tuner.h"

#include <mutex>

namespace lmc::app {

const Kind& lightmapKind();

class LightmapSource final : public Source {
public:
    /// Reads each frame once, and holds no more of them than `memoryBudget` allows, in bytes. It traces the sun if
    /// the settings say so.
    LightmapSource(const bakes::OpenSequence& sequence, const Settings& settings, uint64_t memoryBudget,
                   const Progress& progress);
    /// An earlier build in the place of an original. It can be compared with, and not encoded.
    LightmapSource(const Container& file, uint64_t memoryBudget, const Progress& progress);

    uint64_t rawBytes() const override;
    Encoded encode(const Settings& settings, const Progress& progress) const override;
    void compare(const Container& file, Detail detail, Report& report, const Progress& progress) const override;
    /// The same, with what has changed since `earlier`, and in a texture format. Either may be null.
    void compare(const Container& file, const Container* earlier, const lightmap::GameFormat* format, Detail detail,
                 Report& report, const Progress& progress) const;
    std::vector<RatePoint> sizeCurve(const Settings& settings, const Progress& progress) const override;

    /// With a format, it has that of the plain bakes too.
    Measurement measure(const std::shared_ptr<const lightmap::Clip>& clip, const lightmap::GameFormat* format,
                        Measured what, const Progress& progress) const;
    /// Replaces the quality that the encoder saw by that against the files' own floats. Returns warnings.
    std::vector<std::string> measureAgainstFiles(lightmap::Encoding& encoding, const Progress& progress) const;

    /// Throws an Error if it is a build.
    void requireBakes() const;
    const lightmap::Original& original() const { return *encoder.original(); }

    bakes::SequenceFiles found;
    std::vector<std::vector<bakes::Repaired>> repaired;
    lightmap::Encoder encoder;
    /// The file that it was decoded from, if it is no original.
    std::optional<Container> build;

private:
    std::shared_ptr<const Measurement> measurePlain(const lightmap::GameFormat& format, const Progress& progress) const;

    /// In the last format that was asked for, since it is the same for any settings.
    mutable std::shared_ptr<const Measurement> m_plain;
    mutable std::mutex m_mutex;
};

void describeClip(const lightmap::Clip& clip, uint64_t fileBytes, Report& report);
/// Adds the figure texture_format, puts the video memory into it, and sets the plain bakes beside that and the size. It
/// does nothing without a format.
void describeFormat(const lightmap::Clip& clip, const lightmap::GameFormat* format, Report& report);

} // namespace lmc::app
