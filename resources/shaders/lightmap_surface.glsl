uniform sampler2D original, decoded;

vec3 originalAt() {
    return textureLod(original, surfaceUv, 0.0).rgb;
}

vec3 decodedAt() {
    return textureLod(decoded, surfaceUv, 0.0).rgb;
}
