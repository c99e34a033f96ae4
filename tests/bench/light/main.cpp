// A traced sun against full bakes, what tracing a real level costs, and what a lamp costs in it.
#include "app/kinds/lightmap_kind.h"
#include "app/kinds/lightmap_parts.h"
#include "codec/compute/parallel.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/meshes/normals.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/store/clip_file.h"
#include "render/bake/atlas_surface.h"
#include "tests/bench/bench.h"

#include <ctime>
#include <numeric>

using namespace lmc;
using namespace lmc::bench;
using namespace lmc::lightmap;

namespace {

Container encodeFolder(const std::filesystem::path& folder, const char* sun) {
    return app::lightmapKind().open(folder, {{"sun", sun}}, Progress())->encode({}, Progress()).file;
}

double processorSecondsOf(const std::function<void()>& action) {
    const std::clock_t start = std::clock();
    action();
    return double(std::clock() - start) / CLOCKS_PER_SEC;
}

double coveredSnr(const Image& truth, const Image& decoded) {
    double signal = 0, noise = 0;
    for (int y = 0; y < truth.height(); ++y) {
        for (int x = 0; x < truth.width(); ++x) {
            const Rgba wanted = truth.texel(x, y), got = decoded.texel(x, y);
            for (size_t channel = 0; channel < 3 && wanted[3] > 0; ++channel) {
                signal += wanted[channel] * wanted[channel];
                noise += (wanted[channel] - got[channel]) * (wanted[channel] - got[channel]);
            }
        }
    }
    return 10 * std::log10(signal / noise);
}

void measureHall() {
    heading("Hall with a traced sun, Balanced, against full bakes between its frames");
    const auto sunless = sharedData("hall-sunless"), between = sharedData("hall-between");
    if (sunless.empty() || between.empty())
        return;
    const Container file = encodeFolder(sunless, "traced");
    const Footage day{openClip(file)};
    print("Size", double(file.size()), "B");
    for (const std::string time : {"07h33", "10h22", "13h28", "16h37"})
        print("SNR of the covered texels at " + time,
              coveredSnr(io::readImage(between / (time + ".exr")).image, day.frameAt(parseTime(time).value_or(0))),
              "dB", time == "16h37" ? Target() : atLeast(26));
}

void measureArena() {
    heading("Arena with a traced sun, Balanced");
    const auto sunless = sharedData("arena-sunless"), plain = sharedData("arena");
    if (sunless.empty() || plain.empty())
        return;
    uint64_t bytes = 0;
    restartPeakMemory();
    const double seconds = processorSecondsOf([&] { bytes = encodeFolder(sunless, "traced").size(); });
    print("Size", double(bytes), "B", atMost(4.5e6));
    print("Peak memory", peakMemory() / 1e6, "MB", atMost(1000));
    print("Processor time", seconds, "s");
    print("That over arena's own", seconds / processorSecondsOf([&] { encodeFolder(plain, "live"); }), "times",
          atMost(10));
}

/// A point light in the middle of the mesh, whose range is such that it lights that share of the atlas. It casts no
/// shadows, so it reaches many scattered charts, as bounced light does.
Image bakeLamp(const io::Model& model, const LayerSurvey& day, double share) {
    const Rect bounds{0, 0, day.width, day.height};
    const std::vector<Vec3> normals = io::smoothNormals(model);
    std::vector<uint32_t> triangles(model.mesh.triangleCount());
    std::iota(triangles.begin(), triangles.end(), 0);
    const bake::AtlasSurface surface({model.mesh, normals, triangles}, bounds);
    Vec3 place;
    for (const Point3& position : model.mesh.positions)
        place = place + Vec3::of(position) * (1 / float(model.mesh.positions.size()));
    std::vector<float> distances(bounds.area(), INFINITY), cosines(bounds.area());
    parallelFor(size_t(day.height), [&](size_t y) {
        const bake::AtlasSurface::Samples row = surface.sample({0, int(y), day.width, 1});
        for (int x = 0; x < day.width; ++x) {
            const auto samples = row.of(size_t(x));
            const auto sample = std::ranges::find_if(samples, &bake::SurfaceSample::isOnMesh);
            if (sample == samples.end())
                continue;
            const Vec3 towards = place - sample->position;
            distances[day.at(x, int(y))] = towards.length();
            cosines[day.at(x, int(y))] = std::max(dot(towards.normalized(), sample->normal), 0.2f);
        }
    });
    std::vector<float> sorted = distances;
    std::ranges::sort(sorted);
    const float range = sorted[size_t(share * double(sorted.size()))];
    Image lamp(day.width, day.height, PixelFormat::Rgba16F);
    for (int y = 0; y < day.height; ++y) {
        for (int x = 0; x < day.width; ++x) {
            const float away = std::min(distances[day.at(x, y)] / range, 1.f);
            const float light = cosines[day.at(x, y)] * (1 - away * away) * 0.1f / (0.01f + away * away);
            lamp.setTexel(x, y, {light, 0.7f * light, 0.4f * light, float(day.covered[day.at(x, y)])});
        }
    }
    return lamp;
}

void measureLamp() {
    heading("A lamp that lights a twentieth of arena's atlas, Balanced");
    const auto folder = sharedData("arena-sunless");
    if (folder.empty())
        return;
    const auto source = app::lightmapKind().open(folder, {}, Progress());
    const Original& sunless = static_cast<const app::LightmapSource&>(*source).original();
    Sequence day = sunless.sequence;
    const io::Model model = io::readMappedModel(folder / "scene.obj", io::UvSet::Lightmap, folder);
    day.parts.lamps = {std::make_shared<const Sequence>(
        Sequence{Timeline::offClock({"Lamp"}), {{LMC_IRRADIANCE, {bakeLamp(model, sunless.surveys[0], 0.05)}}}})};
    const Encoding encoding = tune(Encoder(std::make_shared<const Original>(day, Progress())), {}, Progress()).encoding;
    const app::LampCost cost = app::costOfLamp(*encoding.clip->parts.lamps[0]);
    print("The day's size", double(encoding.clip->tracks[0].bytes), "B");
    print("The lamp's size", double(cost.fileBytes), "B");
    print("Its video memory over that of one BC6H lightmap",
          double(cost.videoBytes) / double(sunless.surveys[0].lit.size()), "", atMost(0.1));
    print("Worst patch of any bake with it on", encoding.parts[0].minLocalSnr, "dB", atLeast(26));
    print("Worst frame", encoding.parts[0].minSnr, "dB", atLeast(40));
}

} // namespace

/// An argument chooses one of hall, arena and lamp.
int main(int count, char** arguments) try {
    const std::string_view chosen = count > 1 ? arguments[1] : "";
    if (chosen.empty() || chosen == "hall")
        measureHall();
    if (chosen.empty() || chosen == "arena")
        measureArena();
    if (chosen.empty() || chosen == "lamp")
        measureLamp();
} catch (const std::exception& error) {
    std::printf("%s\n", error.what());
    return 1;
}
