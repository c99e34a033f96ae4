// Colours a layer at the atlas's own resolution.
uniform sampler2D first;
uniform bool flagsValues;
out vec4 colour;

void main() {
    vec4 value = texelFetch(first, ivec2(gl_FragCoord.xy), 0);
    colour = vec4(shown(value), 1.0);
    if (flagsValues)
        colour.rgb = any(isnan(value)) ? vec3(1, 0, 1) : any(isinf(value)) ? vec3(0, 1, 1) : any(lessThan(value, vec4(0))) ? vec3(0, 1, 0) : colour.rgb;
}
