uniform sampler2D key0, key1, fractions;
uniform usampler2D leaves;
out vec4 light;

void main() {
    light = lmcTexel(key0, key1, leaves, fractions, ivec2(gl_FragCoord.xy));
}
