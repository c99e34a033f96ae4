#include "codec/lightmap/rate/size_search.h"

#include "codec/core/text.h"

#include <algorithm>
#include <cmath>

namespace lmc::lightmap::rate {
namespace {

/// The share of the size that is aimed at, since files scatter a little. One that fills `fullEnough` is taken, and
/// each further try asks for a little less.
constexpr double aimedShare = 0.993, fullEnough = 0.984, lessEachTry = 0.005;
/// What a dB adds to the logarithm of the size: usually, and at the least and most that are believed.
constexpr double usualSlope = 0.1, leastSlope = 0.02, mostSlope = 0.3;
/// In dB. Far higher levels take long, and nearer ones than `resolution` are alike.
constexpr double longestRise = 15, resolution = 0.03;
/// Over fewer dB, scatter says more than the slope.
constexpr double leastSpan = 0.4;
/// An estimate is itself further off than a step of this many dB.
constexpr double nearEstimate = 1.5;
constexpr int mostEstimates = 3, mostFiles = 9;

} // namespace

SizeSearch::SizeSearch(double bytes, double least, double most, double first)
    : m_bytes(bytes), m_least(least), m_most(most), m_level(first), m_fits(least - resolution / 3),
      m_exceeds(most + resolution / 3), m_slope(usualSlope) {}

void SizeSearch::step(double bytes) {
    const double size = std::log(std::max(bytes, 1.0));
    if (m_last && std::abs(m_level - m_last->first) > leastSpan)
        m_slope = std::clamp((size - m_last->second) / (m_level - m_last->first), leastSlope, mostSlope);
    m_last = {m_level, size};
    const double next =
        std::clamp(m_level + std::min((std::log(aimedShare * m_bytes) - size) / m_slope, longestRise), m_least, m_most);
    m_level = parseNumber(formatNumber(next > m_fits && next < m_exceeds ? next : (m_fits + m_exceeds) / 2, 4))
                  .value_or(next);
}

bool SizeSearch::followEstimate(double bytes) {
    const double before = m_level;
    step(bytes);
    // The second gives the slope.
    return ++m_estimates < mostEstimates && std::abs(m_level - before) > (m_estimates == 1 ? leastSpan : nearEstimate);
}

bool SizeSearch::followFile(double bytes) {
    // Estimates share an error, so only their slope carries over.
    if (m_files == 0)
        m_last.reset();
    (bytes <= m_bytes ? m_fits : m_exceeds) = m_level;
    if (bytes <= m_bytes && bytes >= m_bytes * (fullEnough - lessEachTry * m_files))
        return false;
    step(bytes);
    return ++m_files < mostFiles && m_exceeds - m_fits > resolution;
}

} // namespace lmc::lightmap::rate
