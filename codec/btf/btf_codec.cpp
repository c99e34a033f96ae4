#include "codec/btf/btf_codec.h"

#include "codec/btf/mlvq.h"
#include "codec/compute/parallel.h"
#include "codec/core/text.h"
#include "codec/cpca/cpca.h"
#include "codec/metrics/ssim.h"

namespace lmc::btf {

Declarations btfSettings() {
    Declarations settings = {
        {.name = "method",
         .label = Text::tr("Method"),
         .help = Text::tr("MLVQ draws with a few look-ups whatever its quality. CPCA is often truer at the same size, "
                          "and draws more slowly."),
         .type = Setting::Type::Choice,
         .fallback = "mlvq",
         .choices = {{"mlvq", "MLVQ"}, {"cpca", "CPCA"}}},
        {.name = "precision",
         .label = Text::tr("Precision"),
         .help = Text::tr("The SNR to aim at over all the data. Higher is truer and makes a larger file."),
         .fallback = "22",
         .least = 5,
         .most = 50,
         .unit = "dB",
         .method = "cpca"},
    };
    for (const Declarations& more : {mlvqSettings(), cpca::clusterSettings("cpca")})
        settings.insert(settings.end(), more.begin(), more.end());
    return settings;
}

static Bytes encodeCpca(const Btf& btf, const Settings& knobs, const Progress& progress) {
    const cpca::PointSet set = btf.pointSet();
    std::vector<size_t> sample;
    for (size_t texel = 0; texel < set.shape.points; texel += set.shape.points / 251 + 1)
        sample.push_back(texel);
    const Matrix luminance = set.matrixOf(sample, 0);
    const double meanSquare = 1e-12 + dot(luminance[0], luminance[0], luminance.rows() * luminance.stride()) /
                                          double(sample.size() * luminance.columns());
    const double variance = meanSquare * std::pow(10, -knobs.number("precision") / 10) / double(set.shape.channels);
    const cpca::CpcaFit fit(set, {set, size_t(knobs.integer("clusters")), progress.part(0, 0.2)},
                            cpca::mostCoefficients(knobs), variance, progress.part(0.2, 1));
    return fit.encode(fit.stepFor(variance));
}

Container encodeBtf(const Btf& btf, const Settings& settings, const std::filesystem::path& checkpoint,
                    const Progress& progress) {
    const Settings knobs = settings.withDefaults(btfSettings());
    const BtfShape& shape = btf.shape();
    ByteWriter head;
    head.put<int32_t>(shape.width);
    head.put<int32_t>(shape.height);
    head.put<uint8_t>(uint8_t(shape.channels));
    head.put<uint8_t>(shape.hdr);
    for (const auto* directions : {&shape.views, &shape.lights}) {
        head.putVarint(directions->size());
        for (const Direction& direction : *directions) {
            head.put<uint8_t>(uint8_t(direction.theta));
            head.put<uint16_t>(uint16_t(direction.phi));
        }
    }
    ContainerWriter file(std::string(kindTag), knobs);
    file.add("HEAD", head.take());
    if (knobs.text("method") == "cpca")
        file.add("CPCA", encodeCpca(btf, knobs, progress));
    else
        file.add("MLVQ", writeCodebooks(quantiseBtf(btf, knobs, checkpoint, progress)));
    return Container(memorySource(file.finish()));
}

std::shared_ptr<const BtfModel> openBtf(const Container& file) {
    file.require(kindTag, {"HEAD", "MLVQ", "CPCA"});
    return aboutFile(file.path(), [&] {
        const Bytes bytes = file.read("HEAD");
        ByteReader head(bytes);
        BtfShape shape{head.get<int32_t>(), head.get<int32_t>(), head.get<uint8_t>(), head.get<uint8_t>() != 0};
        for (auto* directions : {&shape.views, &shape.lights}) {
            directions->resize(head.getVarint(maxDirections));
            for (Direction& direction : *directions) {
                direction = {head.get<uint8_t>(), head.get<uint16_t>()};
                requireIntact(direction.theta <= 90 && direction.phi < 360);
            }
        }
        shape.requireValid();
        return file.count("CPCA") ? cpcaModel(shape, cpca::openCpca(shape.points(), file.read("CPCA")))
                                  : mlvqModel(shape, readCodebooks(file.read("MLVQ"), shape));
    });
}

BtfQuality measureBtf(const Btf& original, const BtfModel& model, const Progress& progress) {
    const BtfShape& shape = original.shape();
    if (shape != model.shape)
        throw Error(Text::tr("the file and the original differ in size"));
    BtfQuality quality{std::vector<ErrorSums>(shape.images()), std::vector<double>(shape.images())};
    parallelFor(shape.images(), progress, [&](size_t index) {
        const BtfImage before = original.image(index), after = model.image(index);
        const auto lumaOf = [&](const BtfImage& image) {
            return shape.hdr ? displayedLumaPlane(pictureOf(shape, image), 2) : lumaPlane(pictureOf(shape, image));
        };
        quality.errors[index] = {dot(after.data(), after.data(), after.size()),
                                 squaredDistance(before.data(), after.data(), after.size())};
        quality.ssims[index] = meanSsim(lumaOf(before), lumaOf(after));
    });
    for (size_t index = 0; index < shape.images(); ++index) {
        quality.total += quality.errors[index];
        quality.mssim += quality.ssims[index] / double(shape.images());
    }
    return quality;
}

} // namespace lmc::btf
