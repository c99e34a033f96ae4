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

// Direct3D's clip space has y up, and its first row at the top.
float4 lmcTileCorner(uint tile, int2 place, float2 corner, uint2 tilesSize, uint2 lightmapSize) {
    uint columns = tilesSize.x / 4u;
    float2 position = 2.0 * (float2(place) + 4.0 * corner) / float2(lightmapSize) - 1.0;
    return float4(position.x, -position.y, 4.0 * (float2(tile % columns, tile / columns) + corner) / float2(tilesSize));
}

float3 lmcShadeDirection(float3 irradiance, float4 direction, float3 normal) {
    return irradiance * (dot(normal, direction.xyz - 0.5) + 0.5) / max(direction.w, 1e-4);
}

float3 lmcShadeHarmonics(float3 irradiance, float3 x, float3 y, float3 z, float gain, float3 normal) {
    return irradiance * (1.0 + gain * ((x - 0.5) * normal.x + (y - 0.5) * normal.y + (z - 0.5) * normal.z));
}

float3 lmcShadeSignedHarmonics(float3 irradiance, float3 x, float3 y, float3 z, float3 normal) {
    return irradiance + x * normal.x + y * normal.y + z * normal.z;
}

float3 lmcShadeProbe(float3 c[9], float3 n) {
    return 0.282095 * c[0] + 0.325735 * (c[1] * n.y + c[2] * n.z + c[3] * n.x) +
           0.273137 * (c[4] * n.x * n.y + c[5] * n.y * n.z + c[7] * n.x * n.z) +
           0.078848 * c[6] * (3.0 * n.z * n.z - 1.0) + 0.136569 * c[8] * (n.x * n.x - n.y * n.y);
}
