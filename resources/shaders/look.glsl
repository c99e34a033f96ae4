// Turns values and differences into screen colours. render/gl/look.h describes the uniforms.
uniform float exposure, differenceRange, errorFloor;
uniform int channel, differenceType;
uniform bool isLight;

vec3 chosen(vec4 value) {
    return channel < 0 ? value.rgb : vec3(channel == 0 ? value.r : channel == 1 ? value.g : channel == 2 ? value.b : value.a);
}

vec3 toSrgb(vec3 light) {
    light = clamp(light, 0.0, 1.0);
    return mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

vec3 shown(vec4 value) {
    vec3 exposed = chosen(value) * (channel == 3 ? 1.0 : exposure);
    return isLight && channel != 3 ? toSrgb(abs(exposed)) : exposed;
}

// The stops of codec/metrics/false_colour.h.
vec3 heat(float share) {
    vec4 t = clamp(4.0 * share - vec4(0, 1, 2, 3), 0.0, 1.0);
    vec3 colour = mix(vec3(0.3, 0.08, 0.45) * t.x, vec3(0.75, 0.2, 0.35), t.y);
    return mix(mix(colour, vec3(0.98, 0.56, 0.1), t.z), vec3(1.0, 1.0, 0.75), t.w);
}

vec3 shownDifference(vec4 original, vec4 decoded) {
    vec3 reference = chosen(original), difference = chosen(decoded) - reference;
    float most = max(difference.r, max(difference.g, difference.b)), least = min(difference.r, min(difference.g, difference.b));
    float share = max(most, -least) / differenceRange;
    if (differenceType == 1)
        return min(share, 1.0) * (most > -least ? vec3(1.0, 0.55, 0.15) : vec3(0.2, 0.6, 1.0));
    if (differenceType == 2)
        share /= max(max(reference.r, reference.g), max(reference.b, errorFloor));
    return heat(share);
}
