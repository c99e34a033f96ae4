#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

std::vector<std::filesystem::path> SequenceFiles::all() const {
    std::vector<std::filesystem::path> paths{table, times, probePositions, mesh, sun};
    std::erase(paths, std::filesystem::path());
    for (const LayerFiles& layer : layers) {
        if (&layer != &layers[0] && layer.frames[0].path == layers[0].frames[0].path)
            continue;
        for (const FrameFile& frame : layer.frames) {
            if (frame.path.empty() || (!paths.empty() && frame.path == paths.back()))
                continue;
            std::error_code ignored;
            if (const auto import = std::filesystem::path(frame.path) += ".import";
                isStacked && std::filesystem::exists(import, ignored))
                paths.push_back(import);
            paths.push_back(frame.path);
        }
    }
    return paths;
}

PartFrames SequenceFiles::day() const {
    PartFrames frames{timeline};
    while (frames.layers.size() < layers.size())
        frames.layers.push_back(frames.layers.size());
    return frames;
}

std::vector<PartFrames> SequenceFiles::parts() const {
    std::vector<PartFrames> all;
    int first = timeline.frames();
    const auto add = [&](const std::vector<std::string>& names, bool isLamp) {
        PartFrames& part = all.emplace_back(PartFrames{lightmap::Timeline::offClock(names), isLamp, first});
        for (size_t layer = 0; layer < layers.size(); ++layer)
            if (!layers[layer].frames[size_t(first)].path.empty())
                part.layers.push_back(layer);
        first += int(names.size());
    };
    if (!states.empty())
        add(states, false);
    for (const std::string& lamp : lamps)
        add({lamp}, true);
    return all;
}

Part SequenceFiles::partOf(size_t frame) const {
    const size_t firstLamp = layers[0].frames.size() - lamps.size();
    return frame >= firstLamp ? Part::Lamp : frame >= firstLamp - states.size() ? Part::State : Part::Day;
}

void SequenceFiles::addLayer(LayerFiles layer) {
    // Named layers go by name alone, so that a decoded folder is read in the same order.
    const auto order = [](const LayerFiles& files) {
        const lightmap::Role role = files.id.role;
        return std::tuple(role == LMC_PROBES, lightmap::isNamed(role) ? LMC_LIGHT : role, files.id.name);
    };
    const auto place = std::ranges::upper_bound(layers, order(layer), {}, order);
    layers.insert(place, std::move(layer));
}

void SequenceFiles::assume(std::string warning) {
    warnings.push_back(std::move(warning));
    assumed = true;
}

std::string SequenceFiles::nameOf(const std::filesystem::path& file) const {
    return pathText(file.lexically_proximate(root));
}

} // namespace lmc::bakes
