#include "codec/lightfield/field_codec.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/core/ycbcr.h"
#include "codec/cpca/cpca.h"
#include "codec/lightfield/ceob.h"

#include <numeric>

namespace lmc::lightfield {

Declarations fieldSettings() {
    using enum Setting::Type;
    Declarations settings = {
        {.name = "method",
         .label = Text::tr("Method"),
         .help =
             Text::tr("CPCA suits matt surfaces and is faster. CEOB needs fewer coefficients for sharp highlights."),
         .type = Choice,
         .fallback = "cpca",
         .choices = {{"cpca", "CPCA"}, {"ceob", "CEOB"}}},
        {.name = "precision",
         .label = Text::tr("Precision"),
         .help = Text::tr("The SNR to aim at over all the data. Higher is truer and makes a larger file."),
         .fallback = "40",
         .least = 5,
         .most = 80,
         .unit = "dB",
         .tuned = true},
        {.name = "exemplars",
         .label = Text::tr("Basis pairs"),
         .help = Text::tr(
             "How many each cluster learns. More need fewer coefficients, but take time and space of their own."),
         .type = Integer,
         .group = Setting::Group::Advanced,
         .fallback = "8",
         .least = 1,
         .most = mostExemplars,
         .method = "ceob"},
        {.name = "snr",
         .label = Text::tr("Quality"),
         .help = Text::tr("The SNR that the whole field must reach."),
         .group = Setting::Group::Target,
         .least = 0,
         .most = 1000,
         .unit = "dB",
         .suggestion = 45},
    };
    std::ranges::copy(cpca::clusterSettings(""), std::back_inserter(settings));
    return settings;
}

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

static Container fileOf(const FieldShape& shape, const Settings& knobs, Bytes model) {
    ByteWriter head;
    for (const int side : {shape.width, shape.height, shape.m1, shape.m2})
        head.put<int32_t>(side);
    ContainerWriter file(std::string(kindTag), knobs);
    file.add("HEAD", head.take());
    file.add(knobs.text("method") == "ceob" ? "CEOB" : "CPCA", std::move(model));
    return Container(memorySource(file.finish()));
}

/// The smallest file that reaches the precision, or else the best. `encodeAt` takes a factor of the first step.
static FieldEncoding searchStep(const LightField& field, const Settings& knobs, const Progress& progress,
                                const std::function<Bytes(double, const Progress&)>& encodeAt) {
    const double goal = knobs.number("precision");
    std::optional<FieldEncoding> best;
    double logFactor = 0, dbPerLog = 6.5, lastSnr = 0, lastMove = 0;
    for (int round = 0; round < 7; ++round) {
        const Progress part = progress.part(1 - std::pow(0.6, round), 1 - std::pow(0.6, round + 1));
        Container file = fileOf(field.shape, knobs, encodeAt(std::exp(logFactor), part));
        FieldQuality quality = measureField(field, CompressedField(file), part.silent());
        const double snr = quality.total.snr(), bestSnr = best ? best->quality.total.snr() : -INFINITY;
        if (!best || (bestSnr < goal ? snr > bestSnr : snr >= goal && file.size() < best->file.size()))
            best = FieldEncoding{std::move(file), std::move(quality)};
        // A finer step no longer helps when the limit on coefficients sets the error.
        const bool stuck = round > 0 && snr < goal && lastMove < -0.3 && snr - lastSnr < -0.5 * lastMove;
        if ((snr >= goal && (snr < goal + 0.25 || std::isinf(snr))) || stuck)
            break;
        if (round > 0 && std::isfinite(snr + lastSnr))
            dbPerLog = std::clamp((lastSnr - snr) / lastMove, 2.0, 12.0);
        lastSnr = snr;
        logFactor += lastMove = std::clamp((snr - goal - 0.08) / dbPerLog, -1.2, 1.2);
    }
    return std::move(*best);
}

FieldEncoding encodeField(const LightField& field, const Settings& settings, const Progress& progress) {
    Settings knobs = settings.withDefaults(fieldSettings());
    const double target = knobs.has("snr") ? knobs.number("snr") : -INFINITY;
    if (knobs.has("snr") && !settings.has("precision"))
        knobs.set("precision", std::clamp(target, 5.0, 80.0));
    knobs.remove("snr");

    const cpca::PointSet set = field.pointSet();
    const double meanSquare =
        std::inner_product(field.rgb.begin(), field.rgb.end(), field.rgb.begin(), 1e-20) / double(field.rgb.size());
    // Each of Y, Cb and Cr spreads its error over all three colours.
    const double variance = meanSquare * std::pow(10, -knobs.number("precision") / 10) / 3;
    cpca::Clusters clusters(set, size_t(knobs.integer("clusters")), progress.part(0, 0.1));
    const size_t most = cpca::mostCoefficients(knobs);
    std::function<Bytes(double, const Progress&)> encodeAt;
    if (knobs.text("method") == "ceob") {
        encodeAt = [variance, fit = CeobFit(set, std::move(clusters), size_t(knobs.integer("exemplars")), most,
                                            progress.part(0.1, 0.5))](double factor, const Progress& part) {
            return fit.encode(float(8 * std::sqrt(variance) * factor), part);
        };
    } else {
        cpca::CpcaFit fit(set, std::move(clusters), most, variance, progress.part(0.1, 0.5));
        const double step = fit.stepFor(variance);
        encodeAt = [step, fit = std::move(fit)](double factor, const Progress&) {
            return fit.encode(float(step * factor));
        };
    }
    FieldEncoding encoding = searchStep(field, knobs, progress.part(0.5, 1), encodeAt);
    if (const double snr = encoding.quality.total.snr(); snr < target)
        encoding.shortfall = Text::tr("the field reaches %1 dB, not %2 dB").arg(std::floor(100 * snr) / 100, target);
    return encoding;
}

} // namespace lmc::lightfield
