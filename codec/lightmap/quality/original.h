#pragma once

#include "codec/lightmap/quality/survey.h"

namespace lmc::lightmap {

/// What reading and encoding may take, unless the user says otherwise.
constexpr uint64_t usualMemoryBudget = 1'000'000'000;

/// Gives frames one at a time, to any thread.
struct FrameSupply {
    Timeline timeline;
    std::vector<LayerShape> shapes;
    std::vector<Point3> probePositions;
    Settings reading;
    std::function<Image(size_t layer, int frame)> read;
    /// Takes the place of `read` for files that may hold floats. If the layer's format rounds the frame, `unrounded`
    /// gets it as Rgb32F too.
    std::function<Image(size_t layer, int frame, Image& unrounded)> readFloats;
    SunTrack sun;
    Parts<FrameSupply> parts;
};

class UnroundedFrames;

/// A sequence with the surveys of its layers.
struct Original {
    Original(Sequence frames, const Progress& progress, uint64_t budget = usualMemoryBudget);
    /// Reads each frame once. What does not fit the budget, in bytes, goes to a temporary file.
    Original(const FrameSupply& supply, uint64_t budget, const Progress& progress);

    /// Its parts are the sequences of `parts`.
    Sequence sequence;
    std::vector<LayerSurvey> surveys;
    /// By layer. Null for one that is exactly what its files hold, and empty if all are.
    std::vector<std::shared_ptr<const UnroundedFrames>> unrounded;
    Parts<Original> parts;
    /// It changes how much is done at once, and never the result.
    uint64_t memoryBudget = usualMemoryBudget;
};

} // namespace lmc::lightmap
