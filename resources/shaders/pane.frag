// Places a coloured atlas on the screen, with the borders of its leaves.
uniform sampler2D picture;
uniform usampler2D leaves;
uniform vec2 origin, texelsPerPixel;
uniform bool showsTree;
out vec4 colour;

uint leafAt(vec2 place) {
    return texelFetch(leaves, max(ivec2(place), 0), 0).r;
}

void main() {
    vec2 place = (gl_FragCoord.xy - origin) * texelsPerPixel;
    colour = textureLod(picture, place / vec2(textureSize(picture, 0)), log2(texelsPerPixel.x));
    if (showsTree) {
        uint leaf = leafAt(place);
        if (leaf != leafAt(place - vec2(texelsPerPixel.x, 0)) || leaf != leafAt(place + vec2(0, texelsPerPixel.y)))
            colour.rgb = mix(colour.rgb, vec3(0.35, 0.9, 0.6), 0.7);
    }
}
