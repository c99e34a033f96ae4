#include "codec/lightfield/field_codec.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/core/ycbcr.h"
#include "codec/cpca/cpca.h"
#include "codec/lightfield/ceob.h"

#include <numeric>

namespace lmc::lightfield {

CompressedField::CompressedField(const Container& file) {
    file.require(kindTag, {"HEAD", "CPCA", "CEOB"});
    aboutFile(file.path(), [&] {
        const Bytes bytes = file.read("HEAD");
        ByteReader head(bytes);
        for (int* side : {&shape.width, &shape.height, &shape.m1, &shape.m2})
            *side = head.get<int32_t>();
        shape.requireValid();
        isCeob = file.count("CEOB") > 0;
        model =
            isCeob ? openCeob(shape.points(), file.read("CEOB")) : cpca::openCpca(shape.points(), file.read("CPCA"));
    });
}

std::vector<float> CompressedField::hemisphere(size_t point) const {
    const size_t samples = shape.points().samples();
    std::vector<float> planes(3 * samples), rgb(planes.size());
    for (size_t channel = 0; channel < 3; ++channel)
        model->decode(point, channel, &planes[channel * samples]);
    for (size_t i = 0; i < samples; ++i)
        std::ranges::transform(fromYCbCr(planes[i], planes[samples + i], planes[2 * samples + i]), &rgb[3 * i],
                               [](float value) { return value > 0 ? value : 0; });
    return rgb;
}

LightField CompressedField::decoded(const Progress& progress) const {
    requireMemory(12.0 * double(shape.values()));
    LightField field{shape, std::vector<float>(shape.values())};
    parallelFor(shape.points().points, progress, [&](size_t point) {
        std::ranges::copy(hemisphere(point), &field.rgb[3 * point * shape.points().samples()]);
    });
    return field;
}

FieldQuality measureField(const LightField& original, const CompressedField& compressed, const Progress& progress) {
    if (original.shape != compressed.shape)
        throw Error(Text::tr("the file and the original differ in size"));
    const cpca::PointShape shape = original.shape.points();
    FieldQuality quality{std::vector<ErrorSums>(shape.points)};
    std::vector<double> lumaNoise(shape.points), peaks(shape.points);
    parallelFor(shape.points, progress, [&](size_t point) {
        const std::vector<float> decoded = compressed.hemisphere(point);
        const float *a = original.hemisphere(point), *b = decoded.data();
        quality.points[point] = {dot(b, b, decoded.size()), squaredDistance(a, b, decoded.size())};
        for (size_t i = 0; i < shape.samples(); ++i, a += 3, b += 3) {
            const double luma = toYCbCr(a[0], a[1], a[2])[0], off = luma - toYCbCr(b[0], b[1], b[2])[0];
            lumaNoise[point] += off * off;
            peaks[point] = std::max(peaks[point], luma);
        }
    });
    for (const ErrorSums& point : quality.points)
        quality.total += point;
    const double perHemisphere = std::accumulate(lumaNoise.begin(), lumaNoise.end(), 0.0) / double(shape.points);
    quality.hemispherePsnr = psnr(std::ranges::max(peaks), perHemisphere);
    quality.psnr = psnr(std::ranges::max(peaks), perHemisphere / double(shape.samples()));
    return quality;
}

static Container fileOf(const FieldShape& shape, const FieldOptions& options, Bytes model) {
    ByteWriter head;
    for (const int side : {shape.width, shape.height, shape.m1, shape.m2})
        head.put<int32_t>(side);
    ContainerWriter file(std::string(kindTag), options.text());
    file.add("HEAD", head.take());
    file.add(options.method == FieldOptions::Method::Ceob ? "CEOB" : "CPCA", std::move(model));
    return Container(memorySource(file.finish()));
}

/// Each round encodes and measures the whole field. Two or three are usual.
constexpr int mostSearchRounds = 7;
/// In dB above the goal: where the search aims, and how far it may end. A quarter of a dB is about 2% of the file.
constexpr double aimedMargin = 0.08, acceptedMargin = 0.25;
/// The dB that a step e times finer gains. Uniform noise would give 8.7; dropped coefficients make it less.
constexpr double firstDbPerLog = 6.5, leastDbPerLog = 2, mostDbPerLog = 12;
/// The logarithm of the most that one round changes the step by, since the slope holds only nearby.
constexpr double longestMove = 1.2;
/// If a move this long gains fewer dB for each unit, the limit on coefficients sets the error, and not the step.
constexpr double tellingMove = 0.3, stuckDbPerLog = 0.5;
/// CEOB's first step over the RMS error that is wanted. Most coefficients are zero, so a step errs little on average.
constexpr double ceobStepPerRms = 8;

/// The smallest file that reaches the precision, or else the best. `encodeAt` takes a factor of the first step.
static FieldEncoding searchStep(const LightField& field, const FieldOptions& options, const Progress& progress,
                                const std::function<Bytes(double, const Progress&)>& encodeAt) {
    const double goal = options.cpca.precision;
    std::optional<FieldEncoding> best;
    double logFactor = 0, dbPerLog = firstDbPerLog, lastSnr = 0, lastMove = 0;
    for (int round = 0; round < mostSearchRounds; ++round) {
        const Progress part = progress.part(1 - std::pow(0.6, round), 1 - std::pow(0.6, round + 1));
        Container file = fileOf(field.shape, options, encodeAt(std::exp(logFactor), part));
        FieldQuality quality = measureField(field, CompressedField(file), part.silent());
        const double snr = quality.total.snr(), bestSnr = best ? best->quality.total.snr() : -INFINITY;
        if (!best || (bestSnr < goal ? snr > bestSnr : snr >= goal && file.size() < best->file.size()))
            best = FieldEncoding{std::move(file), std::move(quality)};
        const bool stuck =
            round > 0 && snr < goal && lastMove < -tellingMove && snr - lastSnr < -stuckDbPerLog * lastMove;
        if ((snr >= goal && (snr < goal + acceptedMargin || std::isinf(snr))) || stuck)
            break;
        if (round > 0 && std::isfinite(snr + lastSnr))
            dbPerLog = std::clamp((lastSnr - snr) / lastMove, leastDbPerLog, mostDbPerLog);
        lastSnr = snr;
        logFactor += lastMove = std::clamp((snr - goal - aimedMargin) / dbPerLog, -longestMove, longestMove);
    }
    return std::move(*best);
}

FieldEncoding encodeField(const LightField& field, const FieldOptions& options, const Progress& progress) {
    const cpca::PointSet set = field.pointSet();
    const double meanSquare =
        std::inner_product(field.rgb.begin(), field.rgb.end(), field.rgb.begin(), 1e-20) / double(field.rgb.size());
    const double variance = options.cpca.varianceFor(meanSquare, 3);
    cpca::Clusters clusters(set, options.cpca.clusters, progress.part(0, 0.1));
    const size_t most = options.cpca.mostCoefficients();
    std::function<Bytes(double, const Progress&)> encodeAt;
    if (options.method == FieldOptions::Method::Ceob) {
        encodeAt = [variance, fit = CeobFit(set, std::move(clusters), options.exemplars, most,
                                            progress.part(0.1, 0.5))](double factor, const Progress& part) {
            return fit.encode(float(ceobStepPerRms * std::sqrt(variance) * factor), part);
        };
    } else {
        cpca::CpcaFit fit(set, std::move(clusters), most, variance, progress.part(0.1, 0.5));
        const double step = fit.stepFor(variance);
        encodeAt = [step, fit = std::move(fit)](double factor, const Progress&) {
            return fit.encode(float(step * factor));
        };
    }
    FieldEncoding encoding = searchStep(field, options, progress.part(0.5, 1), encodeAt);
    if (const double snr = encoding.quality.total.snr(); options.targetSnr && snr < *options.targetSnr)
        encoding.shortfall =
            Text::tr("the field reaches %1 dB, not %2 dB").arg(std::floor(100 * snr) / 100, *options.targetSnr);
    return encoding;
}

} // namespace lmc::lightfield
