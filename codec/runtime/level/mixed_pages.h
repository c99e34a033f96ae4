// The finished light of one layer: a fade between two pictures, and lamps on top.
#pragma once

#include "../lightmap/sources.h"

namespace lmc::rt {

class MixedPages final : public PageSource {
public:
    /// Directions, and harmonics that are shares of the irradiance, are not light that adds up. A lamp's are averaged
    /// in by its irradiance against that of all before it, which is exact for harmonics.
    enum class Use : uint8_t {
        /// One of the two ends of the fade, which come first. The first gives the weights for mip levels.
        Picture,
        /// Added to the picture.
        LampLight,
        /// The irradiance that goes with the picture's shares.
        Irradiance,
        /// A lamp's irradiance, and straight after it its shares.
        LampIrradiance,
        LampShares
    };
    /// Which channel of the irradiance counts for a channel of the shares.
    enum class Weighing : uint8_t { Red, Green, Blue, EachColour, Luminance };
    struct Term {
        Use use = Use::Picture;
        /// In the layer's pages.
        const PageSource* source = nullptr;
        double hours = 0;
        float colour[3] = {1, 1, 1};
        /// Of a picture in the fade. Alpha takes this, and not the colour.
        float share = 1;
    };

    /// It takes on the layer's shape and pages. `termScratchBytes` is the most that a term's source needs.
    /// False if memory runs out.
    bool open(const PageSource& layer, size_t mostTerms, size_t termScratchBytes, Weighing weighing);
    /// These two only while nobody decodes.
    void clear() { m_terms.clear(); }
    void add(const Term& term);

    /// The terms have their own times.
    Fault decodePart(int page, int part, double, const PageRoom& into) const override;
    int partCount(int page) const override;
    bool isKeyFrame(int) const override { return false; }
    size_t effort(int page, int part) const override;

private:
    struct Part {
        const Term* term;
        int number;
        bool endsTerm, endsPage;
    };
    bool isPlain(int page) const;
    /// A lamp is left out of the pages that it does not reach.
    bool counts(const Term& term, int page) const;
    Part partOf(int page, int part) const;
    size_t sumBytes() const { return areaOf(pages.box(0)) * unitBytes(Format::Rgba32F); }

    Array<Term> m_terms;
    Weighing m_weighing = Weighing::Luminance;
};

} // namespace lmc::rt
