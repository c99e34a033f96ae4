#pragma once

#include "app/kinds/kind.h"
#include "codec/etc1/packer.h"

namespace lmc::app {

const Kind& etc1Kind();

/// A file of ETC1 data, or an image that is yet to become one.
class Etc1Source final : public Source {
public:
    uint64_t rawBytes() const override;
    Encoded encode(const Settings& settings, const Progress& progress) const override;
    void compare(const Container& file, Detail detail, Report& report, const Progress& progress) const override;

    /// The two halves of encode(), for a caller that unpacks the file itself.
    Container pack(const Settings& settings, const Progress& progress) const;
    std::vector<Figure> figuresOf(const etc1::Texture& unpacked) const;

    etc1::Texture textureFor(const Settings& settings, const Progress& progress) const;

    std::optional<etc1::Texture> texture;
    Image picture;
};

/// What Kind::describe adds.
void describeEtc1(const etc1::Texture& texture, const etc1::BitUse& use, uint64_t fileBytes, Report& report);
/// Each field's share of the bits, as in the paper's table.
Table fieldShares(const etc1::BitUse& use);
/// The texture's size as it is, zipped, with LZMA, and packed.
Table sizesBesideOthers(const etc1::Texture& texture, uint64_t packedBytes);

} // namespace lmc::app
