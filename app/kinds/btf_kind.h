#pragma once

#include "app/kinds/kind.h"
#include "codec/btf/btf_codec.h"

namespace lmc::app {

const Kind& btfKind();

class BtfSource final : public Source {
public:
    explicit BtfSource(btf::Btf read) : material(std::move(read)) {}

    uint64_t rawBytes() const override { return material.shape().rawBytes(); }
    Encoded encode(const Settings& settings, const Progress& progress) const override;
    void compare(const Container& file, Detail detail, Report& report, const Progress& progress) const override;
    std::shared_ptr<const Source> subset() const override;

    btf::Btf material;
    /// A subset is not measured, and must not replace the whole's checkpoint.
    bool isSubset = false;
};

} // namespace lmc::app
