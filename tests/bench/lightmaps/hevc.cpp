#include "tests/bench/lightmaps/hevc.h"

#include "codec/lightmap/transform/curve_fit.h"
#include "codec/metrics/frame_error.h"
#include "tests/bench/bench.h"

namespace lmc::bench {

/// For each texel, a lit one nearby.
static std::vector<size_t> nearestLit(const lightmap::LayerSurvey& survey) {
    const size_t area = survey.lit.size(), width = size_t(survey.width);
    std::vector<size_t> nearest(area, SIZE_MAX), queue;
    for (size_t texel = 0; texel < area; ++texel)
        if (survey.lit[texel])
            queue.push_back(nearest[texel] = texel);
    for (size_t next = 0; next < queue.size(); ++next) {
        const size_t texel = queue[next];
        for (const size_t neighbour :
             {texel % width ? texel - 1 : area, (texel + 1) % width ? texel + 1 : area, texel - width, texel + width}) {
            if (neighbour < area && nearest[neighbour] == SIZE_MAX) {
                nearest[neighbour] = nearest[texel];
                queue.push_back(neighbour);
            }
        }
    }
    return nearest;
}

HevcResult measureHevc(const lightmap::Original& original, int qp) {
    const lightmap::LayerSurvey& survey = original.surveys[0];
    const std::vector<Image>& frames = original.sequence.layers[0].frames;
    const size_t area = survey.lit.size();
    const std::vector<size_t> nearest = nearestLit(survey);
    std::vector<float> planes(frames.size() * 3 * area);
    float largest = 0;
    for (size_t frame = 0; frame < frames.size(); ++frame) {
        const Image light = frames[frame].converted(PixelFormat::Rgba32F);
        for (size_t texel = 0; texel < area; ++texel) {
            float colour[3];
            std::copy_n(&light.floats()[4 * nearest[texel]], 3, colour);
            lightmap::toOpponent(colour);
            for (size_t plane = 0; plane < 3; ++plane)
                largest = std::max(largest, std::abs(planes[(3 * frame + plane) * area + texel] =
                                                         colour[plane] / survey.frameRms[frame]) *
                                                (plane ? 2.f : 1.f));
        }
    }
    const float step = largest / 4094;
    ByteWriter raw;
    for (size_t i = 0; i < planes.size(); ++i)
        raw.put<uint16_t>(uint16_t(std::lround(planes[i] / step + (i / area % 3 ? 2048.f : 0.f))));
    const std::string video = scratch("video.yuv").string(), hevc = scratch("video.hevc").string();
    writeFile(video, raw.view());

    const std::string ffmpeg = "ffmpeg -nostdin -v error -y ", format = " -f rawvideo -pix_fmt yuv444p12le ";
    HevcResult result{};
    result.encodeSeconds = secondsOf([&] {
        run(ffmpeg + format + "-s " + std::to_string(survey.width) + "x" + std::to_string(survey.height) + " -i " +
            video + " -c:v libx265 -preset slow -tune psnr -x265-params qp=" + std::to_string(qp) +
            ":keyint=-1:ipratio=1:pbratio=1:info=0:log-level=none " + hevc);
    });
    result.bytes = double(fileSize(hevc));
    const auto decode = [&](const std::string& limit) {
        return medianSecondsOf(3, [&] { run(ffmpeg + "-threads 1 -i " + hevc + limit + " -f null -"); });
    };
    result.decodeSecondsPerFrame = (decode("") - decode(" -frames:v 1")) / double(frames.size() - 1);

    run(ffmpeg + "-i " + hevc + format + video);
    const Bytes decoded = readFile(video);
    std::filesystem::remove(video);
    result.minSnr = INFINITY;
    for (size_t frame = 0; frame < frames.size(); ++frame) {
        std::vector<float> light(4 * area);
        for (size_t texel = 0; texel < area; ++texel) {
            float* colour = &light[4 * texel];
            for (size_t plane = 0; survey.lit[texel] && plane < 3; ++plane)
                colour[plane] = float(ByteReader(ByteView(decoded).subspan(2 * ((3 * frame + plane) * area + texel)))
                                          .get<uint16_t>() -
                                      (plane ? 2048 : 0)) *
                                step * survey.frameRms[frame];
            paged::fromOpponent(colour);
            std::transform(colour, colour + 3, colour, [](float value) { return std::max(value, 0.f); });
        }
        result.minSnr = std::min(
            result.minSnr,
            compareTexels(frames[frame].converted(PixelFormat::Rgba32F).floats().data(), light.data(), area, 1).snr());
    }
    return result;
}

} // namespace lmc::bench
