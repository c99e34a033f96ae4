#pragma once

#include "sources.h"

namespace lmc::rt {

/// Pages of a store that has none: each is cut from whole keys of the leaves that it meets.
class KeyPages final : public PageSource {
public:
    /// `keys` must outlive it. False if memory runs out.
    bool open(const KeySource& keys);

    Fault decodePart(int page, int part, double hours, const PageRoom& into) const override;
    bool isKeyFrame(int frame) const override { return m_isKeyFrame[size_t(frame)]; }

private:
    const KeySource* m_keys = nullptr;
    Array<uint8_t> m_isKeyFrame;
};

} // namespace lmc::rt
