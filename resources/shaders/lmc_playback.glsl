// Playback of an .lmc layer, for GLSL 3.30 and GLSL ES 3.00 or later. docs/runtime.md shows how to fill the textures.

#ifdef GL_ES
precision highp usampler2D;
#endif

// For a stream: the two textures of its view, with any filtering, and its fraction.
highp vec4 lmcBlend(highp sampler2D first, highp sampler2D second, highp float fraction, highp vec2 uv) {
    return mix(texture(first, uv), texture(second, uv), fraction);
}

// For a player. All four textures need NEAREST filtering, and v = 0 is the lightmap's top row.
//
//   key0, key1   the two key textures, in the layer's format
//   leaves       R32UI, of the same size: each texel's leaf; any leaf will do in empty cells, whose keys are zero
//   fractions    R32F, 1024 leaves to a row: each leaf's share of key1

highp vec4 lmcTexel(highp sampler2D key0, highp sampler2D key1, highp usampler2D leaves, highp sampler2D fractions,
                    highp ivec2 texel) {
    highp uint leaf = texelFetch(leaves, texel, 0).r;
    highp float fraction = texelFetch(fractions, ivec2(leaf & 1023u, leaf >> 10u), 0).r;
    return texelFetch(key0, texel, 0) * (1.0 - fraction) + texelFetch(key1, texel, 0) * fraction;
}

// Neighbouring leaves hold keys of different times, so texels must be mixed first and filtered afterwards.
highp vec4 lmcSample(highp sampler2D key0, highp sampler2D key1, highp usampler2D leaves, highp sampler2D fractions,
                     highp vec2 uv) {
    highp ivec2 size = textureSize(key0, 0);
    highp vec2 place = uv * vec2(size) - 0.5, share = fract(place);
    highp ivec2 low = clamp(ivec2(floor(place)), ivec2(0), size - 1);
    highp ivec2 high = clamp(ivec2(floor(place)) + 1, ivec2(0), size - 1);
    highp vec4 top = mix(lmcTexel(key0, key1, leaves, fractions, low),
                         lmcTexel(key0, key1, leaves, fractions, ivec2(high.x, low.y)), share.x);
    highp vec4 bottom = mix(lmcTexel(key0, key1, leaves, fractions, ivec2(low.x, high.y)),
                            lmcTexel(key0, key1, leaves, fractions, high), share.x);
    return mix(top, bottom, share.y);
}

// For a lamp: draw a quad for each of its tiles into the blended lightmap, adding tiles × colour. In the vertex shader,
// `corner` is 0 or 1 along each axis. It gives the clip position in xy, and the place to sample in `tiles` in zw.
highp vec4 lmcTileCorner(highp int tile, highp ivec2 place, highp vec2 corner, highp ivec2 tilesSize,
                         highp ivec2 lightmapSize) {
    highp int columns = tilesSize.x / 4;
    return vec4(2.0 * (vec2(place) + 4.0 * corner) / vec2(lightmapSize) - 1.0,
                4.0 * (vec2(tile % columns, tile / columns) + corner) / vec2(tilesSize));
}

// Shading, as the quality of each sort of layer is judged. `normal` has a length of 1, in the baker's axes.

// The layer "direction", as Unity has it.
highp vec3 lmcShadeDirection(highp vec3 irradiance, highp vec4 direction, highp vec3 normal) {
    return irradiance * (dot(normal, direction.xyz - 0.5) + 0.5) / max(direction.w, 1e-4);
}

// Harmonics that are stored as shares of the irradiance, around a half.
//   Bakery SH        x, y, z = L1x, L1y, L1z           gain = 4
//   Bakery MonoSH    x, y, z = L1.rrr, L1.ggg, L1.bbb  gain = 4
//   Godot from 4.4   x, y, z = L1p1, L1n1, L1_0        gain = 8
highp vec3 lmcShadeHarmonics(highp vec3 irradiance, highp vec3 x, highp vec3 y, highp vec3 z, highp float gain,
                             highp vec3 normal) {
    return irradiance * (1.0 + gain * (mat3(x - 0.5, y - 0.5, z - 0.5) * normal));
}

// Harmonics that are signed light, as earlier releases of Godot have them.
highp vec3 lmcShadeSignedHarmonics(highp vec3 irradiance, highp vec3 x, highp vec3 y, highp vec3 z, highp vec3 normal) {
    return irradiance + mat3(x, y, z) * normal;
}

// What a white matte surface reflects at a probe of radiance in orthonormal harmonics. With four, the rest are zero.
highp vec3 lmcShadeProbe(highp vec3 c[9], highp vec3 n) {
    return 0.282095 * c[0] + 0.325735 * (c[1] * n.y + c[2] * n.z + c[3] * n.x) +
           0.273137 * (c[4] * n.x * n.y + c[5] * n.y * n.z + c[7] * n.x * n.z) +
           0.078848 * c[6] * (3.0 * n.z * n.z - 1.0) + 0.136569 * c[8] * (n.x * n.x - n.y * n.y);
}
