// Colours one pane at the atlas's own resolution.
uniform sampler2D first, second, overlay;
uniform bool isDifference, hasOverlay, flagsValues;
out vec4 colour;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 value = texelFetch(first, texel, 0);
    vec3 result = isDifference ? shownDifference(value, texelFetch(second, texel, 0)) : shown(value);
    if (flagsValues && !isDifference)
        result = any(isnan(value)) ? vec3(1, 0, 1) : any(isinf(value)) ? vec3(0, 1, 1) : any(lessThan(value, vec4(0))) ? vec3(0, 1, 0) : result;
    if (hasOverlay) {
        vec4 mark = texelFetch(overlay, texel, 0);
        result = mix(result, mark.rgb, mark.a);
    }
    colour = vec4(result, 1.0);
}
