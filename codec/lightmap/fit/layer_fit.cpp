#include "codec/lightmap/fit/layer_fit.h"

#include "codec/compute/parallel.h"
#include "codec/lightmap/fit/pilot.h"

namespace lmc::lightmap {
namespace {

/// A layer of up to so many pages is all pilot. A larger one has a pilot of half that.
constexpr size_t mostPilotPages = 24;
/// The symbols of this many pages are kept, and decide the laws.
constexpr size_t trainingPages = 96;
/// Each further round saves under 1% of the size.
constexpr Pilot::Rounds pilotRounds{2, 4};
constexpr int roundsWithPatches = 4, roundsWithout = 2;
/// How far a frame's weight may be steered from the pilot's, as a factor.
constexpr float steeringReach = 4;

/// Pages are fitted once each, in batches. After each batch the weights are steered so that the pages to come will use
/// up the noise that is left. The pilot's pages come last, and take up what that misses.
class LayerFit {
public:
    explicit LayerFit(const Signal& signal)
        : m_signal(signal), m_order(sampleOrder(signal)),
          m_pilotPages(m_order.size() <= mostPilotPages ? m_order.size() : mostPilotPages / 2),
          m_pilot(signal, std::span(m_order).first(m_pilotPages)), m_pages(size_t(signal.pages.count())),
          m_fits(m_order.size(), {{}, PageNoise(signal.frames())}) {}

    FittedLayer run(const Progress& progress) {
        // A pilot page takes about twice as long as any other.
        const double pilotShare =
            2.0 * double(m_pilotPages) / double(std::max<size_t>(m_order.size() + m_pilotPages, 1));
        m_pilot.balance(pilotRounds, progress.part(0, 0.6 * pilotShare));
        m_weights = m_pilot.weights();
        m_typicalWeight = m_pilot.typicalWeight();
        m_leastWeight = m_typicalWeight * std::max(float(m_pilot.pressures().localShare()), 1 / steeringReach);
        for (size_t frame = 0; frame < m_weights.size() && m_pilotPages < m_order.size(); ++frame)
            m_weights[frame] = std::max(m_weights[frame], m_leastWeight);
        const Progress rest = progress.part(0.6 * pilotShare, 1 - 0.4 * pilotShare);
        for (size_t done = m_pilotPages; done < m_order.size();) {
            // Batches are small where little is known, and towards the end.
            const size_t left = m_order.size() - done,
                         count = std::min({left, 2 * done, std::max<size_t>(left / 3, 8), trainingPages});
            const auto share = [&](size_t pages) {
                return double(pages - m_pilotPages) / double(m_order.size() - m_pilotPages);
            };
            std::vector<size_t> batch;
            for (size_t i = done; i < done + count; ++i)
                m_fits[batch.emplace_back(i)].weights = m_weights;
            fitPages(batch, rest.part(share(done), share(done + count)));
            if (done + count >= trainingPages)
                finishPages();
            steer(done, count);
            done += count;
        }
        m_pilot.setWeights(m_weights);
        for (size_t redone = 0;
             !m_pilot.finish(noiseOf(m_pilotPages, m_order.size()), progress.part(1 - 0.4 * pilotShare, 1)) &&
             makeRoom(redone++, progress.silent());) {
        }
        std::vector<PackedPage> pilot = m_pilot.pack();
        for (size_t i = 0; i < pilot.size(); ++i)
            m_pages[size_t(m_order[i])] = std::move(pilot[i]);
        finishPages();
        return {writePagedLayer(m_signal.common, m_signal.pages.side, *m_laws, m_pages), decider()};
    }

private:
    Decider decider() const {
        // Mending patches alone costs far less than this share.
        constexpr double texelsDecide = 0.3;
        const PageFit::Pressures pressures = m_pilot.pressures();
        if (m_signal.goal.texel > 0 && pressures.repairs > texelsDecide * pressures.terms)
            return Decider::TexelLimit;
        return pressures.localShare() > 0.5 ? Decider::LocalSnr : Decider::Precision;
    }

    void fitPages(const std::vector<size_t>& places, const Progress& progress) {
        forEachPage(m_signal, places.size(), progress, [&](size_t i) {
            PageFit page(m_signal, m_order[places[i]], m_typicalWeight);
            page.plan(m_typicalWeight, true);
            page.search(m_fits[places[i]].weights, m_signal.goal.local > 0 ? roundsWithPatches : roundsWithout,
                        progress);
            page.settle(progress);
            m_fits[places[i]].noise = page.noise();
            PackedPage& packed = m_pages[size_t(m_order[places[i]])] = page.pack();
            if (m_laws)
                packed.finish(*m_laws);
        });
    }

    void finishPages() {
        if (!m_laws)
            m_laws = lawsFor(m_pages);
        parallelFor(m_pages.size(), [&](size_t page) { m_pages[page].finish(*m_laws); });
    }

    PageNoise noiseOf(size_t first, size_t end) const {
        PageNoise total(m_signal.frames());
        for (size_t i = first; i < end; ++i)
            total += m_fits[i].noise;
        return total;
    }

