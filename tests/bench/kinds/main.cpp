// bench-kinds [PART]: the figures of light fields, BTFs, ETC1 and mesh colors.
#include "app/kinds/btf_kind.h"
#include "app/kinds/colors_kind.h"
#include "app/kinds/etc1_kind.h"
#include "app/kinds/field_kind.h"
#include "codec/io/images/image_file.h"
#include "render/bake/field_sample.h"
#include "tests/bench/bench.h"
#include "tests/bench/kinds/baselines.h"

#include <ctime>
#include <numeric>

using namespace lmc;
using namespace lmc::bench;

namespace {

double figureOf(const std::vector<app::Figure>& figures, const char* key) {
    return std::get<double>(app::Report{.figures = figures}.find(key)->value);
}

void fieldTargets() {
    heading("The light field sample, 128×128×32×16");
    const lightfield::LightField field = bake::bakeFieldSample(128, 0.05f, Progress());
    for (const std::string method : {"cpca", "ceob"}) {
        std::optional<lightfield::FieldEncoding> encoding;
        const double seconds = secondsOf([&] {
            encoding = lightfield::encodeField(
                field,
                lightfield::FieldOptions::from({{"method", method}, {"precision", method == "cpca" ? "45" : "42.7"}}),
                Progress());
        });
        print(method + ": ratio", 4.0 * double(field.rgb.size()) / double(encoding->file.size()), ":1", atLeast(30));
        print("  PSNR", encoding->quality.psnr, "dB", atLeast(60));
        print("  PSNR by hemisphere", encoding->quality.hemispherePsnr, "dB");
        print("  encoding", seconds, "s", atMost(60));
    }
}

void fieldFigure() {
    const std::vector<size_t> counts{4, 9, 16, 36, 64};
    for (const float roughness : {0.5f, 0.05f, 0.005f}) {
        heading("Light field PSNR at 4, 9, 16, 36 and 64 coefficients, roughness " + formatNumber(roughness, 3));
        const lightfield::LightField field = bake::bakeFieldSample(128, roughness, Progress());
        std::vector<size_t> points(field.shape.points().points);
        std::iota(points.begin(), points.end(), 0);
        const Matrix luma = field.pointSet().matrixOf(points, 0);
        const float peak = *std::max_element(luma[0], luma[luma.rows()]);
        for (const char* method : {"ceob", "cpca"}) {
            std::printf("  %-6s", method);
            for (const size_t count : counts)
                std::printf(" %6.1f",
                            lightfield::encodeField(
                                field,
                                lightfield::FieldOptions::from(
                                    {{"method", method}, {"precision", "75"}, {"coefficients", std::to_string(count)}}),
                                Progress())
                                .quality.psnr);
            std::printf("\n");
        }
        for (const auto& [name, errors] :
             {std::pair("K-SVD", ksvdErrors(luma, counts)), {"SH", harmonicsErrors(luma, field.shape, counts)}}) {
            std::printf("  %-6s", name);
            for (const double error : errors)
                std::printf(" %6.1f", psnr(peak, error));
            std::printf("\n");
        }
    }
}

void btfRun(const std::string& name, const std::filesystem::path& folder, const Settings& settings, bool isLarge) {
    const bool isUsual = isLarge && settings == Settings();
    restartPeakMemory();
    const std::clock_t start = std::clock();
    const auto source = app::btfKind().open(folder, {}, Progress());
    const app::Encoded encoded = source->encode(settings, Progress());
    print(name + ": ratio", double(source->rawBytes()) / double(encoded.file.size()), ":1",
          isLarge ? atLeast(620) : Target());
    print("  MSSIM", figureOf(encoded.figures, "mssim"), "", atLeast(0.82));
    print("  CPU time to read, encode and measure", double(std::clock() - start) / CLOCKS_PER_SEC, "s",
          isUsual ? atMost(38) : Target());
    print("  peak memory", peakMemory() / 1e9, "GB", atMost(isUsual ? 0.85 : 4));
    std::printf("    checksum %08x\n", checksum(encoded.file.bytes()));
}

void btfTargets() {
    const auto sampleOf = [](const std::string& size) {
        heading("The traced BTF sample, " + size + " texels a side");
        std::filesystem::path folder = scratch("btf" + size);
        if (!std::filesystem::exists(folder))
            app::btfKind().writeSample(folder, {{"size", size}}, Progress());
        return folder;
    };
    for (const std::string size : {"64", "256"})
        btfRun("mlvq", sampleOf(size), {}, size == "256");
    for (const std::string size : {"64", "256"})
        btfRun("cpca", sampleOf(size), {{"method", "cpca"}}, size == "256");
    // Last, because a driver's memory stays with the process.
    if (opencl::devices().empty())
        return heading("There is no OpenCL device");
    for (const std::string size : {"64", "256"})
        btfRun("mlvq on " + opencl::devices()[0].platform, sampleOf(size), {{"device", "opencl"}}, size == "256");
}

void etc1Targets() {
    heading("ETC1: the top left 512×512 of ten Kodak photographs");
    const std::filesystem::path kodak = sharedData("kodak");
    if (kodak.empty())
        return;
    const std::filesystem::path png = scratch("crop.png"), pkm = scratch("crop.pkm");
    double mixed = 0, paper = 0, slowest = 0;
    for (int number = 1; number <= 10; ++number) {
        const std::string name = (number < 10 ? "kodim0" : "kodim") + std::to_string(number);
        Image crop(512, 512, PixelFormat::Rgba8);
        crop.copyFrom(io::readImage(kodak / (name + ".png")).image.converted(PixelFormat::Rgba8), crop.bounds());
        io::writeImage(png, crop);
        run("etc1tool " + png.string() + " --encode -o " + pkm.string());
        const auto source = app::etc1Kind().open(pkm, {}, Progress());
        const Container file = source->encode({}, Progress()).file;
        mixed += double(file.size());
        paper += double(source->encode({{"method", "etc1-paper"}}, Progress()).file.size());
        slowest = std::max(slowest, medianSecondsOf(9, [&] { etc1::unpackTexture(file, Progress()); }));

        const etc1::Texture thorough = static_cast<const app::Etc1Source&>(*app::etc1Kind().open(png, {}, Progress()))
                                           .textureFor({{"search", "thorough"}}, Progress());
        for (const std::string method : {"etc1-paper", "etc1"})
            print(
                (name + ", thorough search, ").append(method),
                double(etc1::packTexture(thorough, etc1::PackOptions::from({{"method", method}}), Progress()).size()) /
                    32768,
                "bpp");
    }
    print("etc1tool's output, the paper's scheme", paper, "B");
    print("etc1tool's output, mixed contexts", mixed, "B", atMost(690000));
    print("slowest unpacking", 1000 * slowest, "ms", atMost(30));
}

void printCurve(const std::string& name, const std::vector<app::ColorsSource::RatePoint>& curve) {
    std::printf("  %s: ratio, then PSNR of Y, Cb and Cr\n", name.c_str());
    for (const auto& [ratio, quality] : curve)
        std::printf("  %8.1f %6.1f %6.1f %6.1f\n", ratio, quality.psnr[0], quality.psnr[1], quality.psnr[2]);
}

void colorsTargets() {
    for (const std::string texture : {"spot/spot_texture.png", "kodak/kodim05.png"}) {
        heading("Mesh colors: Spot at resolution 32 with " + texture);
        const std::filesystem::path mesh = sharedData("spot/spot_triangulated.obj"), image = sharedData(texture);
        if (mesh.empty() || image.empty())
            continue;
        const auto source = std::static_pointer_cast<const app::ColorsSource>(
            app::meshColorsKind().open(mesh, {{"texture", toUtf8(image)}, {"resolution", "32"}}, Progress()));
        const app::Encoded encoded = source->encode({}, Progress());
        const bool isSpot = texture.starts_with("spot");
        print("ratio", double(source->rawBytes()) / double(encoded.file.size()), ":1",
              isSpot ? atLeast(6.5) : Target());
        print("PSNR of Y", figureOf(encoded.figures, "psnr_y"), "dB", isSpot ? atLeast(51.6) : Target());
        print("decoding, in millions of samples",
              double(source->colors.colours.size()) / 1e6 /
                  medianSecondsOf(9, [&] { meshcolors::decodeColors(encoded.file, Progress()); }),
              "/s", atLeast(50));
        printCurve("mcc-mip", source->rateCurve({}, Progress()));
        printCurve("mcc", source->rateCurve({{"method", "mcc"}}, Progress()));
        printCurve("mcc, chroma from the next level",
                   source->rateCurve({{"method", "mcc"}, {"chroma-subsampling", "true"}}, Progress()));
        printCurve("JPEG on the texture", source->jpegCurve(false));
    }
}

} // namespace

int main(int argc, char** argv) {
    const std::pair<std::string, void (*)()> parts[] = {{"etc1", etc1Targets},
                                                        {"meshcolors", colorsTargets},
                                                        {"lightfield", fieldTargets},
                                                        {"coefficients", fieldFigure},
                                                        {"btf", btfTargets}};
    for (const auto& [name, part] : parts)
        if (argc < 2 || name == argv[1])
            part();
}
