// Which times of day a stream's three textures hold, and how they are blended. It knows nothing of texels.
#pragma once

#include "../lightmap/sources.h"

namespace lmc::rt {

/// A *stop* is a frame at which some leaf has a key, so a blend of two neighbouring stops is exact.
class Schedule {
public:
    static constexpr int none = -1;

    /// False if memory runs out.
    bool open(const PageSource& source);
    /// Forgets what the textures hold.
    void reset();

    /// Once for each frame of the game. It may give up the fill, if the clock has left that behind.
    void advance(double hours, bool fillsAtOnce);
    /// Instead of advance(): between two bakes, which are the frames of the day and any numbers after those.
    void fade(const Blend& bakes);
    /// Starts the next fill, if one is worth making. `inPlace` lets it replace a picture that a jump has outdated.
    void startFill(bool inPlace);
    void finishFill();
    /// Forgets the textures that a fade has no use for, and returns the others as bits.
    uint32_t trim();

    /// The texture that is being filled, or none.
    int filling() const { return m_filling; }
    int fillBake() const { return m_textures[m_filling].bake; }
    /// Without the pages left.
    const lmc_view& view() const { return m_view; }

private:
    struct Texture {
        /// A fade may ask for a bake that is no stop, which the clock has no use for.
        int bake = none, stop = none;
        bool whole = false;

        bool holdsStop() const { return whole && stop != none; }
    };

    double hoursOf(int stop) const { return m_day.hours[m_stops[size_t(stop)]]; }
    /// The stop that many after it, or none past an end of the day.
    int neighbour(int stop, int steps) const;
    /// The hours from the clock to a stop, going forwards (1) or backwards (−1).
    double distance(int stop, int direction) const;
    double distance(int stop) const { return std::min(distance(stop, 1), distance(stop, -1)); }
    bool isBesideSwitch(int stop) const;
    /// How far the clock moves during one fill.
    double hoursPerFill() const { return std::abs(m_speed) * std::max(m_lastFillFrames, m_fillFrames); }
    double reach() const;

    /// These three give a whole texture, or none.
    int holding(int stop) const { return holdingBake(m_stops[size_t(stop)]); }
    int holdingBake(int bake) const;
    int nearest(int direction) const;
    bool isShown(int texture) const { return m_hasShown && (texture == m_view.first || texture == m_view.second); }
    int wantedStop() const;
    int stopAhead() const;
    int skipFrom(int stop, double hours) const;
    int freeTexture() const;
    int wantedOfFade() const;
    void show(int first, int second, float fraction, lmc_stream_state state);
    void chooseView();
    void chooseFadeView();

    Day m_day;
    Array<int> m_stops;
    Texture m_textures[LMC_STREAM_TEXTURES];
    lmc_view m_view{};
    bool m_hasShown = false, m_outdated = false;
    /// The hours that the view spans if it blends across stops, and else 0.
    double m_bridged = 0;

    /// At most one of the two.
    bool m_hasClock = false, m_isFading = false;
    Blend m_fade;
    double m_hours = 0;
    Blend m_blend;
    /// In hours for each frame of the game: the last three moves, and their median, which a jump does not change.
    double m_moves[3] = {}, m_speed = 0;
    int m_direction = 1;

    int m_filling = none;
    /// How many frames began during this fill, and during the last.
    double m_fillFrames = 0, m_lastFillFrames = 0;
    bool m_gaveUpLast = false;
};

} // namespace lmc::rt