    void steer(size_t first, size_t count) {
        // A little under all of it, or the pilot would have to pay dearly for the last batch's surprises.
        constexpr double aim = 0.988;
        const PageNoise batch = noiseOf(first, first + count), done = noiseOf(m_pilotPages, first + count);
        if (m_seen.noise.empty())
            m_seen = m_pilot.noise();
        m_seen += batch;
        for (size_t frame = 0; frame < m_weights.size(); ++frame) {
            const double room = aim * Pilot::allowed(m_signal, frame, INFINITY) - done.noise[frame];
            const double expected =
                m_seen.noise[frame] / m_seen.nominal[frame] * (m_signal.nominalNoise(frame) - done.nominal[frame]);
            if (!(expected > 0))
                continue;
            const double load = std::clamp(room > 0 ? expected / room : INFINITY, 0.7, 1.6);
            // A far higher weight would spend much on the last pages, where fitting the noisiest again gains more.
            const float most = steeringReach * std::max(m_pilot.weights()[frame], m_typicalWeight);
            m_weights[frame] =
                std::clamp(Pilot::scaled(m_weights[frame], std::pow(load, 1 / noiseElasticity)), m_leastWeight, most);
            // What was seen would have had this noise at the new weight, unless the patches' limit holds it down.
            m_seen.noise[frame] /= load > 1 ? load : std::sqrt(load);
            // Older batches say less about the present weights.
            m_seen.noise[frame] *= 0.7;
            m_seen.nominal[frame] *= 0.7;
        }
    }

    /// Fits the noisiest pages again, with more weight on the frames that the pilot could not bring in.
    bool makeRoom(size_t attempt, const Progress& progress) {
        constexpr size_t mostAttempts = 8;
        if (m_pilotPages == m_order.size() || attempt >= mostAttempts)
            return false;
        const PageNoise others = noiseOf(m_pilotPages, m_order.size()), own = m_pilot.noise();
        std::set<size_t> places;
        for (size_t frame = 0; frame < m_weights.size(); ++frame) {
            const double allowed = Pilot::allowed(m_signal, frame, others.signal[frame] + own.signal[frame]);
            // A frame that stays over is pressed harder each time.
            const double noise = others.noise[frame] + own.noise[frame], aim = 0.985 - 0.01 * double(attempt * attempt);
            if (allowed > 0 && noise > 0.995 * allowed && others.noise[frame] > 0)
                weighNoisiest(frame, (noise - aim * allowed) / others.noise[frame], places);
        }
        fitPages({places.begin(), places.end()}, progress);
        m_pilot.setWeights(m_weights);
        return true;
    }

    /// Raises a frame's weight in the fewest pages that should take that share of its noise away, and adds their
    /// places.
    void weighNoisiest(size_t frame, double share, std::set<size_t>& places) {
        // Where the patches have a say too, noise answers less to its weight than it does alone.
        constexpr double elasticity = 0.4;
        // A weight above what all pages would need lets a few of them do the work.
        constexpr double overshoot = 2;
        double noise = 0, logWeights = 0;
        for (size_t i = m_pilotPages; i < m_fits.size(); ++i) {
            noise += m_fits[i].noise.noise[frame];
            logWeights += m_fits[i].noise.noise[frame] * std::log(m_fits[i].weights[frame]);
        }
        const double factor = overshoot * std::pow(std::max(1 - share, 0.1), -1 / noiseElasticity);
        const float weight = Pilot::scaled(float(std::exp(logWeights / noise)), factor);
        std::vector<std::pair<double, size_t>> gains;
        for (size_t i = m_pilotPages; i < m_fits.size(); ++i)
            if (const double kept = std::pow(m_fits[i].weights[frame] / weight, elasticity); kept < 1)
                gains.emplace_back((1 - kept) * m_fits[i].noise.noise[frame] / noise, i);
        std::ranges::sort(gains, std::greater());
        for (size_t i = 0; i < gains.size() && share > 0; share -= gains[i++].first) {
            m_fits[gains[i].second].weights[frame] = weight;
            places.insert(gains[i].second);
        }
        m_weights[frame] = std::max(m_weights[frame], weight);
    }

    struct Fit {
        std::vector<float> weights;
        PageNoise noise;
    };

    const Signal& m_signal;
    std::vector<int> m_order;
    size_t m_pilotPages;
    Pilot m_pilot;
    /// By page; and in the order of fitting.
    std::vector<PackedPage> m_pages;
    std::vector<Fit> m_fits;
    std::vector<float> m_weights;
    float m_typicalWeight = 0;
    /// Where the patches decide, a frame may need no weight in the pages so far and have all its light in those to
    /// come, as when the sun sets. A weight that it does not need costs little.
    float m_leastWeight = 0;
    PageNoise m_seen;
    std::optional<SymbolLaws> m_laws;
};

} // namespace

FittedLayer fitLayer(const Signal& signal, const Progress& progress) {
    return LayerFit(signal).run(progress);
}

} // namespace lmc::lightmap
