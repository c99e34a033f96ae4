#include "app/studio/level/level_stills.h"

#include "app/kinds/lightmap_kind.h"
#include "app/report/pictures.h"

namespace lmc::studio {

namespace {

/// Two stills of each take 16 bytes a texel, here and again on the graphics card: 400 MB on either side.
constexpr double mostStillTexels = 25e6;

Image reduced(Image frame, int reduction) {
    if (reduction == 1)
        return frame;
    Image still(std::max(1, frame.width() / reduction), std::max(1, frame.height() / reduction), frame.format());
    for (int y = 0; y < still.height(); ++y)
        for (int x = 0; x < still.width(); ++x)
            std::copy_n(frame.at((2 * x + 1) * frame.width() / (2 * still.width()),
                                 (2 * y + 1) * frame.height() / (2 * still.height())),
                        bytesPerTexel(frame.format()), still.at(x, y));
    return still;
}

/// Reads only the one or two bakes around that time.
Image originalAt(const bakes::OpenSequence& sequence, double hours, int reduction) {
    const lightmap::Blend blend = sequence.timeline().blend(hours);
    Image from = reduced(sequence.read(0, int(blend.from)), reduction);
    if (blend.fraction == 0)
        return from;
    Image mixed = from.converted(PixelFormat::Rgba32F);
    const Image to = reduced(sequence.read(0, int(blend.to)), reduction).converted(PixelFormat::Rgba32F);
    std::ranges::transform(mixed.floats(), to.floats(), mixed.floats().begin(),
                           [&](float a, float b) { return a + (b - a) * blend.fraction; });
    return mixed.converted(from.format());
}

} // namespace

render::AtlasStill heatStill(const lightmap::VisibilityMap& map, const lightmap::LayerShape& shape, int frame) {
    return {.heat = std::make_shared<const Image>(app::visibilityPicture(map, frame)),
            .heatSpan =
                QPointF(double(shape.width) / map.columns, double(shape.height) / map.rows) / lightmap::patchSide};
}

LevelStills::LevelStills(LevelDocument& level, QObject* parent) : QObject(parent), m_level(level) {
    connect(&level, &LevelDocument::changed, this, &LevelStills::advance);
    connect(&level, &LevelDocument::listChanged, this, [this] {
        m_job.cancel();
        m_wish = {};
        m_stills.clear();
        m_keys.clear();
        m_originals.clear();
    });
}

void LevelStills::want(Wish wish) {
    m_wish = std::move(wish);
    std::erase_if(m_wish.atlases, [&](int atlas) { return atlas < 0 || size_t(atlas) >= m_level.size(); });
    advance();
}

int LevelStills::reduction() const {
    // Before it is read, an atlas is taken for one of the usual size.
    constexpr double usualTexels = 1024 * 1024;
    double texels = 0;
    for (const int atlas : m_wish.atlases) {
        const auto& result = m_level.result(size_t(atlas));
        texels += result && result->clip ? double(result->clip->tracks[0].shape.bounds().area()) : usualTexels;
    }
    return int(std::bit_ceil(unsigned(std::ceil(std::sqrt(texels / mostStillTexels)))));
}

LevelStills::Key LevelStills::keyOf(int atlas) const {
    const auto& result = m_level.result(size_t(atlas));
    return {result, m_level.diskStamp(size_t(atlas)), m_wish.hours, m_wish.needsOriginal, reduction(), m_wish.leaves};
}

bool LevelStills::isOutdated(int atlas) const {
    const auto known = m_keys.find(atlas);
    Key wanted = keyOf(atlas);
    wanted.hasOriginal = wanted.hasOriginal || (known != m_keys.end() && known->second.hasOriginal);
    return known == m_keys.end() || known->second != wanted;
}

size_t LevelStills::outdated() const {
    return size_t(std::ranges::count_if(m_wish.atlases, [&](int atlas) { return isOutdated(atlas); }));
}

size_t LevelStills::uncompressed() const {
    return size_t(std::ranges::count_if(m_wish.atlases, [&](int atlas) { return !m_level.result(size_t(atlas)); }));
}

void LevelStills::advance() {
    if (m_job.running())
        return;
    std::vector<int> waiting = m_wish.atlases;
    std::erase_if(waiting, [&](int atlas) { return !isOutdated(atlas); });
    // In turn, or while the day plays the first would be the only one.
    if (!waiting.empty())
        start(std::ranges::min(waiting, {}, [&](int atlas) {
            return std::tuple(!std::ranges::count(m_wish.inView, atlas), atlas <= m_last, atlas);
        }));
}

void LevelStills::start(int atlas) {
    using Made = std::pair<render::AtlasStill, std::shared_ptr<const bakes::OpenSequence>>;
    const Key key = keyOf(atlas);
    if (m_originals.contains(atlas) && m_originals[atlas].diskStamp != key.diskStamp)
        m_originals.erase(atlas);
    m_last = atlas;
    m_job.start(
        {},
        [key, task = m_level.task(size_t(atlas)),
         kept = m_originals.contains(atlas) ? m_originals[atlas].bakes : nullptr](const Progress& progress) {
            Made made;
            try {
                if (key.result && key.result->clip && key.leaves) {
                    const lightmap::Track& track = key.result->clip->tracks[0];
                    made.first.heat = std::make_shared<const Image>(
                        leafPicture(track, leafValues(track, key.leaves->measure, nullptr), key.leaves->scale,
                                    std::max(track.shape.width, track.shape.height) / key.reduction + 1));
                } else if (key.result && key.result->clip) {
                    made.first = heatStill(key.result->visibility, key.result->clip->tracks[0].shape,
                                           key.result->clip->timeline.nearestFrame(key.hours));
                    made.first.decoded = std::make_shared<const Image>(
                        reduced(app::sampledFrame({key.result->clip}, key.hours, key.result->format), key.reduction));
                }
                if (key.hasOriginal && task.kind == &app::lightmapKind()) {
                    made.second = kept ? kept : std::make_shared<const bakes::OpenSequence>(task.input, task.settings);
                    made.first.reference =
                        std::make_shared<const Image>(originalAt(*made.second, key.hours, key.reduction));
                }
            } catch (const std::exception&) {
                // Its surfaces stay hatched, and the Level view says what is wrong with it.
                progress.check();
            }
            return made;
        },
        [this, atlas, key](const Made& made) {
            m_stills[atlas] = made.first;
            m_keys[atlas] = key;
            m_originals[atlas] = {made.second, key.diskStamp};
            advance();
            emit changed();
        });
}

} // namespace lmc::studio
