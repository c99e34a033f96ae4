#include "mixed_pages.h"

#include "../texture/texels.h"

namespace lmc::rt {
namespace {

using Use = MixedPages::Use;
using Weighing = MixedPages::Weighing;
using Rgba = float[4];

/// The picture, the irradiance that goes with it, a lamp's irradiance, and a term as it is decoded.
constexpr size_t sumsInScratch = 4;
constexpr int texelsInARun = 64;

void addScaled(const Rgba* texels, int count, const float (&colour)[3], float share, bool starts, Rgba* sums) {
    const Rgba factors = {colour[0], colour[1], colour[2], share};
    for (int x = 0; x < count; ++x)
        for (int c = 0; c < 4; ++c)
            sums[x][c] = starts ? texels[x][c] * factors[c] : sums[x][c] + texels[x][c] * factors[c];
}

void addLamp(const Rgba* texels, int count, const float (&colour)[3], Rgba* sums) {
    for (int x = 0; x < count; ++x) {
        for (int c = 0; c < 3; ++c)
            sums[x][c] += texels[x][c] * colour[c];
        // Where the lamp shines there is no gap, whose alpha is −0.
        if (texels[x][0] != 0 || texels[x][1] != 0 || texels[x][2] != 0)
            sums[x][3] += 0.f;
    }
}

float weightOf(const Rgba& light, Weighing weighing, int channel) {
    if (weighing < Weighing::EachColour)
        return light[int(weighing)];
    if (weighing == Weighing::EachColour && channel < 3)
        return light[channel];
    return 0.2126f * light[0] + 0.7152f * light[1] + 0.0722f * light[2];
}

void averageShares(const Rgba* shares, int count, const Rgba* lamp, Weighing weighing, int channels, Rgba* light,
                   Rgba* sums) {
    for (int x = 0; x < count; ++x) {
        for (int c = 0; c < channels; ++c)
            if (const float own = weightOf(lamp[x], weighing, c); own > 0)
                sums[x][c] += (shares[x][c] - sums[x][c]) * (own / (own + weightOf(light[x], weighing, c)));
        for (int c = 0; c < 3; ++c)
            light[x][c] += lamp[x][c];
    }
}

void store(Rgba* sums, const Surface& texels) {
    constexpr float largestHalf = 65504;
    for (int y = 0; y < texels.height; ++y, sums += texels.width) {
        for (int x = 0; texels.format == Format::Rgba16F && x < texels.width; ++x)
            for (float& channel : sums[x])
                channel = std::clamp(channel, -largestHalf, largestHalf);
        convertTexels(Format::Rgba32F, reinterpret_cast<const uint8_t*>(sums), size_t(texels.width), texels.format,
                      texels.at(0, y));
    }
}

} // namespace

bool MixedPages::open(const PageSource& layer, size_t mostTerms, size_t termScratchBytes, Weighing weighing) {
    PageSource::operator=(layer);
    m_weighing = weighing;
    scratchBytes = Scratch::room(termScratchBytes) + sumsInScratch * Scratch::room(sumBytes());
    return m_terms.reserve(mostTerms);
}

void MixedPages::add(const Term& term) {
    static_cast<void>(m_terms.push(term));
}

bool MixedPages::counts(const Term& term, int page) const {
    if (term.use == Use::Irradiance)
        return std::any_of(m_terms.begin(), m_terms.end(), [&](const Term& other) {
            return other.use == Use::LampIrradiance && !other.source->isBlank(page);
        });
    return term.use == Use::Picture || !(term.use == Use::LampShares ? (&term)[-1] : term).source->isBlank(page);
}

bool MixedPages::isPlain(int page) const {
    return std::count(m_terms[0].colour, m_terms[0].colour + 3, 1.f) == 3 &&
           std::none_of(m_terms.begin() + 1, m_terms.end(), [&](const Term& term) { return counts(term, page); });
}

int MixedPages::partCount(int page) const {
    int count = 0;
    for (const Term& term : m_terms)
        count += counts(term, page) ? term.source->partCount(page) : 0;
    return count;
}

MixedPages::Part MixedPages::partOf(int page, int part) const {
    const auto countsHere = [&](const Term& term) { return counts(term, page); };
    for (const Term* term = m_terms.begin();; term = std::find_if(term + 1, m_terms.end(), countsHere)) {
        const int count = term->source->partCount(page);
        if (part < count)
            return {term, part, part + 1 == count,
                    part + 1 == count && std::none_of(term + 1, m_terms.end(), countsHere)};
        part -= count;
    }
}

size_t MixedPages::effort(int page, int part) const {
    const Part found = m_terms.size() == 1 ? Part{m_terms.begin(), part} : partOf(page, part);
    return found.term->source->effort(page, found.number);
}

Fault MixedPages::decodePart(int page, int part, double, const PageRoom& into) const {
    if (isPlain(page))
        return m_terms[0].source->decodePart(page, part, m_terms[0].hours, into);
    const auto [term, number, endsTerm, endsPage] = partOf(page, part);
    const bool isFirst = term == m_terms.begin();
    const int width = into.texels.width;
    Scratch room(into.scratch);
    const auto takeSums = [&] { return reinterpret_cast<Rgba*>(room.take(sumBytes())); };
    Rgba *picture = takeSums(), *light = takeSums(), *lamp = takeSums();
    Surface decoded = Surface::tight(room.take(sumBytes()), width, into.texels.height, term->source->shape.format);
    decoded.marksGaps = into.texels.marksGaps && term->use == Use::Picture;
    const Fault fault = term->source->decodePart(page, number, term->hours,
                                                 {decoded, room.take(0), isFirst ? into.weights : WeightPlane()});
    if (fault || !endsTerm)
        return fault;

    for (int y = 0; y < decoded.height; ++y) {
        for (int x = 0; x < width; x += texelsInARun) {
            Rgba run[texelsInARun];
            const int count = std::min(texelsInARun, width - x), at = y * width + x;
            convertTexels(decoded.format, decoded.at(x, y), size_t(count), Format::Rgba32F,
                          reinterpret_cast<uint8_t*>(run));
            if (term->use == Use::Picture)
                addScaled(run, count, term->colour, term->share, isFirst, picture + at);
            else if (term->use == Use::LampLight)
                addLamp(run, count, term->colour, picture + at);
            else if (term->use == Use::Irradiance)
                addScaled(run, count, term->colour, 0, term[-1].use == Use::Picture, light + at);
            else if (term->use == Use::LampIrradiance)
                addScaled(run, count, term->colour, 0, true, lamp + at);
            else
                averageShares(run, count, lamp + at, m_weighing, shape.format == Format::Rgba8 ? 4 : 3, light + at,
                              picture + at);
        }
    }
    if (endsPage)
        store(picture, into.texels);
    return {};
}

} // namespace lmc::rt
