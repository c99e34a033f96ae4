#include "codec/lightmap/quality/original.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/lightmap/quality/unrounded.h"

namespace lmc::lightmap {

/// The rest of the budget is for the frames that are being read, and later for the pages that are being fitted.
constexpr double shareForFrames = 0.3, shareForReading = 0.6;

/// Checks the parts against the day, and gives the sequence its view of them.
static void adoptParts(Original& day, Parts<Original> parts) {
    if (parts.lamps.size() > maxLamps)
        throw Error(Text::tr("there are %1 lamps, but there may be at most %2").arg(parts.lamps.size(), maxLamps));
    for (const auto& part : parts.all())
        requireFittingPart(day.sequence.shapes(), part->sequence.shapes(), part->sequence.timeline.name(0),
                           part != parts.states);
    day.sequence.parts =
        parts.map<Sequence>([](const auto& part) { return std::shared_ptr<const Sequence>(part, &part->sequence); });
    day.parts = std::move(parts);
}

Original::Original(Sequence frames, const Progress& progress, uint64_t budget)
    : sequence(std::move(frames)), memoryBudget(budget) {
    requireValidLayers(sequence.shapes());
    const auto count = double(sequence.layers.size());
    for (const Layer& layer : sequence.layers) {
        const auto done = double(surveys.size());
        Surveyor surveyor(layer.shape(), layer.frameCount(), layer.frame(0), surveys.empty() ? nullptr : &surveys[0]);
        const auto atOnce = size_t(shareForReading * double(budget) / (2.0 * double(layer.shape().frameBytes())));
        parallelForAtMost(size_t(layer.frameCount()), atOnce, progress.part(done / count, (done + 1) / count),
                          [&](size_t frame) { surveyor.add(int(frame), layer.frame(int(frame))); });
        surveys.push_back(surveyor.finish());
    }
    adoptParts(*this, sequence.parts.map<Original>([&](const auto& part) {
        auto read = std::make_shared<Original>(*part, progress.silent(), budget);
        read->sequence.probePositions.clear();
        return read;
    }));
}

Original::Original(const FrameSupply& supply, uint64_t budget, const Progress& progress)
    : sequence{supply.timeline, {}, supply.probePositions, supply.reading, supply.sun}, memoryBudget(budget) {
    requireValidLayers(supply.shapes);
    const int frames = supply.timeline.frames();
    const auto total = double(rawBytes(supply.shapes, frames));
    const bool fits = total <= shareForFrames * double(budget);
    requireMemory(fits ? total : 3.0 * double(supply.shapes[0].frameBytes()));
    double done = 0;
    for (const LayerShape& shape : supply.shapes) {
        const size_t index = surveys.size();
        Layer& layer = sequence.layers.emplace_back(Layer{shape.role, {}, shape.name});
        const auto file = fits || shape.role == LMC_PROBES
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
    // The parts share what the day has left for frames.
    double left = shareForFrames * double(budget) - (fits ? total : 0);
    adoptParts(*this, supply.parts.map<Original>([&](const auto& part) {
        const auto own = uint64_t(std::max(left, 0.0) / shareForFrames);
        left -= double(rawBytes(part->shapes, part->timeline.frames()));
        auto read = std::make_shared<Original>(*part, own, progress.silent());
        read->memoryBudget = budget;
        read->sequence.probePositions.clear();
        return read;
    }));
}

} // namespace lmc::lightmap
