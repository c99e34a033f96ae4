#include "codec/btf/mlvq.h"

#include "codec/btf/matcher.h"
#include "codec/compute/parallel.h"
#include "codec/container/container.h"
#include "codec/core/files.h"
#include "codec/core/text.h"

#include <chrono>

namespace lmc::btf {
namespace {

/// The order cache starts anew with each run of texels, so neither threads nor a pause change the result.
constexpr size_t runTexels = 32, lockedRuns = 16;

std::vector<double> numbersOf(const Settings& knobs, const std::string& name, size_t group, const char* example) {
    const std::string text = knobs.text(name);
    std::vector<double> numbers;
    for (size_t start = 0; start <= text.size();) {
        const size_t end = std::min(text.find_first_of(",:", start), text.size()),
                     first = std::min(text.find_first_not_of(' ', start), end);
        numbers.push_back(parseNumber(text.substr(first, end - first)).value_or(0));
        start = end + 1;
    }
    if (numbers.size() % group || std::ranges::min(numbers) <= 0)
        throw Error(Text::tr("%1 is \"%2\", but must be positive numbers such as %3").arg(name, text, example));
    return numbers;
}

double radicalInverse(size_t index, size_t base) {
    double value = 0;
    for (double digit = 1.0 / double(base); index; index /= base, digit /= double(base))
        value += digit * double(index % base);
    return value;
}

struct Visit {
    size_t texel;
    /// Of the threshold; infinite once the codebooks are locked.
    float factor;
};

std::vector<Visit> visitsOf(const BtfShape& shape, const std::vector<double>& stages) {
    std::vector<Visit> visits;
    Bytes taken(shape.texels());
    size_t halton = 0;
    for (size_t stage = 0; stage < stages.size(); stage += 2) {
        const size_t end =
            std::min(taken.size(),
                     visits.size() + size_t(std::ceil(std::min(stages[stage], 100.0) / 100 * double(taken.size()))));
        for (; visits.size() < end; ++halton) {
            const size_t texel = size_t(radicalInverse(halton, 3) * shape.height) * size_t(shape.width) +
                                 size_t(radicalInverse(halton, 2) * shape.width);
            if (!std::exchange(taken[texel], 1))
                visits.push_back({texel, float(stages[stage + 1])});
        }
    }
    for (size_t texel = 0; texel < taken.size(); ++texel)
        if (!taken[texel])
            visits.push_back({texel, INFINITY});
    return visits;
}

class Quantiser {
public:
    Quantiser(const Btf& btf, const Settings& knobs, std::filesystem::path checkpoint)
        : m_btf(btf), m_resampler(btf.shape()), m_codebooks(btf.shape().channels, size_t(knobs.integer("separation"))),
          m_levels(numbersOf(knobs, "levels", 4, "1,1,1,1")), m_threshold(float(knobs.number("threshold"))),
          m_visits(visitsOf(btf.shape(), numbersOf(knobs, "stages", 2, "1.25:1,4:2"))),
          m_checkpoint(std::move(checkpoint)), m_identity(knobs) {
        m_codebooks.texels.resize(btf.shape().texels());
        if (!m_checkpoint.empty()) {
            m_identity.set("input", checksum(btf.bytes()));
            resume();
        }
        for (size_t book = 0; book < m_codebooks.books.size(); ++book)
            m_matchers.emplace_back(m_codebooks.books[book]).update(m_codebooks, book);
    }

    Codebooks run(const Progress& progress) {
        using Clock = std::chrono::steady_clock;
        const auto learning =
            size_t(std::ranges::count_if(m_visits, [](const Visit& visit) { return std::isfinite(visit.factor); }));
        const auto effort = [&](size_t visits) { return double(visits + 20 * std::min(visits, learning)); };
        for (auto saved = Clock::now(); m_done < m_visits.size();) {
            if (m_done < learning)
                learn(std::min(m_done + runTexels, learning));
            else
                lookUp(std::min(m_done + runTexels * lockedRuns, m_visits.size()));
            if (progress.cancelled() || Clock::now() - saved > std::chrono::seconds(5)) {
                save();
                saved = Clock::now();
            }
            progress.report(effort(m_done) / effort(m_visits.size()));
        }
        if (!m_checkpoint.empty())
            std::filesystem::remove(m_checkpoint);
        return std::move(m_codebooks);
    }

private:
    std::vector<float> slicesOf(size_t visit) const {
        std::vector<float> planes(m_btf.shape().channels * m_btf.shape().images());
        m_btf.readTexel(m_visits[visit].texel, planes.data());
        return m_resampler.resample(planes);
    }

