#include "codec/bakes/likeness.h"

#include "codec/compute/parallel.h"
#include "codec/core/platform.h"

#include <cmath>
#include <map>
#include <mutex>
#include <numeric>

namespace lmc::bakes {

/// Masks of one atlas differ in less than this share of what they cover, at the charts' edges.
constexpr double edgeShare = 0.02;
/// Masks that differ in more than this share are of different atlases.
constexpr double otherAtlasShare = 0.1;
/// Correlations of the steps. Real bakes of one atlas had 0.63 to 0.99, and of different atlases 0 to 0.38.
constexpr double sameSeams = 0.75, otherSeams = 0.25;
constexpr int fineGrid = 512, coarseGrid = 64;

/// Gives `visit` the texels of a grid of up to `side` by `side`, row after row.
template <class Visit>
static void sampleGrid(const Image& image, int side, Visit visit) {
    const int columns = std::min(side, image.width()), rows = std::min(side, image.height());
    std::vector<float> row(4 * size_t(image.width()));
    for (int y = 0; y < rows; ++y) {
        image.unpack({0, (2 * y + 1) * image.height() / (2 * rows), image.width(), 1}, row.data());
        for (int x = 0; x < columns; ++x)
            visit(&row[4 * size_t((2 * x + 1) * image.width() / (2 * columns))]);
    }
}

Fingerprint::Fingerprint(const Image& image) : bounds(image.bounds()) {
    size_t between = 0, inside = 0, litCount = 0;
    double sum = 0;
    sampleGrid(image, fineGrid, [&](const float* texel) {
        const auto [least, most] = std::minmax({texel[0], texel[1], texel[2]});
        covered.push_back(texel[3] > 0);
        lit.push_back(least != 0 || most != 0);
        inside += texel[3] > 0;
        between += texel[3] > 0 && texel[3] < 1;
        litCount += lit.back();
        largest = std::max(largest, most);
        hasNegatives = hasNegatives || least < 0;
        sum += std::isfinite(texel[0] + texel[1] + texel[2]) ? (texel[0] + texel[1] + texel[2]) / 3 : 0;
    });
    meanOfLit = float(sum / double(std::max<size_t>(litCount, 1)));
    // RGBM's alpha is a factor, which follows the light.
    if (2 * between >= inside)
        covered.clear();
    std::vector<float> light;
    sampleGrid(image, coarseGrid, [&](const float* texel) {
        for (const float value : std::span(texel, 3))
            colours.push_back(std::isfinite(value) ? value : 0);
        light.push_back(std::abs(std::accumulate(colours.end() - 3, colours.end(), 0.f)) / 3);
    });
    // Noise in what is nearly black is no seam.
    const float floor = 0.02f * std::abs(meanOfLit) + 1e-20f;
    const auto columns = size_t(std::min(coarseGrid, image.width()));
    for (size_t i = columns; i < light.size(); ++i)
        for (const size_t other : {i - columns, i - (i % columns > 0)})
            steps.push_back(std::abs(light[i] - light[other]) / (light[i] + light[other] + floor));
}

Fingerprint fingerprintOf(const std::filesystem::path& file, const std::string& exrLayer, const io::Slice& slice) {
    // The window scans its input again and again, to notice changes.
    constexpr size_t mostRemembered = 256;
    using Key = std::tuple<std::filesystem::path, uintmax_t, std::filesystem::file_time_type, std::optional<int64_t>,
                           std::string, int, int, int>;
    static std::map<Key, Fingerprint> remembered;
    static std::mutex mutex;
    std::error_code ignored;
    // MinGW gives the time of the last write only in whole seconds.
    const Key key(std::filesystem::absolute(file, ignored), std::filesystem::file_size(file, ignored),
                  std::filesystem::last_write_time(file, ignored), platform::changeTime(file), exrLayer, slice.index,
                  slice.columns, slice.rows);
    if (const std::lock_guard lock(mutex); remembered.contains(key))
        return remembered.at(key);
    try {
        Fingerprint found(io::readImage(file, exrLayer, slice).image);
        const std::lock_guard lock(mutex);
        if (remembered.size() >= mostRemembered)
            remembered.clear();
        return remembered[key] = std::move(found);
    } catch (const Error&) {
        // Reading the frames will tell what is wrong with it.
        return {};
    }
}

/// Empty unless both have seams: smooth light tells nothing of the charts.
static std::optional<double> seamCorrelation(const std::vector<float>& a, const std::vector<float>& b) {
    constexpr float seam = 0.2f;
    constexpr std::ptrdiff_t fewestSeams = 12;
    const auto hasSeams = [&](const std::vector<float>& steps) {
        return std::ranges::count_if(steps, [&](float step) { return step > seam; }) >= fewestSeams;
    };
    const auto covariance = [](const std::vector<float>& x, const std::vector<float>& y) {
        return std::inner_product(x.begin(), x.end(), y.begin(), 0.0) -
               std::accumulate(x.begin(), x.end(), 0.0) * std::accumulate(y.begin(), y.end(), 0.0) / double(x.size());
    };
    if (!hasSeams(a) || !hasSeams(b))
        return std::nullopt;
    return covariance(a, b) / std::sqrt(covariance(a, a) * covariance(b, b));
}

Comparison compare(const Fingerprint& a, const Fingerprint& b) {
    if (a.bounds.area() == 0 || b.bounds.area() == 0)
        return {};
    if (a.bounds != b.bounds)
        return {Likeness::OtherSize};
    const bool byAlpha =
        !a.covered.empty() && !b.covered.empty() &&
        std::count(a.covered.begin(), a.covered.end(), false) + std::count(b.covered.begin(), b.covered.end(), false) >
            0;
    const std::vector<bool>&first = byAlpha ? a.covered : a.lit, &second = byAlpha ? b.covered : b.lit;
    std::array<double, 4> counts{};
    for (size_t i = 0; i < first.size(); ++i)
        ++counts[size_t(first[i]) + 2 * size_t(second[i])];
    const auto [neither, onlyFirst, onlySecond, both] = counts;
    const double either = std::max(onlyFirst + onlySecond + both, 1.0),
                 moved = 2 * std::min(onlyFirst, onlySecond) / either;
    // Eight bits, or BC6H, change a picture by less.
    constexpr double formatRounding = 0.05;
    double change = 0, total = 0;
    for (size_t i = 0; i < a.colours.size(); ++i) {
        change += std::abs(a.colours[i] - b.colours[i]);
        total += std::abs(a.colours[i]);
    }
    Comparison found{Likeness::Unknown, byAlpha, (onlyFirst + onlySecond) / either, moved > edgeShare,
                     change <= formatRounding * total};
    const auto seams = seamCorrelation(a.steps, b.steps);
    if (byAlpha && found.differing > otherAtlasShare)
        found.likeness = Likeness::OtherCoverage;
    // Night may light a part of what day lights.
    else if (!byAlpha && moved > otherAtlasShare)
        found.likeness = Likeness::OtherLight;
    else if ((both > 0 && neither + onlyFirst + onlySecond > 0 && found.differing <= edgeShare) || seams > sameSeams)
        found.likeness = Likeness::Same;
    else if (seams && seams < otherSeams)
        found.likeness = Likeness::OtherSeams;
    return found;
}

Likeness likenessOf(const std::vector<std::filesystem::path>& files, const std::string& exrLayer) {
    std::vector<std::filesystem::path> sample{files[0], files[1], files.back()};
    sample.resize(std::min(sample.size(), files.size()));
    try {
        const Rect first = io::readImageBounds(sample[0]);
        for (size_t other = 1; other < sample.size(); ++other)
            if (io::readImageBounds(sample[other]) != first)
                return Likeness::OtherSize;
    } catch (const Error&) {
        return Likeness::Unknown;
    }
    std::vector<Fingerprint> prints(sample.size());
    parallelFor(sample.size(), [&](size_t file) { prints[file] = fingerprintOf(sample[file], exrLayer); });
    const auto [least, most] =
        std::minmax({compare(prints[0], prints[1]).likeness, compare(prints[0], prints.back()).likeness});
    return least <= Likeness::OtherCoverage ? least : most;
}

} // namespace lmc::bakes
