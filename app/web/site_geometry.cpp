#include "app/web/site_geometry.h"

#include "codec/io/meshes/mesh_file.h"
#include "render/scene/uv_overlap.h"

#include <set>

namespace lmc::app {

static void addTriangles(const scene::AtlasMesh& source, SiteGeometry& geometry) {
    constexpr size_t floatsInVertex = 5;
    std::ranges::copy(scene::overlapWarnings(source), std::back_inserter(geometry.warnings));
    const Mesh& mesh = source.mesh;
    std::map<std::tuple<int, uint32_t, uint64_t>, uint32_t> known;
    for (size_t corner = 0; corner < mesh.corners.size(); ++corner) {
        const int atlas = source.atlasOf[corner / 3];
        const Point3& position = mesh.positions[mesh.corners[corner]];
        const Point2& uv = mesh.uvs[corner];
        SiteGeometry::Part& part = geometry.parts[atlas];
        const auto [vertex, isNew] = known.try_emplace({atlas, mesh.corners[corner], std::bit_cast<uint64_t>(uv)},
                                                       uint32_t(part.vertices.size() / floatsInVertex));
        if (isNew)
            part.vertices.insert(part.vertices.end(), {position[0], position[1], position[2], uv[0], uv[1]});
        part.indices.push_back(vertex->second);
    }
}

static std::vector<std::string> gapsIn(const SiteGeometry& geometry, const std::vector<std::string>& systems) {
    if (geometry.parts.empty())
        return {Text::tr("there is no mesh, so the atlases are shown flat: name one with --mesh")};
    std::vector<std::string> warnings;
    if (const auto unlit = geometry.parts.find(scene::noAtlas); unlit != geometry.parts.end())
        warnings.push_back(
            Text::tr("triangles that name no atlas are drawn in magenta: %1").arg(unlit->second.indices.size() / 3));
    std::string unused;
    for (size_t atlas = 0; atlas < systems.size(); ++atlas)
        if (!geometry.parts.contains(int(atlas)))
            unused += (unused.empty() ? "" : ", ") + systems[atlas];
    if (!unused.empty())
        warnings.push_back(Text::tr("no material or object of the mesh names these atlases: %1").arg(unused));
    return warnings;
}

SiteGeometry geometryOf(const Site& site, const Progress& progress) {
    std::vector<std::string> systems(site.atlases.size());
    std::ranges::transform(site.atlases, systems.begin(), &Site::Atlas::system);
    SiteGeometry geometry;
    std::set<std::filesystem::path> read;
    for (size_t atlas = 0; atlas < site.atlases.size(); ++atlas) {
        const std::filesystem::path& path = site.atlases[atlas].mesh;
        progress.report(double(atlas) / double(site.atlases.size()));
        if (!path.empty() && read.insert(std::filesystem::weakly_canonical(path)).second)
            addTriangles(scene::assignAtlases(io::readMesh(path, io::UvSet::Lightmap), systems, int(atlas)), geometry);
    }
    std::ranges::copy(gapsIn(geometry, systems), std::back_inserter(geometry.warnings));
    return geometry;
}

} // namespace lmc::app
