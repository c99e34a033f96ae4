// Rate control of a whole file: sizes in, a level of quality out.
#pragma once

#include <optional>
#include <utility>

namespace lmc::lightmap::rate {

/// Finds the highest level, in dB, whose file fits a size. The logarithm of the size is nearly a straight line over the
/// level, so this is the secant method, kept within what has been seen to fit and not to.
class SizeSearch {
public:
    SizeSearch(double bytes, double least, double most, double first);

    /// The one to try next, with four digits.
    double level() const { return m_level; }
    /// Takes an estimate for level(), and tells whether another would help.
    bool followEstimate(double bytes);
    /// Takes the size of the real file, and tells whether to try again.
    bool followFile(double bytes);

private:
    void step(double bytes);

    double m_bytes, m_least, m_most, m_level, m_fits, m_exceeds, m_slope;
    /// The last level, and the logarithm of its size.
    std::optional<std::pair<double, double>> m_last;
    int m_estimates = 0, m_files = 0;
};

} // namespace lmc::lightmap::rate
