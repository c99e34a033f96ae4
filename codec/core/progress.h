#pragma once

#include "codec/core/error.h"

#include <atomic>
#include <functional>
#include <memory>

namespace lmc {

/// A job's line to whoever started it. Copies share one stop flag, and any thread may use them.
class Progress {
public:
    /// `listener` gets the finished share of the whole job, from worker threads and not always in order.
    explicit Progress(std::function<void(double)> listener = {}) : m_shared(std::make_shared<Shared>()) {
        m_shared->listener = std::move(listener);
    }

    void cancel() const { m_shared->cancelled = true; }
    bool cancelled() const { return m_shared->cancelled; }

    /// Throws Cancelled after cancel().
    void check() const {
        if (cancelled())
            throw Cancelled();
    }

    /// Tells that a share of this part is done, and checks.
    void report(double share) const {
        check();
        if (m_shared->listener && m_length > 0)
            m_shared->listener(m_start + m_length * share);
    }

    /// The Progress of a step that spans the shares `from` to `to` of this one.
    Progress part(double from, double to) const {
        Progress step = *this;
        step.m_start = m_start + m_length * from;
        step.m_length = m_length * (to - from);
        return step;
    }

    /// A Progress that can be cancelled with this one but reports nothing.
    Progress silent() const { return part(0, 0); }

private:
    struct Shared {
        std::function<void(double)> listener;
        std::atomic<bool> cancelled = false;
    };
    std::shared_ptr<Shared> m_shared;
    double m_start = 0;
    double m_length = 1;
};

} // namespace lmc
