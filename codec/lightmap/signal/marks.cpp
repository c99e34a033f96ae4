#include "codec/lightmap/signal/marks.h"

namespace lmc::lightmap {

using paged::Coded;
using paged::Core;
using paged::Lit;

Marks::Marks(const LeafLight& light, const OuterRing& ring) : marks(light.grid.size()) {
    const LayerSurvey& survey = light.signal.survey;
    const Bytes& covered = light.signal.original.surveys[0].covered;
    const Bytes& core = covered.empty() || !light.signal.common.isPicture ? survey.lit : covered;
    for (int y = 0; y < light.rect.height; ++y) {
        for (int x = 0; x < light.rect.width; ++x) {
            const size_t at = survey.at(light.rect.x + x, light.rect.y + y);
            marks[size_t(light.grid.at(x, y))] = (core[at] ? Core : 0) | (!survey.lit[at] ? 0
                                                                          : core[at]      ? Lit | Coded
                                                                                          : Lit);
        }
    }
    findFills(light);
    if (usedFills == 0 && ring.columns.empty())
        return;
    // Coding one texel changes what its neighbours are filled from, which seldom goes on for long.
    constexpr int mostRounds = 8;
    const Matrix days = light.values.transposed();
    for (int round = 1; codeMisfits(light, ring, days); ++round) {
        for (size_t column = 0; round == mostRounds && column < light.cells.size(); ++column)
            marks[size_t(light.grid.at(light.cells[column]))] |= light.counts[column] > 0 ? Coded : 0;
        findFills(light);
    }
}

/// What no coded texel can reach is coded itself.
void Marks::findFills(const LeafLight& light) {
    fills.resize(light.cells.size());
    fills.resize(paged::findFills(light.grid, marks.data(), fills.data(), threadScratch<paged::ShapeScratch>()));
    Bytes filled(marks.size());
    usedFills = 0;
    for (size_t i = 0; i < fills.size(); ++i) {
        filled[size_t(light.grid.at(fills[i].cell))] = 1;
        usedFills = light.counts[light.columnOf(fills[i].cell)] > 0 ? i + 1 : usedFills;
    }
    bool added = false;
    for (size_t at = 0; at < marks.size(); ++at) {
        if (marks[at] == Lit && !filled[at]) {
            marks[at] |= Coded;
            added = true;
        }
    }
    if (added)
        findFills(light);
}

bool Marks::codeMisfits(const LeafLight& light, const OuterRing& ring, const Matrix& days) {
    const Signal& signal = light.signal;
    // The share of its allowed noise that a texel may lose to being filled.
    constexpr float share = 0.25f;
    Matrix filled = days;
    bool any = false;
    for (const paged::Fill& fill : fills) {
        const uint32_t column = light.columnOf(fill.cell);
        float* day = filled[column];
        std::fill_n(day, filled.stride(), 0.f);
        for (int side = 0; side < 8; ++side)
            if (const auto [dx, dy] = paged::fillOffsets[side]; fill.sources >> side & 1)
                addScaled(day, (side < 4 ? 2.f : 1.f) / float(fill.weight),
                          filled[light.columns[size_t(light.grid.at(fill.cell.x + dx, fill.cell.y + dy))]],
                          filled.stride());
        const float* ofRing = light.counts[column] > 0 ? nullptr : ring.allowedAt(column);
        bool fits = true;
        for (size_t frame = 0; fits && (ofRing || light.counts[column] > 0) && frame < signal.frames(); ++frame) {
            float square = 0, noise = 0;
            for (size_t i = frame * signal.planes(); i < (frame + 1) * signal.planes(); ++i) {
                square += days[column][i] * days[column][i];
                noise += (days[column][i] - day[i]) * (days[column][i] - day[i]);
            }
            // A hot texel is put right only after its neighbours have been filled.
            const float warm = signal.survey.light[frame].hot / 16;
            fits = ofRing ? noise <= ofRing[frame]
                          : noise <= share * signal.nominalNoise(frame, square) && square < warm * warm;
        }
        if (!fits) {
            marks[size_t(light.grid.at(fill.cell))] |= Coded;
            std::copy_n(days[column], days.stride(), day);
            any = true;
        }
    }
    return any;
}

} // namespace lmc::lightmap
