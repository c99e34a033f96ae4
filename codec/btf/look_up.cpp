#include "codec/btf/look_up.h"

#include "codec/btf/key_maker.h"
#include "codec/compute/parallel.h"
#include "codec/core/limits.h"

#include <numeric>

namespace lmc::btf {
namespace {

/// Of one texel, in all probe images. On the 64×64 sample, twice as many gain 0.01 dB, and take twice the memory.
constexpr size_t probeValues = 1536;
/// Whatever the number of channels.
constexpr size_t leastProbeImages = 128;
/// Texels to which the keys are fitted.
constexpr size_t exampleTexels = 512;
/// One batch fills a graphics card, and its values take 25 MB.
constexpr size_t lookUpBatch = 4096;
/// Neighbouring texels share cache lines in every image.
constexpr size_t texelsPerTask = 64;

float inverseLength(const float* values, size_t count) {
    const float square = dot(values, values, count);
    return square > 0 ? 1 / std::sqrt(square) : 0;
}

/// The onion samples around a measured pair of directions, with their weights.
std::vector<std::pair<size_t, float>> tapsOf(const BtfShape& shape, size_t image) {
    const OnionCorners corners = onionCorners(shape.viewOf(image).vector(), shape.lightOf(image).vector());
    std::vector<std::pair<size_t, float>> taps{{0, 1.f}};
    for (size_t level = 1; level <= 4; ++level)
        for (const auto& [sample, weight] : std::exchange(taps, {}))
            for (const auto& [step, share] : corners[level])
                if (share > negligibleShare)
                    taps.emplace_back(sample + step * sliceSize(level - 1), weight * share);
    return taps;
}

/// A row for each entry of the root, laid out as Btf::readTexel gives a texel of the probes.
Matrix probedEntries(const Codebooks& codebooks, const BtfShape& shape, const Progress& progress) {
    std::vector<std::vector<std::pair<size_t, float>>> taps;
    for (const size_t image : probeImages(shape))
        taps.push_back(tapsOf(shape, image));
    const Codebook& root = codebooks.books[0];
    requireMemory(4.0 * double(root.entries() * shape.channels * taps.size()));
    Matrix entries(root.entries(), shape.channels * taps.size());
    parallelFor(entries.rows(), progress, [&](size_t entry) {
        std::vector<float> slices(root.size());
        codebooks.expand(0, uint32_t(entry), 1, slices.data(), sliceSize(4));
        for (size_t channel = 0; channel < shape.channels; ++channel)
            for (size_t probe = 0; probe < taps.size(); ++probe)
                for (const auto& [sample, weight] : taps[probe])
                    entries[entry][channel * taps.size() + probe] += weight * slices[channel * sliceSize(4) + sample];
    });
    return entries;
}

KeyMaker probeKeyMaker(const Btf& probes) {
    const size_t texels = probes.shape().texels();
    Matrix examples(std::min(texels, exampleTexels), probes.shape().channels * probes.shape().images());
    std::vector<float> values(examples.columns());
    const std::vector<size_t> chosen = spreadOver(texels, examples.rows());
    for (size_t i = 0; i < chosen.size(); ++i) {
        probes.readTexel(chosen[i], values.data());
        addScaled(examples[i], inverseLength(values.data(), values.size()), values.data(), values.size());
    }
    return {std::move(examples), longestKey};
}

/// The entry and the scale that leave the least squared error.
Token bestToken(const float* texel, const Shortlist& shortlist, const Matrix& entries,
                const std::vector<float>& inverseLengths) {
    size_t best = 0;
    float longest = 0;
    for (size_t lane = 0; lane < std::min(Shortlist::lanes, entries.rows()); ++lane) {
        const auto entry = size_t(shortlist.entries[lane]);
        if (const float along = dot(texel, entries[entry], entries.columns()) * inverseLengths[entry]; along > longest)
            std::tie(best, longest) = std::pair(entry, along);
    }
    const float scale = longest > 0 ? scaleSteps * std::log2(longest * inverseLengths[best]) : -maxScale;
    return {uint32_t(best), int32_t(std::lround(std::clamp<float>(scale, -maxScale, maxScale)))};
}

} // namespace

std::vector<size_t> probeImages(const BtfShape& shape) {
    const size_t wanted = std::clamp(probeValues / shape.channels, leastProbeImages, maxDirections);
    return spreadOver(shape.images(), std::min(shape.images(), wanted));
}

std::vector<Token> lookUpTexels(const Codebooks& codebooks, const BtfShape& shape, const Btf& probes,
                                Searcher& searcher, const Progress& progress) {
    const Matrix entries = probedEntries(codebooks, shape, progress.part(0, 0.1));
    const KeyMaker keyMaker = probeKeyMaker(probes);
    const size_t length = keyMaker.length(), size = entries.columns();
    KeyTable table(length);
    std::vector<float> inverseLengths;
    std::vector<int16_t> keys(length);
    for (size_t entry = 0; entry < entries.rows(); ++entry) {
        keyMaker.make(entries[entry], inverseLengths.emplace_back(inverseLength(entries[entry], size)), keys.data());
        table.add(keys);
    }

    std::vector<Token> tokens(shape.texels());
    Matrix batch(std::min(lookUpBatch, tokens.size()), size);
    for (size_t first = 0; first < tokens.size(); first += lookUpBatch) {
        const size_t count = std::min(lookUpBatch, tokens.size() - first);
        const auto forEachTexel = [&](const auto& body) {
            parallelFor((count + texelsPerTask - 1) / texelsPerTask, [&](size_t task) {
                for (size_t i = task * texelsPerTask; i < std::min(count, (task + 1) * texelsPerTask); ++i)
                    body(i);
            });
        };
        keys.resize(count * length);
        forEachTexel([&](size_t i) {
            probes.readTexel(first + i, batch[i]);
            keyMaker.make(batch[i], inverseLength(batch[i], size), &keys[i * length]);
        });
        const std::vector<Shortlist> shortlists = searcher.search(table, keys);
        forEachTexel(
            [&](size_t i) { tokens[first + i] = bestToken(batch[i], shortlists[i], entries, inverseLengths); });
        progress.part(0.1, 1).report(double(first + count) / double(tokens.size()));
    }
    return tokens;
}

} // namespace lmc::btf
