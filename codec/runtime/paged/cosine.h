#pragma once

namespace lmc::paged {

/// The cosine of `steps` / `quarter` right angles, for tables. The library's may round differently from one platform to
/// another.
constexpr double quarterCosine(int steps, int quarter) {
    steps %= 4 * quarter;
    steps = steps > 2 * quarter ? 4 * quarter - steps : steps;
    const double angle = 1.5707963267948966 * (steps > quarter ? 2 * quarter - steps : steps) / quarter;
    double sum = 1, term = 1;
    for (int i = 1; i < 12; ++i)
        sum += term *= -angle * angle / (2 * i * (2 * i - 1));
    return steps > quarter ? -sum : sum;
}

} // namespace lmc::paged
