// Draws a mesh. A kind of data adds a source that defines originalAt() and decodedAt().
in vec3 worldPosition, worldNormal, worldTangent, weights;
in vec2 surfaceUv;
flat in int face;
uniform vec3 eye, lightDirection;
uniform float wipe;
uniform bool showsError, toneMaps;
out vec4 colour;
// The share of a face that a pixel spans, and of the UVs.
float footprint;
vec2 uvFootprint;

vec3 originalAt();
vec3 decodedAt();

// Columns: the tangent along u, the bitangent, the normal.
mat3 surfaceFrame() {
    vec3 normal = normalize(worldNormal), tangent = normalize(worldTangent - normal * dot(normal, worldTangent));
    return mat3(tangent, cross(normal, tangent), normal);
}

vec3 localView() {
    return normalize(eye - worldPosition) * surfaceFrame();
}

// A little shape, so that a surface without error can still be told from the background.
float shapeShade() {
    return 0.05 + 0.12 * abs(dot(normalize(worldNormal), normalize(eye - worldPosition)));
}

void main() {
    footprint = min(length(dFdx(weights.yz)), length(dFdy(weights.yz)));
    uvFootprint = fwidth(surfaceUv);
    if (showsError) {
        colour = vec4(max(shownDifference(vec4(originalAt(), 1), vec4(decodedAt(), 1)), shapeShade()), 1);
        return;
    }
    vec3 light = max(gl_FragCoord.x < wipe ? originalAt() : decodedAt(), 0.0);
    if (toneMaps && isLight)
        light *= 1.35 / (1.0 + 0.8 * exposure * max(light.r, max(light.g, light.b)));
    colour = vec4(shown(vec4(light, 1)), 1);
}
