#include "codec/compute/kmeans.h"

#include "codec/compute/parallel.h"
#include "codec/core/random.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace lmc {

static void forEachRow(size_t rows, const Progress& progress, const std::function<void(size_t)>& body) {
    constexpr size_t run = 256;
    parallelFor((rows + run - 1) / run, progress, [&](size_t job) {
        for (size_t row = job * run; row < std::min(rows, (job + 1) * run); ++row)
            body(row);
    });
}

std::vector<size_t> spreadRows(const Matrix& rows, size_t count, const Progress& progress) {
    Random random(rows.rows());
    std::vector<size_t> chosen{size_t(random.below(int(rows.rows())))};
    std::vector<double> distances(rows.rows(), INFINITY), sums(distances);
    while (chosen.size() < count) {
        forEachRow(rows.rows(), progress.silent(), [&](size_t row) {
            distances[row] =
                std::min<double>(distances[row], absoluteDistance(rows[row], rows[chosen.back()], rows.stride()));
        });
        std::partial_sum(distances.begin(), distances.end(), sums.begin());
        if (!(sums.back() > 0 && sums.back() < INFINITY))
            break;
        chosen.push_back(size_t(std::ranges::upper_bound(sums, random.uniform() * sums.back()) - sums.begin()));
    }
    return chosen;
}

std::vector<uint32_t> clusterRows(const Matrix& rows, size_t clusters, const Progress& progress) {
    constexpr int rounds = 8;
    Matrix centres(0, rows.columns());
    for (const size_t row : spreadRows(rows, clusters, progress))
        centres.appendRows(rows.block(row, 1, 0, rows.columns()));
    std::vector<uint32_t> labels(rows.rows());
    for (int round = 0; round < rounds; ++round) {
        forEachRow(rows.rows(), progress.part(double(round) / rounds, double(round + 1) / rounds), [&](size_t row) {
            float nearest = INFINITY;
            for (uint32_t centre = 0; centre < centres.rows(); ++centre) {
                if (const float distance = absoluteDistance(rows[row], centres[centre], rows.stride());
                    distance < nearest) {
                    nearest = distance;
                    labels[row] = centre;
                }
            }
        });
        std::vector<float> sizes(centres.rows());
        for (const uint32_t label : labels)
            ++sizes[label];
        centres = Matrix(centres.rows(), rows.columns());
        for (size_t row = 0; row < rows.rows(); ++row)
            addScaled(centres[labels[row]], 1 / sizes[labels[row]], rows[row], rows.stride());
    }
    std::map<uint32_t, uint32_t> numbers;
    for (uint32_t& label : labels)
        label = numbers.try_emplace(label, uint32_t(numbers.size())).first->second;
    return labels;
}

} // namespace lmc
