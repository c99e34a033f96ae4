#pragma once

#include "codec/compute/memo.h"
#include "codec/container/container.h"
#include "codec/lightmap/parts/part_quality.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/tune/knobs.h"

namespace lmc::lightmap {

class Method;
class PartsEncoder;

/// A finished file, and what decoding it really gives.
struct Encoding {
    Container file;
    std::shared_ptr<const Clip> clip;
    Quality quality;
    Decider decider = Decider::None;
    /// `quality` is the day's alone.
    std::vector<PartQuality> parts;
    /// What rate control decided for the day, for people.
    std::string trace;
};

/// Encodes one sequence again and again as its settings change. Several threads may use it at once.
class Encoder {
public:
    explicit Encoder(std::shared_ptr<const Original> original);
    ~Encoder();

    const std::shared_ptr<const Original>& original() const { return m_original; }

    /// A quick picture of what encode() will give. Only irradiance and `layer` get a tree.
    std::shared_ptr<const Clip> preview(const Settings& settings, const Progress& progress, size_t layer = 0) const;
    /// A preview in which the pages in view are really fitted. Null where that would show no more, or be no quicker.
    std::shared_ptr<const Clip> closeUp(const Settings& settings, const Rect& view, const Progress& progress) const;
    /// Takes the knobs as they are, and ignores targets.
    Encoding encode(const Settings& settings, const Progress& progress) const;
    /// About the size of that file, from a sample of its pages. None for the classic method.
    std::optional<double> estimateBytes(const Settings& settings, const Progress& progress) const;
    /// Works out ahead what previews need, for these settings and all looser ones. Until then, or until an encode,
    /// their leaves are whole pages.
    void prepare(const Settings& settings, const Progress& progress) const;

private:
    const Method& methodFor(const Knobs& knobs) const { return knobs.isClassic ? *m_classic : *m_compact; }

    std::shared_ptr<const Original> m_original;
    std::unique_ptr<Method> m_classic, m_compact;
    mutable Memo<Settings::Values, std::optional<double>> m_estimates;
    std::unique_ptr<PartsEncoder> m_parts;
};

} // namespace lmc::lightmap
