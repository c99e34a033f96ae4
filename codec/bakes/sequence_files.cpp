#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

std::vector<std::filesystem::path> SequenceFiles::all() const {
    std::vector<std::filesystem::path> paths{table, times, probePositions, mesh};
    std::erase(paths, std::filesystem::path());
    for (const LayerFiles& layer : layers) {
        if (&layer != &layers[0] && layer.frames[0].path == layers[0].frames[0].path)
            continue;
        for (const FrameFile& frame : layer.frames) {
            std::error_code ignored;
            if (const auto import = std::filesystem::path(frame.path) += ".import";
                isStacked && std::filesystem::exists(import, ignored))
                paths.push_back(import);
            paths.push_back(frame.path);
        }
    }
    return paths;
}

void SequenceFiles::addLayer(LayerFiles layer) {
    // Named layers go by name alone, so that a decoded folder is read in the same order.
    const auto order = [](const LayerFiles& files) {
        const lightmap::Role role = files.id.role;
        return std::tuple(role == lightmap::Role::Probes, isNamed(role) ? lightmap::Role::Light : role, files.id.name);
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
