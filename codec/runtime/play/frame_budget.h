#pragma once

#include "page_queue.h"

namespace lmc::rt {

/// What one frame of the game may spend. Every frame gets one step of decoding and one upload, however small it is.
class FrameBudget {
public:
    FrameBudget() = default;
    /// With 0 seconds, nothing is decoded and only the bytes limit the uploads.
    FrameBudget(double seconds, size_t bytes) : m_start(secondsNow()), m_seconds(seconds), m_bytesLeft(bytes) {}

    static bool isEndless(double seconds, size_t bytes) { return std::isinf(seconds) && bytes == SIZE_MAX; }
    bool waitsForWorkers() const { return std::isinf(m_seconds); }
    bool hasDecoded() const { return m_hasDecoded; }
    size_t bytesLeft() const { return m_bytesLeft; }
    bool hasTimeToUpload() const { return !m_hasGiven || m_seconds == 0 || hasTimeFor(0); }

    /// Does a step of the queue's work, or waits for a worker's. False if this frame must stop.
    bool decode(PageQueue& queue) {
        if (m_seconds == 0 || ((m_hasDecoded || m_hasGiven) && !hasTimeFor(queue.expectedSeconds())))
            return false;
        m_hasDecoded = true;
        if (queue.step())
            return true;
        if (waitsForWorkers())
            queue.waitForWorkers();
        return waitsForWorkers();
    }
    /// False if the upload must wait for the next frame.
    bool spend(const lmc_upload& upload) {
        if (m_hasGiven && upload.bytes > m_bytesLeft)
            return false;
        m_hasGiven = true;
        m_bytesLeft -= m_bytesLeft == SIZE_MAX ? 0 : std::min(m_bytesLeft, upload.bytes);
        return true;
    }

private:
    bool hasTimeFor(double seconds) const { return secondsNow() - m_start + seconds <= m_seconds; }

    double m_start = 0, m_seconds = 0;
    size_t m_bytesLeft = 0;
    bool m_hasDecoded = false, m_hasGiven = false;
};

} // namespace lmc::rt
