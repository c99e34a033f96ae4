uniform sampler2D first, second;
uniform float fraction;
out vec4 light;

void main() {
    light = lmcBlend(first, second, fraction, gl_FragCoord.xy / vec2(textureSize(first, 0)));
}
