// Places a coloured atlas on the screen. It averages by itself, since Mesa's software driver takes up to 0.8 s to
// prepare for its first mipmap.
uniform sampler2D picture;
uniform vec2 origin, texelsPerPixel, size;
// A pixel stands for a square of 2^level texels.
uniform int level;
// Whether stripes show through what is transparent.
uniform bool hatches;
out vec4 colour;

void main() {
    ivec2 corner = ivec2((gl_FragCoord.xy - origin) * texelsPerPixel) >> level << level, last = ivec2(size) - 1;
    int side = 1 << min(level, 2), stride = 1 << max(level - 2, 0);
    colour = vec4(0.0);
    for (int i = 0; i < side * side; ++i)
        colour += texelFetch(picture, clamp(corner + ivec2(i & (side - 1), i >> min(level, 2)) * stride, ivec2(0), last), 0);
    colour /= float(side * side);
    if (hatches)
        colour += (1.0 - colour.a) * vec4(vec3((int(gl_FragCoord.x - gl_FragCoord.y + 8192.0) & 7) < 2 ? 0.26 : 0.12), 1.0);
}
