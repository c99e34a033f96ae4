#pragma once

#include "app/kinds/kind.h"
#include "codec/meshcolors/colors_codec.h"

namespace lmc::app {

const Kind& meshColorsKind();

class ColorsSource final : public Source {
public:
    explicit ColorsSource(meshcolors::MeshColors read) : colors(std::move(read)) {}

    uint64_t rawBytes() const override { return colors.rawBytes(); }
    Encoded encode(const Settings& settings, const Progress& progress) const override;
    void compare(const Container& file, Detail detail, Report& report, const Progress& progress) const override;

    /// The two halves of encode(), for a caller that decodes the file itself.
    Container pack(const Settings& settings, const Progress& progress) const;
    std::vector<Figure> figuresOf(const meshcolors::MeshColors& decoded) const;

    struct RatePoint {
        double ratio;
        meshcolors::ColorsQuality quality;
    };
    /// Taskin's figure 3.6: these settings at a range of quantization factors, and JPEG on the texture, if there is
    /// one.
    std::vector<RatePoint> rateCurve(const Settings& settings, const Progress& progress) const;
    std::vector<RatePoint> jpegCurve(bool halvesChroma) const;

    meshcolors::MeshColors colors;
    /// What the colours were made from. Empty unless that was a single texture.
    Image texture;
};

/// What Kind::describe adds.
void describeColors(const meshcolors::MeshColors& colors, uint64_t fileBytes, Report& report);

} // namespace lmc::app
