#pragma once

#include "codec/lightmap/data/clip.h"

#include <QObject>

#include <map>

namespace lmc::studio {

/// What the pictures show beside the clock: a fade between two bakes, and the lamps that are on.
class LightMixer : public QObject {
    Q_OBJECT

public:
    using ClipPointer = std::shared_ptr<const lightmap::Clip>;
    using QObject::QObject;

    /// Between bakes that are numbered as in codec/lightmap/parts/bakes.h.
    struct Fade {
        size_t from = 0, to = 0;
        double fraction = 0;
    };
    /// None while the clock decides.
    const std::optional<Fade>& fade() const { return m_fade; }
    void setFade(const std::optional<Fade>& fade);
    /// Lamps go by their names. Black is off.
    void setLamp(const std::string& name, const Point3& colour);

    bool isOn(const std::string& lamp) const { return m_lamps.contains(lamp); }

    bool showsTheClockAlone() const { return !m_fade && m_lamps.empty(); }
    /// That clip with the fade and the lamps. It is the same object until one of them changes, and decodes nothing
    /// until it is played. Null if it lacks one of the bakes. A preview has no states and no lamps, and takes those of
    /// `lender`.
    ClipPointer mixed(const ClipPointer& clip, const ClipPointer& lender = nullptr) const;
    /// What the game would add. It is black unless the clip has a live sun, which no state has.
    lightmap::Sun liveSun(const lightmap::Clip& clip, double clock) const;
    /// When to play a mixed clip.
    double hoursFor(double clock) const { return m_fade ? m_fade->fraction * lightmap::hoursPerDay : clock; }

signals:
    void changed();

private:
    std::optional<Fade> m_fade;
    std::map<std::string, Point3> m_lamps;
    /// The latest clips, each with its mix.
    mutable std::vector<std::pair<ClipPointer, ClipPointer>> m_mixed;
};

} // namespace lmc::studio
