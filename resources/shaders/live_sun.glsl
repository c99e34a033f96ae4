// For surface.frag. render/gl/live_sun.h sets the uniforms.
uniform bool sunShines;
uniform vec3 sunColour, sunDirection;
uniform mat4 sunProjection;
uniform float shadowTexel;
uniform sampler2DShadow shadowMap;

vec3 sunlight() {
    if (!sunShines)
        return vec3(0);
    vec3 normal = normalize(worldNormal);
    // Lifted past the filter's reach, so that a surface does not shade itself.
    vec3 lifted = worldPosition + shadowTexel * (2.0 * normal + sunDirection);
    vec3 place = 0.5 + 0.5 * (sunProjection * vec4(lifted, 1)).xyz;
    vec3 offset = vec3(0.5 / vec2(textureSize(shadowMap, 0)), 0), other = offset * vec3(1, -1, 0);
    float seen = textureLod(shadowMap, place + offset, 0.0) + textureLod(shadowMap, place - offset, 0.0) +
                 textureLod(shadowMap, place + other, 0.0) + textureLod(shadowMap, place - other, 0.0);
    return sunColour * (0.25 * seen * max(dot(normal, sunDirection), 0.0));
}
