#include "render/gl/surface_data.h"

#include "codec/compute/memo.h"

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

int shownBtfStep(const btf::BtfShape& shape) {
    // It takes UBO2003's 256×256, and stays under the 2 GB that drivers allow one texture.
    constexpr double largestShown = 1.5e9;
    int step = 1;
    const auto shown = [&](int side) { return std::ceil(double(side) / step); };
    while (shown(shape.width) * shown(shape.height) > 1 &&
           shown(shape.width) * shown(shape.height) * double(shape.images() * shape.texelBytes()) > largestShown)
        ++step;
    return step;
}

/// They take longer to find than a preview does to encode, and materials share a few sets of directions.
static std::shared_ptr<const std::vector<float>> neighboursOf(const btf::BtfShape& shape) {
    static Memo<std::array<std::vector<btf::Direction>, 2>, std::vector<float>> known;
    return known.get({shape.views, shape.lights}, [&] {
        std::vector<float> neighbours;
        for (const auto* directions : {&shape.views, &shape.lights})
            for (const btf::Neighbours& cell : btf::DirectionTable(*directions).cells)
                for (size_t i = 0; i < 3; ++i)
                    neighbours.insert(neighbours.end(), {float(cell.indices[i]), cell.weights[i]});
        return neighbours;
    });
}

SurfaceData btfData(const std::shared_ptr<const btf::Btf>& original, int step,
                    const std::shared_ptr<const btf::BtfModel>& model) {
    const btf::BtfShape& shape = model->shape;
    SurfaceData data{{},
                     {{"width", shape.width},
                      {"height", shape.height},
                      {"isHdr", shape.hdr},
                      {"separation", int(model->separation)},
                      {"originalStep", step},
                      {"originalWidth", original ? original->shape().width : 0},
                      {"imageBytes", original ? int(original->bytes().size() / shape.images()) : 0}}};
    sharePacked(data, model, model->packed(), shape.points());
    if (original)
        data.arrays["original"] = {
            {original, original->bytes().data()}, original->bytes().size() / 16, Texture::fourIntegers};
    else
        data.keep("original", std::vector<uint32_t>(1));
    const auto neighbours = neighboursOf(shape);
    data.share("neighbours", neighbours, *neighbours);
    data.keep("lights", std::vector<float>(1));
    return data;
}

SurfaceData::Array colorsGrids(const meshcolors::MeshColors& colors) {
    const auto grids = std::make_shared<std::vector<uint32_t>>();
    for (size_t face = 0; face < colors.faces.size(); ++face)
        for (int level = 0; level <= colors.faces[face].depth; ++level)
            for (const meshcolors::Rgb& point : colors.gridOf(face, level).points)
                grids->push_back(uint32_t(point[0] | point[1] << 8 | point[2] << 16));
    return {{grids, grids->data()}, grids->size(), Texture::integers};
}

SurfaceData colorsData(const std::optional<SurfaceData::Array>& original, const meshcolors::MeshColors& decoded) {
    std::vector<uint32_t> faces;
    uint32_t start = 0;
    for (const meshcolors::Face& face : decoded.faces) {
        faces.insert(faces.end(), {start, uint32_t(face.depth)});
        for (uint32_t resolution = 1u << face.depth; resolution > 0; resolution /= 2)
            start += (resolution + 1) * (resolution + 2) / 2;
    }
    const SurfaceData::Array grids = colorsGrids(decoded);
    SurfaceData data{{{"decoded", grids}, {"original", original.value_or(grids)}}};
    data.keep("faces", std::move(faces));
    return data;
}

} // namespace lmc::render
