#pragma once

#include "codec/lightmap/data/sequence.h"

#include <filesystem>

namespace lmc::bakes {

struct LayerId {
    lightmap::Role role = LMC_IRRADIANCE;
    /// As in a LayerShape.
    std::string name;

    bool isIrradiance() const { return role == LMC_IRRADIANCE; }
    auto operator<=>(const LayerId&) const = default; // NOLINT(modernize-use-nullptr): it misreads the body.
};

/// Reads a layer as people and tables name it: "dir", "L1x", "signed-light-wind". Where the name does not tell light
/// from data, the file's format does. A name that no layer can have is an Error.
LayerId layerNamed(std::string_view text, const std::filesystem::path& file);
/// The shortest text from which layerNamed() gives that layer.
std::string layerText(const LayerId& layer, const std::filesystem::path& file);
/// With its role: "direction", "data-L1x".
std::string fullLayerText(const LayerId& layer);

inline const LayerId shadowMaskLayer{LMC_DATA, "shadowmask"};

struct Profile;

/// A bake stands on the clock, or off it as a state, or is one lamp's light alone.
enum class Part { Day, State, Lamp };

/// One file of a folder, and what becomes of it.
struct Row {
    /// From the table's root.
    std::filesystem::path file;
    std::string system;
    LayerId layer;
    /// What tells its bake from the others in its path: "06h00", "Dawn", "0012".
    std::string bake;
    Part part = Part::Day;
    /// Only of the day.
    std::optional<double> hours;
    /// Why it is not used, or empty.
    std::string unused;
    /// It was never meant as light: a thumbnail, a reflection probe.
    bool harmless = false;

    /// By its baker's profile: the atlas, if the name has one, and the name without atlas, layer and extension.
    const Profile* profile = nullptr;
    std::string atlas, stem;
    /// The name of the file or folder from which its time is read. A system's files of one bake share it.
    std::string timeName;
    bool timeIsFolder = false;

    bool isUsed() const { return unused.empty(); }
    bool isLead() const { return isUsed() && layer.isIrradiance(); }
    void leaveOut(std::string reason) {
        unused = std::move(reason);
        system.clear();
        bake.clear();
    }
    void setAside(Part aside, const std::string& name) {
        part = aside;
        bake = name;
        timeName = (aside == Part::Lamp ? "lamps/" : "states/") + name;
    }
};

using Rows = std::vector<Row*>;

/// With forward slashes on every system.
std::string pathText(const std::filesystem::path& path);

} // namespace lmc::bakes
