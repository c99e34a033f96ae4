#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/play/footage.h"
#include "render/gl/gl.h"

#include <future>
#include <map>

namespace lmc::lightmap {
struct GameFormat;
}

namespace lmc::render {

class StreamCopy;

/// Up to this many texels, all of a layer is decoded and drawn within a paint.
constexpr size_t mostTexelsAtOnce = size_t(512) * 512;

/// Decodes the part of two layers that is in view, off the window's thread, and uploads it no finer than it is shown.
class RegionLoader {
public:
    /// How shaders read the textures. For single texels they have room to spare.
    enum class Use { Texels, Filtered };
    struct Request {
        lightmap::Footage reference, decoded;
        double hours = 0;
        Rect rect;
        /// The textures hold every step'th texel. They are not averaged, which would hide errors.
        int step = 1;
        bool needsLeaves = false;
        /// With one, that layer goes through a game's stream.
        const lightmap::GameFormat *referenceFormat = nullptr, *decodedFormat = nullptr;
        bool operator==(const Request&) const = default;
    };

    /// `ready` is called on another thread when load() has something new to take.
    RegionLoader(Use use, std::function<void()> ready) : m_use(use), m_ready(std::move(ready)) {}
    ~RegionLoader();

    /// Takes what has been finished, and starts on the request unless work is under way. Never waits.
    void load(const Request& request);
    /// What the textures hold: some earlier request, or an empty one.
    const Request& shown() const { return m_shown.request; }
    bool isBusy() const { return m_work.valid(); }

    const Texture& reference() const { return m_reference; }
    const Texture& decoded() const { return m_decoded; }
    const Texture& leaves() const { return m_leaves; }
    /// Of the whole layer. Black outside what is shown.
    Rgba texel(bool ofDecoded, int x, int y) const;

private:
    /// Keeps the keys of the leaves in view from one time to the next.
    struct Decoder {
        Image region(const lightmap::Footage& wanted, const lightmap::GameFormat* wantedFormat, const Request& request,
                     const Progress& progress);

        lightmap::Footage footage;
        const lightmap::GameFormat* format = nullptr;
        std::shared_ptr<StreamCopy> stream;
        /// By leaf, then by key. A LeafPlayer for each would hold a decoder's scratch for each.
        std::map<size_t, std::map<size_t, Bytes>> keys;
    };
    struct Picture {
        std::shared_ptr<const Image> whole, thinned;
    };
    struct Loaded {
        Request request;
        Picture reference, decoded;
        std::vector<uint32_t> leaves;
    };
    Loaded decode(const Request& request, const Loaded& earlier);
    void take(Loaded loaded);

    Use m_use;
    std::function<void()> m_ready;
    Progress m_progress;
    /// The worker's alone.
    Decoder m_referenceDecoder, m_decodedDecoder;
    std::atomic<bool> m_finished = false;
    Request m_asked;
    Loaded m_shown;
    std::exception_ptr m_failure;
    Texture m_reference, m_decoded, m_leaves;
    std::future<Loaded> m_work;
};

} // namespace lmc::render
