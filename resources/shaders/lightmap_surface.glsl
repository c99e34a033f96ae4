uniform sampler2D original, decoded;
// For the heat map, both textures hold a colour for each patch.
uniform bool hasOriginal, hasDecoded, showsHeat;
uniform vec2 heatSpan;

// A surface whose light is not known is hatched, so that it cannot be taken for a result.
vec3 unknownLight() {
    float stripe = step(0.5, fract((gl_FragCoord.x + gl_FragCoord.y) / 12.0));
    return vec3(shapeShade() * (0.5 + 0.3 * stripe) / exposure);
}

vec3 originalAt() {
    return hasOriginal ? textureLod(original, surfaceUv, 0.0).rgb : unknownLight();
}

vec3 decodedAt() {
    if (!hasDecoded || (showsError && !hasOriginal))
        return unknownLight();
    if (showsHeat)
        return max(textureLod(decoded, surfaceUv * heatSpan, 0.0).rgb * (0.5 + 3.0 * shapeShade()), shapeShade());
    return textureLod(decoded, surfaceUv, 0.0).rgb;
}
