#include "codec/lightmap/fit/leaf_fit.h"

#include "codec/compute/decompose.h"
#include "codec/lightmap/keys/optimal_keys.h"

namespace lmc::lightmap {

/// The keys' values less the components so far, kept as factors: Σ curve × image of the reduction, less that of the
/// components.
class LeafFitter::Residual {
public:
    Residual(const Matrix& reducedCurves, const Matrix& reducedImages)
        : curves(0, reducedCurves.columns()), images(0, reducedImages.columns()), m_curves(reducedCurves),
          m_images(reducedImages) {}

    std::vector<float> timesCurve(const std::vector<float>& curve) const {
        return project(curve, m_curves, m_images, curves, images);
    }
    std::vector<float> timesImage(const std::vector<float>& image) const {
        return project(image, m_images, m_curves, images, curves);
    }

    void subtract(const std::vector<float>& curve, const std::vector<float>& image) {
        curves.resizeRows(curves.rows() + 1);
        images.resizeRows(images.rows() + 1);
        std::ranges::copy(curve, curves[curves.rows() - 1]);
        std::ranges::copy(image, images[images.rows() - 1]);
    }

    Matrix curves, images;

private:
    static std::vector<float> project(const std::vector<float>& vector, const Matrix& near, const Matrix& far,
                                      const Matrix& takenNear, const Matrix& takenFar) {
        std::vector<float> result(far.columns());
        for (size_t i = 0; i < near.rows(); ++i)
            addScaled(result.data(), dot(near[i], vector.data(), vector.size()), far[i], result.size());
        for (size_t i = 0; i < takenNear.rows(); ++i)
            addScaled(result.data(), -dot(takenNear[i], vector.data(), vector.size()), takenFar[i], result.size());
        return result;
    }

    const Matrix &m_curves, &m_images;
};

static std::vector<float> scaled(std::vector<float> values, float factor) {
    for (float& value : values)
        value *= factor;
    return values;
}

static float inner(const std::vector<float>& a, const std::vector<float>& b) {
    return dot(a.data(), b.data(), a.size());
}

LeafFitter::LeafFitter(const Signal& signal, const Rect& rect, ReducedLeaf reduced, double tolerance)
    : m_signal(signal), m_rect(rect), m_layout(signal.layoutOf(rect)), m_quantiser(m_layout),
      m_reduced(std::move(reduced)) {
    const size_t channels = signal.channels();
    m_knots = chooseOptimalKeys(signal, m_reduced.coordinates, signal.breaksOf(rect),
                                tolerance * double(channels) * double(std::ranges::count(m_layout.lit(), 1)),
                                KeyTies::MostExact);
    const Matrix values = fitKeyValues(signal, m_knots, m_reduced.coordinates);
    m_interpolationNoise = distanceByFrame(interpolateKeys(signal, m_knots, values));
    m_curves = Matrix(values.columns(), values.rows());
    for (size_t row = 0; row < values.rows(); ++row)
        for (size_t image = 0; image < values.columns(); ++image)
            m_curves[image][row % channels * m_knots.size() + row / channels] = values[row][image];
}

/// Over the colours: a coded alpha has no part in the error that is measured.
std::vector<float> LeafFitter::distanceByFrame(const Matrix& coordinates) const {
    std::vector<float> distances;
    for (size_t row = 0; row < coordinates.rows(); row += m_signal.channels())
        distances.push_back(squaredDistance(coordinates[row], m_reduced.coordinates[row], 3 * coordinates.stride()));
    return distances;
}

FittedLeaf LeafFitter::fit(const BasisHead& head, float step, int rounds, const Progress& progress) const {
    const size_t knots = m_knots.size();
    const std::vector<float> masses = head.masses(m_knots, m_signal.timeline);
    const CurveWavelet wavelet(m_knots, masses);
    const auto weighted = [&](std::vector<float> curve) {
        for (size_t start = 0; start < curve.size(); start += knots)
            for (size_t knot = 0; knot < knots; ++knot)
                curve[start + knot] *= masses[knot];
        return curve;
    };
    Matrix weightedCurves = m_curves;
    for (size_t i = 0; i < m_curves.rows(); ++i)
        std::ranges::copy(weighted({m_curves.row(i).begin(), m_curves.row(i).end()}), weightedCurves[i]);
    const Spectrum spectrum = eigenDecompose(product(weightedCurves, m_curves.transposed()));

    FittedLeaf fitted;
    Residual residual(m_curves, m_reduced.images);
    constexpr float leastBits = 30;
    for (size_t k = 0, misses = 0;
         k < spectrum.values.size() && misses < 3 && spectrum.values[k] > leastBits * errorPerBit * step * step; ++k) {
        progress.check();
        const Matrix start = product(spectrum.vectors.block(k, 1, 0, spectrum.values.size()), m_reduced.images);
        std::vector<float> image(start.row(0).begin(), start.row(0).end()), curve = residual.timesImage(image);
        Component component;
        float bits = 0, gain = 0;
        for (int round = 0; round < rounds; ++round) {
            // Each factor's step is `step` over the other's length, so that all coefficients err alike in the product.
            const std::vector<float> weightedCurve = weighted(curve);
            image = scaled(residual.timesCurve(weightedCurve),
                           1 / (step * std::sqrt(std::max(inner(weightedCurve, curve), 1e-30f))));
            bits = m_quantiser.quantise(image, component.image);
            const float energy = inner(image, image);
            if (gain = 0; !(energy > 0))
                break;
            component.scaleIndex =
                std::clamp(int(std::lround(4 * std::log2(step / std::sqrt(energy)))), -maxScaleIndex, maxScaleIndex);
            const float scale = quarterOctaves(component.scaleIndex);
            const std::vector<float> wanted = scaled(residual.timesImage(image), 1 / energy);
            bits += quantiseCurve(scaled(wanted, 1 / scale), wavelet, knots, component);
            curve = scaled(component.curveValues(wavelet, knots), scale);
            const std::vector<float> weightedResult = weighted(curve);
            gain = energy * (2 * inner(weightedResult, wanted) - inner(weightedResult, curve));
        }
        if (gain > errorPerBit * step * step * bits) {
            residual.subtract(curve, image);
            fitted.components.push_back(std::move(component));
            fitted.bits += bits;
        } else {
            ++misses;
        }
    }
    fitted.noise = noiseOf(residual);
    return fitted;
}

/// The quantised images lie partly within the reduction's, where they can be held against the frames, and partly
/// outside, where they are all error.
std::vector<float> LeafFitter::noiseOf(const Residual& residual) const {
    const size_t channels = m_signal.channels(), rank = residual.curves.rows();
    Matrix atKnots(m_knots.size() * channels, rank);
    for (size_t k = 0; k < rank; ++k)
        for (size_t row = 0; row < atKnots.rows(); ++row)
            atKnots[row][k] = residual.curves[k][row % channels * m_knots.size() + row / channels];
    const Matrix weights = interpolateKeys(m_signal, m_knots, atKnots);
    const Matrix within = product(m_reduced.images, residual.images.transposed()).transposed();
    Matrix outside = residual.images;
    subtractProduct(outside, within, m_reduced.images);
    const Matrix spread = product(weights, product(outside, outside.transposed()));

    std::vector<float> noise = distanceByFrame(product(weights, within));
    for (size_t frame = 0; frame < noise.size(); ++frame)
        noise[frame] +=
            m_reduced.leftOver[frame] + dot(spread[frame * channels], weights[frame * channels], 3 * weights.stride());
    return noise;
}

} // namespace lmc::lightmap
