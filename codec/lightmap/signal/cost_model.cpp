#include "codec/lightmap/signal/cost_model.h"

namespace lmc::lightmap {

std::vector<float> columnCosts(const Matrix& coefficients, float factor) {
    std::vector<float> costs(coefficients.stride());
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        using Floats = simd::Floats<W>;
        for (size_t at = 0; at < costs.size(); at += simd::lanes) {
            Floats total = 0.f;
            for (size_t row = 0; row < coefficients.rows(); ++row)
                total += costOf(Floats::load(coefficients[row] + at) * factor);
            total.store(&costs[at]);
        }
    });
    costs.resize(coefficients.columns());
    return costs;
}

} // namespace lmc::lightmap
