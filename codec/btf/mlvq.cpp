#include "codec/btf/mlvq.h"

#include "codec/btf/learner.h"
#include "codec/btf/look_up.h"
#include "codec/compute/parallel.h"
#include "codec/container/container.h"
#include "codec/core/files.h"

#include <chrono>

namespace lmc::btf {
namespace {

/// Texels. They give a device thousands of slices at the lower levels. A larger batch searches more slices in vain,
/// whose parents then match an entry of the same batch.
constexpr size_t learningBatch = 32;
/// The texels to which the keys are fitted: a few times the coordinates of a key.
constexpr size_t keyTexels = 96;
/// Saving codes all codebooks, so it must be rare; and an interruption loses no more work than this.
constexpr std::chrono::seconds checkpointInterval(5);

double radicalInverse(size_t index, size_t base) {
    double value = 0;
    for (double digit = 1.0 / double(base); index; index /= base, digit /= double(base))
        value += digit * double(index % base);
    return value;
}

/// The texels that fill the codebooks, in their order.
struct Visits {
    std::vector<size_t> texels;
    std::vector<float> thresholds;
};

Visits visitsOf(const BtfShape& shape, const MlvqOptions& options) {
    Visits visits;
    Bytes taken(shape.texels());
    size_t halton = 0;
    for (const auto& [percent, factor] : options.stages) {
        const auto count = size_t(std::ceil(std::min(percent, 100.0) / 100 * double(taken.size())));
        const size_t end = std::min(taken.size(), visits.texels.size() + std::max<size_t>(count, 1));
        for (; visits.texels.size() < end; ++halton) {
            const size_t texel = size_t(radicalInverse(halton, 3) * shape.height) * size_t(shape.width) +
                                 size_t(radicalInverse(halton, 2) * shape.width);
            if (!std::exchange(taken[texel], 1))
                visits.texels.push_back(texel);
        }
        visits.thresholds.resize(end, float(options.threshold * factor));
    }
    return visits;
}

class Quantiser {
public:
    Quantiser(const BtfImages& material, const BtfOptions& options, std::filesystem::path checkpoint,
              const Progress& progress)
        : m_shape(material.shape()), m_options(options.mlvq), m_resampler(m_shape),
          m_codebooks(m_shape.channels, m_options.separation), m_visits(visitsOf(m_shape, m_options)),
          m_visited(m_shape.withTexels(m_visits.texels.size())), m_probes(probeShape()),
          m_checkpoint(std::move(checkpoint)), m_identity(options.text()) {
        const std::vector<size_t> probed = probeImages(m_shape);
        parallelFor(m_shape.images(), progress, [&](size_t image) {
            Bytes room;
            const ByteView stored = material.stored(image, room);
            m_visited.setTexels(image, stored, m_visits.texels);
            if (const auto probe = std::ranges::lower_bound(probed, image); probe != probed.end() && *probe == image)
                m_probes.setImage(size_t(probe - probed.begin()), stored);
        });
        m_codebooks.texels.resize(m_shape.texels());
        if (!m_checkpoint.empty())
            resume();
    }

    Codebooks run(Searcher& searcher, const Progress& learning, const Progress& lookingUp) {
        using Clock = std::chrono::steady_clock;
        const size_t visits = m_visits.texels.size();
        Learner learner(m_codebooks, m_options.levelFactors, resampled(0, keyTexels), searcher);
        try {
            for (auto saved = Clock::now(); m_done < visits;) {
                learner.learn(resampled(m_done, learningBatch));
                m_done = std::min(m_done + learningBatch, visits);
                if (Clock::now() - saved > checkpointInterval) {
                    save();
                    saved = Clock::now();
                }
                learning.report(double(m_done) / double(visits));
            }
            m_codebooks.texels = lookUpTexels(m_codebooks, m_shape, m_probes, searcher, lookingUp);
        } catch (const Cancelled&) {
            save();
            throw;
        }
        if (!m_checkpoint.empty())
            std::filesystem::remove(m_checkpoint);
        return std::move(m_codebooks);
    }

private:
    BtfShape probeShape() const {
        BtfShape shape = m_shape;
        shape.views.resize(1);
        shape.lights.resize(probeImages(m_shape).size());
        return shape;
    }

    std::vector<Learner::Texel> resampled(size_t first, size_t most) const {
        std::vector<Learner::Texel> texels(std::min(most, m_visits.texels.size() - first));
        parallelFor(texels.size(), [&](size_t i) {
            std::vector<float> planes(m_shape.channels * m_shape.images());
            m_visited.readTexel(first + i, planes.data());
            texels[i] = {m_resampler.resample(planes), m_visits.thresholds[first + i]};
        });
        return texels;
    }

    void save() const {
        if (m_checkpoint.empty())
            return;
        ByteWriter done;
        done.putVarint(m_done);
        ContainerWriter file("BTFS", m_identity);
        file.add("DONE", done.take());
        file.add("MLVQ", writeCodebooks(m_codebooks));
        writeFile(m_checkpoint, file.finish());
    }

    /// A checkpoint of another run is replaced. Any other file is refused, so that it is not overwritten.
    void resume() {
        std::string input = std::to_string(m_shape.width) + "x" + std::to_string(m_shape.height) + "x" +
                            std::to_string(m_shape.channels) + (m_shape.hdr ? " hdr" : "");
        for (const auto* directions : {&m_shape.views, &m_shape.lights})
            for (const Direction& direction : *directions)
                input += " " + std::to_string(direction.theta) + "/" + std::to_string(direction.phi);
        m_identity.set("shape", checksum(asBytes(input)));
        m_identity.set("input", checksum(m_visited.bytes()));
        if (!std::filesystem::exists(m_checkpoint))
            return;
        const Container file = Container::load(m_checkpoint);
        file.require("BTFS", {"DONE", "MLVQ"});
        if (file.settings() != m_identity)
            return;
        aboutFile(m_checkpoint, [&] {
            m_done = ByteReader(file.read("DONE")).getVarint(m_visits.texels.size());
            m_codebooks = readCodebooks(file.read("MLVQ"), m_shape);
        });
    }

    const BtfShape& m_shape;
    const MlvqOptions& m_options;
    Resampler m_resampler;
    Codebooks m_codebooks;
    Visits m_visits;
    /// Every image of the visited texels, and every texel of the probe images.
    Btf m_visited, m_probes;
    std::filesystem::path m_checkpoint;
    Settings m_identity;
    size_t m_done = 0;
};

} // namespace

Codebooks quantiseBtf(const BtfImages& material, const BtfOptions& options, const std::filesystem::path& checkpoint,
                      Searcher& searcher, const Progress& progress) {
    return Quantiser(material, options, checkpoint, progress.part(0, 0.3))
        .run(searcher, progress.part(0.3, 0.9), progress.part(0.9, 1));
}

} // namespace lmc::btf
