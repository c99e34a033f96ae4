#include "codec/etc1/packer.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/etc1/block_syntax.h"

namespace lmc::etc1 {
namespace {

enum class Scheme : uint8_t { Stored, Paper, Mixed };

/// The format fixes these three. Two parts unpack a 512×512 texture twice as fast, and a smaller one is quick as it is.
constexpr size_t leastPartedBlocks = 8192, blocksPerPart = 32768, longestPaperRun = 7;

/// Only such blocks are likely to be repeated.
bool hasPlainRows(Neighbourhood& around) {
    for (int pixel = 0; pixel < 16; ++pixel)
        if (around.at(pixel % 4, pixel / 4).colour != around.at(0, pixel / 4).colour)
            return false;
    return true;
}

/// The models go on learning from one strip to the next.
template <class Coder, bool Mixes>
class SurfaceCoder {
public:
    SurfaceCoder(Coder& coder, BitUse* use) : m_coder(coder), m_syntax(coder, m_around), m_use(use) {}

    void code(uint8_t* blocks, size_t across, size_t down, const Progress& progress) {
        m_around = Neighbourhood(across);
        const size_t count = across * down;

        for (size_t number = 0, repeats = 0; number < count; ++number) {
            uint8_t* bytes = blocks + number * blockBytes;
            const double before = m_counted;
            if (number % across == 0)
                progress.report(double(number) / double(count));
            m_around.moveTo(number % across, number / across);
            if (repeats > 0) {
                --repeats;
                repeat(Block::read(bytes - blockBytes));
            } else {
                codeBlock(Coder::writes ? Block::read(bytes) : Block());
                if (hasPlainRows(m_around))
                    repeats = codeRun(bytes, count - number - 1);
            }
            m_around.block().write(bytes);
            if (m_use)
                m_use->blocks.push_back(float(m_counted - before));
        }
    }

private:
    void count(BitUse::Field field) {
        if (m_use)
            m_use->fields[field] += m_coder.bits() - std::exchange(m_counted, m_coder.bits());
    }

    void codeBlock(const Block& wanted) {
        m_syntax.codeFlip(wanted);
        count(BitUse::Flip);
        m_syntax.codeDifferential(wanted);
        count(BitUse::Differential);
        for (const int half : {0, 1}) {
            m_syntax.codeColour(half, wanted);
            count(BitUse::Colours);
            m_syntax.codeTable(half, wanted);
            count(BitUse::Table);
            m_syntax.codeIndices(half, wanted);
            count(BitUse::Indices);
        }
    }

    /// The richer scheme's runs have no limit.
    size_t codeRun(const uint8_t* bytes, size_t remaining) {
        const size_t most = std::min<size_t>(remaining, Mixes ? IntegerModel::most : longestPaperRun);
        size_t repeats = 0;
        while (Coder::writes && repeats < most &&
               std::equal(bytes, bytes + blockBytes, bytes + (repeats + 1) * blockBytes))
            ++repeats;
        repeats = size_t(m_runs.codeUpTo(m_coder, int(repeats), int64_t(most)));
        count(BitUse::Runs);
        return repeats;
    }

    void repeat(const Block& block) {
        m_around.block() = block;
        for (int pixel = 0; pixel < 16; ++pixel)
            m_around.at(pixel % 4, pixel / 4) = {block.colour(pixel), Neighbourhood::lumaOf(block.colour(pixel)), 0};
    }

