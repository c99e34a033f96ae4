uniform sampler2D original, decoded, tint;
// For a map in false colour, the first two hold its picture.
uniform bool hasOriginal, hasDecoded, showsHeat, hasTint;
uniform vec2 heatSpan, tintSpan;
// The least and the greatest UVs of the selected leaf.
uniform vec4 selected;

// A surface whose light is not known is hatched, so that it cannot be taken for a result.
vec3 unknownLight() {
    float stripe = step(0.5, fract((gl_FragCoord.x + gl_FragCoord.y) / 12.0));
    return vec3(shapeShade() * (0.5 + 0.3 * stripe) / exposure);
}

// Marks are the same on both pictures, so they are left out of their difference.
vec3 marked(vec3 light) {
    if (showsError)
        return light;
    if (hasTint) {
        vec4 mark = textureLod(tint, surfaceUv * tintSpan, 0.0);
        light = mix(light, mark.rgb * mark.rgb * (dot(light, vec3(0.4)) + 0.15 / exposure), mark.a);
    }
    vec2 pixels = min(surfaceUv - selected.xy, selected.zw - surfaceUv) / max(uvFootprint, 1e-9);
    float inside = min(pixels.x, pixels.y);
    return inside > 0.0 && inside < 2.0 ? vec3(0.15, 0.55, 1.0) / exposure : light;
}

vec3 originalAt() {
    return hasOriginal ? marked(textureLod(original, surfaceUv, 0.0).rgb + sunlight()) : unknownLight();
}

vec3 decodedAt() {
    if (!hasDecoded || (showsError && !hasOriginal))
        return unknownLight();
    if (showsHeat)
        return marked(max(textureLod(decoded, surfaceUv * heatSpan, 0.0).rgb * (0.5 + 3.0 * shapeShade()), shapeShade()));
    return marked(textureLod(decoded, surfaceUv, 0.0).rgb + sunlight());
}
