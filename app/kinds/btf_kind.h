#pragma once

#include "app/kinds/kind.h"
#include "codec/btf/btf_codec.h"

#include <mutex>

namespace lmc::app {

const Kind& btfKind();

class BtfSource final : public Source {
public:
    explicit BtfSource(std::shared_ptr<const btf::BtfImages> read) : m_material(std::move(read)) {}

    uint64_t rawBytes() const override { return material()->shape().rawBytes(); }
    Encoded encode(const Settings& settings, const Progress& progress) const override;
    void compare(const Container& file, Detail detail, Report& report, const Progress& progress) const override;
    std::shared_ptr<const Source> subset() const override;

    std::shared_ptr<const btf::BtfImages> material() const;
    /// Every `step`th texel of every `step`th row, in memory. The first call's result is kept for all later ones.
    std::shared_ptr<const btf::Btf> held(int step, const Progress& progress) const;

    /// A subset is not measured, needs no device, and must not replace the whole's checkpoint.
    bool isSubset = false;

private:
    mutable std::mutex m_access, m_loading;
    mutable std::shared_ptr<const btf::BtfImages> m_material;
    mutable std::shared_ptr<const btf::Btf> m_held;
};

/// What Kind::describe adds.
void describeBtf(const btf::BtfModel& model, uint64_t fileBytes, Report& report);

} // namespace lmc::app
