#include "codec/bakes/coverage.h"

#include "codec/compute/parallel.h"

#include <mutex>

namespace lmc::bakes {

/// Masks of one atlas differ in less than this share of what they cover, at the charts' edges.
constexpr double edgeShare = 0.02;
/// Masks that differ in more than this share are of different atlases.
constexpr double otherAtlasShare = 0.1;

static Coverage sampleCoverage(const Image& image, const Rect& rect) {
    Coverage coverage{{0, 0, rect.width, rect.height}};
    Coverage::Mask covered;
    size_t between = 0;
    double sum = 0;
    for (size_t i = 0; i < covered.size(); ++i) {
        const int x = int(i) % Coverage::side, y = int(i) / Coverage::side;
        const Rgba texel = image.texel(rect.x + (2 * x + 1) * rect.width / (2 * Coverage::side),
                                       rect.y + (2 * y + 1) * rect.height / (2 * Coverage::side));
        const auto [least, most] = std::minmax({texel[0], texel[1], texel[2]});
        covered[i] = texel[3] > 0;
        between += texel[3] > 0 && texel[3] < 1;
        coverage.lit[i] = least != 0 || most != 0;
        coverage.largest = std::max(coverage.largest, most);
        coverage.hasNegatives = coverage.hasNegatives || least < 0;
        sum += (texel[0] + texel[1] + texel[2]) / 3;
    }
    coverage.meanOfLit = float(sum / double(std::max<size_t>(coverage.lit.count(), 1)));
    // RGBM's alpha is a factor, which follows the light.
    if (covered.any() && 2 * between < covered.count())
        coverage.covered = covered;
    return coverage;
}

Coverage coverageOf(const std::filesystem::path& file, const std::string& exrLayer, const Slice& slice) {
    // The window scans its input again and again, to notice changes.
    constexpr size_t mostRemembered = 256;
    using Key = std::tuple<std::filesystem::path, uintmax_t, std::filesystem::file_time_type, std::string, int, int>;
    static std::map<Key, std::vector<Coverage>> remembered;
    static std::mutex mutex;
    std::error_code ignored;
    const Key key(std::filesystem::absolute(file, ignored), std::filesystem::file_size(file, ignored),
                  std::filesystem::last_write_time(file, ignored), exrLayer, slice.columns, slice.rows);
    if (const std::lock_guard lock(mutex); remembered.contains(key))
        return remembered.at(key)[size_t(slice.index)];
    std::vector<Coverage> slices;
    try {
        const Image image = io::readImage(file, exrLayer).image;
        for (Slice each{0, slice.columns, slice.rows}; each.index < each.count(); ++each.index)
            slices.push_back(sampleCoverage(image, each.in(image.bounds(), file)));
    } catch (const Error&) {
        // Reading the frames will tell what is wrong with it.
        return {};
    }
    const std::lock_guard lock(mutex);
    if (remembered.size() >= mostRemembered)
        remembered.clear();
    return (remembered[key] = std::move(slices))[size_t(slice.index)];
}

Likeness likenessOf(const Coverage& a, const Coverage& b) {
    if (a.bounds.area() == 0 || b.bounds.area() == 0)
        return Likeness::Unknown;
    if (a.bounds != b.bounds)
        return Likeness::OtherSize;
    const bool byAlpha = a.covered && b.covered && !(a.covered->all() && b.covered->all());
    const Coverage::Mask &first = byAlpha ? *a.covered : a.lit, &second = byAlpha ? *b.covered : b.lit;
    const auto either = double((first | second).count()), onlyFirst = double((first & ~second).count()),
               onlySecond = double((second & ~first).count());
    if (either == 0 || (first & second).all())
        return Likeness::Unknown;
    if (onlyFirst + onlySecond <= edgeShare * either)
        return Likeness::Same;
    if (byAlpha)
        return onlyFirst + onlySecond > otherAtlasShare * either ? Likeness::OtherCoverage : Likeness::Unknown;
    // Night may light a part of what day lights.
    return 2 * std::min(onlyFirst, onlySecond) > otherAtlasShare * either ? Likeness::OtherLight : Likeness::Unknown;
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
    std::vector<Coverage> coverages(sample.size());
    parallelFor(sample.size(), [&](size_t file) { coverages[file] = coverageOf(sample[file], exrLayer); });
    const auto [least, most] =
        std::minmax({likenessOf(coverages[0], coverages[1]), likenessOf(coverages[0], coverages.back())});
    return least <= Likeness::OtherCoverage ? least : most;
}

} // namespace lmc::bakes
