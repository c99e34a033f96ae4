#include "codec/metrics/ssim.h"

#include <algorithm>
#include <cmath>
#include <functional>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "codec/metrics/ssim.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmc::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// out[x] = Σ taps[i] × lines[i][x], summed in that order.
void filterLines(const float* const* lines, const float* taps, size_t tapCount, float* out, size_t count) {
    constexpr hn::CappedTag<float, Matrix::lanes> tag;
    // Enough sums that none waits for its last addition.
    constexpr size_t vectors = 4;
    const size_t lanes = hn::Lanes(tag);
    size_t x = 0;
    for (; x + vectors * lanes <= count; x += vectors * lanes) {
        auto a = hn::Zero(tag), b = a, c = a, d = a;
        for (size_t i = 0; i < tapCount; ++i) {
            const auto tap = hn::Set(tag, taps[i]);
            a = hn::Add(a, hn::Mul(tap, hn::LoadU(tag, lines[i] + x)));
            b = hn::Add(b, hn::Mul(tap, hn::LoadU(tag, lines[i] + x + lanes)));
            c = hn::Add(c, hn::Mul(tap, hn::LoadU(tag, lines[i] + x + 2 * lanes)));
            d = hn::Add(d, hn::Mul(tap, hn::LoadU(tag, lines[i] + x + 3 * lanes)));
        }
        hn::StoreU(a, tag, out + x);
        hn::StoreU(b, tag, out + x + lanes);
        hn::StoreU(c, tag, out + x + 2 * lanes);
        hn::StoreU(d, tag, out + x + 3 * lanes);
    }
    for (; x < count; ++x) {
        out[x] = 0;
        for (size_t i = 0; i < tapCount; ++i)
            out[x] += taps[i] * lines[i][x];
    }
}

} // namespace lmc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmc {

HWY_EXPORT(filterLines);

static std::vector<float> gaussianWindow(size_t side) {
    std::vector<float> taps(std::min<size_t>(11, side));
    float sum = 0;
    for (size_t i = 0; i < taps.size(); ++i) {
        const float distance = float(i) - float(taps.size() - 1) / 2;
        sum += taps[i] = std::exp(-distance * distance / (2 * 1.5f * 1.5f));
    }
    for (float& tap : taps)
        tap /= sum;
    return taps;
}

double meanSsim(const Matrix& a, const Matrix& b, ByteView mask) {
    constexpr float c1 = 0.01f * 0.01f, c2 = 0.03f * 0.03f;
    const size_t width = a.columns();
    const auto across = gaussianWindow(width), down = gaussianWindow(a.rows());
    const size_t columns = width - across.size() + 1;

    // Rows hold a, b, a² + b² and ab side by side, so that one pass filters all four. Only the window's rows are kept.
    Matrix moments(down.size(), 4 * width);
    std::vector<float> column(4 * width + across.size()), mean(4 * width), ssims(columns);
    std::vector<const float*> rows(down.size()), shifts(across.size());
    for (size_t i = 0; i < shifts.size(); ++i)
        shifts[i] = &column[i];

    double sum = 0, count = 0;
    for (size_t last = 0; last < a.rows(); ++last) {
        float* row = moments[last % down.size()];
        std::copy_n(a[last], width, row);
        std::copy_n(b[last], width, row + width);
        std::transform(a[last], a[last] + width, b[last], row + 2 * width,
                       [](float p, float q) { return p * p + q * q; });
        std::transform(a[last], a[last] + width, b[last], row + 3 * width, std::multiplies());
        if (last + 1 < down.size())
            continue;
        const size_t y = last + 1 - down.size();
        for (size_t i = 0; i < rows.size(); ++i)
            rows[i] = moments[(y + i) % down.size()];
        HWY_DYNAMIC_DISPATCH(filterLines)(rows.data(), down.data(), down.size(), column.data(), 4 * width);
        HWY_DYNAMIC_DISPATCH(filterLines)(shifts.data(), across.data(), across.size(), mean.data(), 4 * width);
        for (size_t x = 0; x < columns; ++x) {
            const float squares = mean[x] * mean[x] + mean[width + x] * mean[width + x],
                        both = mean[x] * mean[width + x];
            ssims[x] = (2 * both + c1) * (2 * (mean[3 * width + x] - both) + c2) /
                       ((squares + c1) * (mean[2 * width + x] - squares + c2));
        }
        for (size_t x = 0; x < columns; ++x) {
            if (mask.empty() || mask[(y + down.size() / 2) * width + x + across.size() / 2]) {
                sum += ssims[x];
                ++count;
            }
        }
    }
    return count > 0 ? sum / count : mask.empty() ? 1 : meanSsim(a, b);
}

Matrix lumaPlane(const Image& image) {
    Matrix plane(size_t(image.height()), size_t(image.width()));
    std::vector<float> row(4 * plane.columns());
    for (int y = 0; y < image.height(); ++y) {
        image.unpack({0, y, image.width(), 1}, row.data());
        for (size_t x = 0; x < plane.columns(); ++x)
            plane[size_t(y)][x] = 0.299f * row[4 * x] + 0.587f * row[4 * x + 1] + 0.114f * row[4 * x + 2];
    }
    return plane;
}

Matrix displayedLumaPlane(const Image& image, float exposure) {
    Matrix plane = lumaPlane(image);
    for (size_t y = 0; y < plane.rows(); ++y)
        for (float& value : plane.row(y)) {
            const float exposed = std::max(0.f, value * exposure);
            value = std::sqrt(exposed / (1 + exposed));
        }
    return plane;
}

} // namespace lmc
#endif
