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
