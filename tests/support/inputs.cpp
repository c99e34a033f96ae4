#include "tests/support/inputs.h"

#include "codec/core/files.h"
#include "codec/io/btf_files.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/tables/npy.h"
#include "tests/support/materials.h"

namespace lmc::test {

InputsFolder::InputsFolder() {
    writeFile(*this / "field.npy", io::encodeNpy({{6, 40, 8, 4, 3}, glossyField({40, 6, 8, 4}).rgb}));
    const btf::Btf material = facetedMaterial(16);
    io::writeBtf(
        material.shape(), [&](size_t index) { return material.image(index); }, *this / "btf", "png", Progress());
    io::writeImage(*this / "waves.png", wavyPicture(64, 64));
    writeFile(*this / "waves.pkm", wavyTexture(64, 64).bytes);
    writeFile(*this / "square.obj", io::encodeObj(squareMesh()));
}

} // namespace lmc::test
