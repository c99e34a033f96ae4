#include "render/gl/surface_data.h"

namespace lmc::render {

static void sharePacked(SurfaceData& data, const std::shared_ptr<const void>& owner, const cpca::PackedModel& packed,
                        const cpca::PointShape& shape) {
    data.share("modelIndices", owner, packed.indices);
    data.share("modelValues", owner, packed.values);
    data.constants.insert({{"points", int(shape.points)},
                           {"channels", int(shape.channels)},
                           {"rows", int(shape.rows)},
                           {"columns", int(shape.columns)}});
}

SurfaceData fieldData(const std::shared_ptr<const lightfield::LightField>& original,
                      const lightfield::CompressedField& compressed) {
    SurfaceData data{{},
                     {{"width", compressed.shape.width},
                      {"height", compressed.shape.height},
                      {"isCeob", compressed.isCeob},
                      {"hasOriginal", original != nullptr}}};
    sharePacked(data, compressed.model, compressed.model->packed, compressed.shape.points());
    original ? data.share("original", original, original->rgb) : data.keep("original", std::vector<float>(1));
    return data;
}

SurfaceData btfData(const std::shared_ptr<const btf::Btf>& corner, const std::shared_ptr<const btf::BtfModel>& model) {
    const btf::BtfShape& shape = model->shape;
    SurfaceData data{{},
                     {{"width", shape.width},
                      {"height", shape.height},
                      {"isHdr", shape.hdr},
                      {"separation", int(model->separation)},
                      {"cornerWidth", corner ? corner->shape().width : 0},
                      {"cornerHeight", corner ? corner->shape().height : 0},
                      {"imageBytes", corner ? int(corner->bytes().size() / shape.images()) : 0}}};
    sharePacked(data, model, model->packed(), shape.points());
    if (corner)
        data.arrays["original"] = {{corner, corner->bytes().data()}, corner->bytes().size() / 4, true};
    else
        data.keep("original", std::vector<uint32_t>(1));
    std::vector<float> neighbours;
    for (const auto* directions : {&shape.views, &shape.lights})
        for (const btf::Neighbours& cell : btf::DirectionTable(*directions).cells)
            for (size_t i = 0; i < 3; ++i)
                neighbours.insert(neighbours.end(), {float(cell.indices[i]), cell.weights[i]});
    data.keep("neighbours", std::move(neighbours));
    data.keep("lights", std::vector<float>(1));
    return data;
}

SurfaceData colorsData(const meshcolors::MeshColors* original, const meshcolors::MeshColors& decoded) {
    std::vector<uint32_t> faces;
    const auto gridsOf = [&](const meshcolors::MeshColors& colors) {
        std::vector<uint32_t> grids;
        faces.clear();
        for (size_t face = 0; face < colors.faces.size(); ++face) {
            faces.insert(faces.end(), {uint32_t(grids.size()), uint32_t(colors.faces[face].depth)});
            for (int level = 0; level <= colors.faces[face].depth; ++level)
                for (const meshcolors::Rgb& point : colors.gridOf(face, level).points)
                    grids.push_back(uint32_t(point[0] | point[1] << 8 | point[2] << 16));
        }
        return grids;
    };
    SurfaceData data;
    data.keep("decoded", gridsOf(decoded));
    data.arrays["original"] = data.arrays["decoded"];
    if (original)
        data.keep("original", gridsOf(*original));
    data.keep("faces", std::move(faces));
    return data;
}

} // namespace lmc::render
