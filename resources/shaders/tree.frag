// Draws the borders of the leaves over a pane.
uniform usampler2D leaves;
uniform vec2 origin, texelsPerPixel, size;
out vec4 colour;

uint leafAt(vec2 place) {
    return texelFetch(leaves, clamp(ivec2(place), ivec2(0), ivec2(size) - 1), 0).r;
}

void main() {
    vec2 place = (gl_FragCoord.xy - origin) * texelsPerPixel;
    uint leaf = leafAt(place);
    if (leaf == leafAt(place - vec2(texelsPerPixel.x, 0)) && leaf == leafAt(place + vec2(0, texelsPerPixel.y)))
        discard;
    colour = vec4(0.28, 0.7, 0.48, 1.0);
}
