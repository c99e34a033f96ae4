// The base colour at any point of an OBJ or a glTF.
#pragma once

#include "codec/io/meshes/model.h"

namespace lmc::io {

class PaintedModel {
public:
    /// Reads the mesh and its textures. A `texture` takes the place of all its materials' colours.
    PaintedModel(const std::filesystem::path& path, const std::filesystem::path& texture);
    /// All that would be read. Only the two themselves if the mesh is unreadable.
    static std::vector<std::filesystem::path> filesOf(const std::filesystem::path& path,
                                                      const std::filesystem::path& texture);

    const Mesh& mesh() const { return m_model.mesh; }
    /// A meshcolors::SurfaceColour.
    Vec3 colourAt(size_t face, float first, float second) const;
    /// Empty if there are several, or none.
    Image onlyTexture() const { return m_textures.size() == 1 ? m_textures[0] : Image(); }

    std::vector<std::filesystem::path> files;
    /// They name their files.
    std::vector<std::string> warnings;

private:
    void loadTextures(const std::filesystem::path& path);
    void reportPlainParts(const std::filesystem::path& path);

    Model m_model;
    /// 8-bit sRGB.
    std::vector<Image> m_textures;
    /// Of no meaning for a part without one.
    std::vector<size_t> m_textureOfPart;
};

} // namespace lmc::io
