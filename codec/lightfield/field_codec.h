#pragma once

#include "codec/container/container.h"
#include "codec/lightfield/field_settings.h"
#include "codec/lightfield/light_field.h"
#include "codec/metrics/frame_error.h"

namespace lmc::lightfield {

constexpr std::string_view kindTag = "SLFD";

/// An opened file.
struct CompressedField {
    /// A malformed file is an Error that names it.
    explicit CompressedField(const Container& file);

    /// [m1][m2][3], never negative.
    std::vector<float> hemisphere(size_t point) const;
    LightField decoded(const Progress& progress) const;

    FieldShape shape;
    bool isCeob = false;
    std::shared_ptr<const cpca::PointModel> model;
};

struct FieldQuality {
    /// Over red, green and blue: by point, and in all.
    std::vector<ErrorSums> points;
    ErrorSums total;
    /// Of luminance, against the field's brightest value: with the mean over single values, and, as equation 5 is
    /// written, over whole hemispheres.
    double psnr = 0, hemispherePsnr = 0;
};

/// A field of another shape is an Error.
FieldQuality measureField(const LightField& original, const CompressedField& compressed, const Progress& progress);

struct FieldEncoding {
    Container file;
    FieldQuality quality;
    /// How near it came to a target that it missed, or empty.
    std::string shortfall;
};

FieldEncoding encodeField(const LightField& field, const FieldOptions& options, const Progress& progress);

} // namespace lmc::lightfield
