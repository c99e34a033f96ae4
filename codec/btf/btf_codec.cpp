#include "codec/btf/btf_codec.h"

#include "codec/btf/mlvq.h"
#include "codec/compute/parallel.h"
#include "codec/core/text.h"
#include "codec/core/ycbcr.h"
#include "codec/cpca/cpca.h"
#include "codec/metrics/ssim.h"

namespace lmc::btf {

/// So many texels tell the material's brightness well enough. A prime follows no pattern of its rows.
constexpr size_t brightnessTexels = 251;
/// Shows an HDR value of 0.5 as mid-grey.
constexpr float ssimExposure = 2;

static Bytes encodeCpca(const BtfImages& material, const cpca::CpcaOptions& options, const Progress& progress) {
    const auto* btf = dynamic_cast<const Btf*>(&material);
    if (!btf)
        return encodeCpca(
            Btf(material, {0, 0, material.shape().width, material.shape().height}, 1, progress.part(0, 0.1)), options,
            progress.part(0.1, 1));
    const cpca::PointSet set = btf->pointSet();
    std::vector<size_t> sample;
    for (size_t texel = 0; texel < set.shape.points; texel += set.shape.points / brightnessTexels + 1)
        sample.push_back(texel);
    const Matrix luminance = set.matrixOf(sample, 0);
    const double meanSquare = 1e-12 + dot(luminance[0], luminance[0], luminance.rows() * luminance.stride()) /
                                          double(sample.size() * luminance.columns());
    const double variance = options.varianceFor(meanSquare, set.shape.channels);
    const cpca::CpcaFit fit(set, {set, options.clusters, progress.part(0, 0.2)}, options.mostCoefficients(), variance,
                            progress.part(0.2, 1));
    return fit.encode(fit.stepFor(variance));
}

Container encodeBtf(const BtfImages& material, const BtfOptions& options, const std::filesystem::path& checkpoint,
                    Searcher& searcher, const Progress& progress) {
    const BtfShape& shape = material.shape();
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
    ContainerWriter file(std::string(kindTag), options.text());
    file.add("HEAD", head.take());
    if (options.method == BtfOptions::Method::Cpca)
        file.add("CPCA", encodeCpca(material, options.cpca, progress));
    else
        file.add("MLVQ", writeCodebooks(quantiseBtf(material, options, checkpoint, searcher, progress)));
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

static Matrix lumaOf(const BtfShape& shape, const BtfImage& image) {
    if (shape.hdr)
        return displayedLumaPlane(pictureOf(shape, image), ssimExposure);
    if (shape.channels != 3)
        return lumaPlane(pictureOf(shape, image));
    Matrix plane(size_t(shape.height), size_t(shape.width));
    for (size_t y = 0; y < plane.rows(); ++y) {
        const float* rgb = &image[3 * y * plane.columns()];
        for (float& luma : plane.row(y)) {
            luma = toYCbCr(rgb[0], rgb[1], rgb[2])[0];
            rgb += 3;
        }
    }
    return plane;
}

BtfQuality measureBtf(const BtfImages& original, const BtfModel& model, const Progress& progress) {
    const BtfShape& shape = original.shape();
    if (shape != model.shape)
        throw Error(Text::tr("the file and the original differ in size"));
    BtfQuality quality{std::vector<ErrorSums>(shape.images()), std::vector<double>(shape.images())};
    parallelFor(shape.images(), progress, [&](size_t index) {
        const BtfImage before = original.image(index), after = model.image(index);
        quality.errors[index] = {dot(after.data(), after.data(), after.size()),
                                 squaredDistance(before.data(), after.data(), after.size())};
        quality.ssims[index] = meanSsim(lumaOf(shape, before), lumaOf(shape, after));
    });
    for (size_t index = 0; index < shape.images(); ++index) {
        quality.total += quality.errors[index];
        quality.mssim += quality.ssims[index] / double(shape.images());
    }
    return quality;
}

} // namespace lmc::btf
