// Follows look.glsl, arrays.glsl and lmc_playback.glsl.
in vec2 onDisc;
flat in mat3 towardsEye;
flat in int probe, side;
uniform sampler2D original, decoded;
uniform int coefficients;
uniform bool showsError, toneMaps;
out vec4 colour;

vec3 shade(sampler2D probes, vec3 normal) {
    vec3 c[9];
    for (int i = 0; i < 9; ++i) {
        int first = 3 * (probe * coefficients + min(i, coefficients - 1));
        c[i] = float(i < coefficients) * vec3(floatAt(probes, first), floatAt(probes, first + 1), floatAt(probes, first + 2));
    }
    return max(lmcShadeProbe(c, normal), 0.0);
}

void main() {
    float square = dot(onDisc, onDisc);
    if (square > 1.0)
        discard;
    vec3 normal = towardsEye * vec3(onDisc, sqrt(1.0 - square));
    vec3 before = shade(original, normal), after = shade(decoded, normal), light = side == 0 ? before : after;
    if (toneMaps)
        light *= 1.35 / (1.0 + 0.8 * exposure * max(light.r, max(light.g, light.b)));
    colour = vec4(showsError ? max(shownDifference(vec4(before, 1), vec4(after, 1)), 0.2) : shown(vec4(light, 1)), 1);
    // A dark rim parts a sphere from a wall with the same light.
    colour.rgb *= 1.0 - 0.5 * smoothstep(0.88, 1.0, square);
}
