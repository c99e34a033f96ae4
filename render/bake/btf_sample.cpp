#include "render/bake/btf_sample.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"
#include "codec/core/random.h"

#include <numbers>

namespace lmc::bake {

/// In texels.
constexpr float clothDepth = 2.5f, threadPitch = 8, marchStep = 0.35f;

static float noiseAt(int a, int b, int salt) {
    return Random(uint64_t(a) << 40 ^ uint64_t(b) << 16 ^ uint64_t(salt)).uniform();
}

ClothSample::ClothSample(int size, const Progress& progress)
    : m_shape{size, size, 3, false, btf::uboDirections(), btf::uboDirections()} {
    const size_t directions = m_shape.views.size();
    requireMemory(double(m_shape.texels()) * double(8 * directions + sizeof(Texel)));
    weave();
    m_seen.resize(directions);
    m_lit.resize(directions);
    parallelFor(directions, progress, [&](size_t index) {
        const Vec3 direction = m_shape.views[index].vector();
        for (int i = 0; i < size * size; ++i) {
            m_seen[index].push_back(seenAt(i % size, i / size, direction));
            m_lit[index].push_back(lightAt(i % size, i / size, direction));
        }
    });
}

void ClothSample::weave() {
    constexpr float half = std::numbers::pi_v<float>;
    const int size = m_shape.width, threads = 2 * std::max(1, int(float(size) / threadPitch / 2));
    for (int i = 0; i < size * size; ++i) {
        const int x = i % size, y = i / size;
        Texel best{-1};
        for (const int weft : {0, 1}) {
            const float across = (float(weft ? y : x) + 0.5f) * float(threads) / float(size),
                        along = (float(weft ? x : y) + 0.5f) * float(threads) / float(size);
            const auto thread = int(across);
            const float offset = 2 * (across - float(thread) - 0.5f) / (0.8f + 0.25f * noiseAt(thread, weft, 1));
            const float rise = 0.5f + 0.5f * std::sin(half * (along + float(thread + weft)));
            const float fibre = noiseAt(weft ? y : x, (weft ? x : y) / 3, 2 + weft);
            const float height = std::sqrt(std::max(0.f, 1 - offset * offset)) * (0.4f + 0.45f * rise) + 0.08f * fibre;
            const Vec3 dye = weft              ? Vec3{0.62f, 0.5f, 0.3f}
                             : thread % 4 == 0 ? Vec3{0.5f, 0.12f, 0.1f}
                                               : Vec3{0.12f, 0.22f, 0.45f};
            if (height * clothDepth > best.height)
                best = {height * clothDepth,
                        {},
                        dye * ((0.75f + 0.5f * noiseAt(thread, weft, 4)) * (0.85f + 0.3f * fibre))};
        }
        m_texels.push_back(best);
    }
    for (int i = 0; i < size * size; ++i) {
        const int column = i % size, row = i / size;
        const auto heightAt = [&](int dx, int dy) { return texelAt(float(column + dx), float(row + dy)).height; };
        m_texels[size_t(i)].normal =
            Vec3{heightAt(-1, 0) - heightAt(1, 0), heightAt(0, 1) - heightAt(0, -1), 2}.normalized();
    }
}

const ClothSample::Texel& ClothSample::texelAt(float x, float y) const {
    const int size = m_shape.width;
    const auto wrapped = [&](float place) { return size_t((int(std::floor(place + 0.5f)) % size + size) % size); };
    return m_texels[wrapped(y) * size_t(size) + wrapped(x)];
}

// Images are registered on the plane at half depth, as measured ones are on the material's mean surface. A direction's
// y points up the image.
uint32_t ClothSample::seenAt(int x, int y, Vec3 view) const {
    for (float along = clothDepth / 2 / view.z;; along -= marchStep) {
        const Texel& texel = texelAt(float(x) + view.x * along, float(y) - view.y * along);
        if (clothDepth / 2 + view.z * along <= texel.height)
            return uint32_t(&texel - m_texels.data());
    }
}

float ClothSample::lightAt(int x, int y, Vec3 light) const {
    const Texel& own = texelAt(float(x), float(y));
    float open = 1;
    for (float along = 1; own.height + light.z * along < clothDepth; along += marchStep)
        open = std::min(open, 0.6f + (own.height + light.z * along -
                                      texelAt(float(x) + light.x * along, float(y) - light.y * along).height) /
                                         (0.25f * along));
    return std::max(open, 0.f) * std::max(dot(own.normal, light), 0.f);
}

btf::BtfImage ClothSample::image(size_t index) const {
    const size_t view = index / m_shape.lights.size(), light = index % m_shape.lights.size();
    const Vec3 toLight = m_shape.lights[light].vector(),
               halfway = (toLight + m_shape.views[view].vector()).normalized();
    btf::BtfImage result(3 * m_shape.texels());
    float* out = result.data();
    for (const uint32_t seen : m_seen[view]) {
        const Texel& texel = m_texels[seen];
        float sheen = std::max(0.f, dot(texel.normal, halfway));
        for (int squaring = 0; squaring < 4; ++squaring)
            sheen *= sheen;
        // Light that the threads scatter among themselves reaches the shadows, and the deep ones least.
        const float direct = m_lit[light][seen], scattered = 0.2f * toLight.z * (0.3f + texel.height / clothDepth);
        for (size_t channel = 0; channel < 3; ++channel)
            *out++ = std::sqrt(std::min(1.f, texel.albedo[channel] * (direct + scattered) + 0.15f * sheen * direct));
    }
    return result;
}

} // namespace lmc::bake
