#include "codec/btf/matcher.h"

#include <numeric>

namespace lmc::btf {

/// SSIM's constant for the structure term.
constexpr float ssimFloor = 0.03f * 0.03f;
/// A darker slice is taken for this bright, so that its noise is not scaled up.
constexpr float darkestSlice = 1 / 256.f;
/// A key's steps for an RMS of 1. With luminance a slice has a mean of 1, and highlights may lift its RMS to 8. Chroma
/// stays below 1, and is matched more finely.
constexpr float luminanceKeySteps = longestKey / 8, chromaKeySteps = longestKey;

Slice partOf(Slice slice, const Codebook& book, size_t part) {
    return slice + part * (book.separates() ? sliceSize(4) : sliceSize(book.level - 1));
}

static float sumOfSamples(const float* values, size_t count) {
    static const std::vector<float> ones(sliceSize(4), 1);
    return dot(values, ones.data(), count);
}

static float* roomOfThisThread(size_t size) {
    thread_local std::vector<float> room;
    room.resize(std::max(room.size(), size));
    return room.data();
}

Matcher::Matcher(const Codebooks& codebooks, size_t book, const std::vector<Slice>& examples)
    : m_codebooks(codebooks), m_book(book), m_samples(sliceSize(codebooks.books[book].level)),
      m_keyMaker(keyMakerFor(examples)), m_keys(m_keyMaker.length()) {
    update();
}

KeyMaker Matcher::keyMakerFor(const std::vector<Slice>& examples) const {
    Matrix rows(examples.size(), book().size());
    for (size_t i = 0; i < examples.size(); ++i)
        addScaled(rows[i], scaleFactor(-scaleOf(examples[i])), gathered(examples[i]), rows.columns());
    return {std::move(rows), (book().scales() ? luminanceKeySteps : chromaKeySteps) / std::sqrt(float(m_samples))};
}

int Matcher::scaleOf(Slice slice) const {
    if (!book().scales())
        return 0;
    const float mean = std::max(sumOfSamples(slice, m_samples) / float(m_samples), darkestSlice);
    return std::min(int(std::lround(scaleSteps * std::log2(mean))), maxScale);
}

const float* Matcher::gathered(Slice slice) const {
    if (book().channels == 1 || book().level == 4)
        return slice;
    float* values = roomOfThisThread(book().size());
    for (size_t channel = 0; channel < book().channels; ++channel)
        std::copy_n(slice + channel * sliceSize(4), m_samples, values + channel * m_samples);
    return values;
}

const float* Matcher::rebuilt(size_t entry, int scale) const {
    float* values = roomOfThisThread(book().size());
    m_codebooks.expand(m_book, uint32_t(entry), scaleFactor(scale), values, m_samples);
    return values;
}

float Matcher::varianceOf(const float* values) const {
    float variance = dot(values, values, book().size()) / float(m_samples);
    for (size_t channel = 0; channel < book().channels; ++channel) {
        const float mean = sumOfSamples(values + channel * m_samples, m_samples) / float(m_samples);
        variance -= mean * mean;
    }
    return std::max(variance, 0.f);
}

Matcher::Query Matcher::queryOf(Slice slice, float limit, int16_t* key) const {
    const int scale = scaleOf(slice);
    const float* values = gathered(slice);
    m_keyMaker.make(values, scaleFactor(-scale), key);
    return {slice, scale, varianceOf(values), std::nullopt, limit};
}

// With equal means, 1 − SSIM is the mean squared difference over the sum of the variances and the constant.
void Matcher::compare(Query& query, const int16_t* key, const Shortlist& shortlist) const {
    std::array<std::pair<int32_t, int32_t>, Shortlist::lanes> candidates;
    for (size_t lane = 0; lane < candidates.size(); ++lane)
        candidates[lane] = {shortlist.scores[lane], shortlist.entries[lane]};
    std::ranges::sort(candidates);
    // Less what rounding adds to a distance, with room to spare.
    const int32_t ownSquare = std::inner_product(key, key + m_keys.length(), key, -int32_t(m_keys.length()));
    const float gain = scaleFactor(2 * query.scale), keyToValues = gain / (m_keyMaker.unit() * m_keyMaker.unit());
    for (const auto& [score, entry] : candidates) {
        if (score == Shortlist::none)
            return;
        const float norm = float(m_samples) * (query.variance + gain * m_variances[size_t(entry)] + ssimFloor);
        if (float(score + ownSquare) * keyToValues >= query.unlikeness * norm)
            continue;
        const float* values = rebuilt(size_t(entry), query.scale);
        float distance = 0;
        for (size_t channel = 0; channel < book().channels; ++channel)
            distance += squaredDistance(query.slice + channel * sliceSize(4), values + channel * m_samples, m_samples);
        if (distance < query.unlikeness * norm) {
            query.unlikeness = distance / norm;
            query.match = uint32_t(entry);
        }
    }
}

void Matcher::update() {
    std::vector<int16_t> key(m_keys.length());
    while (m_keys.entries() < book().entries()) {
        const float* values = rebuilt(m_keys.entries(), 0);
        m_variances.push_back(varianceOf(values));
        m_keyMaker.make(values, 1, key.data());
        m_keys.add(key);
    }
}

} // namespace lmc::btf
