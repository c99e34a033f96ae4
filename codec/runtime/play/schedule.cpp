#include "schedule.h"

#include <limits>

namespace lmc::rt {

constexpr double never = std::numeric_limits<double>::infinity();
/// Fills take uneven times, so a fast clock's stops are spaced for a fill this much slower than the last.
constexpr double fillMargin = 1.25;
/// A stop within so many fills' travel of the clock is still of use: one to finish it, one to show it, and their
/// margins.
constexpr double usefulFills = 5;
/// Any further, and ahead and behind could not be told apart in a looping day.
constexpr double mostReach = hoursPerDay / (2 * usefulFills + 2);
/// Two stops this many times closer than the stops around them were baked for a switch, such as 17:59 and 18:00.
constexpr double switchRatio = 4;

bool Schedule::open(const PageSource& source) {
    m_day = source.day;
    for (int frame = 0; frame < m_day.frames; ++frame)
        if (source.isKeyFrame(frame) && !m_stops.push(frame))
            return false;
    return !m_stops.empty() || m_stops.push(0);
}

void Schedule::reset() {
    for (Texture& texture : m_textures)
        texture = {};
    m_view = {};
    m_filling = none;
    m_hasShown = m_outdated = m_gaveUpLast = false;
    m_bridged = m_fillFrames = 0;
}

int Schedule::neighbour(int stop, int steps) const {
    const auto count = int(m_stops.size());
    if (m_day.loops)
        return ((stop + steps) % count + count) % count;
    return stop + steps >= 0 && stop + steps < count ? stop + steps : none;
}

double Schedule::distance(int stop, int direction) const {
    const double hours = direction * (hoursOf(stop) - m_hours);
    return hours >= 0 ? hours : m_day.loops ? hours + hoursPerDay : never;
}

bool Schedule::isBesideSwitch(int stop) const {
    const auto gapAfter = [&](int steps) {
        const int from = neighbour(stop, steps), to = neighbour(stop, steps + 1);
        return from == none || to == none ? never : hoursOf(to) - hoursOf(from) + (to > from ? 0 : hoursPerDay);
    };
    const auto isSwitch = [&](int steps) {
        return switchRatio * gapAfter(steps) < std::min(gapAfter(steps - 1), gapAfter(steps + 1));
    };
    return isSwitch(-1) || isSwitch(0);
}

double Schedule::reach() const {
    return std::min(hoursPerFill(), mostReach);
}

int Schedule::holdingBake(int bake) const {
    for (int texture = 0; texture < LMC_STREAM_TEXTURES; ++texture)
        if (m_textures[texture].whole && m_textures[texture].bake == bake)
            return texture;
    return none;
}

int Schedule::nearest(int direction) const {
    int best = none;
    double least = never;
    for (int texture = 0; texture < LMC_STREAM_TEXTURES; ++texture) {
        if (m_textures[texture].holdsStop() && distance(m_textures[texture].stop, direction) < least) {
            least = distance(m_textures[texture].stop, direction);
            best = texture;
        }
    }
    return best;
}

void Schedule::advance(double hours, bool fillsAtOnce) {
    if (fillsAtOnce) {
        m_fillFrames = m_lastFillFrames = 0;
        m_gaveUpLast = false;
    }
    hours = m_day.loops ? m_day.wrapped(hours) : std::clamp(hours, hoursOf(0), hoursOf(int(m_stops.size()) - 1));
    double move = std::exchange(m_hasClock, true) ? hours - m_hours : 0;
    if (m_day.loops && std::abs(move) > hoursPerDay / 2)
        move -= move > 0 ? hoursPerDay : -hoursPerDay;
    m_moves[2] = std::exchange(m_moves[1], std::exchange(m_moves[0], move));
    m_speed = std::clamp(move, std::min(m_moves[1], m_moves[2]), std::max(m_moves[1], m_moves[2]));
    m_direction = m_speed > 0 ? 1 : m_speed < 0 ? -1 : m_direction;
    m_hours = hours;
    m_blend = m_day.blend({m_stops.data(), m_stops.size()}, hours);
    m_isFading = false;
    if (m_filling != none && m_textures[m_filling].stop == none)
        m_filling = none;

    // Never twice in a row, so that no clock can keep every fill from finishing.
    if (m_filling != none && !m_gaveUpLast) {
        const int stop = m_textures[m_filling].stop, wanted = wantedStop();
        m_gaveUpLast = wanted != none && wanted != stop && stop != int(m_blend.from) && stop != int(m_blend.to) &&
                       distance(stop) > usefulFills * hoursPerFill();
        m_filling = m_gaveUpLast ? none : m_filling;
    }
    m_fillFrames = m_filling == none || fillsAtOnce ? 0 : m_fillFrames + 1;
    chooseView();
}

void Schedule::fade(const Blend& bakes) {
    m_isFading = true;
    m_hasClock = m_gaveUpLast = false;
    m_fade = bakes;
    m_moves[0] = m_moves[1] = m_moves[2] = m_bridged = m_fillFrames = 0;
    if (m_filling != none && fillBake() != int(bakes.from) && fillBake() != int(bakes.to))
        m_filling = none;
    chooseFadeView();
}

int Schedule::wantedOfFade() const {
    const bool fromFirst = m_fade.fraction <= 0.5f;
    for (const size_t bake : {fromFirst ? m_fade.from : m_fade.to, fromFirst ? m_fade.to : m_fade.from})
        if (holdingBake(int(bake)) == none)
            return int(bake);
    return none;
}

int Schedule::wantedStop() const {
    const auto from = int(m_blend.from), to = int(m_blend.to);
    const bool staysBetween = distance(m_direction > 0 ? to : from, m_direction) >= reach();
    if (staysBetween || !m_hasShown) {
        const bool fromFirst = m_blend.fraction <= 0.5f;
        if (holding(fromFirst ? from : to) == none)
            return fromFirst ? from : to;
        if (m_blend.fraction > 0 && holding(fromFirst ? to : from) == none)
            return fromFirst ? to : from;
    }
    return stopAhead();
}

/// The first stop from there on that is `hours` ahead of the clock, unless that is far too far. A switch is never
/// skipped, and nor is it left closer than one fill after the stop.
int Schedule::skipFrom(int stop, double hours) const {
    const auto ahead = [&](int other) { return distance(other, m_direction); };
    for (int further = stop, last = none; further != none;
         last = std::exchange(further, neighbour(further, m_direction))) {
        if (last != none && (ahead(further) <= ahead(last) || ahead(further) > hours + 2 * reach()))
            break;
        if (ahead(stop) < hours && ahead(further) <= hours + reach())
            stop = further;
        if (ahead(further) > reach() && ahead(further) <= ahead(stop) + reach() && isBesideSwitch(further))
            return further;
    }
    return stop;
}

/// The stop after the one that the clock is heading for. A fast clock skips as many as it passes during one fill.
int Schedule::stopAhead() const {
    const auto ahead = [&](int stop) { return distance(stop, m_direction); };
    const auto leading = int(m_direction > 0 ? m_blend.to : m_blend.from);
    const int next = nearest(m_direction), held = next == none ? none : m_textures[next].stop;
    const bool isHeadingFor = held != none && (held == leading || ahead(held) <= usefulFills * reach());
    const double limit = std::max(isHeadingFor ? ahead(held) : 0, reach()) + fillMargin * reach();

    const int first = isHeadingFor ? neighbour(held, m_direction) : leading;
    const int stop = first == none ? none : skipFrom(first, limit);
    if (stop == none || holding(stop) != none)
        return none;
    // One that was filled for the same purpose a moment ago will do.
    for (const Texture& texture : m_textures)
        if (texture.holdsStop() && isHeadingFor && ahead(texture.stop) > ahead(held) &&
            ahead(texture.stop) <= ahead(stop) + reach())
            return none;
    return stop;
}

int Schedule::freeTexture() const {
    int best = none;
    double furthest = -1;
    for (int texture = 0; texture < LMC_STREAM_TEXTURES; ++texture) {
        const int stop = m_textures[texture].stop;
        // A fade takes the first that it can, and so gets by with two.
        const double away = m_isFading || !m_textures[texture].holdsStop()         ? never
                            : stop == int(m_blend.from) || stop == int(m_blend.to) ? 0
                                                                                   : distance(stop, m_direction);
        if (!isShown(texture) && away > furthest) {
            furthest = away;
            best = texture;
        }
    }
    return best;
}

void Schedule::startFill(bool inPlace) {
    int stop = m_hasClock ? wantedStop() : none;
    const int bake = m_isFading ? wantedOfFade() : stop == none ? none : m_stops[size_t(stop)];
    if (bake == none)
        return;
    if (const int* found = std::lower_bound(m_stops.begin(), m_stops.end(), bake);
        found != m_stops.end() && *found == bake)
        stop = int(found - m_stops.begin());
    const bool replaces = inPlace && m_outdated;
    m_filling = !replaces ? freeTexture() : m_view.fraction <= 0.5f ? m_view.first : m_view.second;
    m_textures[m_filling] = {bake, stop, false};
    if (replaces || !m_hasShown)
        m_view = {m_filling, m_filling, 0, m_view.state, 0};
}

void Schedule::finishFill() {
    const int texture = std::exchange(m_filling, none);
    m_textures[texture].whole = true;
    m_lastFillFrames = std::exchange(m_fillFrames, 0);
    m_gaveUpLast = false;
    m_isFading ? chooseFadeView() : chooseView();
    if (!m_hasShown) {
        m_view = {texture, texture, 0, LMC_STREAM_BEHIND, 0};
        m_hasShown = m_outdated = true;
    }
}

uint32_t Schedule::trim() {
    uint32_t kept = 0;
    for (int texture = 0; texture < LMC_STREAM_TEXTURES; ++texture) {
        if (isShown(texture) || texture == m_filling || (!m_isFading && m_textures[texture].whole))
            kept |= 1u << texture;
        else
            m_textures[texture] = {};
    }
    return kept;
}

void Schedule::show(int first, int second, float fraction, lmc_stream_state state) {
    m_view = {first, second, fraction, state, 0};
    m_hasShown = true;
    m_outdated = false;
}

/// It shows whichever of the two bakes it has, so the textures that it does not show are free for the other.
void Schedule::chooseFadeView() {
    const int from = holdingBake(int(m_fade.from)), to = holdingBake(int(m_fade.to)), either = std::max(from, to);
    if (from != none && to != none) {
        show(from, to, m_fade.fraction, LMC_STREAM_EXACT);
    } else if (either != none) {
        show(either, either, 0, m_fade.fraction == (from == none ? 1 : 0) ? LMC_STREAM_EXACT : LMC_STREAM_BEHIND);
    } else if (m_hasShown) {
        m_view.state = LMC_STREAM_BEHIND;
        m_outdated = true;
    }
}

void Schedule::chooseView() {
    const int before = nearest(-1), after = nearest(1);
    const double back = before == none ? never : distance(m_textures[before].stop, -1),
                 forth = after == none ? never : distance(m_textures[after].stop, 1);
    const int closest = back <= forth ? before : after;
    // A bridge that was begun is crossed to its end, even if the clock slows down.
    const double longestBridge = std::max(usefulFills * reach(), std::exchange(m_bridged, 0) * 1.001);
    const int from = holding(int(m_blend.from)), to = m_blend.fraction == 0 ? from : holding(int(m_blend.to));
    if (from != none && to != none) {
        show(from, to, m_blend.fraction, LMC_STREAM_EXACT);
    } else if (before != after && back + forth <= longestBridge) {
        show(before, after, Day::fractionBetween(-back, forth, 0), LMC_STREAM_BEHIND);
        m_bridged = back + forth;
    } else if (from != none || to != none) {
        show(std::max(from, to), std::max(from, to), 0, LMC_STREAM_BEHIND);
    } else if (closest != none && std::min(back, forth) <= usefulFills * hoursPerFill()) {
        show(closest, closest, 0, LMC_STREAM_BEHIND);
    } else if (m_hasShown) {
        // After a jump the old picture stays as it is, since a change to another wrong one would only distract.
        m_view.state = LMC_STREAM_BEHIND;
        m_outdated = true;
    }
}

} // namespace lmc::rt
