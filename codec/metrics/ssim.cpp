#include "codec/metrics/ssim.h"

#include <cmath>

namespace lmc {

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

    // Rows hold a, b, a² + b² and ab side by side, so that one pass filters all four.
    Matrix moments(a.rows(), 4 * width);
    for (size_t y = 0; y < a.rows(); ++y)
        for (size_t x = 0; x < width; ++x) {
            const float p = a[y][x], q = b[y][x];
            moments[y][x] = p;
            moments[y][width + x] = q;
            moments[y][2 * width + x] = p * p + q * q;
            moments[y][3 * width + x] = p * q;
        }

    double sum = 0, count = 0;
    std::vector<float> column, mean;
    for (size_t y = 0; y + down.size() <= a.rows(); ++y) {
        column.assign(4 * width, 0);
        mean.assign(3 * width + columns, 0);
        for (size_t i = 0; i < down.size(); ++i)
            addScaled(column.data(), down[i], moments[y + i], column.size());
        for (size_t i = 0; i < across.size(); ++i)
            addScaled(mean.data(), across[i], column.data() + i, mean.size());
        for (size_t x = 0; x < columns; ++x) {
            if (!mask.empty() && !mask[(y + down.size() / 2) * width + x + across.size() / 2])
                continue;
            const float squares = mean[x] * mean[x] + mean[width + x] * mean[width + x],
                        both = mean[x] * mean[width + x];
            sum += (2 * both + c1) * (2 * (mean[3 * width + x] - both) + c2) /
                   ((squares + c1) * (mean[2 * width + x] - squares + c2));
            ++count;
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
