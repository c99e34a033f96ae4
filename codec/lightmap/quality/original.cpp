#include "codec/lightmap/quality/original.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/lightmap/quality/unrounded.h"

namespace lmc::lightmap {

/// The rest of the budget is for the frames that are being read, and later for the pages that are being fitted.
constexpr double shareForFrames = 0.3, shareForReading = 0.6;

Original::Original(Sequence frames, const Progress& progress) : sequence(std::move(frames)) {
    requireValidLayers(sequence.shapes());
    const auto count = double(sequence.layers.size());
    for (const Layer& layer : sequence.layers) {
        const auto done = double(surveys.size());
        Surveyor surveyor(layer.shape(), int(layer.frames.size()), layer.frames[0],
                          surveys.empty() ? nullptr : &surveys[0]);
        parallelFor(layer.frames.size(), progress.part(done / count, (done + 1) / count),
                    [&](size_t frame) { surveyor.add(int(frame), layer.frames[frame]); });
        surveys.push_back(surveyor.finish());
    }
}

Original::Original(const FrameSupply& supply, uint64_t budget, const Progress& progress)
    : sequence{supply.timeline, {}, supply.probePositions, supply.reading}, memoryBudget(budget) {
    requireValidLayers(supply.shapes);
    const int frames = supply.timeline.frames();
    const auto total = double(rawBytes(supply.shapes, frames));
    const bool fits = total <= shareForFrames * double(budget);
    requireMemory(fits ? total : 3.0 * double(supply.shapes[0].frameBytes()));
    double done = 0;
    for (const LayerShape& shape : supply.shapes) {
        const size_t index = surveys.size();
        Layer& layer = sequence.layers.emplace_back(Layer{shape.role, {}, shape.name});
        const auto file = fits || shape.role == Role::Probes
                              ? nullptr
                              : std::make_shared<FrameFile>(shape.width, shape.height, shape.format, frames);
        layer.file = file;
        layer.frames.resize(file ? 0 : size_t(frames));
        const double start = std::exchange(done, done + double(shape.frameBytes()) * frames / total);
        const Progress part = progress.part(start, done);

        // Three floats beside a texel's four halves.
        constexpr double withUnrounded = 2.5;
        const auto floats =
            std::make_shared<UnroundedFrames>(frames, withUnrounded * total <= shareForFrames * double(budget));
        const auto read = [&](int frame) {
            Image exact, image = supply.readFloats ? supply.readFloats(index, frame, exact) : supply.read(index, frame);
            if (!exact.empty())
                floats->add(frame, std::move(exact));
            return image;
        };
        std::optional<Image> first = read(0);
        Surveyor surveyor(shape, frames, *first, index ? &surveys[0] : nullptr);
        // A reader holds the file's bytes beside the frame, and the survey a part of it. Floats take more.
        const double perReader = (floats->any() ? 6.0 : 2.5) * double(shape.frameBytes());
        const auto atOnce = size_t(shareForReading * double(budget) / perReader);
        parallelForAtMost(size_t(frames), atOnce, part, [&](size_t frame) {
            Image image = frame ? read(int(frame)) : *std::exchange(first, std::nullopt);
            surveyor.add(int(frame), image);
            if (file)
                file->write(int(frame), image);
            else
                layer.frames[frame] = std::move(image);
        });
        surveys.push_back(surveyor.finish());
        if (floats->any()) {
            unrounded.resize(supply.shapes.size());
            unrounded[index] = floats;
        }
    }
}

} // namespace lmc::lightmap
