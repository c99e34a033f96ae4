#include "app/kinds/sampled_clip.h"

#include "app/kinds/lightmap_cost.h"
#include "codec/compute/parallel.h"
#include "codec/core/large_files.h"
#include "codec/core/text.h"
#include "codec/io/images/block_image.h"
#include "codec/io/tables/text_file.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/play/track_pages.h"

#include <numeric>

namespace lmc::app {

using namespace lightmap;

namespace {

/// Of the memory budget, for one clip. A file, an earlier build and the original may be held at once.
constexpr double shareForBlocks = 0.1;

/// Frames in a texture format, of which only the blocks that are asked for are decoded.
class BlockFrames final : public FrameStore {
public:
    BlockFrames(const Rect& size, rt::Format blockFormat, int count, bool inMemory)
        : FrameStore(size, decodedFormatOf(blockFormat), count), m_blockFormat(blockFormat),
          m_frameBytes(rt::imageBytes(blockFormat, size.width, size.height)), m_held(inMemory ? size_t(count) : 0) {
        if (!inMemory)
            m_file.emplace(m_frameBytes * uint64_t(count));
    }

    void write(size_t frame, Bytes blocks) {
        if (m_file)
            m_file->write(frame * m_frameBytes, blocks);
        else
            m_held[frame] = std::move(blocks);
    }

    void read(int frame, const Rect& rect, uint8_t* texels) const override {
        const int side = rt::factsOf(m_blockFormat).side, left = rect.x / side * side, top = rect.y / side * side;
        io::BlockImage part{m_blockFormat, rect.right() - left, rect.bottom() - top};
        part.blocks.resize(rt::imageBytes(m_blockFormat, part.width, part.height));
        const size_t rowBytes = rt::rowBytes(m_blockFormat, part.width),
                     step = rt::rowBytes(m_blockFormat, bounds.width);
        uint64_t from = size_t(top / side) * step + rt::rowBytes(m_blockFormat, left);
        for (size_t to = 0; to < part.blocks.size(); to += rowBytes, from += step) {
            if (m_file)
                m_file->read(uint64_t(frame) * m_frameBytes + from, {&part.blocks[to], rowBytes});
            else
                std::memcpy(&part.blocks[to], &m_held[size_t(frame)][from], rowBytes);
        }
        const Image decoded = io::decodeBlockImage(part);
        for (int y = rect.y - top; y < decoded.height(); ++y)
            texels = std::copy(decoded.at(rect.x - left, y), decoded.at(decoded.width(), y), texels);
    }

private:
    static PixelFormat decodedFormatOf(rt::Format blockFormat) {
        return io::throughFormat(Image(1, 1, PixelFormat::Rgba16F), blockFormat).format();
    }

    rt::Format m_blockFormat;
    uint64_t m_frameBytes;
    std::vector<Bytes> m_held;
    std::optional<TemporaryFile> m_file;
};

Track sampledTrack(const Timeline& timeline, const Track& track, rt::Format format, bool inMemory,
                   const Progress& progress) {
    const auto frames = std::make_shared<BlockFrames>(track.shape.bounds(), format, timeline.frames(), inMemory);
    const TrackPages pages(timeline, track);
    parallelFor(size_t(timeline.frames()), progress,
                [&](size_t frame) { frames->write(frame, pages.decode(timeline.hours(int(frame)), format)); });
    Track sampled{track.shape, {}, track.leaves, nullptr, track.bytes};
    sampled.shape.format = frames->format;
    for (const rt::Node& node : track.tree)
        if (node.type == rt::Node::Type::Empty)
            sampled.leaves.push_back({node.box, node.depth});
    for (Leaf& leaf : sampled.leaves) {
        leaf.keys.resize(size_t(timeline.frames()));
        std::iota(leaf.keys.begin(), leaf.keys.end(), 0);
    }
    sampled.store = std::make_shared<FrameKeys>(
        std::make_shared<const Layer>(Layer{track.shape.role, {}, track.shape.name, frames}), sampled.leaves);
    return sampled;
}

uint64_t dayBytes(const Clip& clip, const GameFormat& format) {
    return textureBytes(clip, format) * uint64_t(clip.timeline.frames());
}

} // namespace

const GameFormat* gameFormatNamed(const std::string& name, const std::string& setting, bool allowsExact) {
    std::vector<std::string> names(allowsExact, exactFormatName);
    for (const GameFormat& format : gameFormats) {
        if (io::lowerCase(name) == format.name)
            return &format;
        names.emplace_back(format.name);
    }
    if (!allowsExact || io::lowerCase(name) != exactFormatName)
        throw Error(Text::tr("%1 is \"%2\", but must be one of: %3").arg(setting, name, io::listed(names)));
    return nullptr;
}

std::shared_ptr<const Clip> sampledClip(const Clip& clip, const GameFormat& format, uint64_t memoryBudget,
                                        const Progress& progress) {
    const bool inMemory = double(dayBytes(clip, format)) <= shareForBlocks * double(memoryBudget);
    Clip sampled{clip.timeline, clip.tracks, clip.probePositions, clip.sun};
    const auto count = double(clip.tracks.size());
    for (double done = 0; Track & track : sampled.tracks) {
        if (const rt::Format own = format.of(track.shape); own != track.shape.format)
            track = sampledTrack(clip.timeline, track, own, inMemory, progress.part(done / count, (done + 1) / count));
        ++done;
    }
    return std::make_shared<const Clip>(std::move(sampled));
}

Image sampledFrame(const Footage& footage, double hours, const GameFormat* format) {
    if (!format)
        return footage.frameAt(hours);
    const LayerShape& shape = footage.track().shape;
    const TrackPages pages(footage.clip->timeline, footage.track());
    return io::decodeBlockImage({format->of(shape), shape.width, shape.height, pages.decode(hours, format->of(shape))});
}

uint64_t plainBakeBytes(const Clip& clip, const GameFormat& format) {
    uint64_t bytes = dayBytes(clip, format);
    for (const auto& part : clip.parts.all())
        bytes += dayBytes(*part, format);
    return bytes;
}

} // namespace lmc::app
