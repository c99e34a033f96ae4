// A mesh file's faces, with all that gives them their colours.
#pragma once

#include "codec/io/images/transfer.h"
#include "codec/meshcolors/from_texture.h"

#include <memory>

namespace lmc::io {

struct Material {
    /// A file, or an image within the mesh's file, or neither.
    std::filesystem::path texturePath;
    std::shared_ptr<const Bytes> embeddedTexture;
    std::array<meshcolors::Wrap, 2> wrap{};
    /// What the material says of its texture's curve, which overrules the image's own tag.
    std::optional<Transfer> transfer;
    /// The texture's values become base + gain × value.
    float base = 0, gain = 1;
    /// Linear. Multiplies the texture, or is the colour without one. Empty if the file gives none.
    std::optional<Point3> colour;
    /// Whether the corners' colours multiply it.
    bool tinted = false;

    bool hasTexture() const { return !texturePath.empty() || embeddedTexture; }
};

struct Model {
    struct Surface {
        Material material;
        bool hasUvs = true;
    };

    /// It has a UV for every corner: zero where the file gives none.
    Mesh mesh;
    /// One for each of the mesh's parts.
    std::vector<Surface> surfaces;
    /// Linear, one to a corner, up to the last that is tinted.
    std::vector<Point3> cornerColours;
    /// One to a corner, of any length. Zero where the file gives none.
    std::vector<Point3> cornerNormals;
    /// One to a triangle, or none. 0 is flat.
    std::vector<uint32_t> smoothingGroups;
    /// Buffers and material libraries.
    std::vector<std::filesystem::path> otherFiles;
    std::vector<std::string> warnings;
};

/// glTF keeps lightmap coordinates in its second set, if it has one. Texture coordinates are those that each material
/// reads its colour at, with the material's transform applied.
enum class UvSet { Texture, Lightmap };

} // namespace lmc::io