    /// Each texel may use what the one before it added, so only the resampling is shared out.
    void learn(size_t end) {
        std::vector<std::vector<float>> slices(end - m_done);
        parallelFor(slices.size(), [&](size_t i) { slices[i] = slicesOf(m_done + i); });
        m_recent.assign(m_matchers.size(), {});
        for (std::vector<float>& texel : slices) {
            const Visit& visit = m_visits[m_done++];
            m_codebooks.texels[visit.texel] = findOrAdd(0, std::move(texel), m_threshold * visit.factor);
        }
    }

    void lookUp(size_t end) {
        parallelFor((end - m_done + runTexels - 1) / runTexels, [&](size_t run) {
            Matcher::Recent recent;
            for (size_t visit = m_done + run * runTexels; visit < std::min(end, m_done + (run + 1) * runTexels);
                 ++visit) {
                const Matcher::Query query = m_matchers[0].queryOf(slicesOf(visit));
                m_codebooks.texels[m_visits[visit].texel] = {m_matchers[0].find(query, INFINITY, recent).value_or(0),
                                                             query.scale};
            }
        });
        m_done = end;
    }

    Token findOrAdd(size_t index, std::vector<float> slice, float threshold) {
        Codebook& book = m_codebooks.books[index];
        const Matcher::Query query = m_matchers[index].queryOf(slice);
        if (const auto found =
                m_matchers[index].find(query, threshold * float(m_levels[4 - book.level]), m_recent[index]))
            return {*found, query.scale};
        for (size_t i = 0; book.children.empty() && i < query.values.size(); ++i)
            book.values.push_back(int32_t(std::lround(std::clamp(query.values[i], -1e4f, 1e4f) * leafSteps)));
        for (size_t part = 0; part < book.children.size(); ++part) {
            const Codebook& child = m_codebooks.books[book.children[part]];
            std::vector<float> piece;
            for (size_t channel = 0; channel < child.channels; ++channel) {
                const size_t start = (child.firstChannel - book.firstChannel + channel) * sliceSize(book.level) +
                                     (book.separates() ? 0 : part * sliceSize(child.level));
                piece.insert(piece.end(), &slice[start], &slice[start] + sliceSize(child.level));
            }
            const Token token = findOrAdd(book.children[part], std::move(piece), threshold);
            book.tokens.push_back({token.index, token.scale - query.scale});
        }
        m_matchers[index].update(m_codebooks, index);
        return {uint32_t(book.entries() - 1), query.scale};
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
        if (!std::filesystem::exists(m_checkpoint))
            return;
        const Container file = Container::load(m_checkpoint);
        file.require("BTFS", {"DONE", "MLVQ"});
        if (file.settings() != m_identity)
            return;
        aboutFile(m_checkpoint, [&] {
            m_done = ByteReader(file.read("DONE")).getVarint(m_visits.size());
            m_codebooks = readCodebooks(file.read("MLVQ"), m_btf.shape());
        });
    }

    const Btf& m_btf;
    Resampler m_resampler;
    Codebooks m_codebooks;
    std::vector<double> m_levels;
    float m_threshold;
    std::vector<Visit> m_visits;
    std::filesystem::path m_checkpoint;
    Settings m_identity;
    std::vector<Matcher> m_matchers;
    std::vector<Matcher::Recent> m_recent;
    size_t m_done = 0;
};

} // namespace

Declarations mlvqSettings() {
    using enum Setting::Type;
    constexpr auto advanced = Setting::Group::Advanced;
    return {
        {.name = "threshold",
         .label = Text::tr("Likeness threshold"),
         .help = Text::tr("How far below 1 the SSIM of two slices may be for one to stand for both. Lower is truer, "
                          "slower and larger."),
         .fallback = "0.02",
         .least = 0.001,
         .most = 0.5,
         .logarithmic = true,
         .method = "mlvq"},
        {.name = "separation",
         .label = Text::tr("Part colour at level"),
         .help = Text::tr("From slices of this many dimensions down, luminance and chroma have codebooks of their own. "
                          "The best depends on the material."),
         .type = Integer,
         .fallback = "2",
         .least = 1,
         .most = 4,
         .method = "mlvq"},
        {.name = "stages",
         .label = Text::tr("Stages"),
         .help = Text::tr("For each stage that fills the codebooks, its percent of the texels and its factor of the "
                          "threshold. More texels are truer, slower and larger."),
         .type = String,
         .group = advanced,
         .fallback = "1.25:1,4:2",
         .method = "mlvq"},
        {.name = "levels",
         .label = Text::tr("Level factors"),
         .help = Text::tr("Factors of the threshold for the 4D, 3D, 2D and 1D codebooks. Higher makes that codebook "
                          "smaller and coarser."),
         .type = String,
         .group = advanced,
         .fallback = "1,1,1,1",
         .method = "mlvq"},
    };
}

Codebooks quantiseBtf(const Btf& btf, const Settings& knobs, const std::filesystem::path& checkpoint,
                      const Progress& progress) {
    return Quantiser(btf, knobs, checkpoint).run(progress);
}

} // namespace lmc::btf
