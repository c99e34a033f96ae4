// Places a coloured atlas on the screen.
uniform sampler2D picture;
uniform vec2 origin, texelsPerPixel;
uniform int level;
out vec4 colour;

void main() {
    ivec2 texel = ivec2((gl_FragCoord.xy - origin) * texelsPerPixel) >> level;
    colour = texelFetch(picture, clamp(texel, ivec2(0), textureSize(picture, level) - 1), level);
}
