#include "inverse_dct.h"

#include "../simd/dispatch.h"

namespace lmc::rt::basis {

const float* InverseDct::waves(int size) {
    constexpr double pi = 3.14159265358979323846;
    Array<float>& rows = m_waves[size];
    if (!rows.empty() || !rows.resize(size_t(size) * maxTileSide))
        return rows.data();
    double cosines[4 * maxTileSide];
    for (int i = 0; i < 4 * size; ++i)
        cosines[i] = i % (2 * size) == size ? 0 : std::cos(pi * i / (2 * size));
    for (int k = 0; k < size; ++k)
        for (int x = 0; x < size; ++x)
            rows[size_t(k * maxTileSide + x)] =
                float(std::sqrt((k ? 2.0 : 1.0) / size) * cosines[k * (2 * x + 1) % (4 * size)]);
    return rows.data();
}

/// out = Σ factors[i × step] × row i, for the first `width` values of rows of maxTileSide.
template <int W, class Factor>
LMC_INLINE static void sumRows(const Factor* factors, size_t step, const float* rows, int count, int width,
                               float* out) {
    for (int x = 0; x < width; x += 2 * simd::lanes) {
        simd::Floats<W> sums[2] = {};
        for (int i = 0; i < count; ++i)
            LMC_UNROLL for (int half = 0; half < 2; ++half) sums[half] +=
                float(factors[size_t(i) * step]) *
                simd::Floats<W>::load(rows + i * maxTileSide + x + half * simd::lanes);
        LMC_UNROLL for (int half = 0; half < 2; ++half) sums[half].store(out + x + half * simd::lanes);
    }
}

const float* InverseDct::apply(const int32_t* levels, int width, int height) {
    const float *across = waves(width), *down = waves(height);
    if (!across || !down)
        return nullptr;
    simd::run([&]<int W>() {
        // Quantised coefficients end early, and zeros add nothing to a sum.
        int rows = 0;
        for (int v = 0; v < height; ++v) {
            int columns = width;
            while (columns > 0 && levels[v * width + columns - 1] == 0)
                --columns;
            rows = columns ? v + 1 : rows;
            sumRows<W>(levels + v * width, 1, across, columns, width, m_across + v * maxTileSide);
        }
        for (int y = 0; y < height; ++y)
            sumRows<W>(down + y, maxTileSide, m_across, rows, width, m_values + y * maxTileSide);
    });
    return m_values;
}

} // namespace lmc::rt::basis
