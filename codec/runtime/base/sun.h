#pragma once

#include "day.h"

namespace lmc::rt {

/// The sun at one time. Files hold these numbers in this order.
struct Sun {
    /// Towards the sun, in the mesh's axes, with a length of 1.
    float direction[3] = {0, 1, 0};
    /// What a white matte surface that faces it reflects, in the bakes' units.
    float colour[3] = {};
    /// Its angular diameter.
    float degrees = 0;

    bool shines() const { return colour[0] > 0 || colour[1] > 0 || colour[2] > 0; }

    static Sun between(const Sun& first, const Sun& second, float fraction) {
        const auto mix = [&](float a, float b) { return a * (1 - fraction) + b * fraction; };
        Sun sun{.degrees = mix(first.degrees, second.degrees)};
        float square = 0;
        for (int axis = 0; axis < 3; ++axis) {
            sun.colour[axis] = mix(first.colour[axis], second.colour[axis]);
            sun.direction[axis] = mix(first.direction[axis], second.direction[axis]);
            square += sun.direction[axis] * sun.direction[axis];
        }
        // Opposite directions have none between them.
        for (int axis = 0; axis < 3; ++axis)
            sun.direction[axis] = square > 1e-12f ? sun.direction[axis] / std::sqrt(square) : first.direction[axis];
        return sun;
    }

    /// Along a track that has a row for each of `times`.
    static Sun at(const Day& times, const Sun* rows, double hours) {
        const Blend blend = times.blend(
            size_t(times.frames), [](size_t row) { return row; }, hours);
        return between(rows[blend.from], rows[blend.to], blend.fraction);
    }
};

} // namespace lmc::rt
