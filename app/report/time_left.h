#pragma once

#include <deque>
#include <optional>
#include <string>

namespace lmc::app {

/// Foretells the end of a job from its recent pace.
class TimeLeft {
public:
    /// `seconds` count from the job's start. Neither they nor `share` may fall.
    void add(double seconds, double share);
    /// Nothing until the job has run for long enough to tell.
    std::optional<double> seconds() const;
    /// "40 s left", rounded as coarsely as it is known; or empty.
    std::string text() const;

private:
    struct Sample {
        double seconds = 0, share = 0;
    };
    std::deque<Sample> m_samples{Sample()};
};

} // namespace lmc::app
