// Playback of an .lmc layer, for Shader Model 4 and later. The textures are those of lmc_playback.glsl.

float4 lmcBlend(Texture2D<float4> first, Texture2D<float4> second, SamplerState filtering, float fraction, float2 uv) {
    return lerp(first.Sample(filtering, uv), second.Sample(filtering, uv), fraction);
}

float4 lmcTexel(Texture2D<float4> key0, Texture2D<float4> key1, Texture2D<uint> leaves, Texture2D<float> fractions,
                int2 texel) {
    uint leaf = leaves.Load(int3(texel, 0));
    float fraction = fractions.Load(int3(leaf & 1023u, leaf >> 10u, 0));
    return key0.Load(int3(texel, 0)) * (1.0 - fraction) + key1.Load(int3(texel, 0)) * fraction;
}

// Neighbouring leaves hold keys of different times, so texels must be mixed first and filtered afterwards.
float4 lmcSample(Texture2D<float4> key0, Texture2D<float4> key1, Texture2D<uint> leaves, Texture2D<float> fractions,
                 float2 uv) {
    uint width, height;
    key0.GetDimensions(width, height);
    int2 last = int2(width, height) - 1;
    float2 place = uv * float2(width, height) - 0.5, share = frac(place);
    int2 low = clamp(int2(floor(place)), int2(0, 0), last), high = clamp(int2(floor(place)) + 1, int2(0, 0), last);
    float4 top = lerp(lmcTexel(key0, key1, leaves, fractions, low),
                      lmcTexel(key0, key1, leaves, fractions, int2(high.x, low.y)), share.x);
    float4 bottom = lerp(lmcTexel(key0, key1, leaves, fractions, int2(low.x, high.y)),
                         lmcTexel(key0, key1, leaves, fractions, high), share.x);
    return lerp(top, bottom, share.y);
}
