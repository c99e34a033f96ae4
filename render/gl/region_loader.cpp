#include "render/gl/region_loader.h"

#include "codec/compute/parallel.h"
#include "codec/runtime/texture/texels.h"
#include "render/gl/stream_copy.h"

#include <QScopeGuard>

#include <cstring>

namespace lmc::render {

static int thinnedLength(int length, int step) {
    return (length + step - 1) / step;
}

static Image thinnedImage(const Image& whole, int step) {
    Image thinned(thinnedLength(whole.width(), step), thinnedLength(whole.height(), step), whole.format());
    const size_t size = bytesPerTexel(whole.format());
    for (int y = 0; y < thinned.height(); ++y)
        for (int x = 0; x < thinned.width(); ++x)
            std::memcpy(thinned.at(x, y), whole.at(x * step, y * step), size);
    return thinned;
}

static std::vector<uint32_t> thinnedLeafMap(const lightmap::Track& track, const Rect& rect, int step) {
    const auto columns = size_t(thinnedLength(rect.width, step));
    std::vector<uint32_t> map(columns * size_t(thinnedLength(rect.height, step)), uint32_t(track.leaves.size()));
    for (uint32_t leaf = 0; leaf < track.leaves.size(); ++leaf) {
        const Rect part = track.leaves[leaf].rect.intersected(rect);
        if (part.empty())
            continue;
        for (int y = thinnedLength(part.y - rect.y, step); y < thinnedLength(part.bottom() - rect.y, step); ++y)
            for (int x = thinnedLength(part.x - rect.x, step); x < thinnedLength(part.right() - rect.x, step); ++x)
                map[size_t(y) * columns + size_t(x)] = leaf;
    }
    return map;
}

RegionLoader::~RegionLoader() {
    m_progress.cancel();
    if (m_work.valid())
        m_work.wait();
}

Image RegionLoader::Decoder::region(const lightmap::Footage& wanted, const lightmap::GameFormat* wantedFormat,
                                    const Request& request, const Progress& progress) {
    if (footage != wanted || format != wantedFormat)
        *this = {wanted, wantedFormat, wantedFormat ? std::make_shared<StreamCopy>(wanted, *wantedFormat, 1) : nullptr};
    if (stream)
        return stream->region(request.hours, request.rect, progress);
    const lightmap::Track& track = footage.track();
    const Rect& rect = request.rect;
    std::vector<size_t> leaves;
    for (size_t leaf = 0; leaf < track.leaves.size(); ++leaf) {
        if (track.leaves[leaf].rect.intersected(rect).empty()) {
            keys.erase(leaf);
        } else {
            keys.try_emplace(leaf);
            leaves.push_back(leaf);
        }
    }
    Image image(rect.width, rect.height, track.shape.format);
    const size_t size = bytesPerTexel(image.format());
    parallelFor(leaves.size(), progress, [&](size_t index) {
        const size_t leaf = leaves[index];
        const Rect &bounds = track.leaves[leaf].rect, part = bounds.intersected(rect);
        const lightmap::Blend blend = footage.clip->timeline.blend(track.leaves[leaf].keys, request.hours);
        std::map<size_t, Bytes>& held = keys.at(leaf);
        std::erase_if(held, [&](const auto& key) { return key.first != blend.from && key.first != blend.to; });
        const auto texelsOf = [&](size_t key) {
            if (!held.contains(key)) {
                Bytes texels(bounds.area() * size), scratch(track.store->scratchBytes());
                track.store->decode(leaf, key, texels.data(), scratch.data());
                held[key] = std::move(texels);
            }
            return held[key].data();
        };
        const uint8_t *from = texelsOf(blend.from), *to = blend.fraction > 0 ? texelsOf(blend.to) : nullptr;
        for (int y = part.y; y < part.bottom(); ++y) {
            const size_t start = size * (size_t(y - bounds.y) * size_t(bounds.width) + size_t(part.x - bounds.x));
            uint8_t* row = image.at(part.x - rect.x, y - rect.y);
            if (to)
                rt::mixTexels(image.format(), from + start, to + start, blend.fraction, size_t(part.width), row);
            else
                std::memcpy(row, from + start, size * size_t(part.width));
        }
    });
    return image;
}

RegionLoader::Loaded RegionLoader::decode(const Request& request, const Loaded& earlier) {
    const Request& before = earlier.request;
    const bool samePlace = before.hours == request.hours && before.rect == request.rect && before.step == request.step;
    const auto pictureOf = [&](Decoder& decoder, const lightmap::Footage& footage, const lightmap::GameFormat* format,
                               bool sameFootage, const Picture& kept) {
        if (!footage || (samePlace && sameFootage))
            return footage ? kept : Picture();
        const auto whole = std::make_shared<const Image>(decoder.region(footage, format, request, m_progress));
        return Picture{whole,
                       request.step == 1 ? whole : std::make_shared<const Image>(thinnedImage(*whole, request.step))};
    };
    Loaded loaded{request,
                  pictureOf(m_referenceDecoder, request.reference, request.referenceFormat,
                            before.reference == request.reference && before.referenceFormat == request.referenceFormat,
                            earlier.reference),
                  pictureOf(m_decodedDecoder, request.decoded, request.decodedFormat,
                            before.decoded == request.decoded && before.decodedFormat == request.decodedFormat,
                            earlier.decoded)};
    if (request.needsLeaves && request.decoded)
        loaded.leaves = thinnedLeafMap(request.decoded.track(), request.rect, request.step);
    return loaded;
}

void RegionLoader::take(Loaded loaded) {
    const Loaded earlier = std::exchange(m_shown, {});
    const auto upload = [this](Texture& texture, const Picture& picture, const Picture& before) {
        if (!picture.thinned || picture.thinned == before.thinned)
            return;
        const Image& image = *picture.thinned;
        if (m_use == Use::Texels)
            return texture.resetWithRoom(image.width(), image.height(), Texture::Format::of(image.format()),
                                         image.at(0, 0));
        texture.reset(image);
        texture.setFilters(GL_LINEAR, GL_LINEAR);
    };
    upload(m_reference, loaded.reference, earlier.reference);
    upload(m_decoded, loaded.decoded, earlier.decoded);
    if (!loaded.leaves.empty())
        m_leaves.resetWithRoom(m_decoded.width(), m_decoded.height(), Texture::integers,
                               std::exchange(loaded.leaves, {}).data());
    m_shown = std::move(loaded);
}

void RegionLoader::load(const Request& request) {
    if (m_work.valid() && m_finished) {
        try {
            m_failure = nullptr;
            take(m_work.get());
        } catch (...) {
            m_failure = std::current_exception();
        }
    }
    if (!m_work.valid() && !request.rect.empty() && request != m_asked) {
        m_asked = request;
        m_finished = false;
        m_work = std::async(std::launch::async, [this, request, earlier = m_shown] {
            const auto finish = qScopeGuard([this] {
                m_finished = true;
                m_ready();
            });
            return decode(request, earlier);
        });
    }
    if (m_failure)
        std::rethrow_exception(m_failure);
}

Rgba RegionLoader::texel(bool ofDecoded, int x, int y) const {
    const auto& image = (ofDecoded ? m_shown.decoded : m_shown.reference).whole;
    const Rect& rect = shown().rect;
    return image && rect.contains(x, y) ? image->texel(x - rect.x, y - rect.y) : Rgba();
}

} // namespace lmc::render
