#pragma once

#include "app/kinds/kind.h"
#include "codec/lightfield/field_codec.h"

namespace lmc::app {

const Kind& lightFieldKind();

class FieldSource final : public Source {
public:
    explicit FieldSource(lightfield::LightField read) : field(std::move(read)) {}

    uint64_t rawBytes() const override { return 4 * field.rgb.size(); }
    Encoded encode(const Settings& settings, const Progress& progress) const override;
    void compare(const Container& file, Detail detail, Report& report, const Progress& progress) const override;
    std::shared_ptr<const Source> subset() const override;

    lightfield::LightField field;
};

/// What Kind::describe adds.
void describeField(const lightfield::CompressedField& field, uint64_t fileBytes, Report& report);

/// A point's hemisphere, [m1][m2][3], with m1 across.
Image hemispherePicture(const lightfield::FieldShape& shape, const float* rgb);

} // namespace lmc::app
