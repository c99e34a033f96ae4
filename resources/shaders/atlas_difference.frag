// Colours the difference at the atlas's own resolution.
uniform sampler2D first, second;
out vec4 colour;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    colour = vec4(shownDifference(texelFetch(first, texel, 0), texelFetch(second, texel, 0)), 1.0);
}
