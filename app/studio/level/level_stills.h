#pragma once

#include "app/studio/level/level_document.h"
#include "codec/bakes/sequence_reader.h"
#include "render/gl/lightmap_shader.h"
#include "render/scene/leaf_values.h"

namespace lmc::studio {

/// A colour for each patch of a frame, by its local SNR.
render::AtlasStill heatStill(const lightmap::VisibilityMap& map, const lightmap::LayerShape& shape, int frame);

/// What the leaves are coloured by.
struct LeafColouring {
    scene::LeafMeasure measure = scene::LeafMeasure::Cost;
    scene::ValueScale scale;

    bool operator==(const LeafColouring&) const = default;
};

/// Keeps pictures of a level's other atlases at the time that the scene shows, one atlas at a time in the background.
class LevelStills : public QObject {
    Q_OBJECT

public:
    LevelStills(LevelDocument& level, QObject* parent);

    struct Wish {
        /// None, while the scene cannot be seen.
        std::vector<int> atlases;
        /// These come first.
        std::vector<int> inView;
        double hours = 0;
        bool needsOriginal = false;
        /// With one, it takes the place of the local SNR in each still.
        std::optional<LeafColouring> leaves;
    };
    void want(Wish wish);

    const std::map<int, render::AtlasStill>& stills() const { return m_stills; }
    /// How many of the wanted atlases do not show what was wished for yet.
    size_t outdated() const;
    size_t uncompressed() const;
    /// 1, unless the level is too large to be held whole: then the texels to a side that stand for one.
    int reduction() const;

signals:
    void changed();

private:
    struct Key {
        std::shared_ptr<const AtlasResult> result;
        std::string diskStamp;
        double hours = 0;
        bool hasOriginal = false;
        int reduction = 1;
        std::optional<LeafColouring> leaves;
        bool operator==(const Key&) const = default;
    };
    struct Kept {
        std::shared_ptr<const bakes::OpenSequence> bakes;
        std::string diskStamp;
    };

    Key keyOf(int atlas) const;
    bool isOutdated(int atlas) const;
    void advance();
    void start(int atlas);

    LevelDocument& m_level;
    Wish m_wish;
    std::map<int, render::AtlasStill> m_stills;
    std::map<int, Key> m_keys;
    std::map<int, Kept> m_originals;
    int m_last = -1;
    Job m_job;
};

} // namespace lmc::studio
