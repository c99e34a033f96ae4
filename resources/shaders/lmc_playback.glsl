// Playback of an .lmc layer, for GLSL 3.30 and later. docs/runtime.md shows how to fill the textures.
//
//   key0, key1   the two key textures, in the layer's format
//   leaves       R32UI, of the same size: each texel's leaf; any leaf will do in empty cells, whose keys are zero
//   fractions    R32F, 1024 leaves to a row: each leaf's share of key1

vec4 lmcTexel(sampler2D key0, sampler2D key1, usampler2D leaves, sampler2D fractions, ivec2 texel) {
    uint leaf = texelFetch(leaves, texel, 0).r;
    float fraction = texelFetch(fractions, ivec2(leaf & 1023u, leaf >> 10u), 0).r;
    return texelFetch(key0, texel, 0) * (1.0 - fraction) + texelFetch(key1, texel, 0) * fraction;
}

// Neighbouring leaves hold keys of different times, so texels must be mixed first and filtered afterwards.
vec4 lmcSample(sampler2D key0, sampler2D key1, usampler2D leaves, sampler2D fractions, vec2 uv) {
    ivec2 size = textureSize(key0, 0);
    vec2 place = uv * vec2(size) - 0.5, share = fract(place);
    ivec2 low = clamp(ivec2(floor(place)), ivec2(0), size - 1), high = clamp(ivec2(floor(place)) + 1, ivec2(0), size - 1);
    vec4 top = mix(lmcTexel(key0, key1, leaves, fractions, low),
                   lmcTexel(key0, key1, leaves, fractions, ivec2(high.x, low.y)), share.x);
    vec4 bottom = mix(lmcTexel(key0, key1, leaves, fractions, ivec2(low.x, high.y)),
                      lmcTexel(key0, key1, leaves, fractions, high), share.x);
    return mix(top, bottom, share.y);
}
