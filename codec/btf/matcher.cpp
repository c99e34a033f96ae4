#include "codec/btf/matcher.h"

#include "codec/core/limits.h"

#include <numeric>

namespace lmc::btf {

constexpr size_t blockEntries = 256, recentEntries = 6, closeLooks = 6;
/// SSIM's constant for the structure term.
constexpr float ssimFloor = 0.03f * 0.03f, darkest = 1 / 256.f;

Matcher::Matcher(const Codebook& book)
    : m_size(book.size()), m_samples(sliceSize(book.level)), m_scales(book.scales()) {
    const size_t count = std::min(m_size, std::array<size_t, 5>{0, 40, 40, 128, 384}[book.level]);
    size_t stride = m_size * 618 / 1000;
    while (std::gcd(stride, m_size) != 1)
        ++stride;
    for (size_t i = 0; i < count; ++i)
        m_probes.push_back(i * stride % m_size);
}

float Matcher::varianceOf(const std::vector<float>& values) const {
    float variance = 0;
    for (size_t start = 0; start < m_size; start += m_samples) {
        const float mean = std::accumulate(&values[start], &values[start] + m_samples, 0.f) / float(m_samples);
        variance += dot(&values[start], &values[start], m_samples) / float(m_samples) - mean * mean;
    }
    return std::max(variance, 0.f);
}

Matcher::Query Matcher::queryOf(std::vector<float> slice) const {
    Query query{std::move(slice)};
    if (m_scales) {
        const float mean =
            std::accumulate(query.values.data(), query.values.data() + m_samples, 0.f) / float(m_samples);
        query.scale = std::min(int(std::lround(scaleSteps * std::log2(std::max(mean, darkest)))), maxScale);
        const float factor = scaleFactor(-query.scale);
        for (float& value : query.values)
            value *= factor;
    }
    query.variance = varianceOf(query.values);
    return query;
}

float Matcher::distanceUpTo(const Query& query, size_t entry, float bound) const {
    constexpr size_t run = 512;
    float sum = 0;
    for (size_t start = 0; start < m_size && sum < bound; start += run)
        sum += squaredDistance(&query.values[start], &m_entries[entry][start], std::min(run, m_size - start));
    return sum;
}

// With equal means, 1 − SSIM is the mean squared difference over the sum of the variances and the constant.
std::optional<uint32_t> Matcher::find(const Query& query, float limit, Recent& recent) const {
    const float own = query.variance + ssimFloor * scaleFactor(-2 * query.scale);
    std::optional<uint32_t> best;
    const auto compare = [&](uint32_t entry) {
        const float norm = float(m_samples) * (own + m_variances[entry]);
        if (const float unlikeness = distanceUpTo(query, entry, limit * norm) / norm; unlikeness < limit) {
            limit = unlikeness;
            best = entry;
        }
    };
    std::ranges::for_each(recent, compare);

    Matrix probes(1, m_probes.size());
    std::ranges::transform(m_probes, probes[0], [&](size_t place) { return query.values[place]; });
    const float energy = dot(probes[0], probes[0], m_probes.size());
    const float cutOff = 1.4f * limit * float(m_samples * m_probes.size()) / float(m_size);
    std::vector<std::pair<float, uint32_t>> promising;
    for (size_t first = 0; first < m_entries.size(); first += blockEntries) {
        const Matrix products = product(probes, m_probeBlocks[first / blockEntries]);
        for (size_t entry = first; entry < std::min(first + blockEntries, m_entries.size()); ++entry)
            if (const float distance = energy + m_probeEnergies[entry] - 2 * products[0][entry - first];
                distance < cutOff * (own + m_variances[entry]))
                promising.emplace_back(distance / (own + m_variances[entry]), uint32_t(entry));
    }
    const auto looked = promising.begin() + std::ptrdiff_t(std::min(closeLooks, promising.size()));
    std::ranges::partial_sort(promising, looked);
    std::for_each(promising.begin(), looked, [&](const auto& candidate) { compare(candidate.second); });

    if (best) {
        std::erase(recent, *best);
        recent.insert(recent.begin(), *best);
        recent.resize(std::min(recent.size(), recentEntries));
    }
    return best;
}

void Matcher::update(const Codebooks& codebooks, size_t book) {
    for (size_t entry = m_entries.size(); entry < codebooks.books[book].entries(); ++entry) {
        if (entry % blockEntries == 0) {
            requireMemory(4.0 * double(blockEntries * m_size));
            m_probeBlocks.emplace_back(m_probes.size(), blockEntries);
        }
        std::vector<float>& values = m_entries.emplace_back(m_size);
        codebooks.expand(book, uint32_t(entry), 1, values.data(), m_samples);
        m_variances.push_back(varianceOf(values));
        float energy = 0;
        for (size_t i = 0; i < m_probes.size(); ++i) {
            m_probeBlocks.back()[i][entry % blockEntries] = values[m_probes[i]];
            energy += values[m_probes[i]] * values[m_probes[i]];
        }
        m_probeEnergies.push_back(energy);
    }
}

} // namespace lmc::btf