    Coder& m_coder;
    Neighbourhood m_around{0};
    BlockSyntax<Coder, Mixes> m_syntax;
    IntegerModel m_runs;
    BitUse* m_use;
    double m_counted = 0;
};

/// Whole rows of one surface's blocks.
struct Strip {
    size_t offset, across, down;
};
using Part = std::vector<Strip>;

/// Parts are coded apart, so that each can have a thread. Each must learn anew, so they are few.
std::vector<Part> partsOf(const Texture& texture) {
    size_t total = 0, done = 0;
    for (const Texture::Surface& surface : texture.surfaces)
        total += surface.size() / blockBytes;
    std::vector<Part> parts(total < leastPartedBlocks ? 1 : std::max<size_t>(2, total / blocksPerPart));
    for (const Texture::Surface& surface : texture.surfaces) {
        const size_t across = blocksAcross(surface.width);
        for (size_t row = 0; row < blocksAcross(surface.height); ++row, done += across) {
            Part& part = parts[done * parts.size() / total];
            if (row == 0 || part.empty())
                part.push_back({surface.offset + row * across * blockBytes, across, 0});
            ++part.back().down;
        }
    }
    return parts;
}

template <class Coder>
void codePart(Coder& coder, Scheme scheme, const Part& part, Texture& texture, BitUse* use, const Progress& progress) {
    const auto codeAll = [&](auto strips) {
        for (const Strip& strip : part)
            strips->code(&texture.bytes[strip.offset], strip.across, strip.down, progress.silent());
    };
    if (scheme == Scheme::Mixed)
        codeAll(std::make_unique<SurfaceCoder<Coder, true>>(coder, use));
    else
        codeAll(std::make_unique<SurfaceCoder<Coder, false>>(coder, use));
}

Bytes packBlocks(Texture texture, Scheme scheme, const Progress& progress) {
    const std::vector<Part> parts = partsOf(texture);
    std::vector<Bytes> streams(parts.size());
    parallelFor(parts.size(), progress, [&](size_t part) {
        RangeEncoder coder;
        codePart(coder, scheme, parts[part], texture, nullptr, progress);
        streams[part] = coder.finish();
    });
    ByteWriter packed;
    for (const Bytes& stream : streams)
        packed.putBlock(stream);
    return packed.take();
}

std::vector<ByteView> streamsOf(ByteReader packed, const Texture& texture) {
    std::vector<ByteView> streams(partsOf(texture).size());
    std::ranges::generate(streams, [&] { return packed.getBlock(); });
    return streams;
}

void unpackBlocks(const std::vector<ByteView>& streams, Scheme scheme, Texture& texture, BitUse* use,
                  const Progress& progress) {
    const std::vector<Part> parts = partsOf(texture);
    std::vector<BitUse> uses(use ? parts.size() : 0);
    parallelFor(parts.size(), progress, [&](size_t part) {
        RangeDecoder coder(streams[part]);
        codePart(coder, scheme, parts[part], texture, use ? &uses[part] : nullptr, progress);
    });
    for (const BitUse& ofPart : uses) {
        std::ranges::transform(use->fields, ofPart.fields, use->fields.begin(), std::plus());
        use->blocks.insert(use->blocks.end(), ofPart.blocks.begin(), ofPart.blocks.end());
    }
}

} // namespace

Container packTexture(const Texture& texture, const PackOptions& options, const Progress& progress) {
    Scheme scheme = options.mixes ? Scheme::Mixed : Scheme::Paper;
    Bytes packed = packBlocks(texture, scheme, progress);

    ByteWriter head, stored;
    head.putVarint(texture.surfaces.size());
    size_t position = 0;
    for (const Texture::Surface& surface : texture.surfaces) {
        head.putBlock(ByteView(texture.bytes).subspan(position, surface.offset - position));
        head.putVarint(uint64_t(surface.width));
        head.putVarint(uint64_t(surface.height));
        stored.putBytes(texture.blocksOf(surface));
        position = surface.offset + surface.size();
    }
    head.putBlock(ByteView(texture.bytes).subspan(position));
    if (stored.size() <= packed.size())
        std::tie(scheme, packed) = std::pair(Scheme::Stored, stored.take());
    head.put<uint8_t>(uint8_t(scheme));
    ContainerWriter file(std::string(kindTag), options.text());
    file.add("HEAD", head.take());
    file.add("BLKS", std::move(packed));
    return Container(memorySource(file.finish()));
}

Texture unpackTexture(const Container& file, const Progress& progress, BitUse* use) {
    file.require(kindTag, {"HEAD", "BLKS"});
    return aboutFile(file.path(), [&] {
        const Bytes headBytes = file.read("HEAD"), packed = file.read("BLKS");
        ByteReader head(headBytes);
        Texture texture;
        std::vector<ByteView> between;
        size_t size = 0;
        for (uint64_t left = head.getVarint(headBytes.size()); left > 0; --left) {
            size += between.emplace_back(head.getBlock()).size();
            texture.surfaces.push_back({size, int(head.getVarint(UINT16_MAX)), int(head.getVarint(UINT16_MAX))});
            requireImageSize(texture.surfaces.back().width, texture.surfaces.back().height);
            size += texture.surfaces.back().size();
        }
        size += between.emplace_back(head.getBlock()).size();
        const auto scheme = Scheme(head.get<uint8_t>());
        requireIntact(scheme <= Scheme::Mixed);
        requireMemory(3.0 * double(size));
        // A false claim of size shows before the memory is taken.
        const auto streams =
            scheme == Scheme::Stored ? std::vector<ByteView>() : streamsOf(ByteReader(packed), texture);
        requireIntact(scheme != Scheme::Stored || size <= headBytes.size() + packed.size());
        texture.bytes.resize(size);
        ByteReader stored(packed);
        auto out = texture.bytes.begin();
        for (size_t i = 0; i < between.size(); ++i) {
            out = std::ranges::copy(between[i], out).out;
            if (i < texture.surfaces.size())
                out = scheme == Scheme::Stored ? std::ranges::copy(stored.getBytes(texture.surfaces[i].size()), out).out
                                               : out + std::ptrdiff_t(texture.surfaces[i].size());
        }
        if (scheme != Scheme::Stored)
            unpackBlocks(streams, scheme, texture, use, progress);
        return texture;
    });
}

} // namespace lmc::etc1
