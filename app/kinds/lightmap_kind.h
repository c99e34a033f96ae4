#pragma once

#include "app/kinds/kind.h"
#include "codec/bakes/sequence_reader.h"
#include "codec/lightmap/tune/tuner.h"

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
    /// The same, with what has changed since `earlier`, which may be null.
    void compare(const Container& file, const Container* earlier, Detail detail, Report& report,
                 const Progress& progress) const;
    std::vector<RatePoint> sizeCurve(const Settings& settings, const Progress& progress) const override;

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
};

void describeClip(const lightmap::Clip& clip, uint64_t fileBytes, Report& report);
/// The worst frame's SNR and the like, of irradiance and of each other sort of layer.
std::vector<Figure> qualityFigures(const lightmap::Quality& quality);
/// For each layer with a patch that errs visibly, when and where it is worst.
std::vector<std::string> qualityWarnings(const lightmap::Quality& quality, const lightmap::Timeline& timeline);

} // namespace lmc::app
